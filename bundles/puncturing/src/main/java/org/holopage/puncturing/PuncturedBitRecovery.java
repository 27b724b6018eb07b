package org.holopage.puncturing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;

/** How peeling recovers the punctured columns on a channel without noise. */
final class PuncturedBitRecovery {
    private PuncturedBitRecovery() {}

    /** Returns how many are never recovered: the size of the largest stopping set among them. */
    static int lost(ParityCheckMatrix matrix, Bits punctured) {
        return leftAfter(Integer.MAX_VALUE, matrix, punctured);
    }

    /** Returns how many are still erased after some rounds of the flooding schedule. */
    static int leftAfter(int rounds, ParityCheckMatrix matrix, Bits punctured) {
        BitSet erased = BitSet.valueOf(punctured.words());
        int[] missing = new int[matrix.checks()];
        erased.stream().flatMap(column -> Arrays.stream(matrix.column(column))).forEach(check -> missing[check]++);
        Queue<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, missing.length).filter(check -> missing[check] == 1).forEach(ready::add);
        for (int round = 0; round < rounds && !ready.isEmpty(); round++) {
            for (int due = ready.size(); due > 0; due--) {
                for (int column : matrix.row(ready.remove())) {
                    if (erased.get(column)) {
                        erased.clear(column);
                        release(matrix.column(column), missing, ready);
                    }
                }
            }
        }
        return erased.cardinality();
    }

    private static void release(int[] checks, int[] missing, Queue<Integer> ready) {
        for (int check : checks) {
            if (--missing[check] == 1) {
                ready.add(check);
            }
        }
    }
}
