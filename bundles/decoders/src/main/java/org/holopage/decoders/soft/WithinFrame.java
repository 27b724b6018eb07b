package org.holopage.decoders.soft;

import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.SoftWord;

/** Decodes one word of a quasi-cyclic code at a time, with a circulant's checks across the lanes. */
final class WithinFrame implements Decoding {
    private static final long ALL = -1;

    private static final int LONGEST_CYCLE = 24;

    private final BeliefLayout layout;
    private final Kernel kernel;
    private final int maxIterations;
    private final SoftWord read;

    WithinFrame(BeliefLayout layout, Kernel kernel, int maxIterations) {
        this.layout = layout;
        this.kernel = kernel;
        this.maxIterations = maxIterations;
        read = new SoftWord(layout.matrix().length(), kernel.beliefs().precision());
    }

    @Override
    public Outcome decode(SoftWord word) {
        load(word);
        int iterations = 0;
        boolean converged = false;
        for (; !converged && iterations < maxIterations; iterations++) {
            kernel.iterate(iterations == 0 ? layout.firstReads() : layout.reads(), ALL, iterations == 0 ? 0 : ALL);
            converged = isCodeword();
            iterations += converged ? 0 : skippedCycles(iterations + 1);
        }
        if (converged) {
            unload(word);
        } else {
            word.copyTo(0, read, 0, word.length());
            unload(word);
            TieBreaking.settle(word, read);
        }
        return new Outcome(converged, iterations);
    }

    /** A trapped word often comes back to an earlier state. Whole cycles then change nothing, and are left out. */
    private int skippedCycles(int done) {
        int period = (done - 1) % LONGEST_CYCLE + 1;
        if (done > LONGEST_CYCLE && kernel.repeats()) {
            return (maxIterations - done) / period * period;
        }
        if (period == LONGEST_CYCLE) {
            kernel.remember();
        }
        return 0;
    }

    private void load(SoftWord word) {
        kernel.enter(word);
        kernel.move(word, kernel.beliefs(), layout.loading());
    }

    private void unload(SoftWord word) {
        kernel.move(kernel.beliefs(), word, layout.unloading());
        kernel.leave(word);
    }

    private boolean isCodeword() {
        // The rows at the start show most words that are still wrong.
        for (int from = 0, to = 1; from < layout.rows(); from = to, to *= 4) {
            kernel.markUnmet(from, Math.min(to, layout.rows()));
            if (kernel.takeMarks() != 0) {
                return false;
            }
        }
        kernel.markUndecided();
        return kernel.takeMarks() == 0;
    }
}
