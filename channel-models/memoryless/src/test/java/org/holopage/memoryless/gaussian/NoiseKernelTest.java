package org.holopage.memoryless.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.holopage.api.data.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of commons-math3's normal distribution. */
class NoiseKernelTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double SIGNIFICANCE = 1e-4;

    @Test
    void samplesAreNormalOutToFiveDeviations() {
        // Bins of a quarter deviation, the outermost open beyond 5.
        long[] counts = new long[42];
        NoiseKernel kernel = seeded(1);
        for (int block = 0; block < 200_000; block++) {
            kernel.draw();
            for (float z : kernel.normals) {
                counts[Math.max(0, Math.min(41, (int) (4.0 * z + 21)))]++;
            }
        }
        double[] expected = IntStream.range(0, 42)
                .mapToDouble(
                        bin -> NORMAL.probability(bin == 0 ? -40 : (bin - 21) / 4.0, bin == 41 ? 40 : (bin - 20) / 4.0))
                .toArray();
        assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(SIGNIFICANCE);
    }

    /** Plain sampling cannot reach these tails, so the draws are confined to radii that have probability 2^-bits. */
    @ParameterizedTest
    @CsvSource({"24, 6.0", "31, 6.6", "35, 7.1", "39, 7.5"})
    void farTailsHaveTheirMass(int bits, double threshold) {
        NoiseKernel kernel = seeded(2);
        int blocks = 8000;
        long beyond = 0;
        for (int block = 0; block < blocks; block++) {
            kernel.advance();
            for (int i = 0; i < NoiseKernel.PAIRS; i++) {
                kernel.draws[i] &= -1 >>> Math.min(bits, 31);
                kernel.draws[NoiseKernel.PAIRS + i] &= 0xffff0000 | (0xffff >>> Math.max(0, bits - 31));
            }
            kernel.radii();
            kernel.directions();
            for (float z : kernel.normals) {
                beyond += z > threshold ? 1 : 0;
            }
        }
        double expected = NORMAL.cumulativeProbability(-threshold) * Math.pow(2, bits) * blocks * NoiseKernel.BLOCK;
        assertThat((double) beyond).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }

    @Test
    void lanesBlocksAndBatchesAreUncorrelated() {
        int batches = 100_000;
        int[] lanes = {0, 1, 2, 16, 255, 256, 257};
        double[][] rows = new double[batches][];
        for (int batch = 0; batch < batches; batch++) {
            NoiseKernel kernel = seeded(3, batch);
            NoiseKernel next = seeded(3, batch + 1);
            DoubleStream.Builder row = DoubleStream.builder();
            for (NoiseKernel source : List.of(kernel, kernel, next)) {
                source.draw();
                // Squares too, as a shared radius would show only in them.
                IntStream.of(lanes)
                        .mapToDouble(lane -> source.normals[lane])
                        .forEach(z -> row.add(z).add(z * z));
            }
            rows[batch] = row.build().toArray();
        }
        double[][] correlations =
                new PearsonsCorrelation(rows).getCorrelationMatrix().getData();
        for (int a = 0; a < correlations.length; a++) {
            for (int b = 0; b < (a & ~1); b++) {
                // Five deviations, for 840 pairs.
                assertThat(Math.abs(correlations[a][b]))
                        .as("columns %d, %d", a, b)
                        .isLessThan(5 / Math.sqrt(batches));
            }
        }
    }

    private static NoiseKernel seeded(long... keys) {
        NoiseKernel kernel = NoiseKernel.fastest();
        kernel.seed(RandomStream.of(keys));
        return kernel;
    }
}
