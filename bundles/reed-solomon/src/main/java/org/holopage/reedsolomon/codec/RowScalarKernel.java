package org.holopage.reedsolomon.codec;

/** The twin of {@link RowVectorKernel}. */
final class RowScalarKernel implements RowKernel {
    @Override
    public void shiftAndAdd(long[] table, long[] bytes, long[][] registers, int count, int at) {
        for (int member = 0; member < count; member++) {
            for (int column = 0; column < WIDTH; column++) {
                long total = registers[member][at + column + 1];
                for (int i = 0; i < Long.BYTES; i++) {
                    total ^= table[RowKernel.rowOfByte(bytes[member], i) + column];
                }
                registers[member][at + column] = total;
            }
        }
    }

    @Override
    public void sum(long[] table, int[] rows, int count, long[] sum) {
        for (int column = 0; column < WIDTH; column++) {
            long total = 0;
            for (int i = 0; i < count; i++) {
                total ^= table[rows[i] + column];
            }
            sum[column] = total;
        }
    }
}
