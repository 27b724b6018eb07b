package org.holopage.estimation.tail;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.LlrBins;

/**
 * The functions of an LLR that a {@link Direction} is made of. Groups of bits in like regions and with one role form a
 * class, which has one coefficient for each function. Immutable.
 */
public final class Features {
    /** The first is all that matters to a hard-decision decoder, and the second is a fair start for a soft one. */
    private static final List<DoubleUnaryOperator> FUNCTIONS = List.of(
            llr -> llr <= 0 ? 1 : 0,
            llr -> 1 / (1 + FastMath.exp(llr)),
            llr -> 1 / (1 + FastMath.exp(llr / 2)),
            llr -> FastMath.log1p(FastMath.exp(-llr / 2)),
            llr -> FastMath.log1p(FastMath.exp(-llr)),
            llr -> -llr / 8,
            llr -> llr < 0.5 ? 1 : 0,
            llr -> llr < 1 ? 1 : 0,
            llr -> llr < 2 ? 1 : 0,
            llr -> llr < -1 ? 1 : 0);

    static final int COUNT = FUNCTIONS.size();

    private static final int MAX_REGION_CLASSES = 6;
    private static final double MAX_NATS = 40;

    final ChannelNoise noise;
    private final int[] classOf;
    private final int classes;

    /** By region, function and bin. */
    private final double[][][] values;

    public Features(ChannelNoise noise) {
        this.noise = noise;
        FrameLayout layout = noise.layout();
        int regions = layout.regionCount();
        List<FrameLayout.Group> merged = layout.groups().stream()
                .map(group -> new FrameLayout.Group(
                        group.region() * Math.min(regions, MAX_REGION_CLASSES) / regions, group.role()))
                .toList();
        List<FrameLayout.Group> distinct = merged.stream().distinct().toList();
        classOf = merged.stream().mapToInt(distinct::indexOf).toArray();
        classes = distinct.size();
        values = IntStream.range(0, regions)
                .mapToObj(noise::ofRegion)
                .map(bins -> FUNCTIONS.stream()
                        .map(function -> IntStream.range(0, LlrBins.COUNT)
                                .mapToDouble(bin -> Math.max(-MAX_NATS, Math.min(MAX_NATS, bins.llr(bin))))
                                .map(function)
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    int groups() {
        return classOf.length;
    }

    /** Returns the number of coefficients. */
    int size() {
        return classes * COUNT;
    }

    /** Returns which coefficient belongs to a function in a group. */
    int index(int group, int function) {
        return classOf[group] * COUNT + function;
    }

    /** Returns a function's value in each bin of a group. */
    double[] values(int group, int function) {
        return values[noise.layout().groups().get(group).region()][function];
    }
}
