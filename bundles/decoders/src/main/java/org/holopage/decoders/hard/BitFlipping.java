package org.holopage.decoders.hard;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.SoftWord;

/**
 * Flips, in each iteration, the bits whose inversion function Δ is lowest. For plain flipping, Δ is a bit's met checks
 * less its unmet ones. Gradient descent adds x·y, the agreement of the bit with what was read: Wadayama, Nakamura,
 * Yagita, Funahashi, Usami and Takumi, "Gradient Descent Bit Flipping Algorithms for Decoding LDPC Codes", Section III.
 */
public final class BitFlipping implements Decoding {
    /** Keeps certain values from making the mean magnitude infinite. */
    private static final float MAX_LLR = 1e6f;

    private final ParityCheckMatrix matrix;
    private final int maxIterations;
    private final OptionalDouble threshold;
    private final boolean[] ones;
    private final boolean[] unmet;

    /** For each bit: x·y, which is 0 in plain flipping; and its met checks less its unmet ones. */
    private final double[] agreements;

    private final int[] margins;
    private final int[] chosen;
    private int unmetChecks;

    /**
     * Prepares a decoder.
     *
     * @param threshold present for gradient descent, which at first flips all bits whose Δ is under it
     */
    public BitFlipping(ParityCheckMatrix matrix, int maxIterations, OptionalDouble threshold) {
        this.matrix = matrix;
        this.maxIterations = maxIterations;
        this.threshold = threshold;
        ones = new boolean[matrix.length()];
        unmet = new boolean[matrix.checks()];
        agreements = new double[ones.length];
        margins = new int[ones.length];
        chosen = new int[ones.length];
    }

    @Override
    public Outcome decode(SoftWord word) {
        start(word);
        boolean many = threshold.isPresent();
        int iterations = 0;
        for (; unmetChecks > 0 && iterations < maxIterations; iterations++) {
            int count = many ? choose(Math.nextDown(threshold.getAsDouble())) : 0;
            if (count == 0) {
                many = false;
                count = choose(lowest());
            }
            double gain = 0;
            for (int i = 0; i < count; i++) {
                gain += flip(chosen[i]);
            }
            many &= gain > 0;
        }
        for (int column = 0; column < ones.length; column++) {
            word.set(column, ones[column] ? -1 : 1);
        }
        return new Outcome(unmetChecks == 0, iterations);
    }

    /** The decoder is not told the noise, so y is the LLR over the mean magnitude of those that were sent. */
    private void start(SoftWord word) {
        Arrays.fill(ones, false);
        Arrays.fill(unmet, false);
        Arrays.setAll(margins, column -> matrix.column(column).length);
        unmetChecks = 0;
        double sum = 0;
        int sent = 0;
        for (int column = 0; column < ones.length; column++) {
            agreements[column] = threshold.isPresent() ? Math.max(-MAX_LLR, Math.min(MAX_LLR, word.get(column))) : 0;
            sum += Math.abs(agreements[column]);
            sent += agreements[column] == 0 ? 0 : 1;
        }
        for (int column = 0; column < ones.length; column++) {
            agreements[column] *= sent == 0 ? 0 : sent / sum;
            if (word.get(column) < 0) {
                flip(column);
            }
        }
    }

    private double lowest() {
        double lowest = Double.POSITIVE_INFINITY;
        for (int column = 0; column < ones.length; column++) {
            double inversion = agreements[column] + margins[column];
            if (inversion < lowest && isSuspected(column)) {
                lowest = inversion;
            }
        }
        return lowest;
    }

    private int choose(double highest) {
        int count = 0;
        for (int column = 0; column < ones.length; column++) {
            if (agreements[column] + margins[column] <= highest && isSuspected(column)) {
                chosen[count++] = column;
            }
        }
        return count;
    }

    /** A column of low degree would otherwise have the lowest Δ with all its checks met. */
    private boolean isSuspected(int column) {
        return margins[column] < matrix.column(column).length;
    }

    /** Flips a bit, and returns what that adds to the objective, Σ x·y + met checks − unmet checks. */
    private double flip(int column) {
        double gain = -2 * (agreements[column] + margins[column]);
        ones[column] ^= true;
        agreements[column] = -agreements[column];
        for (int check : matrix.column(column)) {
            unmet[check] ^= true;
            int change = unmet[check] ? 1 : -1;
            unmetChecks += change;
            for (int other : matrix.row(check)) {
                margins[other] -= 2 * change;
            }
        }
        return gain;
    }
}
