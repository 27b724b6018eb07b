package org.holopage.ldpc.encode;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A list of assignments, each of which sets one slice to the sum of others. They are cut into steps of four terms, so
 * that one flat loop with no branch does them all. Immutable.
 */
final class XorProgram implements ParitySolver {
    private static final int TERMS = 4;

    /** For each step: its terms, then twice its target, plus 1 if the next step carries on from its sum. */
    private final int[] steps;

    /**
     * Compiles the assignments.
     *
     * @param zero a slice that is always 0
     * @param termsOf gives the terms by the assignment's index
     * @param running whether each result is a term of the next
     */
    XorProgram(int zero, int[] targets, IntFunction<IntStream> termsOf, boolean running) {
        IntStream.Builder all = IntStream.builder();
        for (int i = 0; i < targets.length; i++) {
            int[] terms = termsOf.apply(i).toArray();
            int done = 0;
            do {
                for (int end = done + TERMS; done < end; done++) {
                    all.add(done < terms.length ? terms[done] : zero);
                }
                all.add(2 * targets[i] + (running || done < terms.length ? 1 : 0));
            } while (done < terms.length);
        }
        steps = all.build().toArray();
    }

    @Override
    public Consumer<long[]> open() {
        return this::assign;
    }

    /** Does the assignments in order. */
    void assign(long[] slices) {
        int[] code = steps;
        long sum = 0;
        for (int i = 0; i < code.length - TERMS; i += TERMS + 1) {
            sum ^= (slices[code[i]] ^ slices[code[i + 1]]) ^ (slices[code[i + 2]] ^ slices[code[i + 3]]);
            int target = code[i + TERMS];
            slices[target >>> 1] = sum;
            sum &= -(target & 1L);
        }
    }
}
