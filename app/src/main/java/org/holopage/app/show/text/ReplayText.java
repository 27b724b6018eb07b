package org.holopage.app.show.text;

import java.util.Map;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.ReplayResults;

/** Writes what became of replayed frames for a terminal. */
public final class ReplayText {
    private ReplayText() {}

    public static String write(ReplayResults results) {
        if (results.points().isEmpty()) {
            return "No frame failed in this run, so there is nothing to replay.\n";
        }
        TextTable table =
                new TextTable().row("scheme", "point", "failed", "replayed", "corrected", "bit errors before", "after");
        for (ReplayResults.Point point : results.points()) {
            Map.Entry<String, Double> place = point.at().entrySet().iterator().next();
            table.row(
                    point.scheme(),
                    place.getKey() + " " + Numbers.plain(place.getValue()),
                    Long.toString(point.frameErrors()),
                    Integer.toString(point.replayed()),
                    Long.toString(point.corrected()),
                    Long.toString(point.frames().stream()
                            .mapToLong(ReplayResults.Frame::bitErrorsBefore)
                            .sum()),
                    Long.toString(point.frames().stream()
                            .mapToLong(ReplayResults.Frame::bitErrors)
                            .sum()));
        }
        return table.toString();
    }
}
