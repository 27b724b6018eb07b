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

/**
 * The most that any code could store: the largest pages × pixels × mean channel capacity.
 *
 * @param rate the mean channel capacity at that number of pages, in bits per pixel
 * @param curve the limit at other numbers of pages, up to a quarter more
 */
public record ShannonLimit(double gbit, long pages, double snrDb, double rate, List<Bound> curve) {
    private static final int CURVE_POINTS = 20;

    /** The most that so many pages could store. */
    public record Bound(long pages, double gbit) {}

    /** Finds the limit of a channel that the medium {@link Medium#describes}. */
    public static ShannonLimit of(Medium medium, Channel channel) {
        Bound top = at(bestPages(medium, channel::capacity), medium, channel);
        List<Bound> curve = LongStream.rangeClosed(1, CURVE_POINTS)
                .map(step -> Math.max(1, Math.round(1.25 * (double) top.pages() * (double) step / CURVE_POINTS)))
                .distinct()
                .mapToObj(pages -> at(pages, medium, channel))
                .toList();
        double snrDb = medium.snrDb((double) top.pages());
        return new ShannonLimit(top.gbit(), top.pages(), snrDb, channel.capacity(snrDb), curve);
    }

    /** Returns the number of pages that stores most, given the rate that each SNR in dB allows. */
    static long bestPages(Medium medium, DoubleUnaryOperator rate) {
        UnivariateFunction stored = snrDb -> medium.pagesAt(snrDb) * rate.applyAsDouble(snrDb);
        // A short code's rate is 0 at a low SNR, which gives the search no slope to follow.
        int start = IntStream.range(0, 59)
                .filter(snrDb -> stored.value(snrDb) > 0)
                .findFirst()
                .orElse(0);
        double best = new BrentOptimizer(1e-8, 1e-6)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(stored),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-60, 60, start))
                .getPoint();
        long below = medium.wholePagesAt(best);
        return LongStream.of(Math.max(1, below), below + 1)
                .boxed()
                .max(Comparator.comparingDouble(pages -> pages * rate.applyAsDouble(medium.snrDb((double) pages))))
                .orElseThrow();
    }

    private static Bound at(long pages, Medium medium, Channel channel) {
        double rate = channel.capacity(medium.snrDb((double) pages));
        return new Bound(pages, rate * pages * channel.page().orElseThrow().pixels() / 1e9);
    }
}
