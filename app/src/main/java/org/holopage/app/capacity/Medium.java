package org.holopage.app.capacity;

import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.app.statistics.Gaussian;

/**
 * A volume that pages share. Each hologram's diffraction efficiency falls as 1/M² with M pages, so snr_db(M) =
 * snr_db(M0) − 10 · exponent · log10(M / M0).
 *
 * @param targetBer the highest BER that the user accepts after decoding
 * @param pages M0
 * @param rawBer in the worst region with M0 pages
 * @param exponent 2 where optical noise dominates, and 4 where detector noise does
 */
public record Medium(double targetBer, int pages, double rawBer, double exponent) {
    public static final Medium REFERENCE = new Medium(1e-12, 1000, 1e-3, 2);

    /** Tells whether a channel is a storage medium, whose capacity can be given. */
    public static boolean describes(Channel channel) {
        return channel.page().isPresent() && channel.axis() == Axis.SNR_DB;
    }

    /** Returns the worst region's SNR with so many pages. */
    public double snrDb(double pageCount) {
        return referenceSnrDb() - 10 * exponent * StrictMath.log10(pageCount / pages);
    }

    /** Returns the number of pages, not rounded, that leaves the worst region this SNR. */
    public double pagesAt(double snrDb) {
        return pages * StrictMath.pow(10, (referenceSnrDb() - snrDb) / (10 * exponent));
    }

    /** Returns the most pages that leave the worst region this SNR or more. */
    public long wholePagesAt(double snrDb) {
        // The allowance keeps a level that was itself derived from whole pages from losing one to rounding.
        return (long) (pagesAt(snrDb) + 1e-6);
    }

    /** Solves raw BER = Q(1/σ), with σ² = 1 / (2·SNR). */
    private double referenceSnrDb() {
        double z = Gaussian.inverseTail(rawBer);
        return 10 * StrictMath.log10(z * z / 2);
    }

    /** Returns what the pages store that leave the worst region this SNR, each with so many payload bits. */
    public double gbit(double snrDb, long bitsPerPage) {
        return wholePagesAt(snrDb) * (bitsPerPage / 1e9);
    }
}
