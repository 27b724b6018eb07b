package org.holopage.vhm.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a table as spreadsheets and scripts save it, in whichever dialect fits them best. */
final class TextRows {
    private static final int LINES_TO_JUDGE = 12;

    /** A spreadsheet's errors also start with #. */
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*#(?![A-Z/0]+[!?]|N/A)");

    /** The line under the header of a Markdown table. With no colon it could be a row of missing numbers. */
    private static final Pattern RULE = Pattern.compile("\\|[-| ]*+:[-:| ]*+");

    private final List<String> lines;

    /** Those with a digit, that are no comment. */
    private final List<String> filled;

    private final Dialect dialect;

    private TextRows(List<String> lines) {
        this.lines = lines;
        filled = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit) && !isComment(line))
                .toList();
        dialect = dialect(filled);
    }

    static TextRows of(List<String> lines) {
        return new TextRows(lines);
    }

    /** Returns the cells of each line, without comments and empty lines. */
    List<TextRow> rows() {
        List<TextRow> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = isComment(lines.get(i)) ? List.of() : dialect.cells(lines.get(i));
            if (!cells.isEmpty()) {
                rows.add(new TextRow(i + 1, lines.get(i), cells));
            }
        }
        return rows;
    }

    /** Judges the size before any row is kept, and so leaves room for a row and a column of labels. */
    long leastCells() {
        if (filled.isEmpty()) {
            return 0;
        }
        long titles = filled.stream()
                .limit(LINES_TO_JUDGE)
                .takeWhile(line -> fit(line, dialect) == 0)
                .count();
        long columns = Math.max(1, dialect.cells(filled.get(filled.size() - 1)).size() - 1);
        return columns * (filled.size() - titles - 1);
    }

    boolean isData(TextRow row) {
        return isData(row.cells(), dialect);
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
}
