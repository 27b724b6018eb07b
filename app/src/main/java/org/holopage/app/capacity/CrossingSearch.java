package org.holopage.app.capacity;

import java.util.Optional;
import java.util.function.Predicate;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.statistics.Interval;

/** Follows a scheme's estimated BER to a target. Use it once. */
public final class CrossingSearch {
    private static final int MAX_ESTIMATES = 12;
    private static final double STEPS_PER_DB = 1000;

    /** Rough estimates on the way are at most this far apart. They give the slope, and the points of a plot. */
    private static final double LONGEST_STEP_DECADES = 3.5;

    /** The last estimate must be within this factor of the target. One beyond the second gets no more frames. */
    private static final double NEAR = 5;

    private static final double FAR = 50;

    /** The step from the last estimate to the target may be wrong by this part of itself. */
    private static final double STEP_ERROR = 0.2;

    /** Frames are added until there are so many effective samples. Stopping at fewer would favour low estimates. */
    private static final double ENOUGH_SAMPLES = 25;

    /**
     * With so many, what is left of the interval is mostly the allowance for unlisted sets, which frames do not cut.
     */
    private static final double MOST_SAMPLES = 400;

    /** With fewer, even a BER far above the target may be one heavy weight. */
    private static final double FEWEST_SAMPLES = 3;

    /** A curve that falls by less than this factor for each dB has as good as stopped. */
    private static final double LEAST_FALL = 2;

    private static final double SHORTEST_STEP_DB = 0.25;

    private final double target;
    private final Predicate<Interval> isNarrow;
    private final Source source;
    private TwoPartCurve curve;

    /** Gives estimates. */
    public interface Source {
        /**
         * Returns an estimate with more frames than some number, or else with all that are allowed.
         *
         * @param rough whether few are allowed
         */
        Estimate at(double snrDb, long moreThan, boolean rough);
    }

    /** {@code isNarrow} tells whether an interval of the SNR is good enough. */
    CrossingSearch(TwoPartCurve curve, double target, Predicate<Interval> isNarrow, Source source) {
        this.curve = curve;
        this.target = target;
        this.isNarrow = isNarrow;
        this.source = source;
    }

    Crossing find() {
        boolean inSteps = true;
        for (int count = 1; ; count++) {
            double aim = inSteps ? aim() : target;
            double snrDb = round(curve.snrDbAt(aim));
            Estimate estimate = refined(snrDb, aim != target);
            boolean stalled = hasStalled(estimate);
            curve = isTooLow(estimate) ? curve : curve.with(estimate);
            Optional<Crossing> found =
                    aim == target && !isTooLow(estimate) ? crossing(curve, estimate) : Optional.empty();
            if (found.isPresent() || (aim == target && isTooLow(estimate)) || stalled || count == MAX_ESTIMATES) {
                return found.orElse(Crossing.notFound(estimate));
            }
            inSteps &= !isTooLow(estimate);
        }
    }

    /** A stand-in's regions may stop improving, as under dead pixels. Only precise estimates can show that. */
    private boolean hasStalled(Estimate estimate) {
        double step = estimate.level() - curve.lastSnrDb();
        Estimate.Rate ber = estimate.total().ber();
        return step > SHORTEST_STEP_DB
                && ber.effectiveSamples() > 4 * ENOUGH_SAMPLES
                && ber.low() > target
                && ber.value() * Math.pow(LEAST_FALL, step) > curve.ber(curve.lastSnrDb());
    }

    /** With a floor of unknown slope in the way, it aims far enough to learn the slope. */
    private double aim() {
        double ber = curve.ber(curve.lastSnrDb());
        double steps = Math.ceil(Math.log10(ber / target) / LONGEST_STEP_DECADES);
        if (steps > 1) {
            return ber * Math.pow(target / ber, 1 / steps);
        }
        boolean lacksSlope = curve.floorBer(curve.lastSnrDb()) > ber / 2 && needsFloorSlope(curve);
        return lacksSlope ? Math.min(ber / (2 * NEAR), Math.max(target, ber / FAR)) : target;
    }

    private boolean needsFloorSlope(TwoPartCurve curve) {
        return curve.floorBer(curve.snrDbAt(target)) > target / 2 && !curve.knowsFloorSlope();
    }

    /** Adds frames until the estimate is good enough, or has all that are allowed. */
    private Estimate refined(double snrDb, boolean rough) {
        Estimate estimate = source.at(snrDb, 0, rough);
        while (!(rough ? estimate.trusted() : isEnough(estimate))) {
            Estimate more = source.at(snrDb, estimate.frames(), rough);
            if (more.frames() == estimate.frames()) {
                break;
            }
            estimate = more;
        }
        return estimate;
    }

    /** One that turns out not to be near the target needs no more. */
    private boolean isEnough(Estimate estimate) {
        Estimate.Rate ber = estimate.total().ber();
        return (ber.value() > FAR * target && ber.effectiveSamples() >= FEWEST_SAMPLES)
                || (estimate.trusted()
                        && crossing(curve.with(estimate), estimate)
                                .map(found -> isPrecise(found, ber.effectiveSamples()))
                                .orElse(true));
    }

    /** On a shallow floor, an amply narrow interval takes minutes. There each half need only be narrow. */
    private boolean isPrecise(Crossing found, double samples) {
        Interval whole = found.interval();
        return samples >= MOST_SAMPLES
                || (samples >= ENOUGH_SAMPLES && isNarrow.test(whole))
                || (samples >= 4 * ENOUGH_SAMPLES
                        && isNarrow.test(new Interval(whole.low(), found.snrDb()))
                        && isNarrow.test(new Interval(found.snrDb(), whole.high())));
    }

    /** An untrusted estimate of a waterfall is mostly too low, so it tells something only if it is above the target. */
    private boolean isTooLow(Estimate estimate) {
        double ber = estimate.total().ber().value();
        return !estimate.trusted()
                && ber <= target
                && 2 * estimate.floor().ber().value() <= ber;
    }

    /** Returns the crossing, if the estimate that a curve ends with is near enough to it. */
    private Optional<Crossing> crossing(TwoPartCurve curve, Estimate estimate) {
        Estimate.Rate ber = estimate.total().ber();
        double snrDb = curve.snrDbAt(target);
        double margin = STEP_ERROR * Math.abs(snrDb - estimate.level());
        // The step's own error must leave most of the allowed interval to the estimate.
        boolean near = ber.value() <= NEAR * target
                && NEAR * ber.value() >= target
                && isNarrow.test(new Interval(snrDb - 3 * margin, snrDb + 3 * margin));
        if (!near || needsFloorSlope(curve)) {
            return Optional.empty();
        }

        Interval interval = estimate.trusted()
                ? new Interval(
                        curve.snrDbAt(target * ber.value() / ber.low()) - margin,
                        curve.snrDbAt(target * ber.value() / ber.high()) + margin)
                : new Interval(snrDb, snrDb);
        return Optional.of(
                new Crossing(snrDb, interval, curve.floorBer(snrDb) > target / 2, estimate, Optional.of(curve::ber)));
    }

    static double round(double snrDb) {
        return Math.rint(snrDb * STEPS_PER_DB) / STEPS_PER_DB;
    }
}
