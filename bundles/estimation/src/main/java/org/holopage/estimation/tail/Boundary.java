package org.holopage.estimation.tail;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.FastMath;

/**
 * Where frames begin to fail. The model is that a frame fails if ρ·s + √(1 − ρ²)·e exceeds a threshold, where s is its
 * standardised score and e is a normal number that the score does not see. It only steers the sampling.
 *
 * @param half the tilt at which half the frames fail
 * @param correlation ρ
 */
public record Boundary(Tilt half, double correlation) {
    static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** The inverse of the normal distribution loses smaller probabilities. */
    private static final double LOWEST_FER = 1e-15;

    /** A tilt under which fewer than one frame in a hundred fails would see too little. */
    private static final double MOST_DEVIATIONS_SHORT = 2.4;

    /**
     * Returns the distance of the tilt whose weights vary least in the model: ρ² / (2 − ρ²) of that of {@code half}.
     */
    double bestDistance() {
        double square = correlation * correlation;
        return Math.max(half.distance() * square / (2 - square), half.distance() - MOST_DEVIATIONS_SHORT / correlation);
    }

    /** Returns roughly the least variance that a tilt can give a frame's weighted error, over the square of the FER. */
    public double leastVariance() {
        double square = correlation * correlation;
        return half.direction.layout().words() > 1
                ? 1
                : FastMath.exp(half.distance() * half.distance() * square * (1 - square) / (2 - square));
    }

    /** Returns the part of the frames of one word that fails in the model, under a tilt at some distance. */
    double failingAt(double distance) {
        return NORMAL.cumulativeProbability(correlation * (distance - half.distance()));
    }

    /** Returns the model's FER, which may be ten times off. */
    public double roughFer() {
        return NORMAL.cumulativeProbability(-correlation
                * half.distance()
                * Math.sqrt(half.direction.layout().words()));
    }

    /** Returns by how many deviations the model's waterfall lies beyond a FER. */
    public double deviationsBeyond(double fer) {
        return correlation * half.distance() * Math.sqrt(half.direction.layout().words())
                + NORMAL.inverseCumulativeProbability(Math.max(LOWEST_FER, Math.min(0.5, fer)));
    }
}
