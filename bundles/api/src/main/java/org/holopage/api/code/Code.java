package org.holopage.api.code;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.holopage.api.data.Bits;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A binary linear code given by its checks. Under the matched interleaver, the columns that are sent fill the regions
 * in order, worst first. Immutable, and shared by all threads.
 */
@ConsumerType
public interface Code {
    ParityCheckMatrix matrix();

    /**
     * Returns the degrees that the matrix is drawn from, if it is drawn and every column is sent. Asking for them
     * builds no matrix. Without them, analysis counts the degrees in the matrix.
     */
    default Optional<Ensemble> ensemble() {
        return Optional.empty();
    }

    /**
     * Returns Z if the matrix is a protograph lifted Z times, so that each run of Z columns or checks copies one node.
     * Analysis then follows the protograph's edges, and not just its degrees.
     */
    default OptionalInt lifting() {
        return OptionalInt.empty();
    }

    /** Returns a one for each column that is never sent. */
    default Bits punctured() {
        return new Bits(matrix().length());
    }

    /** Returns sentences that the user should see, such as that the length was rounded. */
    default List<String> notes() {
        return List.of();
    }
}
