package org.holopage.api.medium;

import java.util.Locale;

/**
 * The medium with snr_db(M) = snr_db(M0) − 10 · exponent · log10(M / M0), for M pages. Each hologram's diffraction
 * efficiency falls as 1/M²: Mok, Burr and Psaltis, "System Metric for Holographic Memory Systems".
 *
 * @param knownPages M0
 * @param knownSnrDb with M0 pages
 * @param exponent 2 where optical noise dominates, and 4 where detector noise does
 */
public record PowerLaw(double knownPages, double knownSnrDb, double exponent) implements RecordingMedium {
    @Override
    public double snrDb(double pages) {
        return knownSnrDb - 10 * exponent * StrictMath.log10(pages / knownPages);
    }

    @Override
    public double pagesAt(double snrDb) {
        return knownPages * StrictMath.pow(10, (knownSnrDb - snrDb) / (10 * exponent));
    }

    @Override
    public String description() {
        return String.format(
                Locale.ROOT,
                "Its SNR is %.2f dB with %.0f pages, and falls as pages^-%s.",
                knownSnrDb,
                knownPages,
                exponent);
    }
}
