package org.holopage.ldpc.encode;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    XorProgram(int zero, int[] targets, IntFunction<int[]> termsOf, boolean running) {
        int[][] terms = IntStream.range(0, targets.length).mapToObj(termsOf).toArray(int[][]::new);
        steps = new int
                [Stream.of(terms)
                                .mapToInt(own -> Math.max(1, (own.length + TERMS - 1) / TERMS))
                                .sum()
                        * (TERMS + 1)];
        for (int i = 0, at = 0; i < targets.length; i++) {
            int done = 0;
            do {
                for (int end = done + TERMS; done < end; done++) {
                    steps[at++] = done < terms[i].length ? terms[i][done] : zero;
                }
                steps[at++] = 2 * targets[i] + (running || done < terms[i].length ? 1 : 0);
            } while (done < terms[i].length);
        }
    }

    /** Returns some of a check's columns, and then further terms. */
    static int[] terms(int[] columns, IntPredicate kept, int... further) {
        int[] terms = new int[columns.length + further.length];
        int count = 0;
        for (int column : columns) {
            terms[count] = column;
            count += kept.test(column) ? 1 : 0;
        }
        System.arraycopy(further, 0, terms, count, further.length);
        return Arrays.copyOf(terms, count + further.length);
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
