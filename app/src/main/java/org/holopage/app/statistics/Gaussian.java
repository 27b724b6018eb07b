package org.holopage.app.statistics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The tail of the standard normal distribution, accurate far out. */
public final class Gaussian {
    private static final double FARTHEST = 37;

    private Gaussian() {}

    /** Returns Q(z), the probability of exceeding z. */
    public static double tail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    /** Returns the z with Q(z) = p, for p strictly between 0 and 1. */
    public static double inverseTail(double p) {
        // The library's own inverse works on 1 - 2p, which loses a small p.
        return p > 0.5
                ? -inverseTail(1 - p)
                : new BrentSolver(1e-12).solve(200, z -> StrictMath.log(tail(z) / p), -1, FARTHEST);
    }

    static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Returns the mean of a smooth function of a standard normal number, by the trapezoid rule. */
    public static double mean(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(-40, 40)
                        .mapToDouble(step -> step / 5.0)
                        .map(z -> FastMath.exp(-z * z / 2) * function.applyAsDouble(z))
                        .sum()
                / 5
                / Math.sqrt(2 * Math.PI);
    }
}
