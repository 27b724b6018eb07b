package org.holopage.app.show.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines up cells in columns, for a terminal. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    static TextTable of(List<List<String>> rows) {
        TextTable table = new TextTable();
        rows.forEach(table::row);
        return table;
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** Returns the lines, each indented by two spaces. */
    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> "  " + row.get(i)
                                        + " ".repeat(widths[i] - row.get(i).length()))
                                .collect(Collectors.joining())
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }
}
