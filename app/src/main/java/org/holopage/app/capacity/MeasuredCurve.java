package org.holopage.app.capacity;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.holopage.app.statistics.Interval;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.statistics.WaterfallFit;

/** Reads the operating point off a simulated curve: between two points if they reach the target, or else from a fit. */
public final class MeasuredCurve {
    private static final int FIT_POINTS = 3;
    private static final double FIT_SPAN = 100;

    private final List<Measurement> points;
    private final double target;

    private MeasuredCurve(List<Measurement> points, double target) {
        this.points = points.stream()
                .sorted(Comparator.comparingDouble(Measurement::level))
                .toList();
        this.target = target;
    }

    /** Returns the SNR at which points, whose levels are SNRs in dB, meet a BER. */
    public static OperatingPoint operatingPoint(List<Measurement> points, double targetBer) {
        MeasuredCurve curve = new MeasuredCurve(points, targetBer);
        return curve.measured().orElseGet(curve::extrapolated);
    }

    /** Returns the first point on an error floor, if the points show one and stay above the target. */
    static Optional<Measurement> startOfFloor(List<Measurement> points, double targetBer) {
        MeasuredCurve curve = new MeasuredCurve(points, targetBer);
        return curve.measured().isPresent()
                        || curve.waterfall().stream()
                                        .filter(Measurement::hasErrors)
                                        .count()
                                < FIT_POINTS
                ? Optional.empty()
                : new WaterfallFit(curve.waterfall()).floor();
    }

    private List<Measurement> waterfall() {
        return points.stream().filter(point -> point.fer() < 0.5).toList();
    }

    private Optional<OperatingPoint> measured() {
        Optional<Measurement> lastBad =
                points.stream().filter(point -> point.ber() > target).reduce((a, b) -> b);
        Optional<Measurement> firstGood = points.stream()
                .filter(point ->
                        lastBad.isEmpty() || point.level() > lastBad.get().level())
                .filter(point -> point.hasErrors() || point.berInterval(points).high() <= target)
                .findFirst();
        return firstGood.map(good -> lastBad.map(bad -> between(bad, good))
                .orElse(new OperatingPoint.Unknown(
                        "No point is above the target BER, so more pages may fit. Add points at a lower SNR.")));
    }

    /** Interpolates in log BER. A point with no errors stands at its upper bound, which errs towards fewer pages. */
    private OperatingPoint between(Measurement bad, Measurement good) {
        Interval above = bad.berInterval(points);
        Interval below = good.berInterval(points);
        double snrDb = crossing(bad, bad.ber(), good, good.hasErrors() ? good.ber() : below.high());
        double low = below.low() > 0 && below.low() < above.low()
                ? crossing(bad, above.low(), good, below.low())
                : bad.level();
        double high = below.high() < above.high() ? crossing(bad, above.high(), good, below.high()) : good.level();
        return new OperatingPoint.Known(
                snrDb, OperatingPoint.Basis.MEASURED, Optional.of(new Interval(low, high)), Optional.empty());
    }

    private double crossing(Measurement bad, double badBer, Measurement good, double goodBer) {
        return bad.level() + (good.level() - bad.level()) * Math.log(badBer / target) / Math.log(badBer / goodBer);
    }

    private String remedy() {
        if (points.stream().noneMatch(Measurement::hasErrors)) {
            return "No frame failed: add points at a lower SNR";
        }
        return waterfall().isEmpty()
                ? "Most frames failed: add points at a higher SNR"
                : "Take smaller steps, allow more frames";
    }

    private OperatingPoint extrapolated() {
        List<Measurement> waterfall = waterfall();
        List<Measurement> failing =
                waterfall.stream().filter(Measurement::hasErrors).toList();
        if (failing.size() < FIT_POINTS) {
            return new OperatingPoint.Unknown("A fit needs " + FIT_POINTS
                    + " points with errors and a FER under 0.5, and it has " + failing.size() + ". " + remedy()
                    + ", or leave out the sweep, and the waterfall is found.");
        }
        WaterfallFit fit = new WaterfallFit(waterfall);
        Optional<Measurement> floor = fit.floor();
        if (floor.isPresent()) {
            return new OperatingPoint.Unknown(String.format(
                    Locale.ROOT,
                    "It shows an error floor from about BER %.1e at %.2f dB, which is above the target and is not"
                            + " extrapolated through. Simulate down to the target, or change the code.",
                    floor.get().ber(),
                    floor.get().level()));
        }
        Measurement lowest = Collections.min(failing, Comparator.comparingDouble(Measurement::fer));
        if (failing.get(0).fer() < FIT_SPAN * lowest.fer() || fit.slope() <= 0) {
            return new OperatingPoint.Unknown(
                    "A fit needs the FER to fall by two decades from under 0.5, and it falls less."
                            + " Add points at a higher SNR, or allow more frames.");
        }
        double fer = target / lowest.wrongShare();
        double lowestBer = failing.stream().mapToDouble(Measurement::ber).min().orElseThrow();
        return new OperatingPoint.Known(
                fit.levelAt(fer),
                OperatingPoint.Basis.EXTRAPOLATED,
                Optional.of(fit.intervalAt(fer)),
                Optional.of(new OperatingPoint.Fit(
                        failing.size(),
                        lowestBer,
                        fit.goodness(),
                        fit.isRejected(),
                        fit.slope(),
                        lowest.wrongShare())));
    }
}
