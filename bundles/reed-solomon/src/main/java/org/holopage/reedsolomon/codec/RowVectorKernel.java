package org.holopage.reedsolomon.codec;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Takes a row in one vector, or in two where vectors have only 128 bits. */
final class RowVectorKernel implements RowKernel {
    private static final VectorSpecies<Long> SPECIES =
            LongVector.SPECIES_PREFERRED.length() >= WIDTH ? LongVector.SPECIES_256 : LongVector.SPECIES_128;
    private static final int LANES = SPECIES.length();

    @Override
    public void shiftAndAdd(long[] table, long[] bytes, long[][] registers, int count, int at) {
        for (int member = 0; member < count; member++) {
            long picks = bytes[member];
            for (int column = 0; column < WIDTH; column += LANES) {
                LongVector total = LongVector.fromArray(SPECIES, registers[member], at + column + 1);
                for (int i = 0; i < Long.BYTES; i++) {
                    total = total.lanewise(
                            VectorOperators.XOR,
                            LongVector.fromArray(SPECIES, table, RowKernel.rowOfByte(picks, i) + column));
                }
                total.intoArray(registers[member], at + column);
            }
        }
    }

    @Override
    public void sum(long[] table, int[] rows, int count, long[] sum) {
        for (int column = 0; column < WIDTH; column += LANES) {
            LongVector total = LongVector.zero(SPECIES);
            for (int i = 0; i < count; i++) {
                total = total.lanewise(VectorOperators.XOR, LongVector.fromArray(SPECIES, table, rows[i] + column));
            }
            total.intoArray(sum, column);
        }
    }
}
