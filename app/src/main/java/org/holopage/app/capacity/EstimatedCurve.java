package org.holopage.app.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.messages.Numbers;
import org.holopage.app.statistics.Interval;
import org.holopage.app.statistics.Measurement;

/** Reads the operating point off estimates, where the simulated points do not reach the target. */
public final class EstimatedCurve {
    /** An estimate sets the capacity only if its interval moves that by less than this part. */
    private static final double PRECISION = 0.01;

    /** Estimates are followed beyond a simulated floor only if they come within this factor of it. */
    private static final double AGREEMENT = 3;

    private static final String REMEDY = " Raise estimate.frames.";

    private final Medium medium;
    private final boolean standIn;
    private final boolean floorAlone;

    /** An operating point, and the search behind it if there was one. */
    public record Finding(OperatingPoint point, Optional<Crossing> crossing) {}

    /**
     * Prepares for one kind of estimate.
     *
     * @param standIn whether they are on Gaussian regions in place of the true channel
     * @param floorAlone whether they leave out the waterfall
     */
    public EstimatedCurve(Medium medium, boolean standIn, boolean floorAlone) {
        this.medium = medium;
        this.standIn = standIn;
        this.floorAlone = floorAlone;
    }

    /** Continues a simulated curve, whose levels are SNRs in dB, if it shows a waterfall. */
    public Finding operatingPoint(List<Measurement> points, CrossingSearch.Source source) {
        double target = medium.targetBer();
        OperatingPoint simulated = MeasuredCurve.operatingPoint(points, target);
        Optional<OperatingPoint.Known> fitted =
                simulated.known().filter(known -> known.fit().isPresent());
        Optional<Measurement> floor = MeasuredCurve.startOfFloor(points, target);
        if (fitted.isEmpty() && floor.isEmpty()) {
            return new Finding(simulated, Optional.empty());
        }
        List<Measurement> failing = points.stream()
                .filter(point -> point.hasErrors() && point.fer() < 0.5)
                .sorted(Comparator.comparingDouble(Measurement::level))
                .toList();
        TwoPartCurve curve = new TwoPartCurve(failing.stream()
                .takeWhile(point -> !floor.equals(Optional.of(point)))
                .toList());
        if (floor.isPresent()) {
            Measurement last = failing.get(failing.size() - 1);
            Estimate there = source.at(last.level(), 0, true);
            if (AGREEMENT * there.total().fer().value() < last.ferInterval().low()) {
                return new Finding(unexplained(last, there), Optional.empty());
            }
            curve = curve.with(there);
        } else if (floorAlone) {
            Estimate atLine = source.at(CrossingSearch.round(fitted.get().snrDb()), 0, true);
            if (atLine.total().ber().value() <= target) {
                return finding(Crossing.notFound(atLine), fitted);
            }
            curve = curve.with(atLine);
        }
        return finding(new CrossingSearch(curve, target, this::isAmplyNarrow, source).find(), fitted);
    }

    private Finding finding(Crossing crossing, Optional<OperatingPoint.Known> fitted) {
        return new Finding(judge(crossing, fitted), Optional.of(crossing));
    }

    private static OperatingPoint unexplained(Measurement onFloor, Estimate there) {
        return new OperatingPoint.Unknown(String.format(
                Locale.ROOT,
                "It shows an error floor, with FER %.1e at %.2f dB, of which the estimate explains only %.1e."
                        + " Give the floor more frames or the decoder more iterations, or change the code.",
                onFloor.fer(),
                onFloor.level(),
                there.total().fer().value()));
    }

    private OperatingPoint judge(Crossing crossing, Optional<OperatingPoint.Known> fitted) {
        Estimate estimate = crossing.estimate();
        Optional<String> doubt = doubt(crossing);
        Optional<OperatingPoint.FloorCheck> floor = fitted.map(line -> new OperatingPoint.FloorCheck(
                line.snrDb(), estimate.floor().ber().value()));
        boolean worseThanFit =
                fitted.map(line -> crossing.snrDb() >= line.snrDb()).orElse(true);
        // A stand-in, or a few heavy weights, can still show that a floor is in the way.
        boolean useful = (estimate.trusted() && !standIn) || (crossing.isOnFloor() && worseThanFit);
        if (crossing.isFound() && useful) {
            return new OperatingPoint.Known(
                    crossing.snrDb(),
                    doubt.isEmpty() ? OperatingPoint.Basis.ESTIMATED : OperatingPoint.Basis.EXTRAPOLATED,
                    Optional.of(crossing.interval()).filter(unused -> estimate.trusted()),
                    fitted.flatMap(OperatingPoint.Known::fit),
                    floor,
                    crossing.isOnFloor() ? OperatingPoint.Limit.FLOOR : OperatingPoint.Limit.WATERFALL,
                    doubt);
        }
        if (fitted.isEmpty() || (!crossing.isFound() && estimate.total().ber().value() > medium.targetBer())) {
            return new OperatingPoint.Unknown(String.format(
                    Locale.ROOT,
                    "It has an error floor, which the estimates could not follow beyond %.2f dB." + REMEDY
                            + " Or give the decoder more iterations, or change the code.",
                    estimate.level()));
        }
        OperatingPoint.Known line = fitted.get();
        // The estimates on the way may have shown the line to be too hopeful.
        boolean moved = !standIn
                && !floorAlone
                && crossing.snrDb() > line.interval().orElseThrow().high();
        return new OperatingPoint.Known(
                moved ? crossing.snrDb() : line.snrDb(),
                line.basis(),
                line.interval().filter(unused -> !moved),
                line.fit(),
                floor,
                OperatingPoint.Limit.WATERFALL,
                doubt);
    }

    /** Returns why the basis cannot be {@code estimated}. */
    private Optional<String> doubt(Crossing crossing) {
        if (standIn) {
            return Optional.of("Its estimates are on Gaussian regions, which only stand in for the true noise.");
        }
        if (floorAlone && !crossing.isFound()) {
            return Optional.of("Its frames are so long that only its floor is estimated. For its waterfall, set"
                    + " estimate.frames to 1e5 or more.");
        }
        if (!crossing.isFound() || !crossing.estimate().trusted()) {
            return Optional.of("A few frames carry its estimate at "
                    + Numbers.fixed(crossing.estimate().level(), 3) + " dB, so that is not to be trusted." + REMEDY);
        }
        double change = Math.max(
                change(crossing.interval().low(), crossing.snrDb()),
                change(crossing.snrDb(), crossing.interval().high()));
        return change < PRECISION
                ? Optional.empty()
                : Optional.of(
                        "The interval of its estimate moves the capacity by " + Numbers.percent(change) + "." + REMEDY);
    }

    /** The search aims for twice the precision that is needed. */
    private boolean isAmplyNarrow(Interval snrDb) {
        return change(snrDb.low(), snrDb.high()) < PRECISION;
    }

    /** Returns by which part the capacity at one SNR exceeds that at a higher one. */
    private double change(double lowDb, double highDb) {
        return medium.pagesAt(lowDb) / medium.pagesAt(highDb) - 1;
    }
}
