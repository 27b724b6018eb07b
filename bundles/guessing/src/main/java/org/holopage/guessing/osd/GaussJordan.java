package org.holopage.guessing.osd;

import java.util.Arrays;
import java.util.stream.Stream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.guessing.Gf2;

/**
 * Gauss-Jordan elimination on a sparse matrix, column by column in any order. Only the row operations are stored, as a
 * square matrix, so the cost hardly grows with the number of columns. For one thread.
 */
final class GaussJordan {
    private final ParityCheckMatrix matrix;

    /** For each check, what the row operations make of a column that has just that one. */
    private final Bits[] images;

    private final int[] pivots;
    private final Bits column;
    private int rank;
    private long operations;

    GaussJordan(ParityCheckMatrix matrix) {
        this.matrix = matrix;
        images = Stream.generate(() -> new Bits(matrix.checks()))
                .limit(matrix.checks())
                .toArray(Bits[]::new);
        pivots = new int[matrix.checks()];
        column = new Bits(matrix.checks());
    }

    void reset() {
        for (int check = 0; check < images.length; check++) {
            images[check].clear();
            images[check].flip(check);
        }
        Arrays.fill(pivots, -1);
        rank = 0;
        operations = 0;
    }

    /** Makes a bit's column a pivot, unless it is a sum of the pivots so far. */
    boolean offer(int bit) {
        if (rank == pivots.length) {
            return false;
        }
        reduce(matrix.column(bit), column);
        int row = Gf2.nextOne(column, 0);
        while (row >= 0 && pivots[row] >= 0) {
            row = Gf2.nextOne(column, row + 1);
        }
        if (row < 0) {
            return false;
        }
        pivots[row] = bit;
        rank++;
        column.flip(row);
        for (Bits image : images) {
            operations += image.get(row) ? Gf2.add(column, image) : 1;
        }
        return true;
    }

    /** Applies the row operations to a column, given as the checks in which it has a one. */
    Bits reduce(int[] checks, Bits target) {
        target.clear();
        for (int check : checks) {
            operations += Gf2.add(images[check], target);
        }
        return target;
    }

    /** Returns the bit whose column has been reduced to a single one in this row. */
    int pivot(int row) {
        return pivots[row];
    }

    long operations() {
        return operations;
    }
}
