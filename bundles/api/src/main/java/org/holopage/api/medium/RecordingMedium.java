package org.holopage.api.medium;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** How the SNR falls as more pages are written. Immutable, and shared by all threads. */
@ConsumerType
public interface RecordingMedium {
    /** Returns the worst region's SNR in dB with so many pages, which need not be whole. It never rises with them. */
    double snrDb(double pages);

    /** Returns the number of pages, not rounded, that leaves the worst region an SNR. It is under 1 if none does. */
    default double pagesAt(double snrDb) {
        double enough = 1;
        double tooMany = 1e12;
        if (snrDb(enough) < snrDb) {
            return 0;
        }
        for (int step = 0; step < 60; step++) {
            double middle = Math.sqrt(enough * tooMany);
            if (snrDb(middle) >= snrDb) {
                enough = middle;
            } else {
                tooMany = middle;
            }
        }
        return enough;
    }

    /** Returns one sentence that says what it is, with its numbers. Results carry it. */
    String description();

    /** Tells whether the SNR with so many pages is a guess, as beyond the ends of a table. Results then say so. */
    default boolean extrapolates(double pages) {
        return false;
    }

    /** Returns the seconds that reading a page takes, if the medium knows. */
    default OptionalDouble readSeconds() {
        return OptionalDouble.empty();
    }

    /** Returns the medium as it is when a page is read in another time. Only one with {@link #readSeconds} is asked. */
    default RecordingMedium readIn(double seconds) {
        throw new UnsupportedOperationException("this medium has no read time");
    }
}
