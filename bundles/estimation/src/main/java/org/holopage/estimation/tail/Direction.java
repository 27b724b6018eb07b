package org.holopage.estimation.tail;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.noise.LlrBins;

/**
 * A function g(L) for each group of bits. Its sum over a word, the score, should predict whether the word fails.
 * Immutable.
 */
public final class Direction {
    /** The weakest and the strongest tilt, as the log of the factor between the most and the least favoured bin. */
    private static final double WEAKEST = 1e-6;

    private static final double STRONGEST = 600;

    final Features features;
    final double[] coefficients;

    /** g by group and bin. */
    final double[][] values;

    private final double range;

    Direction(Features features, double[] coefficients) {
        this.features = features;
        this.coefficients = coefficients;
        values = new double[features.groups()][LlrBins.COUNT];
        DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
        for (int group = 0; group < values.length; group++) {
            for (int bin = 0; bin < LlrBins.COUNT; bin++) {
                for (int function = 0; function < Features.COUNT; function++) {
                    values[group][bin] +=
                            coefficients[features.index(group, function)] * features.values(group, function)[bin];
                }
                if (features.noise.ofGroup(group).probability(bin) > 0) {
                    extremes.accept(values[group][bin]);
                }
            }
        }
        range = Math.max(WEAKEST, extremes.getMax() - extremes.getMin());
    }

    /** Returns the direction to start from: soft for an LDPC code, and else the number of wrong bits. */
    public static Direction first(ChannelNoise noise) {
        Features features = new Features(noise);
        int function = noise.layout().code().isPresent() ? 1 : 0;
        return new Direction(
                features,
                IntStream.range(0, features.size())
                        .mapToDouble(i -> i % Features.COUNT == function ? 1 : 0)
                        .toArray());
    }

    FrameLayout layout() {
        return features.noise.layout();
    }

    double score(FrameNoise frame, int word) {
        double score = 0;
        int length = layout().wordLength();
        for (int index = word * length; index < (word + 1) * length; ) {
            double[] ofBin = values[frame.slot().groupOf(index)];
            for (int end = frame.slot().runEnd(index); index < end; index++) {
                score += ofBin[frame.bin(index)];
            }
        }
        return score;
    }

    /** Returns the tilt with a {@link Tilt#distance}, or the strongest if none is that far. */
    public Tilt atDistance(double distance) {
        return solve(Tilt::distance, distance);
    }

    /** Returns the tilt at which a property that rises with the tilt reaches a value, or else the nearest. */
    Tilt solve(ToDoubleFunction<Tilt> property, double value) {
        DoubleFunction<Tilt> tilt = log -> new Tilt(this, FastMath.exp(log) / range);
        UnivariateFunction excess = log -> property.applyAsDouble(tilt.apply(log)) - value;
        double low = FastMath.log(WEAKEST);
        double high = FastMath.log(STRONGEST);
        if (excess.value(low) >= 0) {
            return new Tilt(this, 0);
        }
        return tilt.apply(excess.value(high) <= 0 ? high : new BrentSolver(1e-3).solve(200, excess, low, high));
    }
}
