package org.holopage.ldpc.files.text;

import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.graph.Limits;

/** Reads the words of a table's rows, and refuses separators that would hide a cell or the end of a row. */
final class TableRows {
    private final MatrixScanner lines;
    private OptionalInt firstIndent = OptionalInt.empty();

    TableRows(MatrixScanner lines) {
        this.lines = lines;
    }

    /** Passes on each word of the scanner's line with its place, and returns their number. */
    int read(ObjIntConsumer<String> words) {
        int count = 0;
        int semicolons = 0;
        for (; lines.hasWord(); count++) {
            int parted = lines.passed(',') + lines.passed(';');
            // [[1, 0], [0, 1]] and [1 0; 0 1] would pass for one long row, and 1,0;0,0 for twice its entries.
            semicolons += count > 0 && lines.passed(';') > 0 ? 1 : 0;
            if ((count > 0 && lines.passed(']') > 0) || (semicolons > 0 && semicolons < count)) {
                throw lines.error("this line holds several rows, or decimal commas. Give each row a line of its own,"
                        + " with one kind of separator.");
            }
            if (count == 0 && firstIndent.isEmpty()) {
                firstIndent = OptionalInt.of(parted);
            }
            if (count == 0 ? parted != firstIndent.orElseThrow() : Math.max(parted, lines.passed('\t')) > 1) {
                throw lines.error("the table has an empty cell here or in its first row. Fill each one: with 0 in a"
                        + " matrix, and with -1 in a table of shifts.");
            }
            if (count > Limits.MAX_NODES) {
                lines.checkSize(count, 1, 0);
            }
            words.accept(lines.word(), count);
        }
        return count;
    }

    InputException ragged(int entries, int first) {
        return lines.error("this row has " + entries + " entries, but the first has " + first
                + ". Give all rows the same length.");
    }
}
