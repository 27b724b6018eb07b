package org.holopage.vhm.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;

/** Reads a grid of numbers as spreadsheets and scripts save it. Titles, a header row and row labels are left out. */
final class TextGrid {
    private static final int LINES_TO_JUDGE = 12;

    /** A spreadsheet's errors also start with #. */
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*#(?![A-Z/0]+[!?]|N/A)");

    /** The line under the header of a Markdown table. With no colon it could be a row of missing numbers. */
    private static final Pattern RULE = Pattern.compile("\\|[-| ]*+:[-:| ]*+");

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
        List<String> filled = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit) && !isComment(line))
                .toList();
        Dialect dialect = dialect(filled);
        checkSize(filled, dialect);
        List<TextRow> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = isComment(lines.get(i)) ? List.of() : dialect.cells(lines.get(i));
            if (!cells.isEmpty()) {
                rows.add(new TextRow(i + 1, lines.get(i), cells));
            }
        }
        int first = 0;
        while (first < rows.size() && !isData(rows.get(first).cells(), dialect)) {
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

    /** Judges before any row is kept, and so leaves room for a row and a column of labels. */
    private void checkSize(List<String> filled, Dialect dialect) {
        if (!filled.isEmpty()) {
            long titles = filled.stream()
                    .limit(LINES_TO_JUDGE)
                    .takeWhile(line -> fit(line, dialect) == 0)
                    .count();
            long columns =
                    Math.max(1, dialect.cells(filled.get(filled.size() - 1)).size() - 1);
            Grid.checkSize(columns * (filled.size() - titles - 1), origin(0));
        }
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

    private static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt() || RULE.matcher(line).matches();
    }

    /** Returns the first of the dialects that leave least of the last lines unexplained. */
    private static Dialect dialect(List<String> filled) {
        List<String> last = filled.subList(Math.max(0, filled.size() - LINES_TO_JUDGE), filled.size());
        return Collections.max(
                List.of(Dialect.values()),
                Comparator.comparingDouble(dialect ->
                        last.stream().mapToDouble(line -> fit(line, dialect)).sum()));
    }

    /** The cube of the share of numbers favours lines that are explained in full. A title has no say. */
    private static double fit(String line, Dialect dialect) {
        List<String> cells = dialect.cells(line);
        if (cells.isEmpty() || !isData(cells, dialect)) {
            return 0;
        }
        double share = (double) cells.stream().filter(CellText::isNumber).count() / filled(cells);
        return share * share * share;
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** A row with a slip of the pen or with gaps is still data, so that it is refused and not dropped as a title. */
    private static boolean isData(List<String> cells, Dialect dialect) {
        long numbers = cells.stream().filter(CellText::isValue).count();
        boolean labelled = numbers == cells.size() - 1 && !CellText.isNumber(cells.get(0));
        if (labelled) {
            return numbers > 1 || (numbers == 1 && cells.get(0).isEmpty() && dialect != Dialect.SPACES);
        }
        return 2 * numbers >= cells.size() || numbers == filled(cells);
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
