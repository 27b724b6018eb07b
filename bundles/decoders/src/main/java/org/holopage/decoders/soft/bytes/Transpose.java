package org.holopage.decoders.soft.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import org.holopage.api.data.SoftWord;

/** Moves eight words into eight adjacent lanes and back, as 8 × 8 blocks of bytes held in longs. */
final class Transpose {
    static final int GROUP = 8;

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LINE = ByteKernel.LINE;

    /** Row r holds word r; once transposed, it holds all eight words' values at columns r, r + 8 and so on. */
    private final long[][] rows;

    private final int length;
    private final int stride;

    Transpose(int length, int stride) {
        this.stride = stride;
        this.length = length;
        rows = new long[GROUP][(length + 7) / 8];
    }

    void toLanes(SoftWord[] words, int first, byte[] lanes, int at) {
        for (int row = 0; row < GROUP; row++) {
            longs(words[first + row]).get(rows[row]);
        }
        transposeBlocks();
        for (int row = 0; row < GROUP; row++) {
            long[] values = rows[row];
            for (int i = 0; i < (length - row + 7) / 8; i++) {
                EIGHT.set(lanes, at + (8 * i + row) * stride, values[i]);
            }
        }
    }

    void fromLanes(byte[] lanes, int at, SoftWord[] words, int first) {
        for (int row = 0; row < GROUP; row++) {
            long[] values = rows[row];
            for (int i = 0; i < (length - row + 7) / 8; i++) {
                values[i] = (long) EIGHT.get(lanes, at + (8 * i + row) * stride);
            }
        }
        transposeBlocks();
        for (int row = 0; row < GROUP; row++) {
            longs(words[first + row]).put(rows[row]);
        }
    }

    /** Returns the sign bits of 64 bytes. */
    static long signs(byte[] line) {
        long signs = 0;
        for (int i = 0; i < LINE; i += 8) {
            signs |= ((((long) EIGHT.get(line, i) & 0x8080808080808080L) * 0x0002040810204081L) >>> 56) << i;
        }
        return signs;
    }

    private void transposeBlocks() {
        for (int i = 0; i < GROUP / 2; i++) {
            swap(rows[i], rows[i + 4], 32, 0x00000000ffffffffL);
        }
        for (int i = 0; i < GROUP / 2; i++) {
            swap(rows[i + (i & 2)], rows[i + (i & 2) + 2], 16, 0x0000ffff0000ffffL);
        }
        for (int i = 0; i < GROUP / 2; i++) {
            swap(rows[2 * i], rows[2 * i + 1], 8, 0x00ff00ff00ff00ffL);
        }
    }

    /** Swaps the high parts of one row with the low parts of another, in a loop that the compiler vectorises. */
    private static void swap(long[] upper, long[] lower, int shift, long lowParts) {
        for (int i = 0; i < upper.length; i++) {
            long difference = ((upper[i] >>> shift) ^ lower[i]) & lowParts;
            upper[i] ^= difference << shift;
            lower[i] ^= difference;
        }
    }

    private static LongBuffer longs(SoftWord word) {
        return ByteBuffer.wrap(word.bytes()).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }
}
