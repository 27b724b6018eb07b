package org.holopage.decoders.soft;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * An irregular repeat-accumulate (IRA) matrix in the form of DVB-S2. Its last columns are a dual diagonal. The others
 * come in groups, in which each column is the one before it, moved down by a stride. Taking the checks a stride apart,
 * and the parity bits likewise, makes it quasi-cyclic but for one missing edge.
 *
 * @param size of a group, and so of a circulant
 */
record IraForm(ParityCheckMatrix matrix, int size) {
    /** Finds the form with the largest groups, if they have at least some size. */
    static Optional<IraForm> find(ParityCheckMatrix matrix, int smallest) {
        int checks = matrix.checks();
        if (checks >= matrix.length() || !endsInDualDiagonal(matrix)) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(2, checks / smallest)
                .filter(stride -> checks % stride == 0 && matrix.length() % (checks / stride) == 0)
                .mapToObj(stride -> new IraForm(matrix, checks / stride))
                .filter(IraForm::hasGroups)
                .findFirst();
    }

    private static boolean endsInDualDiagonal(ParityCheckMatrix matrix) {
        int checks = matrix.checks();
        return IntStream.range(0, checks)
                .allMatch(check -> Arrays.equals(
                        matrix.column(matrix.length() - checks + check),
                        check == checks - 1 ? new int[] {check} : new int[] {check, check + 1}));
    }

    private boolean hasGroups() {
        for (int column = 1; column < firstParity(); column++) {
            if (column % size > 0 && !isMoved(matrix.column(column - 1), matrix.column(column))) {
                return false;
            }
        }
        return true;
    }

    private boolean isMoved(int[] before, int[] column) {
        for (int check : before) {
            if (Arrays.binarySearch(column, (check + stride()) % matrix.checks()) < 0) {
                return false;
            }
        }
        return before.length == column.length;
    }

    int firstParity() {
        return matrix.length() - matrix.checks();
    }

    private int stride() {
        return matrix.checks() / size;
    }

    /**
     * Returns the matrix with its checks and parity bits in the new order. The last bit is also in the first check,
     * which completes their circulant.
     */
    ParityCheckMatrix quasiCyclic() {
        int[][] rows = new int[matrix.checks()][];
        for (int check = 0; check < rows.length; check++) {
            int[] row = matrix.row(check);
            int[] moved = Arrays.copyOf(row, row.length + (check == 0 ? 1 : 0));
            for (int i = 0; i < moved.length; i++) {
                int column = i < row.length ? row[i] : matrix.length() - 1;
                moved[i] = column < firstParity() ? column : firstParity() + place(column - firstParity());
            }
            rows[place(check)] = moved;
        }
        return new ParityCheckMatrix(matrix.length(), rows);
    }

    /** Returns where a check, or the parity bit that it ends with, comes in the new order. */
    int place(int check) {
        return check % stride() * size + check / stride();
    }
}
