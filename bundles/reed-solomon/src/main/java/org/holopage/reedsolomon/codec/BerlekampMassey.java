package org.holopage.reedsolomon.codec;

import java.util.Arrays;

/**
 * Finds the error locator Λ(x) = Π (1 + α^d·x), over the exponents d of a word's errors and erasures. Massey,
 * "Shift-Register Synthesis and BCH Decoding". For one thread.
 */
final class BerlekampMassey {
    /** The input: the logarithms of the word's values at α, α² and so on. */
    final int[] syndromeLogs;

    /** Λ, lowest coefficient first. The caller starts it from the erasures. */
    final int[] locator;

    final int[] locatorLogs;

    private final GaloisField field;
    private final int[] earlierLogs;

    BerlekampMassey(GaloisField field, int syndromes) {
        this.field = field;
        syndromeLogs = new int[syndromes];
        locator = new int[syndromes + 1];
        locatorLogs = new int[syndromes + 1];
        earlierLogs = new int[syndromes + 1];
    }

    /** Sets the locator to 1. */
    void clear() {
        Arrays.fill(locator, 0);
        locator[0] = 1;
    }

    /** Extends the locator to the shortest recurrence that the syndromes obey, and returns its length. */
    int locateErrors(int erasures) {
        int degree = erasures;
        takeLogs(degree);
        System.arraycopy(locatorLogs, 0, earlierLogs, 0, degree + 1);
        int earlierDegree = degree;
        int earlierDiscrepancy = 1;
        int earlierStep = erasures - 1;
        for (int step = erasures; step < syndromeLogs.length; step++) {
            int discrepancy = convolve(degree, step);
            if (discrepancy == 0) {
                continue;
            }
            int scale = field.log(field.divide(discrepancy, earlierDiscrepancy));
            int shift = step - earlierStep;
            for (int i = 0; i <= earlierDegree; i++) {
                locator[i + shift] ^= field.power(earlierLogs[i] + scale);
            }
            if (earlierDegree + shift > degree) {
                System.arraycopy(locatorLogs, 0, earlierLogs, 0, degree + 1);
                int longer = earlierDegree + shift;
                earlierDegree = degree;
                earlierDiscrepancy = discrepancy;
                earlierStep = step;
                degree = longer;
            }
            takeLogs(degree);
        }
        return degree;
    }

    private void takeLogs(int degree) {
        for (int i = 0; i <= degree; i++) {
            locatorLogs[i] = field.log(locator[i]);
        }
    }

    /** Returns the coefficient of x^power in S(x)·Λ(x), where Λ is cut off at a degree no higher than that power. */
    int convolve(int degree, int power) {
        int sum = 0;
        for (int i = 0; i <= degree; i++) {
            sum ^= field.power(locatorLogs[i] + syndromeLogs[power - i]);
        }
        return sum;
    }
}
