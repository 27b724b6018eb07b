package org.holopage.floors;

import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.SoftWord;

/** One frame's LLRs by column, as if all bits were 0. A column that is not sent has none. For one thread. */
final class FrameLlrs {
    private final PlacedCode code;
    private final LlrDistribution[] noise;
    private final int size;
    private final float[] llrs;
    private final float[] rotated;
    private final float[] sums;

    FrameLlrs(PlacedCode code, double level) {
        this.code = code;
        noise = code.noise(level).toArray(LlrDistribution[]::new);
        size = code.circulant;
        llrs = new float[code.matrix.length()];
        rotated = new float[size];
        sums = new float[size];
    }

    void read(SoftWord received, Bits sent, RegionMap regions) {
        long[] ones = sent.words();
        for (int bit = 0; bit < received.length(); bit++) {
            float sign = 1 - 2 * (int) (ones[bit >>> 6] >>> bit & 1);
            llrs[code.columnOf[bit]] = noise[regions.regionOf(bit)].unclamped(sign * received.get(bit));
        }
    }

    float of(int column) {
        return llrs[column];
    }

    /** Sums a set's LLRs in each of its rotations, and returns the lowest sum. */
    float sumRotations(TrappingSet set) {
        if (size == 1) {
            float sum = 0;
            for (int column : set.columns) {
                sum += llrs[column];
            }
            sums[0] = sum;
            return sum;
        }
        rotate(set.columns[0], sums);
        for (int i = 1; i < set.columns.length; i++) {
            // The compiler vectorises a sum only where both arrays have the same index.
            rotate(set.columns[i], rotated);
            add(rotated, sums);
        }
        float lowest = Float.POSITIVE_INFINITY;
        for (float sum : sums) {
            lowest = sum < lowest ? sum : lowest;
        }
        return lowest;
    }

    /** Returns one of the sums that were last taken. */
    float sum(int shift) {
        return sums[shift];
    }

    private void rotate(int column, float[] target) {
        int shift = column % size;
        System.arraycopy(llrs, column, target, 0, size - shift);
        System.arraycopy(llrs, column - shift, target, size - shift, shift);
    }

    private static void add(float[] terms, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += terms[i];
        }
    }
}
