package org.holopage.vhm.optics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The two noises, where a lit pixel at the centre has a field and an intensity of 1.
 *
 * @param optical the deviation of each of the two components of the field that is scattered into a pixel
 * @param detector the deviation of what the detector adds to the intensity
 */
record CameraNoise(double optical, double detector) {
    /** Under this SNR the levels' moments cancel beyond what the sums resolve. Pages are long unreadable there. */
    private static final double LOWEST_DB = -40;

    /**
     * Returns the noise that gives two fields an SNR of 10·log10(q²/2), where q = (μ1 − μ0) / (σ1 + σ0) on the
     * magnitude: the root of the intensity, or 0 where that reads below 0.
     *
     * @param detectorShare of the variance of the lit intensity, to first order in the optical noise
     */
    static CameraNoise at(double snrDb, double lit, double dark, double detectorShare) {
        double logQ = StrictMath.log(2 * StrictMath.pow(10, Math.max(snrDb, LOWEST_DB) / 10)) / 2;
        double logScale = new BrentSolver(1e-6)
                .solve(200, log -> StrictMath.log(of(log, lit, detectorShare).q(lit, dark)) - logQ, -30, 9, -2);
        return of(logScale, lit, detectorShare);
    }

    /** The intensity |lit + n|² varies by 2·lit·Re(n), so both noises have the same effect at equal shares. */
    private static CameraNoise of(double logScale, double lit, double detectorShare) {
        double scale = lit * StrictMath.exp(logScale);
        return new CameraNoise(scale * Math.sqrt(1 - detectorShare), 2 * lit * scale * Math.sqrt(detectorShare));
    }

    private double q(double lit, double dark) {
        Moments one = magnitude(lit);
        Moments zero = magnitude(dark);
        return Math.max(1e-9, (one.mean - zero.mean) / (one.deviation + zero.deviation + 1e-15));
    }

    private record Moments(double mean, double deviation) {}

    /** Sums over a grid of each noise. The root has a kink at 0, which only a fine grid or the other noise smooths. */
    private Moments magnitude(double field) {
        Quadrature scatter = Quadrature.normal(optical == 0 ? 0 : 20);
        Quadrature added = Quadrature.normal(detector == 0 ? 0 : optical < detector / 100 ? 300 : 20);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < scatter.points.length; i++) {
            for (int j = 0; j < scatter.points.length; j++) {
                double real = field + optical * scatter.points[i];
                double imaginary = optical * scatter.points[j];
                for (int k = 0; k < added.points.length; k++) {
                    double intensity = real * real + imaginary * imaginary + detector * added.points[k];
                    double change = Math.sqrt(Math.max(0, intensity)) - field;
                    double weight = scatter.weights[i] * scatter.weights[j] * added.weights[k];
                    sum += weight * change;
                    squares += weight * change * change;
                }
            }
        }
        return new Moments(field + sum, Math.sqrt(Math.max(0, squares - sum * sum)));
    }

    /** The trapezoid rule for a standard normal variable, out to five deviations. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Quadrature(double[] points, double[] weights) {
        static Quadrature normal(int eachSide) {
            double[] points = IntStream.rangeClosed(-eachSide, eachSide)
                    .mapToDouble(i -> 5.0 * i / Math.max(1, eachSide))
                    .toArray();
            double[] density =
                    Arrays.stream(points).map(z -> StrictMath.exp(-z * z / 2)).toArray();
            double total = Arrays.stream(density).sum();
            return new Quadrature(
                    points, Arrays.stream(density).map(value -> value / total).toArray());
        }
    }
}
