package org.holopage.app.simulate.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.study.StopRule;

/** Chooses the levels of a waterfall: round numbers from its top, for as long as the stop rule can still see errors. */
final class WaterfallLevels {
    /** The step aimed at, in Q⁻¹(FER). It gives about seven points between a FER of 0.5 and 1e-5. */
    private static final double STEP = 0.65;

    private static final int MAX_POINTS = 30;
    private static final double FEWEST_ERRORS = 3;
    /** How deep to go where only frame errors are limited, since a point could then take for ever. */
    private static final double UNLIMITED_REACH = 1e6;

    private final Axis axis;
    private final StopRule stop;
    private final BigDecimal step;
    private BigDecimal level;
    private double lastZ = Double.NaN;
    private int points;

    WaterfallLevels(Axis axis, WaterfallSearch.Top top, StopRule stop) {
        this.axis = axis;
        this.stop = stop;
        step = round(STEP * top.width());
        BigDecimal start = BigDecimal.valueOf(top.level())
                .divide(step, 0, RoundingMode.HALF_UP)
                .multiply(step);
        level = axis == Axis.SNR_DB || (start.signum() > 0 && start.doubleValue() <= 1) ? start : round(top.level());
    }

    /** Returns the level to measure now. */
    double level() {
        return level.doubleValue();
    }

    /** Takes the counts at the present level, and moves on if the next is worth measuring. */
    boolean advance(Counts counts) {
        long errors = counts.tally().payload().frameErrors();
        if (errors == 0 || ++points == MAX_POINTS) {
            return false;
        }
        double z = Gaussian.inverseTail(errors / (counts.frames() + 0.5));
        double rise = Double.isNaN(lastZ) ? STEP : Math.max(0, z - lastZ);
        lastZ = z;
        level = next();
        return Gaussian.tail(z + rise) * reach(counts) >= FEWEST_ERRORS;
    }

    /**
     * As {@link #advance}, for one shard, which cannot see the others' errors. Where it has seen none, it takes the
     * waterfall to go on as it began, and it errs towards a point too many.
     */
    boolean advanceShard(Counts counts, int shards) {
        long errors = counts.tally().payload().frameErrors();
        lastZ = errors > 0 ? Gaussian.inverseTail(errors / (counts.frames() + 0.5)) : lastZ + STEP;
        level = next();
        double reach = reach(counts) * (counts.seconds() >= stop.seconds() ? shards : 1);
        return ++points < MAX_POINTS && !Double.isNaN(lastZ) && Gaussian.tail(lastZ) * reach >= 1;
    }

    /** Returns the frames that the next point may take. */
    private double reach(Counts counts) {
        if (counts.seconds() >= stop.seconds()) {
            return (double) counts.frames();
        }
        return stop.frames() == StopRule.NO_LIMIT && Double.isInfinite(stop.seconds())
                ? UNLIMITED_REACH
                : (double) stop.frames();
    }

    private BigDecimal next() {
        if (axis == Axis.SNR_DB) {
            return level.add(step);
        }
        // A probability must not reach 0, so near it the steps shrink.
        return level.doubleValue() > 2 * step.doubleValue() ? level.subtract(step) : round(level.doubleValue() / 2.1);
    }

    /** Returns 1, 2 or 5 times a power of ten, whichever is nearest in ratio. */
    private static BigDecimal round(double value) {
        int exponent = (int) Math.floor(StrictMath.log10(value));
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
                .min(Comparator.comparingDouble(round -> Math.abs(StrictMath.log(round.doubleValue() / value))))
                .orElseThrow();
    }
}
