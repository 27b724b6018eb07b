package org.holopage.app.simulate.journal;

import org.holopage.app.study.StopRule;
import org.holopage.pipeline.Tally;

/**
 * What was counted at a point.
 *
 * @param seconds of wall time that it took
 */
public record Counts(Tally tally, double seconds) {
    public Counts plus(Counts other) {
        return new Counts(tally.plus(other.tally), seconds + other.seconds);
    }

    public long frames() {
        return tally.payload().frames();
    }

    /** Returns how near the nearest limit of a rule is: 1 or more once it is met. */
    public double progress(StopRule stop) {
        double errors = (double) tally.payload().frameErrors() / stop.frameErrors();
        return Math.max(errors, Math.max((double) frames() / stop.frames(), seconds / stop.seconds()));
    }
}
