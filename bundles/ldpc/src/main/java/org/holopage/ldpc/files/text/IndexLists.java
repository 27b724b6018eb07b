package org.holopage.ldpc.files.text;

import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.StoredCode;

/** The layouts that give only the positions of the ones, so that the sizes follow from the largest. */
final class IndexLists {
    private IndexLists() {}

    /** Reads a line for each check, or for each column. A line may be padded with 0 if it counts from 1, or with −1. */
    static StoredCode lists(MatrixScanner start, TableSurvey table, boolean byRows, MatrixHints hints) {
        hints.checkNoLifting("a list of positions", start.firstOrigin());
        int first = hints.firstIndex().orElseGet(() -> firstIndex(start, table));
        long listed = table.largest + 1L - first;
        Entries.Source source = visitor -> {
            MatrixScanner lines = start.copy();
            for (int line = 0; lines.advance(); line++) {
                int[] indices = lines.numbers();
                int count = indices.length;
                while (count > 0 && (indices[count - 1] == -1 || indices[count - 1] == first - 1)) {
                    count--;
                }
                for (int i = 0; i < count; i++) {
                    long index = (long) indices[i] - first;
                    lines.visit(visitor, byRows ? line : index, byRows ? index : line, 1);
                }
            }
        };
        Entries entries =
                new Entries(byRows ? table.lines : listed, byRows ? listed : table.lines, start.firstOrigin(), source);
        return described(entries.matrix(), byRows ? "each check's columns" : "each column's checks", first);
    }

    private static int firstIndex(MatrixScanner start, TableSurvey table) {
        if (table.zeroIsInside) {
            return 0;
        }
        if (table.hasZero && !table.zeroRepeats && !(table.ascending && table.rectangular)) {
            throw new InputException(
                    start.firstOrigin(),
                    "a 0 at the end of a line may be the first position, or padding" + " after positions from 1. Give "
                            + MatrixHints.option("first_index", "0") + ", or 1.");
        }
        return 1;
    }

    /** Reads a line for each entry, with its row and column, and with its value if there are three numbers. */
    static StoredCode positions(MatrixScanner start, TableSurvey table, int width, MatrixHints hints) {
        Origin origin = start.firstOrigin();
        if (width == 2) {
            hints.checkNoLifting("a list of positions", origin);
        }
        int first = hints.firstIndex().orElse(table.firsts.get(0) || table.seconds.get(0) ? 0 : 1);
        if (table.largest > Limits.MAX_NODES) {
            Limits.check(table.largest, 1, 0, origin);
        }
        Entries entries =
                new Entries(table.firsts.length() - first, table.seconds.length() - first, origin, visitor -> {
                    MatrixScanner lines = start.copy();
                    for (int line = 0; line < table.lines; line++) {
                        int[] entry =
                                lines.next(width, width == 2 ? "a row and a column" : "a row, a column and a value");
                        lines.visit(
                                visitor, (long) entry[0] - first, (long) entry[1] - first, width == 2 ? 1 : entry[2]);
                    }
                });
        return described(entries.code(hints), "rows and columns", first);
    }

    private static StoredCode described(StoredCode code, String layout, int first) {
        return code.withNote("The file was read as " + layout + ", from " + first + ". It gives no sizes, so they are"
                + " those that its numbers reach: " + code.matrix().checks() + " checks on "
                + code.matrix().length() + " bits.");
    }
}
