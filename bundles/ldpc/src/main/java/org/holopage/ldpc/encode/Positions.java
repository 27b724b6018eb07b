package org.holopage.ldpc.encode;

import java.util.stream.IntStream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;

/**
 * Some positions of a word, whose bits are packed and unpacked 64 at a time. It stands in for Long.compress and
 * Long.expand, which JDK 17 lacks. Immutable.
 */
public final class Positions {
    private static final int STAGES = 6;

    private final long[] masks;
    private final int length;
    private final int count;

    /** For each word and stage, the bits that move down by 2^stage. Together the moves close all holes. */
    private final long[] moves;

    /** Takes a one for each position. */
    public Positions(Bits members) {
        masks = members.words().clone();
        length = members.length();
        count = members.weight();
        moves = new long[STAGES * masks.length];
        for (int word = 0; word < masks.length; word++) {
            int packed = 0;
            for (long rest = masks[word]; rest != 0; rest &= rest - 1) {
                int at = Long.numberOfTrailingZeros(rest);
                int holes = at - packed++;
                for (int stage = 0; stage < STAGES; stage++) {
                    if ((holes >> stage & 1) != 0) {
                        moves[STAGES * word + stage] |= 1L << at;
                        at -= 1 << stage;
                    }
                }
            }
        }
    }

    public int count() {
        return count;
    }

    public boolean contains(int position) {
        return (masks[position >>> 6] >>> position & 1) != 0;
    }

    /** Tells whether all of the 64 positions from 64·word on are among these, as far as the word has them. */
    boolean fillsWord(int word) {
        return Long.bitCount(masks[word]) == Math.min(Long.SIZE, length - Long.SIZE * word);
    }

    /** Returns the positions, ascending. */
    public int[] toArray() {
        return IntStream.range(0, length).filter(this::contains).toArray();
    }

    /** Packs a word's bits at these positions, in order. */
    public void gather(Bits word, Bits packed) {
        long[] from = word.words();
        long[] to = packed.words();
        long pending = 0;
        int filled = 0;
        int next = 0;
        for (int i = 0; i < masks.length; i++) {
            long mask = masks[i];
            long bits = from[i] & mask;
            if ((mask & (mask + 1)) != 0) {
                bits = compress(bits, STAGES * i);
            }
            pending |= bits << filled;
            int total = filled + Long.bitCount(mask);
            if (total >= 64) {
                to[next++] = pending;
                pending = bits >>> 1 >>> (63 - filled);
            }
            filled = total & 63;
        }
        if (filled > 0) {
            to[next] = pending;
        }
    }

    /** Packs the decisions at these positions, in order. */
    public void gather(Decision word, Decision packed) {
        gather(word.bits(), packed.bits());
        long anyErased = 0;
        for (long erased : word.erased().words()) {
            anyErased |= erased;
        }
        if (anyErased == 0) {
            packed.erased().clear();
        } else {
            gather(word.erased(), packed.erased());
        }
    }

    /** Spreads packed bits over these positions of a word, and clears the others. */
    public void scatter(Bits packed, Bits word) {
        long[] from = packed.words();
        long[] to = word.words();
        int last = from.length - 1;
        int taken = 0;
        for (int i = 0; i < masks.length; i++) {
            long mask = masks[i];
            int at = taken >>> 6;
            long bits = at < last
                    ? (from[at] >>> taken) | (from[at + 1] << 1 << ~taken)
                    : at == last ? from[at] >>> taken : 0;
            to[i] = mask & ((mask & (mask + 1)) == 0 ? bits : expand(bits, STAGES * i));
            taken += Long.bitCount(mask);
        }
    }

    private long compress(long bits, int first) {
        for (int stage = 0; stage < STAGES; stage++) {
            long moving = bits & moves[first + stage];
            bits = (bits ^ moving) | (moving >>> (1 << stage));
        }
        return bits;
    }

    private long expand(long bits, int first) {
        for (int stage = STAGES - 1; stage >= 0; stage--) {
            bits ^= (bits ^ (bits << (1 << stage))) & moves[first + stage];
        }
        return bits;
    }
}
