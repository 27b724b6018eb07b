package org.holopage.app.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.statistics.Measurement;

/**
 * A scheme's BER near the estimate that was added last: a waterfall, whose Q⁻¹ is a straight line in the SNR, plus a
 * floor, whose logarithm is. Immutable.
 */
final class TwoPartCurve {
    /** A slope is taken between BERs at least this far apart, so that their errors matter little. */
    private static final double SLOPE_RATIO = 4;

    /** A floor's slope is known once its error is under this part of it. */
    private static final double SLOPE_ERROR = 0.25;

    /** A part that fewer frames carry may be far off either way, and would mislead the search. */
    private static final double FEWEST_SAMPLES = 3;

    /** A smaller part of an estimate gets too few of its frames to be known. */
    private static final double KNOWN_SHARE = 0.1;

    private static final double FARTHEST_DB = 1.5;

    private final NavigableMap<Double, Double> waterfall = new TreeMap<>();
    private final NavigableMap<Double, Estimate.Rate> floors = new TreeMap<>();
    private final double lastSnrDb;
    private final FloorLine floor;

    /** Starts from simulated points of the waterfall, of which one or more have errors. */
    TwoPartCurve(List<Measurement> points) {
        points.stream().filter(Measurement::hasErrors).forEach(point -> waterfall.put(point.level(), point.ber()));
        lastSnrDb = waterfall.lastKey();
        floor = FloorLine.of(floors, lastSnrDb, 0);
    }

    private TwoPartCurve(TwoPartCurve before, Estimate estimate) {
        waterfall.putAll(before.waterfall);
        floors.putAll(before.floors);
        lastSnrDb = estimate.level();
        waterfall.remove(lastSnrDb);
        floors.remove(lastSnrDb);
        Estimate.Rate tail = estimate.waterfall().ber();
        if (tail.value() > KNOWN_SHARE * estimate.total().ber().value()) {
            waterfall.put(lastSnrDb, tail.value());
        } else if (before.waterfallBer(lastSnrDb) > estimate.total().ber().value() && estimate.trusted()) {
            // The waterfall was expected here, so its line was too flat. Left as it is, it would lead here again.
            waterfall.put(lastSnrDb, KNOWN_SHARE * estimate.total().ber().value());
        }
        Estimate.Rate sets = estimate.floor().ber();
        if (sets.effectiveSamples() >= FEWEST_SAMPLES
                && sets.value() > KNOWN_SHARE * estimate.total().ber().value()) {
            floors.put(lastSnrDb, sets);
        }
        floor = FloorLine.of(floors, lastSnrDb, sets.value());
    }

    TwoPartCurve with(Estimate estimate) {
        return new TwoPartCurve(this, estimate);
    }

    double lastSnrDb() {
        return lastSnrDb;
    }

    double ber(double snrDb) {
        return waterfallBer(snrDb) + floorBer(snrDb);
    }

    private double waterfallBer(double snrDb) {
        return waterfall.entrySet().stream()
                .min(Comparator.comparingDouble(known -> Math.abs(known.getKey() - lastSnrDb)))
                .flatMap(from ->
                        slope(from).map(slope -> Gaussian.tail(z(from.getValue()) + slope * (snrDb - from.getKey()))))
                .orElse(0.0);
    }

    double floorBer(double snrDb) {
        return floor.berAt(snrDb);
    }

    boolean knowsFloorSlope() {
        return floor.slopeError() < SLOPE_ERROR * floor.slope();
    }

    /** Returns where the BER has a value, but no more than a long step from the last estimate. */
    double snrDbAt(double ber) {
        UnivariateFunction excess = snrDb -> Math.log(Math.max(1e-300, ber(snrDb)) / ber);
        double low = lastSnrDb - FARTHEST_DB;
        double high = lastSnrDb + FARTHEST_DB;
        if (excess.value(low) <= 0 || excess.value(high) >= 0) {
            return excess.value(low) <= 0 ? low : high;
        }
        return new BrentSolver(1e-6).solve(200, excess, low, high);
    }

    /** Returns the rise for each dB towards the nearest value that differs enough, and in the right direction. */
    private Optional<Double> slope(Map.Entry<Double, Double> from) {
        return waterfall.entrySet().stream()
                .filter(other -> (other.getKey() < from.getKey()
                                ? other.getValue() / from.getValue()
                                : from.getValue() / other.getValue())
                        >= SLOPE_RATIO)
                .min(Comparator.comparingDouble(other -> Math.abs(other.getKey() - from.getKey())))
                .map(other -> (z(from.getValue()) - z(other.getValue())) / (from.getKey() - other.getKey()));
    }

    private static double z(double ber) {
        return Gaussian.inverseTail(Math.min(0.5, ber));
    }
}
