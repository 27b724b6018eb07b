package org.holopage.app.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.ConstellationChannel;
import org.jspecify.annotations.Nullable;

/**
 * The most that any code could store: the largest pages × pixels × mean channel capacity.
 *
 * @param rate the mean channel capacity at that number of pages, over the bits of a pixel
 * @param curve the limit at other numbers of pages, up to a quarter more
 * @param bitwiseGbit under a constellation, the limit if the bits of a pixel are decoded one by one
 */
public record ShannonLimit(
        double gbit,
        long pages,
        double snrDb,
        double rate,
        List<Bound> curve,
        @Nullable Double bitwiseGbit) {
    private static final int CURVE_POINTS = 20;

    /** The most that so many pages could store. */
    public record Bound(long pages, double gbit) {}

    /** The constructor of the first release. */
    public ShannonLimit(double gbit, long pages, double snrDb, double rate, List<Bound> curve) {
        this(gbit, pages, snrDb, rate, curve, null);
    }

    /** Finds the limit of a channel that the medium {@link Medium#describes}. */
    public static ShannonLimit of(Medium medium, Channel channel) {
        DoubleUnaryOperator rate = channel instanceof ConstellationChannel labelled
                ? snrDb -> labelled.pixelCapacity(snrDb) / channel.bitsPerPixel()
                : channel::capacity;
        Bound top = top(medium, channel, rate);
        List<Bound> curve = LongStream.rangeClosed(1, CURVE_POINTS)
                .map(step -> Math.max(1, Math.round(1.25 * (double) top.pages() * (double) step / CURVE_POINTS)))
                .distinct()
                .mapToObj(pages -> at(pages, medium, channel, rate))
                .toList();
        double snrDb = medium.snrDb((double) top.pages());
        return new ShannonLimit(
                top.gbit(),
                top.pages(),
                snrDb,
                rate.applyAsDouble(snrDb),
                curve,
                channel instanceof ConstellationChannel
                        ? Double.valueOf(top(medium, channel, channel::capacity).gbit())
                        : null);
    }

    /** Returns the number of pages that stores most, given the rate that each SNR in dB allows. */
    static Bound top(Medium medium, Channel channel, DoubleUnaryOperator rate) {
        UnivariateFunction stored = snrDb -> medium.pagesAt(snrDb) * rate.applyAsDouble(snrDb);
        // A short code's rate is 0 at a low SNR, which gives the search no slope. A table may have several tops.
        int start = medium.isPowerLaw() || !channel.independentPixels()
                ? IntStream.range(0, 59)
                        .filter(snrDb -> stored.value(snrDb) > 0)
                        .findFirst()
                        .orElse(0)
                : IntStream.range(-20, 30)
                        .boxed()
                        .max(Comparator.comparingDouble(snrDb -> stored.value(snrDb)))
                        .orElseThrow();
        double best = new BrentOptimizer(1e-8, 1e-6)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(stored),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-60, 60, start))
                .getPoint();
        long below = medium.wholePagesAt(best);
        return LongStream.of(Math.max(1, below), below + 1)
                .mapToObj(pages -> at(pages, medium, channel, rate))
                .max(Comparator.comparingDouble(Bound::gbit))
                .orElseThrow();
    }

    private static Bound at(long pages, Medium medium, Channel channel, DoubleUnaryOperator rate) {
        return new Bound(
                pages,
                rate.applyAsDouble(medium.snrDb((double) pages))
                        * pages
                        * channel.page().orElseThrow().pixels()
                        / 1e9);
    }
}
