package org.holopage.ldpc.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.ldpc.graph.Limits;

/** A matrix written out in full, a row to a line, with or without separators between its zeros and ones. */
final class DenseText {
    private DenseText() {}

    static Code read(MatrixScanner lines) {
        List<int[]> rows = new ArrayList<>();
        int length = -1;
        long edges = 0;
        while (lines.advance()) {
            IntStream.Builder ones = IntStream.builder();
            int entries = readRow(lines, ones);
            if (length >= 0 && entries != length) {
                throw lines.error("this row has " + entries + " entries, but the first has " + length
                        + ". Give all rows the same length.");
            }
            length = entries;
            int[] row = ones.build().toArray();
            rows.add(row);
            edges += row.length;
            lines.checkSize(length, rows.size(), edges);
        }
        return new StoredCode(new ParityCheckMatrix(length, rows.toArray(int[][]::new)));
    }

    /** Adds the columns of a line's ones, and returns its number of entries. */
    private static int readRow(MatrixScanner lines, IntStream.Builder ones) {
        int column = 0;
        int semicolons = 0;
        for (int gaps = 0; lines.hasWord(); gaps++) {
            // [[1, 0], [0, 1]] and [1 0; 0 1] would pass for one long row, and 1,0;0,0 for twice its entries.
            semicolons += gaps > 0 && lines.follows(';') ? 1 : 0;
            if ((gaps > 0 && lines.follows(']')) || (semicolons > 0 && semicolons < gaps)) {
                throw lines.error("this line holds several rows, or decimal commas. Give each row a line of its own,"
                        + " with only 0 and 1 and one kind of separator.");
            }
            String word = lines.word();
            boolean packed = isPacked(word);
            for (int i = 0; i < (packed ? word.length() : 1); i++) {
                if (packed ? word.charAt(i) == '1' : bit(lines, lines.number(word))) {
                    ones.add(column);
                }
                if (++column > Limits.MAX_NODES) {
                    lines.checkSize(column, 1, 0);
                }
            }
        }
        return column;
    }

    static boolean isPacked(String word) {
        return word.chars().allMatch(c -> c == '0' || c == '1');
    }

    static boolean bit(MatrixScanner lines, int value) {
        if (value != 0 && value != 1) {
            throw lines.error("an entry is " + value + ". Non-binary codes are not supported: give only 0 and 1.");
        }
        return value == 1;
    }
}
