package org.holopage.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the probabilities that the law is given. */
class ByteLawTest {
    /** A bell with a spike, far tails and impossible bytes. */
    private static double[] weights() {
        return IntStream.range(0, ByteLaw.COUNT)
                .mapToDouble(value ->
                        value % 50 == 7 ? 0 : Math.exp(-Math.pow((value - 120) / 24.0, 2)) + (value == 255 ? 3 : 0))
                .toArray();
    }

    /** Short runs are drawn by aliases alone, and long ones by the table. Most tail bytes have no cell in it. */
    @ParameterizedTest
    @ValueSource(ints = {63, 67, 5003})
    void eachByteHasItsProbabilityAtEachPlaceOfARun(int run) {
        double[] weights = weights();
        double total = DoubleStream.of(weights).sum();
        ByteLaw law = new ByteLaw(weights);
        RandomStream random = new RandomStream(1);
        byte[] bytes = new byte[run + 2];
        // The first place, the last, and all.
        long[][] counts = new long[3][ByteLaw.COUNT];
        for (int round = 0; round < 30_000_000 / run; round++) {
            law.draw(bytes, 1, run + 1, random);
            counts[0][bytes[1] & 0xff]++;
            counts[1][bytes[run] & 0xff]++;
            for (int i = 1; i <= run; i++) {
                counts[2][bytes[i] & 0xff]++;
            }
        }
        assertThat(new byte[] {bytes[0], bytes[run + 1]}).containsOnly(0);
        for (long[] place : counts) {
            long drawn = LongStream.of(place).sum();
            for (int value = 0; value < ByteLaw.COUNT; value++) {
                double expected = drawn * weights[value] / total;
                assertThat((double) place[value])
                        .as("byte %d", value)
                        .isCloseTo(expected, within(expected == 0 ? 0 : 5 * Math.sqrt(expected) + 3));
            }
        }
    }

    /** Plain sampling cannot reach these. So the tables' own probabilities are added up. */
    @Test
    void aFarTailKeepsItsShareOfTheAliases() {
        double[] weights = weights();
        weights[3] = 1e-13 * DoubleStream.of(weights).sum();
        double total = DoubleStream.of(weights).sum();

        double[] kept = new ByteLaw(weights).tabulated();
        IntStream.range(0, ByteLaw.COUNT)
                .forEach(value -> assertThat(kept[value])
                        .isCloseTo(weights[value] / total, within(1e-6 * weights[value] / total + 1e-20)));
    }
}
