package org.holopage.ldpc.stored;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.AtomicBoolean;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;

/** A file's entries, which are gone through several times so that nothing is held before it is known to fit. */
public final class Entries {
    private final int rows;
    private final int columns;
    private final Origin origin;
    private final Source source;

    /** Gives each entry to a visitor, and adds the entry's line to what the visitor throws. */
    public interface Source {
        void forEach(Visitor visitor);
    }

    /** Takes an entry, whose row and column count from 0. */
    public interface Visitor {
        void visit(long row, long column, double value);
    }

    /** Refuses sizes that no matrix has, or that are past the limits. */
    public Entries(long rows, long columns, Origin origin, Source source) {
        Limits.check(columns, rows, 0, origin);
        if (rows < 1 || columns < 1) {
            throw new InputException(origin, "a matrix needs at least one row and one column. Correct the sizes.");
        }
        this.rows = (int) rows;
        this.columns = (int) columns;
        this.origin = origin;
        this.source = source;
    }

    /** Returns the code whose shifts these are if the user gave a lifting size, and else {@link #matrix}. */
    public StoredCode code(MatrixHints hints) {
        if (hints.lifting().isEmpty()) {
            return matrix();
        }
        try {
            ShiftTable table = new ShiftTable(rows, columns, hints.lifting().get());
            AtomicBoolean onlyBits = new AtomicBoolean(hints.layout().isEmpty());
            forEach((row, column, shift) -> {
                table.add((int) row, (int) column, shift);
                if (shift != 0 && shift != 1) {
                    onlyBits.set(false);
                }
            });
            if (onlyBits.get()) {
                throw new InputException(
                        "a table of only 0 and 1 may be a parity-check matrix, a base matrix or shifts."
                                + " Leave out the lifting size for the first, use the code 'protograph' for the"
                                + " second, or give "
                                + MatrixHints.option("layout", "shifts") + ".");
            }
            return table.code();
        } catch (InputException e) {
            throw e.orAt(origin);
        }
    }

    /** Returns the code whose parity-check matrix this is. */
    public StoredCode matrix() {
        int[] degrees = degrees();
        int[][] lists = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        forEach((row, column, value) -> {
            if (value == 1) {
                lists[(int) row][--degrees[(int) row]] = (int) column;
            }
        });
        for (int row = 0; row < rows; row++) {
            Arrays.sort(lists[row]);
            for (int i = 1; i < lists[row].length; i++) {
                if (lists[row][i] == lists[row][i - 1]) {
                    refuseSecond(row, lists[row][i]);
                }
            }
        }
        return new StoredCode(new ParityCheckMatrix(columns, lists));
    }

    private int[] degrees() {
        int[] degrees = new int[rows];
        DoubleSummaryStatistics others = new DoubleSummaryStatistics();
        long[] ones = {0};
        forEach((row, column, value) -> {
            if (value == 1) {
                degrees[(int) row]++;
                Limits.check(1, 1, ++ones[0], Origin.UNKNOWN);
            } else if (value != 0) {
                others.accept(value);
            }
        });
        if (others.getCount() > 0) {
            boolean mostlyBits = others.getMin() > 0 && 3 * others.getCount() <= (long) rows * columns;
            forEach((row, column, value) -> checkBit(value, mostlyBits));
        }
        return degrees;
    }

    /**
     * Refuses an entry other than 0 and 1.
     *
     * @param mostlyBits whether the other entries are as few as in a parity-check matrix, and none is negative
     */
    public static void checkBit(double value, boolean mostlyBits) {
        if (value == 0 || value == 1) {
            return;
        }
        String found = "an entry is " + show(value) + ", but a parity-check matrix has only 0 and 1. ";
        if (value != Math.rint(value) && !Double.isNaN(value)) {
            throw new InputException(found + "Correct it.");
        }
        throw new InputException(found
                + (mostlyBits && value > 0
                        ? "Non-binary codes are not supported. For counts of edges, use the code 'protograph'."
                        : "If this is a table of shifts, give its lifting size with "
                                + MatrixHints.option("lifting", "Z") + "."));
    }

    static String show(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private void refuseSecond(int repeatedRow, int repeatedColumn) {
        AtomicBoolean seen = new AtomicBoolean();
        forEach((row, column, value) -> {
            if (row == repeatedRow && column == repeatedColumn && value == 1 && seen.getAndSet(true)) {
                throw new InputException(position(row, column) + " is given twice. Remove one.");
            }
        });
    }

    private void forEach(Visitor visitor) {
        try {
            source.forEach((row, column, value) -> {
                if (row < 0 || row >= rows || column < 0 || column >= columns) {
                    throw new InputException(position(row, column) + " lies outside the matrix of " + rows + " × "
                            + columns + ", counting from 1. Correct it.");
                }
                visitor.visit(row, column, value);
            });
        } catch (InputException e) {
            throw e.orAt(origin);
        }
    }

    private static String position(long row, long column) {
        return "row " + (row + 1) + ", column " + (column + 1);
    }
}
