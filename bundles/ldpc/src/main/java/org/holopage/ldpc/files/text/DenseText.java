package org.holopage.ldpc.files.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.StoredCode;

/** A matrix written out in full, a row to a line, with or without separators between its zeros and ones. */
final class DenseText {
    private DenseText() {}

    static StoredCode read(MatrixScanner lines) {
        TableRows table = new TableRows(lines);
        List<int[]> rows = new ArrayList<>();
        int length = -1;
        long edges = 0;
        while (lines.advance()) {
            Row row = new Row(lines);
            table.read((word, place) -> row.add(word));
            if (length >= 0 && row.entries != length) {
                throw table.ragged(row.entries, length);
            }
            length = row.entries;
            int[] ones = row.ones.build().toArray();
            rows.add(ones);
            edges += ones.length;
            lines.checkSize(length, rows.size(), edges);
        }
        return new StoredCode(new ParityCheckMatrix(length, rows.toArray(int[][]::new)));
    }

    private static final class Row {
        final MatrixScanner lines;
        final IntStream.Builder ones = IntStream.builder();
        int entries;

        Row(MatrixScanner lines) {
            this.lines = lines;
        }

        void add(String word) {
            boolean packed = isPacked(word);
            for (int i = 0; i < (packed ? word.length() : 1); i++) {
                int value = packed ? word.charAt(i) - '0' : lines.number(word);
                lines.visit((row, column, entry) -> Entries.checkBit(entry, true), 0, entries, value);
                if (value == 1) {
                    ones.add(entries);
                }
                if (++entries > Limits.MAX_NODES) {
                    lines.checkSize(entries, 1, 0);
                }
            }
        }
    }

    static boolean isPacked(String word) {
        return word.chars().allMatch(c -> c == '0' || c == '1');
    }
}
