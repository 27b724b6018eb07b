package org.holopage.estimation.noise;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.ByteLaw;
import org.holopage.api.data.RandomStream;

/** An exponential tilt q(b) = p(b)·e^x(b) / M of a region's bins. Immutable. */
public final class TiltedBins {
    private final double[] probabilities = new double[LlrBins.COUNT];
    private final double logMoment;
    private final Supplier<ByteLaw> law = new Once<>(() -> new ByteLaw(probabilities));

    /** Takes x for each bin. */
    public TiltedBins(LlrBins bins, IntToDoubleFunction exponent) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int bin = 0; bin < LlrBins.COUNT; bin++) {
            if (bins.probability(bin) > 0) {
                highest = Math.max(highest, exponent.applyAsDouble(bin));
            }
        }
        double sum = 0;
        for (int bin = 0; bin < LlrBins.COUNT; bin++) {
            if (bins.probability(bin) > 0) {
                probabilities[bin] = bins.probability(bin) * FastMath.exp(exponent.applyAsDouble(bin) - highest);
                sum += probabilities[bin];
            }
        }
        for (int bin = 0; bin < LlrBins.COUNT; bin++) {
            probabilities[bin] /= sum;
        }
        logMoment = highest + FastMath.log(sum);
    }

    /** Returns ln M. */
    public double logMoment() {
        return logMoment;
    }

    /** Returns the mean of a function of the bin. */
    public double mean(IntToDoubleFunction function) {
        double sum = 0;
        for (int bin = 0; bin < LlrBins.COUNT; bin++) {
            sum += probabilities[bin] * function.applyAsDouble(bin);
        }
        return sum;
    }

    /** Draws the bins from one index up to another. */
    public void draw(byte[] bins, int from, int to, RandomStream random) {
        law.get().draw(bins, from, to, random);
    }
}
