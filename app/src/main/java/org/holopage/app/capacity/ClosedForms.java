package org.holopage.app.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.holopage.api.channel.Channel;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;

/** Answers questions of capacity from the formulas that schemes offer. */
public final class ClosedForms {
    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 60;
    private static final int GRID = 6;

    /** What a scheme would store at another rate. */
    public record AtRate(double rate, double gbit) {}

    /** The candidate that stores most, and all that were tried, by rising rate. */
    public record Ranking(Scheme best, List<AtRate> tried) {}

    private ClosedForms() {}

    /** Returns the SNR at which a formula meets a BER. */
    public static OperatingPoint operatingPoint(DoubleFunction<ErrorRates> rates, double targetBer) {
        UnivariateFunction excess =
                snrDb -> StrictMath.log(Math.max(rates.apply(snrDb).ber(), 1e-300) / targetBer);
        if (excess.value(LOWEST_DB) < 0 || excess.value(HIGHEST_DB) > 0) {
            return new OperatingPoint.Unknown(
                    "Its BER does not cross the target at any SNR. Choose another target_ber.");
        }
        double snrDb = new BrentSolver(1e-7).solve(500, excess, LOWEST_DB, HIGHEST_DB);
        return new OperatingPoint.Known(snrDb, OperatingPoint.Basis.ANALYTIC, Optional.empty(), Optional.empty());
    }

    /**
     * Returns the candidate that stores most. Storage rises and then falls with the rate, so a grid that narrows around
     * its best finds the top in a few dozen tries.
     */
    public static Ranking best(List<Scheme> candidates, Channel channel, Placement placement, Medium medium) {
        Map<Integer, Double> known = new TreeMap<>();
        IntFunction<Double> pages = index -> known.computeIfAbsent(index, i -> {
            DoubleFunction<ErrorRates> rates =
                    candidates.get(i).closedForm(channel, placement).orElseThrow();
            return operatingPoint(rates, medium.targetBer()) instanceof OperatingPoint.Known point
                    ? medium.pagesAt(point.snrDb())
                    : 0;
        });
        IntFunction<Integer> payload = index -> candidates.get(index).format().payloadBits();
        int low = 0;
        int high = candidates.size() - 1;
        while (high - low > 4 * GRID) {
            int first = low;
            int step = (high - low + GRID - 1) / GRID;
            // Neighbours are tried in pairs, since one more check symbol may correct no more than before.
            int top = IntStream.rangeClosed(0, GRID)
                    .flatMap(i -> IntStream.of(first + i * step, first + i * step + 1))
                    .map(index -> Math.min(index, candidates.size() - 1))
                    .boxed()
                    .max(Comparator.comparingDouble(index -> pages.apply(index) * payload.apply(index)))
                    .orElseThrow();
            low = Math.max(low, top - step);
            high = Math.min(high, top + step);
        }
        // Pages come whole, which can move the top by a few places.
        Scheme best = IntStream.rangeClosed(Math.max(0, low - GRID), Math.min(candidates.size() - 1, high + GRID))
                .boxed()
                .max(Comparator.comparingDouble(index -> Math.floor(pages.apply(index)) * payload.apply(index)))
                .map(candidates::get)
                .orElseThrow();
        return new Ranking(
                best,
                known.entrySet().stream()
                        .map(tried -> {
                            FrameFormat format = candidates.get(tried.getKey()).format();
                            return new AtRate(
                                    format.rate(),
                                    Math.floor(tried.getValue()) * placement.slots() * format.payloadBits() / 1e9);
                        })
                        .toList());
    }
}
