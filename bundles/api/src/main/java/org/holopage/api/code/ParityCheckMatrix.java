package org.holopage.api.code;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.holopage.api.data.Bits;
import org.jspecify.annotations.Nullable;

/** A sparse binary matrix with a row for each check and a column for each bit. Immutable. */
public final class ParityCheckMatrix {
    private final int[][] rows;
    private final int[][] columns;
    private final int edges;

    /**
     * Builds a matrix.
     *
     * @param rows for each check, its distinct columns, counted from 0 and in any order
     */
    public ParityCheckMatrix(int length, int[][] rows) {
        this.rows = new int[rows.length][];
        int[] degrees = new int[length];
        for (int check = 0; check < rows.length; check++) {
            int[] row = rows[check].clone();
            Arrays.sort(row);
            for (int i = 0; i < row.length; i++) {
                if (row[i] < 0 || row[i] >= length || (i > 0 && row[i] == row[i - 1])) {
                    throw new IllegalArgumentException("check " + check + " repeats or cannot have column " + row[i]);
                }
                degrees[row[i]]++;
            }
            this.rows[check] = row;
        }
        edges = Arrays.stream(degrees).sum();
        columns = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        for (int check = rows.length - 1; check >= 0; check--) {
            for (int column : this.rows[check]) {
                columns[column][--degrees[column]] = check;
            }
        }
    }

    /** Returns the number of columns. */
    public int length() {
        return columns.length;
    }

    /** Returns the number of rows, which may exceed the rank. */
    public int checks() {
        return rows.length;
    }

    /** Returns the number of ones. */
    public int edges() {
        return edges;
    }

    /** Returns a check's columns, ascending. The array is shared: do not change it. */
    public int[] row(int check) {
        return rows[check];
    }

    /** Returns a column's checks, ascending. The array is shared: do not change it. */
    public int[] column(int column) {
        return columns[column];
    }

    /** Tells whether a word satisfies every check. */
    public boolean accepts(Bits word) {
        for (int[] row : rows) {
            boolean odd = false;
            for (int column : row) {
                odd ^= word.get(column);
            }
            if (odd) {
                return false;
            }
        }
        return true;
    }

    /**
     * Finds the largest Z for which the matrix is made of Z × Z blocks that are each zero or a rotated identity. It is
     * 1 if the matrix is not quasi-cyclic.
     */
    public int circulantSize() {
        return largestBlock(size -> hasCirculants(size) && hasSingleCirculants(size));
    }

    /** Like {@link #circulantSize}, but a block may also be a sum of rotated identities. */
    public int blockSize() {
        return largestBlock(this::hasCirculants);
    }

    private int largestBlock(IntPredicate fits) {
        for (int size = Math.min(length(), checks()); size > 1; size--) {
            if (length() % size == 0 && checks() % size == 0 && fits.test(size)) {
                return size;
            }
        }
        return 1;
    }

    /** Tells whether each row of a block row is the one before it, with each block rotated by one place. */
    private boolean hasCirculants(int size) {
        for (int check = 1; check < rows.length; check++) {
            if (check % size > 0 && !isRotated(rows[check - 1], rows[check], size)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isRotated(int[] before, int[] row, int size) {
        for (int i = 0; i < before.length && row.length == before.length; i++) {
            int next = before[i] + 1 - ((before[i] + 1) % size == 0 ? size : 0);
            if (row[i] != next && Arrays.binarySearch(row, next) < 0) {
                return false;
            }
        }
        return row.length == before.length;
    }

    private boolean hasSingleCirculants(int size) {
        for (int check = 0; check < rows.length; check += size) {
            for (int i = 1; i < rows[check].length; i++) {
                if (rows[check][i - 1] / size == rows[check][i] / size) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParityCheckMatrix that
                && length() == that.length()
                && Arrays.deepEquals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
