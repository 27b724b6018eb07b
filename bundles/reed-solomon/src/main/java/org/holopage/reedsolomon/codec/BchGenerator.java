package org.holopage.reedsolomon.codec;

import java.util.Arrays;
import java.util.BitSet;
import org.holopage.api.data.Bits;

/**
 * The generator of a narrow-sense binary BCH code: the polynomial whose roots are α to α^2t and their conjugates. Lin
 * and Costello, "Error Control Coding", Section 6.1. Immutable.
 */
public final class BchGenerator {
    final GaloisField field;
    final int errors;

    private final int degree;
    private final int longs;

    /** For each byte of a long that enters the register, and each value of it, what it adds to the remainder. */
    private final long[] table;

    /** Builds the code that corrects so many errors, which must be under half the field's size. */
    public BchGenerator(int fieldBits, int errors) {
        field = new GaloisField(fieldBits);
        this.errors = errors;
        int[] roots = roots(fieldBits, errors).stream().toArray();
        degree = roots.length;
        longs = (degree + 63) / 64;
        int[] coefficients = new int[degree + 1];
        coefficients[0] = 1;
        for (int i = 0; i < degree; i++) {
            field.multiplyByFactor(coefficients, i, roots[i]);
        }
        table = tabulate(coefficients);
    }

    /** Returns the parity bits of a code. */
    public static int degree(int fieldBits, int errors) {
        return roots(fieldBits, errors).cardinality();
    }

    private static BitSet roots(int fieldBits, int errors) {
        BitSet roots = new BitSet();
        for (int first = 1; first < 2 * errors; first += 2) {
            for (int root = first; !roots.get(root); root = 2 * root % ((1 << fieldBits) - 1)) {
                roots.set(root);
            }
        }
        return roots;
    }

    /** The last bit of a long leaves x^degree modulo the generator, and each one before it x times as much. */
    private long[] tabulate(int[] highestFirst) {
        long[] rows = new long[Long.BYTES * 256 * longs];
        int[] left = Arrays.copyOfRange(highestFirst, 1, degree + 2);
        for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
            int overflow = left[0];
            for (int i = 0; i < degree; i++) {
                rows[(bit / 8 * 256 + (1 << (bit % 8))) * longs + i / 64] |= (long) left[i] << i;
                left[i] = left[i + 1] ^ (overflow & highestFirst[i + 1]);
            }
        }
        for (int row = 0; row < Long.BYTES * 256; row++) {
            int lowest = Integer.lowestOneBit(row & 255);
            for (int i = 0; i < longs && lowest != (row & 255); i++) {
                rows[row * longs + i] = rows[(row - lowest) * longs + i] ^ rows[((row & ~255) + lowest) * longs + i];
            }
        }
        return rows;
    }

    public int degree() {
        return degree;
    }

    /**
     * Finds the parity of a word's first bits: the remainder of x^degree times their polynomial, highest power first.
     */
    void divide(Bits word, int messageBits, Bits remainder) {
        long[] register = remainder.words();
        Arrays.fill(register, 0);
        // Zeros in front change nothing, so they fill up the first step.
        int first = (messageBits - 1) % Long.SIZE + 1;
        step(register, word.read(0, first) << (Long.SIZE - first));
        for (int from = first; from < messageBits; from += Long.SIZE) {
            step(register, word.read(from, Long.SIZE) ^ register[0]);
        }
    }

    private void step(long[] register, long entering) {
        for (int i = 0; i < longs; i++) {
            long sum = i + 1 < longs ? register[i + 1] : 0;
            for (int at = 0; at < Long.BYTES; at++) {
                sum ^= table[(at * 256 + ((int) (entering >>> (8 * at)) & 255)) * longs + i];
            }
            register[i] = sum;
        }
    }
}
