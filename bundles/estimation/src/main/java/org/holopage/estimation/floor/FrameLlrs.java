package org.holopage.estimation.floor;

import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.noise.LlrBins;

/** One word's LLRs by column, as if all bits were 0. A column that is not sent has none. For one thread. */
final class FrameLlrs {

    private final int size;
    private final float[] llrs;
    private final float[] rotated;
    private final float[] sums;

    FrameLlrs(PlacedCode code, ChannelNoise noise, FrameNoise frame, int word) {
        size = code.circulant;
        llrs = new float[code.matrix.length()];
        rotated = new float[size];
        sums = new float[size];
        int first = word * code.columnOf.length;
        for (int index = first; index < first + code.columnOf.length; ) {
            LlrBins bins = noise.ofGroup(frame.slot().groupOf(index));
            for (int end = frame.slot().runEnd(index); index < end; index++) {
                llrs[code.columnOf[index - first]] = bins.llr(frame.bin(index));
            }
        }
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
