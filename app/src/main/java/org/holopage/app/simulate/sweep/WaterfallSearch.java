package org.holopage.app.simulate.sweep;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.app.statistics.Gaussian;

/**
 * Finds where a scheme's FER falls through 0.5, and how steeply. It works on a scale in dB on which higher is better:
 * the SNR itself, or −10·log10 of a probability.
 */
public final class WaterfallSearch {
    private static final double FIRST_STRIDE_DB = 0.5;
    private static final double FINEST_DB = 1.0 / 512;
    private static final double LOW_FER = 0.1;

    private final Axis axis;
    private final DoubleUnaryOperator ferAt;
    private final double worst;
    private final double best;
    /** Q⁻¹(FER) at each place tried. */
    private final NavigableMap<Double, Double> probes = new TreeMap<>();

    /**
     * The top of a waterfall.
     *
     * @param level at which the FER is 0.5
     * @param width the change of level that raises Q⁻¹(FER) by 1; positive
     */
    public record Top(double level, double width) {}

    /**
     * Prepares a search.
     *
     * @param ferAt a cheap estimate of the FER at a level, which is the same each time
     */
    public WaterfallSearch(Axis axis, DoubleUnaryOperator ferAt) {
        this.axis = axis;
        this.ferAt = ferAt;
        worst = switch (axis) {
            case SNR_DB -> -30;
            case CROSSOVER -> 3.0625; // just under one half
            case ERASURE -> 0;
        };
        best = axis == Axis.SNR_DB ? 40 : 100;
    }

    /** Searches outwards from the Shannon limit of a rate, where nearly every frame fails. */
    public Top find(Channel channel, double rate) {
        double low = worst;
        double high = best;
        while (high - low > FIRST_STRIDE_DB / 4) {
            double middle = (low + high) / 2;
            if (channel.capacity(level(middle)) < Math.min(rate, 0.999)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        probe(high);
        double top = crossing(0);
        double lowZ = Gaussian.inverseTail(LOW_FER);
        double below = Math.max(crossing(lowZ), top + FINEST_DB);
        return new Top(level(top), Math.abs(level(below) - level(top)) / lowZ);
    }

    /** Returns the place where Q⁻¹(FER) reaches z, or the end of the scale if it never does. */
    private double crossing(double z) {
        for (double stride = FIRST_STRIDE_DB; probes.firstEntry().getValue() >= z; stride *= 2) {
            if (probes.firstKey() <= worst) {
                return worst;
            }
            probe(Math.max(worst, probes.firstKey() - stride));
        }
        for (double stride = FIRST_STRIDE_DB; probes.lastEntry().getValue() < z; stride *= 2) {
            if (probes.lastKey() >= best) {
                return best;
            }
            probe(Math.min(best, probes.lastKey() + stride));
        }
        while (true) {
            Map.Entry<Double, Double> above = probes.entrySet().stream()
                    .filter(probe -> probe.getValue() >= z)
                    .findFirst()
                    .orElseThrow();
            Map.Entry<Double, Double> below = probes.lowerEntry(above.getKey());
            double gap = above.getKey() - below.getKey();
            double rise = above.getValue() - below.getValue();
            if (rise < 1.5 || gap < FINEST_DB) {
                return below.getKey() + gap * (z - below.getValue()) / rise;
            }
            probe(below.getKey() + gap / 2);
        }
    }

    private void probe(double place) {
        double fer = Math.max(1e-3, Math.min(1 - 1e-3, ferAt.applyAsDouble(level(place))));
        probes.put(place, Gaussian.inverseTail(fer));
    }

    private double level(double place) {
        return axis == Axis.SNR_DB ? place : StrictMath.pow(10, -place / 10);
    }
}
