package org.holopage.guessing.erasures;

import java.util.List;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.Gf2;
import org.holopage.guessing.PostProcessor;

/**
 * Algorithm B: tries both values of each guess, and goes back at a contradicted check. Where several codewords fit what
 * was read it returns the first, which may be wrong.
 */
record ErasureSearch(ParityCheckMatrix matrix, int maxGuesses) implements PostProcessor {
    @Override
    public void attempt(List<FailedWord> failures) {
        for (FailedWord word : failures) {
            PeelingPlan.of(matrix, word, maxGuesses).ifPresent(plan -> decode(word, plan));
        }
    }

    private void decode(FailedWord word, PeelingPlan plan) {
        Decision read = new Decision(matrix.length());
        word.received().decide(read);
        if (search(word, plan.steps(), 0, read.bits())) {
            for (int bit = 0; bit < matrix.length(); bit++) {
                word.settle(bit, read.bits().get(bit));
            }
            word.markDecoded();
        }
    }

    private boolean search(FailedWord word, List<PeelingPlan.Step> steps, int from, Bits values) {
        for (int i = from; i < steps.size(); i++) {
            PeelingPlan.Step step = steps.get(i);
            if (step.isGuess()) {
                if (search(word, steps, i + 1, values)) {
                    return true;
                }
                values.flip(step.bit());
                continue;
            }
            word.spend(matrix.row(step.check()).length);
            if (Gf2.violated(matrix, step.check(), values)) {
                if (step.isTest()) {
                    return false;
                }
                values.flip(step.bit());
            }
        }
        return true;
    }
}
