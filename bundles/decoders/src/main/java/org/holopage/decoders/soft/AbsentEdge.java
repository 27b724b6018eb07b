package org.holopage.decoders.soft;

import org.holopage.api.data.SoftWord;

/**
 * An edge of the first layer that only completes a circulant. While that layer works, its bit is made a certain 0,
 * which leaves the check as it would be without it.
 */
final class AbsentEdge {
    private final Kernel kernel;
    private final int[] settled;
    private final int[] written;
    private final SoftWord belief;

    private AbsentEdge(Kernel kernel, int[] settled, int[] written) {
        this.kernel = kernel;
        this.settled = settled;
        this.written = written;
        belief = new SoftWord(1, kernel.beliefs().precision());
    }

    static AbsentEdge none(Kernel kernel) {
        return new AbsentEdge(kernel, new int[0], new int[0]);
    }

    /** Returns that of an {@link IraForm}: the last bit in the first check. The last layer leaves it unrotated. */
    static AbsentEdge ofLastBit(CirculantLayout layout, Kernel kernel) {
        int last = layout.beliefs.matrix().length() - 1;
        return new AbsentEdge(kernel, layout.copies(last, 0), layout.copies(last, last));
    }

    void hide() {
        if (settled.length > 0) {
            kernel.beliefs().copyTo(settled[0], belief, 0, 1);
        }
        for (int place : settled) {
            kernel.setCertain(place);
        }
    }

    /** Puts the belief back, after the first layer has been updated, or only tested. */
    void restore(boolean updated) {
        for (int place : updated ? written : settled) {
            belief.copyTo(0, kernel.beliefs(), place, 1);
        }
    }
}
