package org.holopage.vhm.map;

import java.util.List;
import java.util.regex.Pattern;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Takes the header and the row labels off a table. Labels are often numbers, and then only the table's shape tells them
 * from values. Where it leaves a doubt, a warning says how they were taken.
 */
final class TableLabels {

    /** What spreadsheets, R and pandas put above row labels, perhaps with a unit or the name of the other axis. */
    private static final Pattern CORNER =
            Pattern.compile("(?i)|(rows?|row[._]?names?|y|index|idx|id)([ _(\\[\\\\/]\\D*)?|unnamed: 0(\\.\\d+)?");

    private static final String BOTH_ARE_LABELS = " and the first column are taken for labels.";
    private static final String COLUMN_IS_LABELS = ": the first column is taken for row labels."
            + " If these are values, write them with decimals, and start each line above them with #.";
    private static final String COLUMN_IS_VALUES = ": the first column is taken for values."
            + " If it holds row labels, remove it, or give it the header 'row'.";

    private final String file;

    TableLabels(String file) {
        this.file = file;
    }

    /**
     * Returns the values.
     *
     * @param above the lines of words above the table
     * @param rows the table from its first line of numbers, which may be a header
     */
    List<TextRow> remove(List<TextRow> above, List<TextRow> rows) {
        TextRow header = above.isEmpty() ? null : above.get(above.size() - 1);
        if (rows.size() > 2 && namesTheIndex(rows.get(0), rows.get(1), rows.get(2))) {
            return withoutLabel(rows.subList(2, rows.size()));
        }
        if (header != null && above.size() > 1 && namesTheIndex(above.get(above.size() - 2), header, rows.get(0))) {
            return withoutLabel(rows);
        }
        List<TextRow> table = rows;
        while (table.stream().allMatch(row -> row.first().isEmpty())) {
            table = withoutFirstColumn(table);
            header = afterFirst(header);
        }
        List<TextRow> body = table.subList(1, table.size());
        if (!body.isEmpty() && isHeaderWithCorner(table.get(0), body)) {
            return withoutLabel(body);
        }
        if (!body.isEmpty() && isHeaderWithoutCorner(table.get(0), body)) {
            return withoutLabel(body);
        }
        return withoutColumnNumbers(withoutRowLabels(header, table));
    }

    /** pandas prints the name of the index on a line of its own, under the header, and pads it with spaces. */
    private static boolean namesTheIndex(TextRow header, TextRow name, TextRow row) {
        return !name.cells().stream().allMatch(CellText::isValue)
                && name.width() < header.width() + 2
                && header.endsWith(row)
                && !name.endsWith(row)
                && (header.isAlignedOver(row)
                        || (name.text().length() == row.text().length() && !CellText.isValue(header.first())));
    }

    /** A header of numbers that has a cell above the row labels has no number there. */
    private boolean isHeaderWithCorner(TextRow top, List<TextRow> body) {
        if (CellText.isValue(top.first()) || top.width() != body.get(0).width()) {
            return false;
        }
        List<String> labels = firstColumn(body);
        if (areNames(labels)) {
            return top.first().isEmpty()
                    || (isCorner(top.first()) && labels.stream().noneMatch(TableLabels::isCorner));
        }
        boolean header = CellText.areEvenlySpaced(top.rest()) || (!top.first().isEmpty() && isCorner(top.first()));
        if (header && !CellText.count(top.rest())) {
            warn(top, BOTH_ARE_LABELS + " If they are values, put a number in the first cell.");
        }
        return header;
    }

    /** A line of numbers that is one cell short is a header only if both it and the first column look like labels. */
    private boolean isHeaderWithoutCorner(TextRow top, List<TextRow> body) {
        boolean aligned = body.stream().allMatch(top::isAlignedOver);
        boolean numbers = top.cells().stream().allMatch(CellText::isNumber);
        if (!numbers || body.stream().anyMatch(row -> row.width() != top.width() + 1)) {
            // Names such as "x 1" are printed with no quotes, and fall apart into words and numbers.
            return aligned && (!CellText.isValue(top.first()) || (numbers && areNames(firstColumn(body))));
        }
        List<String> labels = firstColumn(body);
        boolean places = CellText.areEvenlySpaced(top.cells()) || CellText.areWhole(top.cells());
        boolean numbered = (body.size() > 1 || aligned) && CellText.count(labels);
        // A quoted first cell alone may be a row's label, in a row that lacks a value.
        boolean quoted = areQuoted(body) && (top.width() == 1 || !top.quotesOnlyFirst());
        if (quoted || (aligned && numbered) || (places && (aligned || areNames(labels)))) {
            return true;
        }
        if (places && (numbered || areWholeBesideDecimals(body) || CellText.areEvenlySpaced(labels))) {
            if (!numbered || !CellText.count(top.cells())) {
                warn(top, BOTH_ARE_LABELS + " If they are values, give the line its missing number.");
            }
            return true;
        }
        throw new InputException(
                new Origin(file, top.line()),
                "this row has " + top.width() + " numbers, and those below have " + (top.width() + 1)
                        + ". Give it the missing number, or if it is a header, save the map with no row labels.");
    }

    /** Takes off the first column if it holds labels, and any further ones whose header says so. */
    private List<TextRow> withoutRowLabels(@Nullable TextRow header, List<TextRow> rows) {
        if (rows.stream().anyMatch(row -> row.width() < 2)) {
            return rows;
        }
        if (header != null && header.width() == rows.get(0).width() && isCorner(header.first())) {
            List<String> column = firstColumn(rows);
            // A title such as "y points up" may have as many words as the map has columns.
            if (!header.first().isEmpty()
                    && !areNames(column)
                    && !CellText.areWhole(column)
                    && !CellText.areEvenlySpaced(column)) {
                warn(rows.get(0), COLUMN_IS_LABELS);
            }
            List<TextRow> rest = withoutLabel(rows);
            return isCorner(header.cells().get(1)) ? withoutRowLabels(header.withoutFirst(), rest) : rest;
        }
        boolean labelled = areNames(firstColumn(rows))
                || areQuoted(rows)
                || areRowNumbers(header == null ? Heading.NONE : Heading.of(header, rows), rows);
        return labelled ? withoutLabel(rows) : rows;
    }

