package org.holopage.decoders.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.Samples;
import org.holopage.decoders.soft.CheckRule;
import org.holopage.decoders.soft.Schedule;
import org.holopage.decoders.soft.plain.PlainDecoding;
import org.holopage.decoders.soft.plain.PlainRule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Expected values are worked by hand from the manual's "Fixed-point min-sum", or are plain min-sum's in double. */
class FixedPointDecodingTest {
    private static final ParityCheckMatrix ONE_CHECK = new ParityCheckMatrix(4, new int[][] {{0, 1, 2, 3}});

    /** The LLRs become 7, 3, −2 and 6 steps. Three quarters of 2 and 3 are 1.5 and 2.25. */
    @ParameterizedTest
    @CsvSource({"false, 0, 5 1 0.25 4", "true, 0, 6 2 0.25 5", "false, 1, 6 2 -1 5"})
    void roundsAndSaturatesAsWrittenDown(boolean down, int offset, String posteriors) {
        SoftWord word = Samples.word(Precision.FLOAT, 40, 2.5f, -1.5f, 6.49f);
        new FixedPointDecoding(ONE_CHECK, Schedule.LAYERED, 1, new FixedPointFormat(4, 6, 1, 192, offset, down))
                .decode(word);

        assertThat(IntStream.range(0, 4).mapToObj(word::get))
                .containsExactlyElementsOf(
                        Stream.of(posteriors.split(" ")).map(Float::valueOf).toList());
    }

    @ParameterizedTest
    @EnumSource(Schedule.class)
    void aPosteriorSaturates(Schedule schedule) {
        SoftWord word = Samples.word(Precision.FLOAT, -7, -7, 7, 2);
        new FixedPointDecoding(ONE_CHECK, schedule, 1, new FixedPointFormat(4, 4, 1, 256, 0, false)).decode(word);

        assertThat(IntStream.range(0, 4).mapToObj(word::get)).containsExactly(-7f, -7f, 7f, 7f);
    }

    @ParameterizedTest
    @EnumSource(Schedule.class)
    void whereNothingRoundsOrSaturatesItIsPlainMinSum(Schedule schedule) {
        ParityCheckMatrix matrix = Samples.quasiCyclic(7);
        RandomStream random = new RandomStream(1);
        for (int round = 0; round < 50; round++) {
            SoftWord fixed = new SoftWord(matrix.length(), Precision.FLOAT);
            SoftWord plain = new SoftWord(matrix.length(), Precision.FLOAT);
            IntStream.range(0, matrix.length()).forEach(bit -> fixed.set(bit, random.nextInt(19) - 7));
            fixed.copyTo(0, plain, 0, matrix.length());
            new FixedPointDecoding(matrix, schedule, 3, new FixedPointFormat(8, 12, 1, 256, 1, false)).decode(fixed);
            new PlainDecoding(matrix, schedule, 3, PlainRule.minSum(new CheckRule.MinSum(1, 1))).decode(plain);

            assertThat(fixed.floats()).containsExactly(plain.floats(), within(0.25f));
        }
    }
}
