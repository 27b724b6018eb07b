package org.holopage.decoders.soft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.Samples;
import org.holopage.decoders.soft.bytes.ByteKernel;
import org.holopage.decoders.soft.floats.RatioKernel;
import org.holopage.decoders.soft.plain.BoxPlusRule;
import org.holopage.decoders.soft.plain.PlainDecoding;
import org.holopage.decoders.soft.plain.PlainRule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftDecoderTest {
    static Stream<Decoder> decoders() {
        return Stream.of(Schedule.values())
                .flatMap(schedule -> Stream.<Decoder>of(
                        new SoftDecoder(Precision.FLOAT, schedule, 20, RatioKernel::fastest),
                        new SoftDecoder(
                                Precision.BYTE,
                                schedule,
                                20,
                                layout -> ByteKernel.fastest(layout, new CheckRule.BoxPlus())),
                        new SoftDecoder(
                                Precision.BYTE,
                                schedule,
                                20,
                                layout -> ByteKernel.fastest(layout, new CheckRule.MinSum(0.75, 0))),
                        matrix -> new PlainDecoding(matrix, schedule, 20, new BoxPlusRule()),
                        matrix -> new PlainDecoding(
                                matrix, schedule, 20, PlainRule.minSum(new CheckRule.MinSum(1, 0.5)))));
    }

    @ParameterizedTest
    @MethodSource("decoders")
    void correctsOneDoubtfulBitOfEachHammingWord(Decoder decoder) {
        Decoding decoding = decoder.open(Samples.HAMMING);
        for (int value = 0; value < 128; value++) {
            Bits sent = new Bits(7);
            sent.write(0, 7, value);
            for (int wrong = 0; wrong < 7 && Samples.HAMMING.accepts(sent); wrong++) {
                SoftWord word = new SoftWord(7, decoder.precision());
                for (int i = 0; i < 7; i++) {
                    word.set(i, (sent.get(i) ? -1 : 1) * (i == wrong ? -1 : 5));
                }
                assertThat(decoding.decode(word).converged()).isTrue();
                Decision decision = new Decision(7);
                word.decide(decision);
                assertThat(decision.errors(sent, 0)).isZero();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("decoders")
    void conflictingCertaintiesGiveNoNaN(Decoder decoder) {
        for (float llr : new float[] {40, 1e6f, Float.POSITIVE_INFINITY}) {
            SoftWord word = Samples.word(decoder.precision(), llr, -llr, llr, llr, llr, -llr, llr);
            decoder.open(Samples.HAMMING).decode(word);
            IntStream.range(0, 7).forEach(i -> assertThat(word.get(i)).isFinite());
        }
    }

    @ParameterizedTest
    @MethodSource("decoders")
    void anErasedWordStaysErased(Decoder decoder) {
        ParityCheckMatrix matrix = Samples.quasiCyclic(64);
        SoftWord word = new SoftWord(matrix.length(), decoder.precision());
        assertThat(decoder.open(matrix).decode(word)).isEqualTo(new Outcome(false, 20));
        assertThat(IntStream.range(0, word.length())).allMatch(i -> word.get(i) == 0);
    }

    /** Each check holds two bits of its own. A scale this small sends no message, so the violation stays. */
    @ParameterizedTest
    @ValueSource(ints = {31, 32, 33, 63, 64, 65, 129})
    void seesThatOnlyTheLastCheckIsViolated(int checks) {
        Decoder decoder = new SoftDecoder(
                Precision.BYTE,
                Schedule.LAYERED,
                3,
                layout -> ByteKernel.fastest(layout, new CheckRule.MinSum(0.01, 0)));
        for (IntFunction<int[]> row :
                List.<IntFunction<int[]>>of(i -> new int[] {2 * i, 2 * i + 1}, i -> new int[] {i, checks + i})) {
            Decoding decoding = decoder.open(new ParityCheckMatrix(
                    2 * checks, IntStream.range(0, checks).mapToObj(row).toArray(int[][]::new)));
            float[] llrs = new float[2 * checks];
            Arrays.fill(llrs, 3);
            assertThat(decoding.decode(Samples.word(Precision.BYTE, llrs)).converged())
                    .isTrue();
            llrs[llrs.length - 1] = -3;
            assertThat(decoding.decode(Samples.word(Precision.BYTE, llrs)).converged())
                    .isFalse();
        }
    }

    /** The tanh rule, in doubles: Arslan's lecture notes on LDPC codes. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void floatAndDoubleMessagesEqualTheTanhRule(boolean inFloats) {
        float[] llrs = {0.3f, -1.7f, 12, 4.2f, -0.9f};
        SoftWord word = Samples.word(Precision.FLOAT, llrs);
        Decoder decoder = inFloats
                ? new SoftDecoder(Precision.FLOAT, Schedule.LAYERED, 1, RatioKernel::fastest)
                : matrix -> new PlainDecoding(matrix, Schedule.LAYERED, 1, new BoxPlusRule());
        decoder.open(new ParityCheckMatrix(5, new int[][] {{0, 1, 2, 3, 4}})).decode(word);
        double all =
                IntStream.range(0, 5).mapToDouble(i -> Math.tanh(llrs[i] / 2.0)).reduce(1, (a, b) -> a * b);
        for (int i = 0; i < 5; i++) {
            double others = all / Math.tanh(llrs[i] / 2.0);
            assertThat((double) word.get(i)).isCloseTo(llrs[i] + Math.log((1 + others) / (1 - others)), within(1e-5));
        }
    }

    /**
     * Checks of two bits tie 25 bits together in a tree, so each belief must end as the sum of all that was read. On
     * the way the centre saturates, and then its messages weaken. The last bit is erased, which keeps decoding going.
     */
    @ParameterizedTest
    @CsvSource({"BYTE,1", "FLOAT,1.5"})
    void aBeliefThatSaturatesComesBackToItsTrueValue(Precision precision, float scale) {
        int[][] rows = new int[24][];
        float[] llrs = new float[26];
        llrs[0] = scale;
        for (int arm = 1; arm <= 12; arm++) {
            rows[arm - 1] = new int[] {0, arm};
            rows[arm + 11] = new int[] {arm, arm + 12};
            llrs[arm] = scale * (arm == 1 ? 4 : 7);
            llrs[arm + 12] = scale * -6.5f;
        }
        SoftWord word = Samples.word(precision, llrs);
        Function<BeliefLayout, Kernel> kernels = precision == Precision.FLOAT
                ? RatioKernel::fastest
                : layout -> ByteKernel.fastest(layout, CheckRule.MinSum.PLAIN);
        new SoftDecoder(precision, Schedule.LAYERED, 2, kernels)
                .open(new ParityCheckMatrix(26, rows))
                .decode(word);
        assertThat(word.get(0)).isCloseTo(scale * (1 - 2.5f + 11 * 0.5f), within(0.1f));
    }

    @ParameterizedTest
    @CsvSource({"BYTE,33", "BYTE,96", "BYTE,128", "FLOAT,9", "FLOAT,40"})
    void bothLayoutsGiveTheSameResults(Precision precision, int circulant) {
        ParityCheckMatrix matrix = Samples.quasiCyclic(circulant);
        Function<BeliefLayout, Kernel> kernels = precision == Precision.FLOAT
                ? RatioKernel::fastest
                : layout -> ByteKernel.fastest(layout, new CheckRule.BoxPlus());
        SoftDecoder decoder = new SoftDecoder(precision, Schedule.LAYERED, 77, kernels);
        Decoding within = decoder.open(matrix);
        assertThat(within).isInstanceOf(WithinFrame.class);
        Decoding across = decoder.acrossFrames(matrix);

        // Only the first skips the cycles of a trapped word, which takes this many iterations to show.
        for (int count : new int[] {139, 3}) {
            List<String> expected = Samples.decodeAll(within, Samples.words(count, matrix.length(), precision));
            assertThat(Samples.decodeAll(across, Samples.words(count, matrix.length(), precision)))
                    .isEqualTo(expected);
        }
    }
}
