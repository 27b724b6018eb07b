package org.holopage.api.code;

import java.util.List;
import org.holopage.api.data.Precision;
import org.holopage.api.input.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/** A decoding algorithm with its parameters. Immutable, and shared by all threads. */
@ConsumerType
public interface Decoder {
    /** Returns the precision of the words that it decodes. */
    default Precision precision() {
        return Precision.FLOAT;
    }

    /** Returns sentences that the user should see, such as what was chosen to suit a matrix. */
    default List<String> notes(ParityCheckMatrix matrix) {
        return List.of();
    }

    /**
     * Refuses a matrix that is past the decoder's limits. It must be cheap: a scheme calls it before it builds its
     * encoder, which can take minutes and much memory. A decoder that wraps another passes the call on.
     *
     * @throws InputException with the limit and the remedy
     */
    default void checkLimits(ParityCheckMatrix matrix) {}

    /** Returns the decoder's working state for a matrix, for one thread. */
    Decoding open(ParityCheckMatrix matrix);
}
