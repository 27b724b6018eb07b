package org.holopage.ldpc.stored;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;

/** Gathers the circulants of a quasi-cyclic matrix. Row i of a block has a one in column (i + shift) mod Z. */
public final class ShiftTable {
    private final int blockColumns;
    private final int size;

    /** For each block row, the columns of its first check. */
    private final SortedMap<Integer, Set<Integer>> firstRows = new TreeMap<>();

    private final int blockRows;
    private long edges;
    private boolean reduced;

    /** Starts with blocks of zeros, and refuses sizes past the limits. */
    public ShiftTable(int blockRows, int blockColumns, int size) {
        Limits.check((long) blockColumns * size, (long) blockRows * size, 0, Origin.UNKNOWN);
        this.blockRows = blockRows;
        this.blockColumns = blockColumns;
        this.size = size;
    }

    /** Adds a circulant to a block. A shift of −1 or NaN adds nothing. */
    public void add(int blockRow, int blockColumn, double shift) {
        if (shift == -1 || Double.isNaN(shift)) {
            return;
        }
        if (shift < 0 || shift != (int) shift) {
            throw new InputException(
                    Entries.show(shift) + " is not a shift. Give 0 to " + (size - 1) + ", or -1 for a block of zeros.");
        }
        edges += size;
        Limits.check(1, 1, edges, Origin.UNKNOWN);
        reduced |= shift >= size;
        if (!firstRows
                .computeIfAbsent(blockRow, unused -> new HashSet<>())
                .add(blockColumn * size + (int) shift % size)) {
            throw new InputException("block row " + (blockRow + 1) + ", block column " + (blockColumn + 1)
                    + " has the shift " + (int) shift % size + " twice. Remove one.");
        }
    }

    public StoredCode code() {
        int[][] rows = new int[blockRows * size][];
        Arrays.setAll(
                rows,
                check -> firstRows.getOrDefault(check / size, Set.of()).stream()
                        .mapToInt(column -> column - column % size + (column + check) % size)
                        .toArray());
        StoredCode code = new StoredCode(new ParityCheckMatrix(blockColumns * size, rows));
        return reduced ? code.withNote("Shifts of " + size + " or more were taken modulo " + size + ".") : code;
    }
}
