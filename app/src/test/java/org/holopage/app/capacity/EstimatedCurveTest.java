package org.holopage.app.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.statistics.Measurement;
import org.holopage.pipeline.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimates come from a made-up curve, whose crossing is found here by bisection. */
class EstimatedCurveTest {
    private static final double BURST = 0.02;

    private static double waterfall(double snrDb) {
        return BURST * Gaussian.tail(8 * (snrDb - 0.55) - 0.8 * (snrDb - 0.55) * Math.min(1, snrDb - 0.55));
    }

    private static double floor(double snrDb, double atOneDb) {
        return atOneDb * Math.pow(10, -1.7 * (snrDb - 1));
    }

    private static List<Measurement> simulated() {
        return DoubleStream.of(0.6, 0.7, 0.8, 0.9, 1)
                .mapToObj(snrDb -> {
                    long frames = Math.round(100 * BURST / waterfall(snrDb));
                    return new Measurement(snrDb, new Tally.Errors(frames, 100, 10_000 * frames, 20_000, 4e6));
                })
                .toList();
    }

    private static OperatingPoint.Known find(double floorAtOneDb, double spread, boolean standIn) {
        return find(source(floorAtOneDb, spread, 50), standIn);
    }

    private static CrossingSearch.Source source(double floorAtOneDb, double spread, double samples) {
        return (snrDb, moreThan, rough) -> {
            DoubleFunction<Estimate.Rates> rates = ber -> {
                Estimate.Rate rate =
                        new Estimate.Rate(ber, ber / spread, ber * spread, samples, Double.isFinite(spread));
                return new Estimate.Rates(rate, rate);
            };
            double floor = floor(snrDb, floorAtOneDb);
            return new Estimate(
                    snrDb,
                    1000,
                    100,
                    rates.apply(waterfall(snrDb) + floor),
                    rates.apply(waterfall(snrDb)),
                    rates.apply(floor),
                    List.of(),
                    List.of(),
                    List.of());
        };
    }

    private static OperatingPoint.Known find(CrossingSearch.Source source, boolean standIn) {
        return new EstimatedCurve(Medium.REFERENCE, standIn, false)
                .operatingPoint(simulated(), source)
                .point()
                .known()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-14, 1e-12, 3e-12, 5e-12, 1e-11, 1e-10, 1e-8, 1e-7})
    void findsTheCrossingWhereverTheFloorLies(double floorAtOneDb) {
        double truth = new BisectionSolver(1e-6)
                .solve(100, snrDb -> waterfall(snrDb) + floor(snrDb, floorAtOneDb) - 1e-12, 1, 5);
        OperatingPoint.Known point = find(floorAtOneDb, 1.2, false);
        assertThat(point.basis()).isEqualTo(OperatingPoint.Basis.ESTIMATED);
        assertThat(truth)
                .isBetween(
                        point.interval().orElseThrow().low(),
                        point.interval().orElseThrow().high());
        assertThat(point.limit() == OperatingPoint.Limit.FLOOR)
                .isEqualTo(floor(truth, floorAtOneDb) > waterfall(truth));
    }

    @Test
    void oneHeavyWeightOnTheFloorDoesNotMoveTheCrossing() {
        double clean = find(1e-12, 1.2, false).snrDb();
        List<Double> levels = new ArrayList<>();
        OperatingPoint.Known found = find(
                (snrDb, moreThan, rough) -> {
                    levels.add(snrDb);
                    boolean spoilt = levels.stream().distinct().toList().indexOf(snrDb) == 1;
                    return (spoilt ? source(1e-9, Double.POSITIVE_INFINITY, 1) : source(1e-12, 1.2, 50))
                            .at(snrDb, moreThan, rough);
                },
                false);
        assertThat(found.snrDb()).isCloseTo(clean, within(0.02));
    }

    @Test
    void aWideIntervalMattersOnAFloorAndNotInAWaterfall() {
        assertThat(find(0, 2, false).basis()).isEqualTo(OperatingPoint.Basis.ESTIMATED);
        assertThat(find(1e-8, 2, false).notEstimated()).get().asString().contains("moves the capacity by");
    }

    @Test
    void anUntrustedEstimateOrAStandInLeavesTheLineUnlessItShowsAFloor() {
        double line = MeasuredCurve.operatingPoint(simulated(), 1e-12)
                .known()
                .orElseThrow()
                .snrDb();
        for (boolean standIn : List.of(true, false)) {
            double spread = standIn ? 1.2 : Double.POSITIVE_INFINITY;
            assertThat(find(0, spread, standIn).snrDb()).isBetween(line, standIn ? line : line + 0.1);
            assertThat(find(1e-8, spread, standIn).snrDb()).isGreaterThan(line + 1);
            assertThat(find(1e-8, spread, standIn).notEstimated())
                    .get()
                    .asString()
                    .contains(standIn ? "stand in" : "not to be trusted");
        }
    }
}
