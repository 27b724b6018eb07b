package org.holopage.app.simulate.sweep;

import java.util.List;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.statistics.Measurement;

/** The counts of one point. It holds no part, so a long sweep does not keep a channel for each. */
public record SimulatedPoint(
        SweepPosition position,
        Axis axis,
        FrameFormat format,
        List<RegionLaw> laws,
        List<Integer> labelBits,
        Counts counts) {
    public Measurement measurement() {
        return new Measurement(position.level(), counts.tally().payload());
    }

    /** Guessing would do better, and erasures cannot be the cause. */
    boolean looksInverted() {
        return axis != Axis.ERASURE
                && counts.tally().payload().bits() > 1000
                && measurement().ber() > 0.75;
    }
}
