package org.holopage.guessing.erasures;

import java.util.List;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.Gf2;
import org.holopage.guessing.PostProcessor;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm C: keeps each guess as an unknown, writes every erased bit as a sum of unknowns, and solves the checks that
 * are left over for them. It fills in just the bits that are the same in all codewords that fit, so it is never wrong.
 *
 * <p>A sum is a row with a bit for each guess, and then one for the constant 1.
 */
record ErasureSolver(ParityCheckMatrix matrix, int maxGuesses) implements PostProcessor {
    @Override
    public void attempt(List<FailedWord> failures) {
        for (FailedWord word : failures) {
            PeelingPlan.of(matrix, word, maxGuesses).ifPresent(plan -> solve(word, plan));
        }
    }

    private void solve(FailedWord word, PeelingPlan plan) {
        int constant = plan.guesses();
        @Nullable Bits[] sums = new Bits[matrix.length()];
        // For each guess, a sum that is known to be 0 and in which it is the first unknown.
        @Nullable Bits[] equations = new Bits[constant];
        int guessed = 0;
        for (PeelingPlan.Step step : plan.steps()) {
            Bits sum = new Bits(constant + 1);
            if (step.isGuess()) {
                sum.flip(guessed++);
            } else {
                addCheck(word, step.check(), sums, sum);
            }
            if (!step.isTest()) {
                sums[step.bit()] = sum;
                continue;
            }
            int unknown = reduce(word, sum, equations);
            if (unknown >= 0) {
                equations[unknown] = sum;
            } else if (sum.get(constant)) {
                // No codeword fits, so a bit that was read is wrong.
                return;
            }
        }
        boolean complete = true;
        for (int bit = 0; bit < sums.length; bit++) {
            Bits sum = sums[bit];
            if (sum == null) {
                word.settle(bit, word.received().get(bit) < 0);
            } else if (reduce(word, sum, equations) < 0) {
                word.settle(bit, sum.get(constant));
            } else {
                word.beliefs().set(bit, 0);
                complete = false;
            }
        }
        if (complete) {
            word.markDecoded();
        }
    }

    /** Adds up the bits of a check that are read or found. One that is yet to be found counts as 0. */
    private void addCheck(FailedWord word, int check, @Nullable Bits[] sums, Bits total) {
        for (int bit : matrix.row(check)) {
            Bits sum = sums[bit];
            word.spend(sum == null ? 1 : Gf2.add(sum, total));
            if (word.received().get(bit) < 0) {
                total.flip(total.length() - 1);
            }
        }
    }

    /** Cancels unknowns from a sum. Returns the first that no equation cancels, or −1 if just a constant is left. */
    private static int reduce(FailedWord word, Bits sum, @Nullable Bits[] equations) {
        for (int i = Gf2.nextOne(sum, 0); i >= 0 && i < equations.length; i = Gf2.nextOne(sum, i)) {
            Bits equation = equations[i];
            if (equation == null) {
                return i;
            }
            word.spend(Gf2.add(equation, sum));
        }
        return -1;
    }
}
