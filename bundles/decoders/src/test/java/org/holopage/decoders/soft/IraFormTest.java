package org.holopage.decoders.soft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.Samples;
import org.holopage.decoders.soft.bytes.ByteKernel;
import org.holopage.decoders.soft.floats.RatioKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from decoding the matrix as it is, with only its rows taken in the new order. */
class IraFormTest {
    private static final int STRIDE = 4;

    private static SoftDecoder decoder(Precision precision, int iterations) {
        return new SoftDecoder(
                precision,
                Schedule.LAYERED,
                iterations,
                precision == Precision.FLOAT
                        ? RatioKernel::fastest
                        : layout -> ByteKernel.fastest(layout, CheckRule.MinSum.PLAIN));
    }

    @ParameterizedTest
    @CsvSource({"BYTE,33", "BYTE,64", "BYTE,100", "FLOAT,9", "FLOAT,32"})
    void theQuasiCyclicOrderGivesTheSameBeliefs(Precision precision, int size) {
        ParityCheckMatrix matrix = Samples.ira(size, false);
        ParityCheckMatrix reordered = new ParityCheckMatrix(
                matrix.length(),
                IntStream.range(0, matrix.checks())
                        .mapToObj(row -> matrix.row(row % size * STRIDE + row / size))
                        .toArray(int[][]::new));
        // Floats are multiplied in the order of the columns, so they agree only nearly, and only at first.
        int iterations = precision == Precision.BYTE ? 60 : 2;
        Decoding decoding = decoder(precision, iterations).open(matrix);
        assertThat(decoding).isInstanceOf(ReorderedParity.class);
        Decoding plain = decoder(precision, iterations).acrossFrames(reordered);
        List<SoftWord> expected = Samples.words(40, matrix.length(), precision);
        List<SoftWord> words = Samples.words(40, matrix.length(), precision);
        for (int i = 0; i < words.size(); i++) {
            assertThat(decoding.decode(words.get(i))).isEqualTo(plain.decode(expected.get(i)));
            for (int bit = 0; bit < matrix.length(); bit++) {
                assertThat(words.get(i).get(bit)).isCloseTo(expected.get(i).get(bit), within(0.2f));
            }
        }
    }

    /** The LLRs are too weak for any limit to act in three iterations. */
    @ParameterizedTest
    @CsvSource({"BYTE,33", "BYTE,96", "FLOAT,9", "FLOAT,45"})
    void circulantsThatShareABlockAddTheirChanges(Precision precision, int size) {
        ParityCheckMatrix matrix = Samples.ira(size, true);
        Random random = new Random(size);
        SoftWord word = new SoftWord(matrix.length(), precision);
        IntStream.range(0, word.length()).forEach(bit -> word.set(bit, (float) (1.5 * random.nextGaussian())));
        double[] beliefs =
                IntStream.range(0, word.length()).mapToDouble(word::get).toArray();
        double[][] messages = new double[matrix.checks()][matrix.length()];
        for (int layer = 0; layer < 3 * STRIDE; layer++) {
            double[] before = beliefs.clone();
            for (int check = layer % STRIDE; check < matrix.checks(); check += STRIDE) {
                double[] old = messages[check].clone();
                for (int bit : matrix.row(check)) {
                    messages[check][bit] = Arrays.stream(matrix.row(check))
                            .filter(other -> other != bit)
                            .mapToDouble(other -> before[other] - old[other])
                            .reduce((a, b) -> combine(precision, a, b))
                            .orElseThrow();
                    beliefs[bit] += messages[check][bit] - old[bit];
                }
            }
        }

        assertThat(decoder(precision, 3).open(matrix).decode(word).converged()).isFalse();
        for (int bit = 0; bit < beliefs.length; bit++) {
            // A tie is broken by one step.
            assertThat((double) word.get(bit)).isCloseTo(beliefs[bit], within(beliefs[bit] == 0 ? 0.25 : 1e-3));
        }
    }

    private static double combine(Precision precision, double a, double b) {
        double product = Math.tanh(a / 2) * Math.tanh(b / 2);
        return precision == Precision.FLOAT
                ? Math.log((1 + product) / (1 - product))
                : Math.signum(a * b) * Math.min(Math.abs(a), Math.abs(b));
    }

    /** The last bit has one check, and its 1 must not count in the first. */
    @ParameterizedTest
    @ValueSource(ints = {33, 64, 100})
    void acceptsACodewordWhoseLastBitIsOne(int size) {
        ParityCheckMatrix matrix = Samples.ira(size, false);
        float[] llrs = new float[matrix.length()];
        Arrays.fill(llrs, 5);
        // A bit of odd weight turns the accumulator on, off and on again.
        llrs[0] = -5;
        int[] checks = matrix.column(0);
        int firstParity = matrix.length() - matrix.checks();
        Arrays.fill(llrs, firstParity + checks[0], firstParity + checks[1], -5);
        Arrays.fill(llrs, firstParity + checks[2], llrs.length, -5);
        for (Precision precision : Precision.values()) {
            SoftWord word = Samples.word(precision, llrs);
            assertThat(decoder(precision, 1).open(matrix).decode(word).converged())
                    .isTrue();
            assertThat(IntStream.range(0, llrs.length)).allMatch(bit -> word.get(bit) * llrs[bit] > 0);
        }
    }

    @Test
    void oneStrayEdgeRulesTheFormOut() {
        ParityCheckMatrix matrix = Samples.ira(64, false);
        for (int column : new int[] {100, matrix.length() - 1}) {
            int[][] rows =
                    IntStream.range(0, matrix.checks()).mapToObj(matrix::row).toArray(int[][]::new);
            rows[5] = IntStream.concat(IntStream.of(rows[5]), IntStream.of(column))
                    .toArray();
            assertThat(IraForm.find(new ParityCheckMatrix(matrix.length(), rows), 33))
                    .isEmpty();
        }
    }
}
