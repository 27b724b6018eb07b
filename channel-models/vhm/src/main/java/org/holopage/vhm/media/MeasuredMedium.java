package org.holopage.vhm.media;

import java.util.List;
import java.util.Locale;
import org.holopage.api.medium.PowerLaw;
import org.holopage.api.medium.RecordingMedium;

/**
 * A power law from each measurement to the next.
 *
 * @param rows two or more, by rising pages and falling SNR
 */
record MeasuredMedium(List<Row> rows) implements RecordingMedium {
    /** Diffraction efficiency alone falls this fast, however flat a table ends. */
    private static final double LEAST_LAST_EXPONENT = 2;

    /** The worst region's SNR in dB, with so many pages. */
    record Row(double pages, double snrDb) {}

    @Override
    public double snrDb(double pages) {
        return lawAfter(rows.stream().filter(row -> row.pages <= pages).count()).snrDb(pages);
    }

    @Override
    public double pagesAt(double snrDb) {
        return lawAfter(rows.stream().filter(row -> row.snrDb >= snrDb).count()).pagesAt(snrDb);
    }

    /** Returns the law that holds once so many rows are passed. */
    private PowerLaw lawAfter(long passed) {
        int upper = (int) Math.max(1, Math.min(rows.size() - 1, passed));
        Row fewer = rows.get(upper - 1);
        Row more = rows.get(upper);
        double exponent = (fewer.snrDb - more.snrDb) / (10 * StrictMath.log10(more.pages / fewer.pages));
        return passed == rows.size()
                ? new PowerLaw(more.pages, more.snrDb, Math.max(LEAST_LAST_EXPONENT, exponent))
                : new PowerLaw(fewer.pages, fewer.snrDb, exponent);
    }

    @Override
    public boolean extrapolates(double pages) {
        return pages < rows.get(0).pages || pages > rows.get(rows.size() - 1).pages;
    }

    @Override
    public String description() {
        Row first = rows.get(0);
        Row last = rows.get(rows.size() - 1);
        return String.format(
                Locale.ROOT,
                "Its SNR was measured %d times, from %.2f dB with %.0f pages to %.2f dB with %.0f.",
                rows.size(),
                first.snrDb,
                first.pages,
                last.snrDb,
                last.pages);
    }
}
