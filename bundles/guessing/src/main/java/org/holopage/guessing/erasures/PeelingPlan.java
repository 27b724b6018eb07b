package org.holopage.guessing.erasures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.SoftWord;
import org.holopage.guessing.FailedWord;

/**
 * The order in which a word's erasures are found, with a guess wherever peeling is stuck. It depends on where the
 * erasures are and not on any value, so Algorithms B and C follow the same plan.
 */
final class PeelingPlan {
    private static final int NONE = -1;

    /** Guesses a bit, finds a bit from a check, or tests a check whose bits are all found. */
    record Step(int bit, int check) {
        boolean isGuess() {
            return check == NONE;
        }

        boolean isTest() {
            return bit == NONE;
        }
    }

    private final ParityCheckMatrix matrix;
    private final List<Step> steps = new ArrayList<>();
    private final BitSet unknown = new BitSet();
    private final Deque<Integer> ready = new ArrayDeque<>();

    /** For each check, the number of its unknown bits, and their indices added bit by bit. */
    private final int[] missing;

    private final int[] missingSum;

    /** For each unknown bit, the number of checks that would give another bit at once if it were known. */
    private final int[] yields;

    private int guesses;
    private long operations;

    private PeelingPlan(ParityCheckMatrix matrix, SoftWord received) {
        this.matrix = matrix;
        missing = new int[matrix.checks()];
        missingSum = new int[matrix.checks()];
        yields = new int[matrix.length()];
        for (int bit = 0; bit < matrix.length(); bit++) {
            if (received.get(bit) == 0) {
                unknown.set(bit);
                for (int check : matrix.column(bit)) {
                    missing[check]++;
                    missingSum[check] ^= bit;
                }
                operations += matrix.column(bit).length;
            }
        }
        for (int check = 0; check < matrix.checks(); check++) {
            notice(check);
        }
    }

    /** Plans a word, unless that takes too many guesses. */
    static Optional<PeelingPlan> of(ParityCheckMatrix matrix, FailedWord word, int maxGuesses) {
        PeelingPlan plan = new PeelingPlan(matrix, word.received());
        plan.peel();
        while (!plan.unknown.isEmpty() && plan.guesses < maxGuesses) {
            plan.guesses++;
            plan.learn(plan.bestGuess(), NONE);
            plan.peel();
        }
        word.spend(plan.operations);
        return plan.unknown.isEmpty() ? Optional.of(plan) : Optional.empty();
    }

    List<Step> steps() {
        return steps;
    }

    int guesses() {
        return guesses;
    }

    private void peel() {
        while (!ready.isEmpty()) {
            int check = ready.remove();
            if (missing[check] == 1) {
                learn(missingSum[check], check);
            }
        }
    }

    private void learn(int bit, int source) {
        steps.add(new Step(bit, source));
        unknown.clear(bit);
        for (int check : matrix.column(bit)) {
            missingSum[check] ^= bit;
            if (--missing[check] == 0 && check != source) {
                steps.add(new Step(NONE, check));
            }
            notice(check);
        }
        operations += matrix.column(bit).length;
    }

    private void notice(int check) {
        if (missing[check] == 1) {
            ready.add(check);
        } else if (missing[check] == 2) {
            // These counts never need lowering: once either bit is known, peeling finds the other before any guess.
            for (int bit : matrix.row(check)) {
                yields[bit]++;
            }
            operations += matrix.row(check).length;
        }
    }

    private int bestGuess() {
        int best = unknown.nextSetBit(0);
        for (int bit = best; bit >= 0; bit = unknown.nextSetBit(bit + 1)) {
            int lead = yields[bit] - yields[best];
            if (lead > 0 || (lead == 0 && matrix.column(bit).length > matrix.column(best).length)) {
                best = bit;
            }
            operations++;
        }
        return best;
    }
}
