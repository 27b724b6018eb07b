package org.holopage.decoders.soft;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.SoftWord;

/**
 * Decodes a word in each lane, for any matrix. A finished lane rests until its group has finished, and then the group
 * takes the next words, so that a slow word holds up only its neighbours.
 */
final class AcrossFrames implements Decoding {
    /** Rows tested between looks at whether every lane is already known to fail. */
    private static final int ROWS_AT_ONCE = 64;

    private final BeliefLayout layout;
    private final Kernel kernel;
    private final int maxIterations;
    private final SoftWord[] lanes;
    private final int[] indices;
    private final int[] iterations;
    /** Stands in the lanes that have no word. */
    private final SoftWord blank;

    private final SoftWord[] read;
    private long running;
    private long resumed;
    private long failed;

    AcrossFrames(BeliefLayout layout, Kernel kernel, int maxIterations) {
        this.layout = layout;
        this.kernel = kernel;
        this.maxIterations = maxIterations;
        Supplier<SoftWord> words =
                () -> new SoftWord(layout.matrix().length(), kernel.beliefs().precision());
        blank = words.get();
        read = Stream.generate(words).limit(kernel.laneGroup()).toArray(SoftWord[]::new);
        lanes = new SoftWord[layout.lanes()];
        indices = new int[layout.lanes()];
        iterations = new int[layout.lanes()];
    }

    @Override
    public Outcome decode(SoftWord word) {
        Outcome[] outcome = new Outcome[1];
        decodeAll(List.of(word), outcome);
        return outcome[0];
    }

    @Override
    public void decodeAll(List<SoftWord> words, Outcome[] outcomes) {
        int group = kernel.laneGroup();
        long groupMask = -1L >>> -group;
        int next = 0;
        for (int first = 0; first < lanes.length && next < words.size(); first += group) {
            next = load(words, next, first);
        }
        while (running != 0) {
            long before = running;
            kernel.selectLanes(running, resumed);
            kernel.update(layout.reads(), 0, layout.layers());
            retire(outcomes);
            for (int first = 0; first < lanes.length; first += group) {
                if ((before >>> first & groupMask) != 0 && (running >>> first & groupMask) == 0) {
                    unload(first);
                    next = next < words.size() ? load(words, next, first) : next;
                }
            }
        }
    }

    /** Fills a group of lanes from the word at {@code from} on, and returns the next word's index. */
    private int load(List<SoftWord> words, int from, int first) {
        int next = from;
        for (int lane = first; lane < first + kernel.laneGroup(); lane++) {
            lanes[lane] = blank;
            if (next < words.size()) {
                lanes[lane] = words.get(next);
                kernel.enter(lanes[lane]);
                indices[lane] = next++;
                iterations[lane] = 0;
                running |= 1L << lane;
            }
        }
        kernel.loadLanes(lanes, first);
        return next;
    }

    private void retire(Outcome[] outcomes) {
        long wrong = 0;
        for (int row = 0; row < layout.rows() && (running & ~wrong) != 0; row += ROWS_AT_ONCE) {
            kernel.markUnmet(row, Math.min(layout.rows(), row + ROWS_AT_ONCE));
            wrong |= kernel.takeMarks();
        }
        if ((running & ~wrong) != 0) {
            kernel.markUndecided();
            wrong |= kernel.takeMarks();
        }
        for (long left = running; left != 0; left &= left - 1) {
            int lane = Long.numberOfTrailingZeros(left);
            boolean converged = (wrong >>> lane & 1) == 0;
            if (++iterations[lane] == maxIterations || converged) {
                outcomes[indices[lane]] = new Outcome(converged, iterations[lane]);
                running ^= 1L << lane;
                failed |= wrong & (1L << lane);
            }
        }
        resumed = running;
    }

    private void unload(int first) {
        for (int i = 0; i < read.length; i++) {
            if ((failed >>> (first + i) & 1) != 0) {
                lanes[first + i].copyTo(0, read[i], 0, blank.length());
            }
        }
        kernel.unloadLanes(lanes, first);
        for (int i = 0; i < read.length; i++) {
            kernel.leave(lanes[first + i]);
            if ((failed >>> (first + i) & 1) != 0) {
                TieBreaking.settle(lanes[first + i], read[i]);
                failed ^= 1L << (first + i);
            }
        }
    }
}
