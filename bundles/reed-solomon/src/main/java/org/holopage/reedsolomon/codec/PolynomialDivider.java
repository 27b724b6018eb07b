package org.holopage.reedsolomon.codec;

import java.util.Arrays;
import org.holopage.api.data.Bits;

/**
 * Divides by the generator polynomial (x + α^b)(x + α^(b+1))…, of r factors, a long of symbols at each step. The
 * remainder is linear in the bits that enter, so a step is one table look-up for each of their bytes. For one thread.
 */
final class PolynomialDivider {
    /** Words that are divided side by side. A word's step must wait for its last one, and the others fill that time. */
    static final int GROUP = 16;

    private static final int BLOCK = RowKernel.WIDTH;
    private static final int ROWS = Long.BYTES * 256;

    private final RowKernel kernel;
    private final int symbolBits;
    private final int stepBits;
    private final int parityBits;

    /** For each block of the remainder, what each byte of a step, with each of its values, adds to it. */
    private final long[][] tables;

    /** For each word of the group: packed symbols, the highest power first, and then a long that stays 0. */
    private final long[][] remainders;

    private final long[] entering = new long[GROUP];

    PolynomialDivider(GaloisField field, int paritySymbols, int firstRoot, RowKernel kernel) {
        this.kernel = kernel;
        symbolBits = field.bits();
        stepBits = field.lanes() * symbolBits;
        parityBits = paritySymbols * symbolBits;
        tables = new long[(parityBits - 1) / (BLOCK * stepBits) + 1][ROWS * BLOCK];
        remainders = new long[GROUP][tables.length * BLOCK + 1];

        int[] generator = new int[paritySymbols + 1];
        generator[0] = 1;
        for (int degree = 0; degree < paritySymbols; degree++) {
            field.multiplyByFactor(generator, degree, (firstRoot + degree) % field.order());
        }
        // The last symbol of a step leaves x^r modulo the generator, and each one before it x times as much.
        int[] left = Arrays.copyOfRange(generator, 1, paritySymbols + 2);
        for (int lane = field.lanes() - 1; lane >= 0; lane--) {
            for (int bit = 0; bit < symbolBits; bit++) {
                tabulate(field, lane * symbolBits + bit, left, 1 << bit);
            }
            int overflow = left[0];
            for (int i = 0; i < paritySymbols; i++) {
                left[i] = left[i + 1] ^ field.multiply(overflow, generator[i + 1]);
            }
        }
    }

    /** Adds a multiple of some symbols to each row in which one bit of the step is set. */
    private void tabulate(GaloisField field, int stepBit, int[] symbols, int factor) {
        long[] packed = new long[tables.length * BLOCK];
        for (int i = 0; i < parityBits / symbolBits; i++) {
            packed[i / field.lanes()] |= (long) field.multiply(symbols[i], factor) << (i % field.lanes() * symbolBits);
        }
        for (int value = 0; value < 256; value++) {
            if ((value >>> (stepBit % 8) & 1) != 0) {
                for (int i = 0; i < packed.length; i++) {
                    tables[i / BLOCK][(stepBit / 8 * 256 + value) * BLOCK + i % BLOCK] ^= packed[i];
                }
            }
        }
    }

    /** Finds the parity of each word's first bits: the remainder of x^r times their polynomial. */
    void divide(Bits[] words, int count, int messageBits) {
        // Zeros in front change nothing, so they fill up the first step.
        int first = (messageBits - 1) % stepBits + 1;
        for (int member = 0; member < count; member++) {
            Arrays.fill(remainders[member], 0);
            entering[member] = words[member].read(0, first) << (stepBits - first);
        }
        step(count);
        for (int from = first; from < messageBits; from += stepBits) {
            for (int member = 0; member < count; member++) {
                entering[member] = words[member].read(from, stepBits) ^ remainders[member][0];
            }
            step(count);
        }
    }

    private void step(int count) {
        for (int block = 0; block < tables.length; block++) {
            kernel.shiftAndAdd(tables[block], entering, remainders, count, block * BLOCK);
        }
    }

    /** Stores the remainder as the last bits of a word. */
    void writeParity(int member, Bits word) {
        long[] remainder = remainders[member];
        int start = word.length() - parityBits;
        for (int i = 0, done = 0; done < parityBits; i++, done += stepBits) {
            word.write(start + done, Math.min(stepBits, parityBits - done), remainder[i]);
        }
    }

    /** Adds the last bits of a word, which gives the remainder of the whole word, and tells whether that is 0. */
    boolean cancelsParity(int member, Bits word) {
        long[] remainder = remainders[member];
        int start = word.length() - parityBits;
        long any = 0;
        for (int i = 0, done = 0; done < parityBits; i++, done += stepBits) {
            remainder[i] ^= word.read(start + done, Math.min(stepBits, parityBits - done));
            any |= remainder[i];
        }
        return any == 0;
    }

    /** Unpacks the remainder into its r coefficients, lowest first. */
    void unpack(int member, int[] coefficients) {
        long[] remainder = remainders[member];
        int mask = (1 << symbolBits) - 1;
        for (int i = 0, next = coefficients.length - 1; next >= 0; i++) {
            for (int shift = 0; shift < stepBits && next >= 0; shift += symbolBits) {
                coefficients[next--] = (int) (remainder[i] >>> shift) & mask;
            }
        }
    }
}
