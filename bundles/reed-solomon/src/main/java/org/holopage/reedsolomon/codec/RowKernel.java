package org.holopage.reedsolomon.codec;

import org.holopage.api.data.VectorPath;

/** Adds up rows of a table over GF(2), which is where encoding and decoding spend their time. */
public interface RowKernel {
    /** Longs in a row. */
    int WIDTH = 4;

    static RowKernel choose() {
        return VectorPath.choose("reed-solomon", () -> new RowVectorKernel(), RowScalarKernel::new);
    }

    /** Returns the index of the row that byte i of a long picks, out of 256 for each byte. */
    static int rowOfByte(long bytes, int i) {
        return (i * 256 + ((int) (bytes >>> (8 * i)) & 255)) * WIDTH;
    }

    /**
     * For each of the first {@code count} registers, sets its row at {@code at} to the row one long further on, plus
     * the rows that its eight bytes pick.
     */
    void shiftAndAdd(long[] table, long[] bytes, long[][] registers, int count, int at);

    /** Adds up the rows at the first {@code count} indices. */
    void sum(long[] table, int[] rows, int count, long[] sum);
}
