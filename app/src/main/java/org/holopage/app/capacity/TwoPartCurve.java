package org.holopage.app.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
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

    /** Until a floor's slope is known, it is taken to fall by so many nats in a dB. */
    private static final double USUAL_FLOOR_SLOPE = 4;

    /** A smaller part of an estimate gets too few of its frames to be known. */
    private static final double KNOWN_SHARE = 0.1;

    private static final double FARTHEST_DB = 1.5;

    private final NavigableMap<Double, Double> waterfall = new TreeMap<>();
    private final NavigableMap<Double, Double> floor = new TreeMap<>();
    private final double lastSnrDb;
    private final double lastFloor;

    /** Starts from simulated points of the waterfall, of which one or more have errors. */
    TwoPartCurve(List<Measurement> points) {
        points.stream().filter(Measurement::hasErrors).forEach(point -> waterfall.put(point.level(), point.ber()));
        lastSnrDb = waterfall.lastKey();
        lastFloor = 0;
    }

    private TwoPartCurve(TwoPartCurve before, Estimate estimate) {
        waterfall.putAll(before.waterfall);
        floor.putAll(before.floor);
        lastSnrDb = estimate.level();
        lastFloor = estimate.floor().ber().value();
        double least = KNOWN_SHARE * estimate.total().ber().value();
        keep(waterfall, estimate.waterfall().ber().value(), least);
        keep(floor, lastFloor, least);
    }

    TwoPartCurve with(Estimate estimate) {
        return new TwoPartCurve(this, estimate);
    }

    private void keep(Map<Double, Double> part, double ber, double least) {
        part.remove(lastSnrDb);
        if (ber > least) {
            part.put(lastSnrDb, ber);
        }
    }

    double lastSnrDb() {
        return lastSnrDb;
    }

    double ber(double snrDb) {
        return waterfallBer(snrDb) + floorBer(snrDb);
    }

    private double waterfallBer(double snrDb) {
        return nearest(waterfall)
                .flatMap(from -> slope(waterfall, from, TwoPartCurve::z)
                        .map(slope -> Gaussian.tail(z(from.getValue()) + slope * (snrDb - from.getKey()))))
                .orElse(0.0);
    }

    double floorBer(double snrDb) {
        return lastFloor * Math.exp(-floorSlope().orElse(USUAL_FLOOR_SLOPE) * (snrDb - lastSnrDb));
    }

    boolean knowsFloorSlope() {
        return floorSlope().isPresent();
    }

    private Optional<Double> floorSlope() {
        return nearest(floor).flatMap(from -> slope(floor, from, ber -> -Math.log(ber)));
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

    private Optional<Map.Entry<Double, Double>> nearest(Map<Double, Double> part) {
        return part.entrySet().stream().min(Comparator.comparingDouble(known -> Math.abs(known.getKey() - lastSnrDb)));
    }

    /** Returns the rise for each dB towards the nearest value that differs enough, and in the right direction. */
    private static Optional<Double> slope(
            Map<Double, Double> part, Map.Entry<Double, Double> from, DoubleUnaryOperator scale) {
        return part.entrySet().stream()
                .filter(other -> (other.getKey() < from.getKey()
                                ? other.getValue() / from.getValue()
                                : from.getValue() / other.getValue())
                        >= SLOPE_RATIO)
                .min(Comparator.comparingDouble(other -> Math.abs(other.getKey() - from.getKey())))
                .map(other -> (scale.applyAsDouble(from.getValue()) - scale.applyAsDouble(other.getValue()))
                        / (from.getKey() - other.getKey()));
    }

    private static double z(double ber) {
        return Gaussian.inverseTail(Math.min(0.5, ber));
    }
}
