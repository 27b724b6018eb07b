package org.holopage.app.show.text;

import static org.holopage.app.messages.Numbers.fixed;
import static org.holopage.app.messages.Numbers.percent;
import static org.holopage.app.messages.Numbers.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.results.FloorResults;

/** Writes estimated error floors for a terminal. */
public final class FloorText {
    private static final int CLASSES_SHOWN = 3;

    private FloorText() {}

    public static String write(FloorResults results) {
        return results.name() + "\n" + tables(results.floors())
                + results.skipped().stream()
                        .map(scheme -> "  " + scheme.scheme() + " has no estimate. " + scheme.reason() + "\n")
                        .collect(Collectors.joining());
    }

    /** Returns a table for each scheme, or nothing if there are no estimates. */
    static String tables(List<FloorPoint> floors) {
        return floors.stream()
                        .map(FloorPoint::scheme)
                        .distinct()
                        .map(scheme -> "\nEstimated error floor of " + scheme + "\n"
                                + table(floors.stream()
                                        .filter(point -> point.scheme().equals(scheme))
                                        .toList()))
                        .collect(Collectors.joining())
                + (floors.isEmpty() ? "" : "\n  " + FloorResults.NOTE + "\n");
    }

    private static TextTable table(List<FloorPoint> points) {
        List<String> axes = points.get(0).at().keySet().stream()
                .filter(axis -> points.stream().allMatch(point -> point.at().containsKey(axis)))
                .toList();
        List<String> header = new ArrayList<>(axes);
        header.addAll(List.of("FER", "BER", "BER, 95% interval", "worst (a,b) sets: number found, share"));
        TextTable table = new TextTable().row(header);
        for (FloorPoint point : points) {
            List<String> row = new ArrayList<>();
            axes.forEach(axis -> row.add(fixed(point.at().getOrDefault(axis, Double.NaN), 4)));
            row.addAll(
                    point.failures() == 0
                            ? List.of("none found")
                            : List.of(
                                    rate(point.fer()),
                                    rate(point.ber()),
                                    rate(point.berLow()) + " to " + rate(point.berHigh()),
                                    sets(point)));
            table.row(row);
        }
        return table;
    }

    private static String sets(FloorPoint point) {
        return point.sets().stream()
                .limit(CLASSES_SHOWN)
                .filter(sets -> sets.share() >= 0.005)
                .map(sets -> "(" + sets.size() + "," + sets.unsatisfied() + ") " + sets.count() + ", "
                        + percent(sets.share()))
                .collect(Collectors.joining("; "));
    }
}
