package org.holopage.vhm.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of pages and SNRs, in any layout that a map may have. A header may name the two among other columns,
 * and the table may lie on its side.
 */
public final class SnrTable {
    private static final int MAX_BYTES = 1_000_000;

    private static final Pattern PAGES = Pattern.compile("(?i)m|.*(pages?|holograms?)(\\b|_).*");
    private static final Pattern SNR = Pattern.compile("(?i).*(snr|es/n0|\\bdb\\b).*");
    private static final Pattern OTHER_QUANTITY = Pattern.compile("(?i)(.*[^a-z])?(ber|linear|ratio)([^a-z].*)?");

    /** Either a thousand and more, or a number with three decimals. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([., '’]\\d{3})+");

    private final String name;

    /** One measurement, and where it stood. */
    public record Line(double pages, double snrDb, Origin origin) {}

    private SnrTable(String name) {
        this.name = name;
    }

    public static List<Line> read(Path file) {
        SnrTable table = new SnrTable(file.toString());
        return table.lines(
                NpyGrid.isOne(file)
                        ? table.rows(NpyGrid.read(file))
                        : TextRows.of(TextFile.read(file, MAX_BYTES).lines().toList())
                                .rows());
    }

    private List<TextRow> rows(Grid grid) {
        if (grid.values().length > MAX_BYTES / Double.BYTES) {
            throw new InputException(
                    origin(0), "has " + grid.values().length + " numbers. Give a table of pages and SNRs.");
        }
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> new TextRow(
                        0,
                        "",
                        Arrays.stream(grid.values(), row * grid.columns(), (row + 1) * grid.columns())
                                .mapToObj(Double::toString)
                                .toList()))
                .toList();
    }

    private List<Line> lines(List<TextRow> all) {
        int first = 0;
        while (first < all.size() && !isData(all.get(first))) {
            first++;
        }
        if (first == all.size()) {
            throw new InputException(
                    origin(0),
                    "there is no row of numbers here. Give a row for each measurement: its pages, and its snr_db.");
        }
        List<TextRow> body = all.subList(first, all.size());
        if (body.size() == 2 && (body.get(0).width() > 3 || nameThemselves(body) || isThreeOnItsSide(body))) {
            return lines(transposed(body));
        }
        TextRow header = first == 0 ? null : all.get(first - 1);
        // pandas numbers the columns if they have no names.
        if (body.size() > 2
                && body.get(0).cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .toList()
                        .equals(List.of("0", "1"))) {
            body = body.subList(1, body.size());
        }
        checkWidths(body);
        int[] columns = columns(header, body);
        List<String> pages = wholeNumbers(body, columns[0]);
        List<Line> lines = new ArrayList<>();
        for (TextRow row : body) {
            lines.add(new Line(
                    number(pages.get(lines.size()), row),
                    number(row.cells().get(columns[1]), row),
                    origin(row.line())));
        }
        return lines;
    }

    private static boolean isData(TextRow row) {
        long values = row.cells().stream()
                .filter(cell -> CellText.isValue(cell) || GROUPED.matcher(cell).matches())
                .count();
        return values > 1
                ? 2 * values >= row.width() || CellText.isValue(row.first())
                : CellText.isNumber(row.first()) && row.width() < 3;
    }

    private static boolean nameThemselves(List<TextRow> two) {
        return two.stream().anyMatch(row -> PAGES.matcher(row.first()).matches())
                && two.stream().anyMatch(row -> SNR.matcher(row.first()).matches());
    }

    /** Two rows of three numbers are two measurements only if they are numbered. */
    private static boolean isThreeOnItsSide(List<TextRow> two) {
        return two.get(0).width() == 3
                && !CellText.count(two.stream().map(TextRow::first).toList());
    }

    private List<TextRow> transposed(List<TextRow> two) {
        checkWidths(two);
        return IntStream.range(0, two.get(0).width())
                .mapToObj(column -> new TextRow(
                        two.get(0).line(),
                        "",
                        two.stream().map(row -> row.cells().get(column)).toList()))
                .toList();
    }

    private void checkWidths(List<TextRow> rows) {
        for (TextRow row : rows) {
            if (row.width() != rows.get(0).width() || row.width() < 2) {
                throw new InputException(
                        origin(row.line()),
                        (row.width() < 2
                                        ? "this row has one cell."
                                        : "this row has " + row.width() + " cells, and the first has "
                                                + rows.get(0).width() + ".")
                                + " Give each its pages and its snr_db, and start any other line with #.");
            }
        }
    }

    /** Returns the columns of the pages and of the SNR. */
    private int[] columns(@Nullable TextRow header, List<TextRow> body) {
        int width = body.get(0).width();
        // R and pandas print no name over the rows' labels.
        if (header != null && (header.width() == width || header.width() == width - 1)) {
            int[] snrs = named(header, SNR, width);
            int[] pages = IntStream.of(named(header, PAGES, width))
                    .filter(column -> Arrays.binarySearch(snrs, column) < 0)
                    .toArray();
            if (pages.length == 1 && snrs.length == 1) {
                refuseOther(header, header.cells().get(snrs[0] - width + header.width()));
                return new int[] {pages[0], snrs[0]};
            }
        }
        List<String> labels = body.stream().map(TextRow::first).toList();
        boolean labelled =
                width == 3 && (CellText.count(labels) || labels.stream().noneMatch(CellText::isValue));
        if (width != 2 && !labelled) {
            throw new InputException(
                    origin(body.get(0).line()),
                    "this table has " + width
                            + " columns. Give two, or a header that names one 'pages' and one 'snr_db'.");
        }
        String names = header == null ? "" : String.join(" ", header.cells()).toLowerCase(Locale.ROOT);
        if (header != null && header.width() <= width) {
            refuseOther(header, header.cells().get(header.width() - 1));
        }
        return header != null
                        && header.width() <= width
                        && names.startsWith("snr")
                        && !SNR.matcher(header.cells().get(header.width() - 1)).matches()
                ? new int[] {width - 1, width - 2}
                : new int[] {width - 2, width - 1};
    }

    private static int[] named(TextRow header, Pattern pattern, int width) {
        return IntStream.range(0, header.width())
                .filter(column -> pattern.matcher(header.cells().get(column)).matches())
                .map(column -> column + width - header.width())
                .toArray();
    }

    private void refuseOther(TextRow header, String quantity) {
        if (OTHER_QUANTITY.matcher(quantity).matches()
                && !quantity.toLowerCase(Locale.ROOT).contains("db")) {
            throw new InputException(
                    origin(header.line()), "the column '" + quantity + "' is not an SNR in dB. Give snr_db.");
        }
    }

    /** Takes the marks between thousands out of a column, if its other cells show that they are not decimal marks. */
    private List<String> wholeNumbers(List<TextRow> rows, int column) {
        List<String> cells = rows.stream().map(row -> row.cells().get(column)).toList();
        List<String> others =
                cells.stream().filter(cell -> !GROUPED.matcher(cell).matches()).toList();
        if (others.isEmpty() && cells.stream().allMatch(cell -> cell.matches("\\d+[.,]000"))) {
            throw new InputException(
                    origin(rows.get(0).line()),
                    "'" + cells.get(0)
                            + "' pages may have a decimal mark, or one between thousands. Write plain whole numbers.");
        }
        return CellText.areWhole(others)
                ? cells.stream()
                        .map(cell -> GROUPED.matcher(cell).matches() ? cell.replaceAll("\\D", "") : cell)
                        .toList()
                : cells;
    }

    private double number(String cell, TextRow row) {
        if (cell.endsWith("%")) {
            throw new InputException(
                    origin(row.line()), "'" + cell + "' is a percentage. Give the pages, and their SNR in dB.");
        }
        return Dialect.number(cell)
                .orElseThrow(() -> new InputException(
                        origin(row.line()),
                        (cell.isEmpty()
                                        ? "a cell is empty"
                                        : "'" + cell.replaceAll("(.{40}).+", "$1...") + "' is not a number")
                                + ". Give each row its pages and its snr_db, or start it with #."));
    }

    private Origin origin(int line) {
        return new Origin(name, line);
    }
}
