package org.holopage.guessing;

import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;

/** Sums over GF(2). */
public final class Gf2 {
    private Gf2() {}

    public static boolean violated(ParityCheckMatrix matrix, int check, Bits word) {
        boolean odd = false;
        for (int bit : matrix.row(check)) {
            odd ^= word.get(bit);
        }
        return odd;
    }

    /** Adds a row of bits to another of the same length, and returns the number of operations. */
    public static int add(Bits term, Bits sum) {
        long[] from = term.words();
        long[] to = sum.words();
        for (int i = 0; i < to.length; i++) {
            to[i] ^= from[i];
        }
        return to.length;
    }

    /** Returns the position of the first one from a position on, or −1. */
    public static int nextOne(Bits row, int from) {
        long[] words = row.words();
        long mask = -1L << from;
        for (int i = from >>> 6; i < words.length; i++, mask = -1) {
            if ((words[i] & mask) != 0) {
                return 64 * i + Long.numberOfTrailingZeros(words[i] & mask);
            }
        }
        return -1;
    }
}
