package org.holopage.api.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Code;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to protect a payload. Immutable, and shared by all threads. */
@ConsumerType
public interface Scheme {
    FrameFormat format();

    /** Returns a codec for one thread. */
    Codec open();

    /**
     * Returns the code that the scheme is built on, if it has a parity-check matrix. Analysis takes its columns to be
     * what is sent, so a scheme that leaves some out returns a code whose {@link Code#punctured} names them.
     */
    default Optional<Code> code() {
        return Optional.empty();
    }

    /** Returns the words that its frames are made of, if they are another scheme's. */
    default Optional<InnerWords> innerWords() {
        return Optional.empty();
    }

    /** Returns how many wrong bits of a frame it always corrects, as far as that is known. */
    default int correctedErrors() {
        return 0;
    }

    /** Returns what the scheme adds to its analysis. A figure with the key of a usual one takes its place. */
    default Findings findings(Channel channel) {
        return Findings.NONE;
    }

    /** Returns the error rates against the channel's level, where a formula gives them for these placed frames. */
    default Optional<DoubleFunction<ErrorRates>> closedForm(Channel channel, Placement placement) {
        return Optional.empty();
    }

    /**
     * Returns the schemes to choose from, if the user asked for the one that stores most. They come in order of rising
     * rate, have the same length and symbols, and each has a closed form. The host runs the best in place of this one.
     */
    default List<Scheme> candidates() {
        return List.of();
    }

    /** Returns sentences that the user should see, such as which parameters were chosen. */
    default List<String> notes() {
        return List.of();
    }
}
