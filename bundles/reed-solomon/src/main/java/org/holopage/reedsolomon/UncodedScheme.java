package org.holopage.reedsolomon;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Outcome;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.analysis.BoundedDistance;

/** No protection. It has no state, so it is its own codec. */
record UncodedScheme(FrameFormat format) implements Scheme, Codec {
    /** With no check to fail, only an erasure shows that a frame is wrong. */
    private static final Outcome ACCEPTED = new Outcome(true, 0);

    private static final Outcome ERASED = new Outcome(false, 0);

    @Override
    public Codec open() {
        return this;
    }

    @Override
    public void encode(List<Frame> frames) {
        for (Frame frame : frames) {
            frame.payload().copyTo(0, frame.sent(), 0, format.length());
        }
    }

    @Override
    public void decode(List<Frame> frames) {
        for (Frame frame : frames) {
            frame.received().decide(frame.decodedWord());
            frame.decodedWord().copyTo(0, frame.decodedPayload(), 0, format.length());
            frame.setOutcome(frame.decodedWord().erased().weight() == 0 ? ACCEPTED : ERASED);
        }
    }

    @Override
    public Optional<DoubleFunction<ErrorRates>> closedForm(Channel channel, Placement placement) {
        return BoundedDistance.of(channel, placement, List.of(new BoundedDistance.Word(format, 0)), 0);
    }
}
