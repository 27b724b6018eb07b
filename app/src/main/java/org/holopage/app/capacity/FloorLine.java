package org.holopage.app.capacity;

import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.holopage.api.estimate.Estimate;

/**
 * A straight line through the logarithm of a floor's BER, against the SNR in dB. It is fitted by least squares, with
 * the most weight on estimates that are precise and near, and leans on the usual slope where they say little.
 *
 * @param ber at {@code snrDb}
 * @param slope its fall in nats for each dB
 * @param slopeError the standard error of that
 */
record FloorLine(double snrDb, double ber, double slope, double slopeError) {
    private static final double USUAL_SLOPE = 4;
    private static final double USUAL_ERROR = 1.5;
    private static final double FLATTEST = 0.5;

    /** The variance of a logarithm that no number of frames removes, and what a floor's bend adds for each dB². */
    private static final double LEAST_VARIANCE = 0.02;

    private static final double BEND_VARIANCE = 0.05;

    /** Fits the estimates by their SNRs, for use near one SNR. With none, the line goes through a rough BER there. */
    static FloorLine of(Map<Double, Estimate.Rate> known, double near, double roughBer) {
        if (known.isEmpty()) {
            return new FloorLine(near, roughBer, USUAL_SLOPE, USUAL_ERROR);
        }
        double[] xs = known.keySet().stream().mapToDouble(snrDb -> snrDb - near).toArray();
        double[] logs = known.values().stream()
                .mapToDouble(rate -> StrictMath.log(rate.value()))
                .toArray();
        double[] samples = known.values().stream()
                .mapToDouble(Estimate.Rate::effectiveSamples)
                .toArray();
        double[] weights = IntStream.range(0, xs.length)
                .mapToDouble(i -> 1 / (1 / samples[i] + LEAST_VARIANCE + BEND_VARIANCE * xs[i] * xs[i]))
                .toArray();
        double meanX = new Mean().evaluate(xs, weights);
        double meanLog = new Mean().evaluate(logs, weights);
        double information = 1 / (USUAL_ERROR * USUAL_ERROR);
        double fall = USUAL_SLOPE * information;
        for (int i = 0; i < xs.length; i++) {
            information += weights[i] * (xs[i] - meanX) * (xs[i] - meanX);
            fall -= weights[i] * (xs[i] - meanX) * (logs[i] - meanLog);
        }
        double slope = Math.max(FLATTEST, fall / information);
        Estimate.Rate there = known.get(near);
        return new FloorLine(
                near,
                there != null ? there.value() : StrictMath.exp(meanLog + slope * meanX),
                slope,
                1 / Math.sqrt(information));
    }

    double berAt(double otherSnrDb) {
        return ber * StrictMath.exp(-slope * (otherSnrDb - snrDb));
    }
}
