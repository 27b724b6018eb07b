package org.holopage.app.capacity;

import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.medium.PowerLaw;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.app.statistics.Gaussian;
import org.jspecify.annotations.Nullable;

/**
 * A volume that pages share, and the BER at which it counts as full.
 *
 * @param targetBer the highest BER that the user accepts after decoding
 * @param pages M0 of a {@link PowerLaw}. Like the next two, it is 0 for any other medium
 * @param rawBer of on-off pixels in the worst region, with M0 pages
 * @param type the part, if the study names one
 * @param description of that part, once it is built
 * @param model the part once it is built. It is not stored with the results
 */
public record Medium(
        double targetBer,
        int pages,
        double rawBer,
        double exponent,
        @Nullable String type,
        @Nullable String description,
        @Nullable RecordingMedium model) {
    public static final Medium REFERENCE = new Medium(1e-12, 1000, 1e-3, 2);

    /** A power law. */
    public Medium(double targetBer, int pages, double rawBer, double exponent) {
        this(targetBer, pages, rawBer, exponent, null, null, null);
    }

    /** Tells whether a channel is a storage medium, whose capacity can be given. */
    public static boolean describes(Channel channel) {
        return channel.page().isPresent() && channel.axis() == Axis.SNR_DB;
    }

    public Medium with(RecordingMedium built) {
        return new Medium(targetBer, pages, rawBer, exponent, type, built.description(), built);
    }

    public boolean isPowerLaw() {
        return exponent > 0;
    }

    /**
     * Returns how its SNR falls.
     *
     * @throws IllegalStateException if it is a part that is not built, as in results that were read from a file
     */
    public RecordingMedium law() {
        if (model != null) {
            return model;
        }
        if (!isPowerLaw()) {
            throw new IllegalStateException("the medium " + type + " is not built");
        }
        // Solves raw BER = Q(1/σ), with σ² = 1 / (2·SNR).
        double z = Gaussian.inverseTail(rawBer);
        return new PowerLaw(pages, 10 * StrictMath.log10(z * z / 2), exponent);
    }

    /** Returns the worst region's SNR with so many pages. */
    public double snrDb(double pageCount) {
        return law().snrDb(pageCount);
    }

    /** Returns the number of pages, not rounded, that leaves the worst region this SNR. */
    public double pagesAt(double snrDb) {
        return law().pagesAt(snrDb);
    }

    /** Returns the most pages that leave the worst region this SNR or more. */
    public long wholePagesAt(double snrDb) {
        // The allowance keeps a level that was itself derived from whole pages from losing one to rounding.
        return (long) (pagesAt(snrDb) + 1e-6);
    }

    /** Returns what the pages store that leave the worst region this SNR, each with so many payload bits. */
    public double gbit(double snrDb, long bitsPerPage) {
        return wholePagesAt(snrDb) * (bitsPerPage / 1e9);
    }
}
