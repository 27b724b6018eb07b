package org.holopage.app.show.text;

import static org.holopage.app.messages.Numbers.fixed;
import static org.holopage.app.messages.Numbers.percent;
import static org.holopage.app.messages.Numbers.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holopage.app.capacity.Medium;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.Results;

/** The words about capacity that the terminal and the report share. */
public final class CapacityText {

    public static final String BITWISE_LIMIT = "Shannon limit, bit by bit";

    private static final Comparator<Results.Capacity> STORED = Comparator.comparingDouble(Results.Capacity::gbit);

    private CapacityText() {}

    /** Returns the best of the schemes that a formula describes, which are the conventional ones. */
    public static Optional<Results.Capacity> baseline(Results results) {
        return results.capacity().stream()
                .filter(row -> row.basis().equals("analytic") && row.gbit() > 0)
                .max(STORED);
    }

    public static String gain(double gbit, Results.Capacity baseline) {
        return (gbit >= baseline.gbit() ? "+" : "") + percent(gbit / baseline.gbit() - 1);
    }

    /** Says which scheme stores the most, and what that claim leaves out. */
    public static Optional<String> sentence(Results results) {
        return results.capacity().stream().max(STORED).map(best -> {
            String gain = baseline(results)
                    .filter(base -> !base.equals(best))
                    .map(base -> percent(best.gbit() / base.gbit() - 1) + " more than " + base.scheme() + ", and ")
                    .orElse("");
            return "At " + target(results) + ", " + best.scheme() + " stores "
                    + (results.capacity().size() > 1 ? "the most: " : "") + fixed(best.gbit(), 3) + " Gbit on "
                    + best.pages() + " pages"
                    + (best.readGbps() == null ? "" : ", read at " + fixed(best.readGbps(), 3) + " Gbit/s") + " ("
                    + best.basis() + (best.mediumExtrapolated() ? ", on an extrapolated medium" : "")
                    + (isUnchecked(best) ? ", if it has no error floor" : "")
                    + "). That is " + gain + percent(best.fractionOfLimit()) + " of the Shannon limit."
                    + reservations(results, best);
        });
    }

    private static String reservations(Results results, Results.Capacity best) {
        String safer = results.capacity().stream()
                .filter(row -> isUnchecked(best) && !isUnchecked(row))
                .max(STORED)
                .map(row -> " Of the schemes whose floor is accounted for, " + row.scheme() + " stores the most: "
                        + fixed(row.gbit(), 3) + " Gbit.")
                .orElse("");
        long missing = results.schemes().stream()
                .filter(scheme -> scheme.noCapacity() != null && scheme.rate() != null)
                .count();
        return safer
                + (missing == 0 ? "" : " That leaves out " + Numbers.count(missing, "scheme") + " with no figure.");
    }

    private static boolean isUnchecked(Results.Capacity row) {
        return row.basis().equals("extrapolated") && row.floor() == null && !row.isOnFloor();
    }

    /** Returns the most Gbit that any code as long as a scheme's frames stores, or nothing for an older file. */
    public static String lengthLimit(Results.Capacity row) {
        return row.lengthLimitGbit() == null ? "" : fixed(row.lengthLimitGbit(), 3);
    }

    public static String target(Results results) {
        return results.medium() == null ? "" : "BER " + brief(results.medium().targetBer());
    }

    private static String brief(double rate) {
        return rate(rate).replaceFirst("\\.?0*e([-+])0?", "e$1");
    }

    /** Says how a figure is known. */
    public static String basis(Results.Capacity row) {
        String from = row.isOnFloor()
                ? " on its error floor"
                : row.fit() == null || !row.basis().equals("extrapolated")
                        ? ""
                        : " from BER " + rate(row.fit().lowestBer());
        String interval = row.gbitLow() == null || row.gbitHigh() == null
                ? ""
                : " (" + fixed(row.gbitLow(), 3) + " to " + fixed(row.gbitHigh(), 3) + " Gbit)";
        return row.basis() + from + interval;
    }

    /** Returns what a reader must know before quoting the figures. */
    public static List<String> caveats(Results results) {
        List<String> caveats = new ArrayList<>();
        Medium medium = results.medium();
        if (medium != null && !medium.isPowerLaw()) {
            caveats.add("The medium is " + medium.type() + ". " + medium.description());
        } else if (medium != null) {
            caveats.add("The medium is the study's 'capacity': with " + medium.pages()
                    + " pages " + (results.sweepsWorstRegion() ? "the worst region has a" : "the page has a nominal")
                    + " raw BER of " + brief(medium.rawBer()) + (hasConstellation(results) ? " with on-off pixels" : "")
                    + ", and its SNR falls as pages^-" + Numbers.plain(medium.exponent()) + ".");
        }
        if (results.capacity().stream().anyMatch(row -> row.limitGbit() != null)) {
            caveats.add("A scheme with pixels of its own is compared with the limits of those.");
        }
        caveats.addAll(results.notes());
        if (results.capacity().stream().anyMatch(row -> row.basis().equals("extrapolated") && !row.isOnFloor())) {
            caveats.add("An extrapolation's interval is its fit's own."
                    + " It cannot allow for the curve bending below the lowest BER measured.");
        }
        results.capacity().forEach(row -> caveats(row).forEach(caveat -> caveats.add(row.scheme() + ": " + caveat)));
        results.schemes().stream()
                .filter(scheme -> scheme.noCapacity() != null)
                .forEach(scheme -> caveats.add(scheme.scheme() + " has no figure. " + scheme.noCapacity()));
        return caveats;
    }

    private static boolean hasConstellation(Results results) {
        return (results.limit() != null && results.limit().bitwiseGbit() != null)
                || results.capacity().stream().anyMatch(row -> row.limitGbit() != null);
    }

    private static List<String> caveats(Results.Capacity row) {
        List<String> caveats = new ArrayList<>();
        if (row.mediumExtrapolated()) {
            caveats.add("its " + row.pages() + " pages lie outside what was measured, so the medium is extrapolated.");
        }
        if (isUnchecked(row)) {
            caveats.add("its error floor was not estimated, and may lie above the target.");
        }
        if (row.notEstimated() != null) {
            caveats.add("its figure is extrapolated. " + row.notEstimated());
        }
        if (row.isOnFloor()) {
            caveats.add("the search may miss part of a floor, so it may store less."
                    + (row.floor() == null
                            ? ""
                            : " Its waterfall alone would reach the target at "
                                    + fixed(row.floor().waterfallSnrDb(), 3) + " dB."));
        } else if (row.basis().equals("extrapolated")
                && row.fit() != null
                && row.fit().rejected()) {
            caveats.add("its points reject a straight line (p = "
                    + rate(row.fit().goodness()) + "), so take its figure as rough.");
        }
        return caveats;
    }
}
