package org.holopage.decoders.hard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference below works out each inversion function and the objective afresh, from the paper's definitions. */
class BitFlippingTest {
    private static final int ITERATIONS = 30;
    private static final ParityCheckMatrix MATRIX = Samples.quasiCyclic(17);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void flipsTheBitsOfTheDefinition(boolean gradient) {
        Decoding decoding =
                new BitFlipping(MATRIX, ITERATIONS, gradient ? OptionalDouble.of(-0.6) : OptionalDouble.empty());
        Random random = new Random(1);
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            double deviation = 0.4 + 0.005 * round;
            SoftWord word = new SoftWord(MATRIX.length(), Precision.FLOAT);
            IntStream.range(0, word.length())
                    .forEach(bit -> word.set(bit, (float) (5 + 5 * deviation * random.nextGaussian())));
            int[] expected = reference(word, gradient);
            outcomes.add(decoding.decode(word).converged());

            assertThat(IntStream.range(0, word.length())
                            .map(bit -> (int) word.get(bit))
                            .toArray())
                    .isEqualTo(expected);
        }
        assertThat(outcomes).hasSize(2);
    }

    private static int[] reference(SoftWord word, boolean gradient) {
        int[] bits = IntStream.range(0, word.length()).toArray();
        double mean = IntStream.of(bits)
                .mapToDouble(bit -> Math.abs(word.get(bit)))
                .average()
                .orElseThrow();
        double[] y = IntStream.of(bits)
                .mapToDouble(bit -> gradient ? word.get(bit) / mean : 0)
                .toArray();
        int[] x = IntStream.of(bits).map(bit -> word.get(bit) < 0 ? -1 : 1).toArray();
        IntUnaryOperator syndrome =
                check -> IntStream.of(MATRIX.row(check)).map(bit -> x[bit]).reduce(1, (a, b) -> a * b);
        DoubleSupplier objective =
                () -> IntStream.of(bits).mapToDouble(bit -> x[bit] * y[bit]).sum()
                        + IntStream.range(0, MATRIX.checks()).map(syndrome).sum();
        boolean many = gradient;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] inversions = IntStream.of(bits)
                    .mapToDouble(bit -> x[bit] * y[bit]
                            + IntStream.of(MATRIX.column(bit)).map(syndrome).sum())
                    .toArray();
            int[] suspects = IntStream.of(bits)
                    .filter(bit ->
                            IntStream.of(MATRIX.column(bit)).map(syndrome).anyMatch(sign -> sign < 0))
                    .toArray();
            double lowest = IntStream.of(suspects)
                    .mapToDouble(bit -> inversions[bit])
                    .min()
                    .orElse(0);
            boolean all = many && lowest < -0.6;
            double before = objective.getAsDouble();
            IntStream.of(suspects)
                    .filter(bit -> all ? inversions[bit] < -0.6 : inversions[bit] == lowest)
                    .forEach(bit -> x[bit] *= -1);
            many = all && objective.getAsDouble() > before;
        }
        return x;
    }
}
