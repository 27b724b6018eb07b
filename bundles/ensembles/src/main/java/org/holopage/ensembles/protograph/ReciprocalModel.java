package org.holopage.ensembles.protograph;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.channel.RegionLaw;
import org.holopage.ensembles.evolution.ParallelChannels;

/**
 * The reciprocal channel approximation: Chung, "On the Construction of Some Capacity-Approaching Coding Schemes",
 * Section 7.4. A message is the mean m, in nats, of a Gaussian LLR. Columns add such means. Checks add the means r of
 * the reciprocal channels, for which the capacities have C(m) + C(r) = 1. A region counts as the Gaussian channel of
 * its capacity.
 */
record ReciprocalModel(List<RegionLaw> laws) implements MessageModel<Double> {
    /** The tables span ln m, from where C(m) is 3e-13 to where 1 − C(m) is less than that. */
    private static final double LOWEST = -28, HIGHEST = 4.8;

    private static final int KNOTS = 165, STEPS = 4096;

    /** Under this mean, C(m) is m / (4·ln 2) to 1 part in 10⁵, and its integral is lost in rounding. */
    private static final double SMALL_MEAN = 1e-5;

    private static final double[] LOG_MEANS = IntStream.range(0, KNOTS)
            .mapToDouble(knot -> LOWEST + (HIGHEST - LOWEST) * knot / (KNOTS - 1))
            .toArray();

    /** ln(C / (1 − C)) at each knot. A channel and its reciprocal have opposite values. */
    private static final double[] LOG_ODDS =
            DoubleStream.of(LOG_MEANS).map(log -> logOdds(StrictMath.exp(log))).toArray();

    private static final UnivariateFunction TO_LOG_MEAN = new SplineInterpolator().interpolate(LOG_ODDS, LOG_MEANS);

    /** ln r at even steps of ln m. */
    private static final double[] LOG_RECIPROCALS = tabulate();

    private static double logOdds(double mean) {
        double entropy = ParallelChannels.gaussianEntropy(mean);
        return StrictMath.log((mean < SMALL_MEAN ? mean / (4 * StrictMath.log(2)) : 1 - entropy) / entropy);
    }

    private static double logMean(double logOdds) {
        return TO_LOG_MEAN.value(Math.max(LOG_ODDS[0], Math.min(LOG_ODDS[KNOTS - 1], logOdds)));
    }

    private static double[] tabulate() {
        UnivariateFunction toLogOdds = new SplineInterpolator().interpolate(LOG_MEANS, LOG_ODDS);
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> Math.min(LOG_MEANS[KNOTS - 1], LOWEST + (HIGHEST - LOWEST) * step / STEPS))
                .map(log -> logMean(-toLogOdds.value(log)))
                .toArray();
    }

    @Override
    public Double received(List<Double> regions) {
        double capacity = Math.min(
                1, MessageModel.mean(regions, region -> laws.get(region).capacity(), 0));
        return capacity <= 0 ? 0 : FastMath.exp(logMean(FastMath.log(capacity / (1 - capacity))));
    }

    @Override
    public Double silentAtColumn() {
        return 0.0;
    }

    @Override
    public Double silentAtCheck() {
        return 0.0;
    }

    @Override
    public Double atColumn(Double first, Double second) {
        return first + second;
    }

    @Override
    public Double atCheck(Double first, Double second) {
        return first + second;
    }

    @Override
    public Double across(Double message) {
        double place = Math.max(0, Math.min(STEPS, (FastMath.log(message) - LOWEST) * (STEPS / (HIGHEST - LOWEST))));
        int step = Math.min(STEPS - 1, (int) place);
        return FastMath.exp(
                LOG_RECIPROCALS[step] + (place - step) * (LOG_RECIPROCALS[step + 1] - LOG_RECIPROCALS[step]));
    }

    @Override
    public double bhattacharyya(Double message) {
        return FastMath.exp(-message / 4);
    }

    @Override
    public double error(Double message) {
        return Erf.erfc(Math.sqrt(message) / 2) / 2;
    }
}
