package org.holopage.app.results;

import java.util.List;
import java.util.StringJoiner;

/** Writes columns as a study or a flag names them. */
public final class ColumnRuns {
    private ColumnRuns() {}

    /** Turns ascending columns from 0 into ranges from 1, such as {@code 1-768,1000}. */
    public static String of(List<Integer> columns) {
        StringJoiner runs = new StringJoiner(",");
        for (int from = 0, to = 0; from < columns.size(); from = ++to) {
            while (to + 1 < columns.size() && columns.get(to + 1) == columns.get(to) + 1) {
                to++;
            }
            runs.add((columns.get(from) + 1) + (to > from ? "-" + (columns.get(to) + 1) : ""));
        }
        return runs.toString();
    }
}
