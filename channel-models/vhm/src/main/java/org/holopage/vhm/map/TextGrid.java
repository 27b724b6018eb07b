package org.holopage.vhm.map;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;

/** Reads a grid of numbers as spreadsheets and scripts save it. Titles, a header row and row labels are left out. */
final class TextGrid {
    private static final Pattern COORDINATES = Pattern.compile("(?i)(x y|y x|row col(umn)?|col(umn)? row) ");

    private final String name;

    private TextGrid(String name) {
        this.name = name;
    }

    static Grid read(Path file) {
        return new TextGrid(file.toString())
                .parse(TextFile.read(file, Grid.MAX_BYTES).lines().toList());
    }

    private Grid parse(List<String> lines) {
        TextRows text = TextRows.of(lines);
        Grid.checkSize(text.leastCells(), origin(0));
        List<TextRow> rows = text.rows();
        int first = 0;
        while (first < rows.size() && !text.isData(rows.get(first))) {
            first++;
        }
        if (first == rows.size()) {
            throw new InputException(origin(0), "there is no row of numbers here. Give a grid of SNRs or raw BERs.");
        }
        rows.subList(first, rows.size()).forEach(this::refuseAbridged);
        if (first > 0) {
            refuseList(rows.get(first - 1), rows.subList(first, rows.size()));
        }
        List<TextRow> body = new TableLabels(name).remove(rows.subList(0, first), rows.subList(first, rows.size()));
        int columns = body.get(0).cells().size();
        double[] values = body.stream()
                .flatMapToDouble(row -> Arrays.stream(numbers(row, columns)))
                .toArray();
        int[] lineOfRow = body.stream().mapToInt(TextRow::line).toArray();
        String words = lines.stream().limit(lineOfRow[0] - 1).collect(Collectors.joining("\n"));
        return new Grid(columns, values, words, row -> origin(lineOfRow[row]));
    }

    private void refuseAbridged(TextRow row) {
        if (row.cells().contains("...")) {
            throw new InputException(
                    origin(row.line()),
                    "'...' stands for numbers that were left out in printing. Save the whole map, as CSV or .npy.");
        }
    }

    /** A table of the columns x, y and value would else pass for a map of three columns. */
    private void refuseList(TextRow header, List<TextRow> rows) {
        if (COORDINATES.matcher(String.join(" ", header.cells())).lookingAt()
                && header.width() == 3
                && rows.get(0).width() == 3
                && !CellText.areDistinct(rows.stream().map(TextRow::first).toList())) {
            throw new InputException(
                    origin(header.line()),
                    "this is a list of places and their values. Give a grid, with a line for each row of the map.");
        }
    }

    private double[] numbers(TextRow row, int columns) {
        double[] numbers = new double[row.cells().size()];
        for (int i = 0; i < numbers.length; i++) {
            int column = i;
            numbers[i] = Dialect.number(row.cells().get(i)).orElseThrow(() -> noNumber(row, column));
        }
        if (numbers.length != columns) {
            throw new InputException(
                    origin(row.line()),
                    "this row has " + numbers.length + " numbers, and the first has " + columns
                            + ". Give every row as many, and start any other line with #.");
        }
        return numbers;
    }

    private InputException noNumber(TextRow row, int column) {
        String cell = row.cells().get(column);
        String shown = cell.isEmpty() ? "empty" : "'" + cell.replaceAll("(.{40}).+", "$1...") + "'";
        return new InputException(
                origin(row.line()),
                "cell " + (column + 1) + " is " + shown + ". Give a number for every cell of the map.");
    }

    private Origin origin(int line) {
        return new Origin(name, line);
    }
}
