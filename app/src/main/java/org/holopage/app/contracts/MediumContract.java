package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.holopage.api.medium.RecordingMedium;

/** Tries a medium with few pages and with many. */
record MediumContract(RecordingMedium medium) {
    /** From 1 to a million. */
    private static final List<Double> PAGES = IntStream.rangeClosed(0, 60)
            .mapToObj(step -> Math.pow(10, step / 10.0))
            .toList();

    private static final double ROUNDING_DB = 1e-6;

    void check(Violations clauses) {
        clauses.check("have a finite SNR that falls as pages are added", this::falls)
                .check("give the pages that have an SNR", this::inverts)
                .check(
                        "describe itself in one line",
                        () -> require(medium.description().matches(".+"), "it does not"))
                .check("gain nothing from a shorter read", this::readsSlowerBetter)
                .check("share no state between threads", () -> Violations.requireSameOnTwoThreads(() -> snrs(medium)));
    }

    private static List<Double> snrs(RecordingMedium of) {
        return PAGES.stream().map(of::snrDb).toList();
    }

    private void falls() {
        List<Double> snrs = snrs(medium);
        for (int i = 0; i < snrs.size(); i++) {
            require(
                    Double.isFinite(snrs.get(i)) && (i == 0 || snrs.get(i) <= snrs.get(i - 1) + ROUNDING_DB),
                    "it is " + snrs.get(i) + " dB with " + Math.round(PAGES.get(i)) + " pages");
        }
        require(snrs.get(snrs.size() - 1) < snrs.get(0), "it stays the same");
    }

    private void inverts() {
        for (double snrDb : snrs(medium)) {
            double pages = medium.pagesAt(snrDb);
            require(Math.abs(medium.snrDb(pages) - snrDb) < ROUNDING_DB, "it gives " + pages + " for " + snrDb + " dB");
        }
    }

    private void readsSlowerBetter() {
        medium.readSeconds().ifPresent(seconds -> {
            RecordingMedium faster = medium.readIn(seconds / 2);
            require(
                    seconds > 0 && faster.readSeconds().equals(OptionalDouble.of(seconds / 2)),
                    "its read time is not the one asked for");
            PAGES.forEach(pages -> require(
                    faster.snrDb(pages) <= medium.snrDb(pages) + ROUNDING_DB,
                    "it does with " + Math.round(pages) + " pages"));
        });
    }
}
