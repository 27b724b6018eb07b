package org.holopage.decoders.soft;

import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.SoftWord;

/** Decodes one word of a quasi-cyclic code at a time, with a circulant's checks across the lanes. */
final class WithinFrame implements Decoding {
    private static final long ALL = -1;

    private static final int LONGEST_CYCLE = 24;

    private final CirculantLayout circulants;
    private final BeliefLayout layout;
    private final Kernel kernel;
    private final int maxIterations;
    private final SoftWord read;
    private final AbsentEdge absent;

    WithinFrame(CirculantLayout circulants, Kernel kernel, AbsentEdge absent, int maxIterations) {
        this.circulants = circulants;
        layout = circulants.beliefs;
        this.absent = absent;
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
            iterate(iterations == 0 ? circulants.firstReads : layout.reads(), iterations == 0 ? 0 : ALL);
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

    private void iterate(int[] reads, long resumed) {
        kernel.selectLanes(ALL, resumed);
        absent.hide();
        update(reads, 0);
        absent.restore(true);
        for (int layer = 1; layer < layout.layers(); layer++) {
            update(reads, layer);
        }
    }

    private void update(int[] reads, int layer) {
        CirculantLayout.AfterLayer after = circulants.afterLayers.get(layer);
        kernel.update(reads, layer, layer + 1);
        kernel.move(kernel.beliefs(), kernel.beliefs(), after.repeats());
        for (CirculantLayout.FurtherCirculant further : after.further()) {
            kernel.addChanges(reads, further.edges(), further.earlier());
            kernel.move(kernel.beliefs(), kernel.beliefs(), further.then());
        }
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
        kernel.move(word, kernel.beliefs(), circulants.loading);
    }

    private void unload(SoftWord word) {
        kernel.move(kernel.beliefs(), word, circulants.unloading);
        kernel.leave(word);
    }

    private boolean isCodeword() {
        int firstLayer = layout.layerStarts()[1];
        absent.hide();
        boolean met = areMet(0, firstLayer);
        absent.restore(false);
        if (!met || !areMet(firstLayer, layout.rows())) {
            return false;
        }
        kernel.markUndecided();
        return kernel.takeMarks() == 0;
    }

    private boolean areMet(int fromRow, int toRow) {
        // The rows at the start show most words that are still wrong.
        for (int from = fromRow; from < toRow; from = 2 * from + 1) {
            kernel.markUnmet(from, Math.min(2 * from + 1, toRow));
            if (kernel.takeMarks() != 0) {
                return false;
            }
        }
        return true;
    }
}
