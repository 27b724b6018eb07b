package org.holopage.estimation.noise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.LlrLaw;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.data.ByteLaw;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/**
 * The distribution of a region's LLR for a sent 0, in 256 bins. A tilt changes only the bins' probabilities, so the
 * weight of a frame is exact. For a decoder of bytes, each bin is the byte of that number. Immutable.
 */
public final class LlrBins {
    public static final int COUNT = 256;

    /** Gaussian floats reach this many deviations beyond the mean of any tilt. 1e-17 of them lie further out. */
    private static final double REACH = 8.5;

    /** The mean of the strongest tilt of a trapping set, in units of the true mean. */
    private static final double LOWEST_MEAN = -1.6;

    /** A region without errors gets a few, so that every logarithm is finite. */
    private static final double FEWEST_HITS = 1e-100;

    /** Floats of any other law lie in bins of this many nats, from −30 to 50. The first and last take the rest. */
    private static final double TABLE_WIDTH = 0.3125;

    private static final int NEGATIVE_BINS = 96;

    /** The law is taken to be flat within so many equal parts of such a bin. */
    private static final int SLICES = 32;

    private final double[] probabilities = new double[COUNT];
    private final float[] llrs = new float[COUNT];

    /** For Gaussian floats: the mean, the width of a bin, and each bin's lowest density over its highest. */
    private double mean;

    private double width;
    private final double[] flatness = new double[COUNT];

    /** For other floats: the probability of each slice over the highest in its bin. */
    private double[] slices = new double[0];

    public LlrBins(Axis axis, RegionLaw law, Precision precision) {
        double hit = Math.max(law.level(), FEWEST_HITS);
        switch (axis) {
            case ERASURE -> fillTwo(Float.POSITIVE_INFINITY, 0, hit);
            case CROSSOVER -> {
                float intact = (float) Math.max(1e-6, FastMath.log((1 - hit) / hit));
                fillTwo(intact, -intact, hit);
            }
            case SNR_DB -> {
                mean = 4 * FastMath.pow(10, law.level() / 10);
                if (precision == Precision.BYTE) {
                    fillBytes(law.llr().isPresent() ? law.llr().get()::histogram : this::gaussianHistogram);
                } else if (law.llr().isPresent()) {
                    fillSlices(law.llr().get());
                } else {
                    fillFloats();
                }
            }
        }
    }

    private void fillTwo(float intact, float hit, double probability) {
        put(SoftWord.quantise(intact) & 0xff, intact, 1 - probability);
        put(SoftWord.quantise(hit) & 0xff, hit, probability);
    }

    private double[] gaussianHistogram(double[] edges) {
        return IntStream.rangeClosed(0, edges.length)
                .mapToDouble(bin -> between(
                        bin == 0 ? Double.NEGATIVE_INFINITY : edges[bin - 1],
                        bin == edges.length ? Double.POSITIVE_INFINITY : edges[bin]))
                .toArray();
    }

    private void fillBytes(UnaryOperator<double[]> histogram) {
        double[] bytes = ByteLaw.ofLlrs(histogram);
        IntStream.range(0, COUNT).forEach(bin -> put(bin, (double) (byte) bin / SoftWord.STEPS_PER_NAT, bytes[bin]));
    }

    /** One edge is at 0, so that no bin holds both right and wrong bits. */
    private void fillFloats() {
        double margin = REACH * Math.sqrt(2 * mean);
        double lowest = LOWEST_MEAN * mean - margin;
        width = (mean + margin - lowest) / (COUNT - 1);
        for (int bin = 0; bin < COUNT; bin++) {
            double low = (bin + Math.floor(lowest / width)) * width;
            put(bin, low + width / 2, between(low, low + width));
            flatness[bin] = Math.min(density(bin, low), density(bin, low + width));
        }
    }

    private void fillSlices(LlrLaw law) {
        width = TABLE_WIDTH;
        slices = law.histogram(IntStream.range(1, COUNT * SLICES)
                .mapToDouble(edge -> ((double) edge / SLICES - NEGATIVE_BINS) * TABLE_WIDTH)
                .toArray());
        for (int bin = 0; bin < COUNT; bin++) {
            DoubleSummaryStatistics own =
                    Arrays.stream(slices, bin * SLICES, (bin + 1) * SLICES).summaryStatistics();
            put(bin, (bin - NEGATIVE_BINS + 0.5) * width, own.getSum());
            for (int slice = bin * SLICES; slice < (bin + 1) * SLICES; slice++) {
                slices[slice] = own.getMax() > 0 ? slices[slice] / own.getMax() : 1;
            }
        }
    }

    private void put(int bin, double llr, double probability) {
        llrs[bin] = (float) llr;
        probabilities[bin] = probability;
    }

    /** LLRs have a variance of twice their mean. The difference is taken in the nearer tail, where it is exact. */
    private double between(double low, double high) {
        double scale = 2 * Math.sqrt(mean);
        return low > mean
                ? (Erf.erfc((low - mean) / scale) - Erf.erfc((high - mean) / scale)) / 2
                : (Erf.erfc((mean - high) / scale) - Erf.erfc((mean - low) / scale)) / 2;
    }

    /** Returns the density at an LLR over the highest in its bin. */
    private double density(int bin, double llr) {
        if (slices.length > 0) {
            int slice = (int) (((llr - llrs[bin]) / width + 0.5) * SLICES);
            return slices[bin * SLICES + Math.max(0, Math.min(SLICES - 1, slice))];
        }
        double nearest = Math.max(0, Math.abs(llrs[bin] - mean) - width / 2);
        return FastMath.exp((nearest * nearest - (llr - mean) * (llr - mean)) / (4 * mean));
    }

    public double probability(int bin) {
        return probabilities[bin];
    }

    /** Returns the LLR that stands for a bin, in nats. It may be infinite. */
    public float llr(int bin) {
        return llrs[bin];
    }

    /** Draws a float from the true distribution within a bin, by rejection. */
    float draw(int bin, RandomStream random) {
        while (width > 0) {
            long bits = random.nextLong();
            double llr = llrs[bin] + ((int) bits >> 12) * 0x1p-20 * width + 0x1p-21 * width;
            double bar = (bits >>> 32) * 0x1p-32;
            if (bar < flatness[bin] || bar < density(bin, llr)) {
                return (float) llr;
            }
        }
        return llrs[bin];
    }
}