    /** What the line of words above a table says of its first column. */
    private enum Heading {
        NONE,
        /** It has a name for each column. */
        FULL,
        /** It has a name for each column, and the first is not of the series of the others, as in: place, x1, x2. */
        OTHER_NAME,
        /** It has a name too few, or is a title with that many words. */
        SHORT,
        /** It has a name too few, and is no title: its names are a series, or are printed over the other columns. */
        NO_CORNER;

        static Heading of(TextRow header, List<TextRow> rows) {
            int missing = rows.get(0).width() - header.width();
            if (rows.stream().allMatch(header::isAlignedOver) || (missing == 1 && CellText.areSeries(header.cells()))) {
                return NO_CORNER;
            }
            if (missing == 0) {
                return CellText.areSeries(header.rest()) && !CellText.areSeries(header.cells()) ? OTHER_NAME : FULL;
            }
            return missing == 1 && header.width() > 1 ? SHORT : NONE;
        }
    }

    /** Judges a first column of numbers that no known corner cell names. */
    private boolean areRowNumbers(Heading heading, List<TextRow> rows) {
        List<String> column = firstColumn(rows);
        boolean numbered = rows.size() > 1 && CellText.count(column);
        boolean spaced = numbered || CellText.areEvenlySpaced(column);
        boolean whole = areWholeBesideDecimals(rows);
        boolean labels = switch (heading) {
            case NONE -> numbered && whole;
            case FULL -> spaced && whole;
            case SHORT -> numbered || (spaced && whole);
            case OTHER_NAME -> spaced;
            case NO_CORNER -> true;
        };
        boolean doubt = switch (heading) {
            case NONE -> spaced && CellText.areWhole(column);
            case FULL -> spaced;
            case SHORT -> !(numbered && whole) && CellText.areDistinct(column);
            case OTHER_NAME -> CellText.areDistinct(column);
            case NO_CORNER -> !spaced && !CellText.areWhole(column);
        };
        if (doubt) {
            warn(rows.get(0), labels ? COLUMN_IS_LABELS : COLUMN_IS_VALUES);
        }
        return labels;
    }

    /** A first row of evenly rising whole numbers, above rows that have decimals, numbers the columns. */
    private List<TextRow> withoutColumnNumbers(List<TextRow> rows) {
        List<String> top = rows.get(0).cells();
        if (rows.size() < 2 || top.size() != rows.get(1).width() || !CellText.riseEvenly(top)) {
            return rows;
        }
        if (CellText.areWhole(top) && rows.stream().skip(1).noneMatch(row -> CellText.areWhole(row.cells()))) {
            warn(rows.get(0), " is taken for a header. If these are values, write them with decimals.");
            return rows.subList(1, rows.size());
        }
        if (CellText.count(top) || !CellText.riseEvenly(rows.get(1).cells())) {
            warn(rows.get(0), " is taken for values. If it is a header, start it with #.");
        }
        return rows;
    }

    /** A label such as "row 1" has fallen into two cells where spaces separate them. */
    private List<TextRow> withoutLabel(List<TextRow> rows) {
        List<TextRow> rest = withoutFirstColumn(rows);
        List<String> words = firstColumn(rows);
        List<String> numbers = firstColumn(rest);
        String gap = rows.size() > 1 ? " " : "  ";
        boolean split = areNames(words)
                && words.stream().distinct().count() == 1
                && CellText.areWhole(numbers)
                && CellText.areDistinct(numbers)
                && rows.get(0).text().contains(words.get(0) + " " + numbers.get(0) + gap);
        return split ? withoutFirstColumn(rest) : rest;
    }

    private static boolean isCorner(String cell) {
        return CORNER.matcher(cell).matches();
    }

    private static boolean areNames(List<String> labels) {
        return labels.stream().noneMatch(CellText::isValue);
    }

    private static boolean areQuoted(List<TextRow> rows) {
        return rows.stream().allMatch(TextRow::quotesOnlyFirst);
    }

    /** Tells whether the first column has whole numbers, and is the only one with no decimals. */
    private static boolean areWholeBesideDecimals(List<TextRow> rows) {
        int width = rows.stream().mapToInt(TextRow::width).min().orElseThrow();
        for (int column = 0; column < width; column++) {
            if (CellText.areWhole(column(rows, column)) != (column == 0)) {
                return false;
            }
        }
        return rows.size() > 1;
    }

    private static List<String> firstColumn(List<TextRow> rows) {
        return column(rows, 0);
    }

    private static List<String> column(List<TextRow> rows, int column) {
        return rows.stream().map(row -> row.cells().get(column)).toList();
    }

    private List<TextRow> withoutFirstColumn(List<TextRow> rows) {
        for (TextRow row : rows) {
            if (row.width() < 2) {
                throw new InputException(
                        new Origin(file, row.line()),
                        "this row has only a label. Give it its numbers, or start it with #.");
            }
        }
        return rows.stream().map(TextRow::withoutFirst).toList();
    }

    private static @Nullable TextRow afterFirst(@Nullable TextRow header) {
        return header == null || header.width() < 2 ? null : header.withoutFirst();
    }

    private void warn(TextRow row, String message) {
        System.getLogger(TableLabels.class.getName())
                .log(System.Logger.Level.WARNING, new Origin(file, row.line()) + message);
    }
}
