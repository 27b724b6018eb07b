package org.holopage.ldpc.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;

/** The Matrix Market format, for a general matrix of zeros and ones, as coordinates or as an array. */
final class MatrixMarket {
    static final String BANNER = "%%matrixmarket";

    /** Stands on the line of the sizes, from where each pass over the entries starts. */
    private final MatrixScanner start;

    private final int checks;
    private final int length;
    private final long entries;
    private final boolean array;
    private final int numbersInEntry;

    private interface OneVisitor {
        void visit(int row, int column, MatrixScanner at);
    }

    private MatrixMarket(MatrixScanner lines, boolean array, boolean pattern) {
        int[] sizes = lines.next(array ? 2 : 3, "the matrix's sizes");
        lines.checkSize(sizes[1], sizes[0], array ? 0 : sizes[2]);
        start = lines;
        checks = sizes[0];
        length = sizes[1];
        entries = array ? (long) checks * length : sizes[2];
        this.array = array;
        numbersInEntry = array ? 1 : pattern ? 2 : 3;
    }

    static Code read(MatrixScanner lines, String banner) {
        List<String> words = List.of(banner.toLowerCase(Locale.ROOT).strip().split("\\s+"));
        boolean array = words.contains("array");
        if (!words.contains("general") || words.contains("complex") || !(array || words.contains("coordinate"))) {
            throw lines.error("only general Matrix Market matrices of zeros and ones are read. Save it as 'matrix"
                    + " coordinate pattern general'.");
        }
        return new StoredCode(new MatrixMarket(lines, array, words.contains("pattern")).matrix());
    }

    /** Counts the ones before it holds any, since an array does not declare how many it has. */
    private ParityCheckMatrix matrix() {
        int[] degrees = new int[checks];
        forEachOne((row, column, at) -> degrees[row]++);
        int[][] rows = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        forEachOne((row, column, at) -> rows[row][--degrees[row]] = column);
        for (int row = 0; row < checks; row++) {
            Arrays.sort(rows[row]);
            for (int i = 1; i < rows[row].length; i++) {
                if (rows[row][i] == rows[row][i - 1]) {
                    refuseSecond(row, rows[row][i]);
                }
            }
        }
        return new ParityCheckMatrix(length, rows);
    }

    private void refuseSecond(int repeatedRow, int repeatedColumn) {
        AtomicBoolean seen = new AtomicBoolean();
        forEachOne((row, column, at) -> {
            if (row == repeatedRow && column == repeatedColumn && seen.getAndSet(true)) {
                throw at.error("row " + (row + 1) + ", column " + (column + 1) + " is given twice. Remove one.");
            }
        });
    }

    private void forEachOne(OneVisitor visitor) {
        MatrixScanner lines = start.copy();
        String what = "one of the " + entries + " entries";
        int ones = 0;
        for (long i = 0; i < entries; i++) {
            int[] entry = lines.next(numbersInEntry, what);
            long row = array ? i % checks : entry[0] - 1L;
            long column = array ? i / checks : entry[1] - 1L;
            if (row < 0 || row >= checks || column < 0 || column >= length) {
                throw lines.error("row " + (row + 1) + ", column " + (column + 1) + " lies outside the matrix of "
                        + checks + " × " + length + ". Positions count from 1.");
            }
            if (numbersInEntry == 2 || DenseText.bit(lines, entry[numbersInEntry - 1])) {
                lines.checkSize(length, checks, ++ones);
                visitor.visit((int) row, (int) column, lines);
            }
        }
        lines.requireEnd();
    }
}
