package org.holopage.estimation.noise;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.RandomStream;

/** An exponential tilt q(b) = p(b)·e^x(b) / M of a region's bins. Immutable. */
public final class TiltedBins {
    private final double[] probabilities = new double[LlrBins.COUNT];
    private final double logMoment;
    private final Supplier<long[]> aliases = new Once<>(this::buildAliases);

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
        long[] table = aliases.get();
        for (int i = from; i < to; i++) {
            long bits = random.nextLong();
            long entry = table[(int) bits & 0xff];
            long keep = ((bits >>> 8) - (entry >>> 8)) >> 63;
            bins[i] = (byte) (entry ^ ((entry ^ bits) & keep));
        }
    }

    /**
     * Vose, "A Linear Algorithm for Generating Random Numbers with a Given Distribution". Each entry has the chance of
     * keeping its own bin in its upper 56 bits, and the other bin in its lowest 8.
     */
    private long[] buildAliases() {
        double[] left = Arrays.stream(probabilities).map(p -> p * LlrBins.COUNT).toArray();
        long[] table = LongStream.range(0, LlrBins.COUNT).toArray();
        Deque<Integer> small = new ArrayDeque<>();
        Deque<Integer> large = new ArrayDeque<>();
        for (int bin = 0; bin < LlrBins.COUNT; bin++) {
            (left[bin] < 1 ? small : large).push(bin);
        }
        while (!small.isEmpty() && !large.isEmpty()) {
            int bin = small.pop();
            int other = large.pop();
            table[bin] = (long) (left[bin] * 0x1p56) << 8 | other;
            left[other] = (left[other] - 1) + left[bin];
            (left[other] < 1 ? small : large).push(other);
        }
        return table;
    }
}
