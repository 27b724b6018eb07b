package org.holopage.decoders.soft.bytes;

import java.util.Arrays;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.data.VectorPath;
import org.holopage.decoders.soft.BeliefLayout;
import org.holopage.decoders.soft.CheckRule;
import org.holopage.decoders.soft.Kernel;
import org.holopage.decoders.soft.Schedule;

/**
 * Message passing on bytes, in steps of 1 / {@link SoftWord#STEPS_PER_NAT}. Each layer takes three passes: read the
 * checks' inputs and find their smallest magnitudes, apply the rule, and write the messages.
 *
 * <p>JDK 17 has no saturating add, so the limits keep each sum inside a byte: a belief less one message always fits. A
 * message is cut to the room left in its belief, and stored as cut. So a belief stays the exact sum of its terms;
 * otherwise weakening messages take out more than they put in, and flip bits that were certain.
 */
public abstract class ByteKernel implements Kernel {
    static final byte MAX_MESSAGE = 31;
    static final byte MAX_BELIEF = 127 - MAX_MESSAGE;
    /** Under one message, so that a single check can overturn any value read. More makes an error floor. */
    static final byte MAX_READ = 30;

    /** The largest magnitude whose double, in half steps, fits a byte. */
    static final byte MAX_BOXED = 63;

    /** In half steps, ln(1 + e^−x) is taken as max(STEEP − x/2, SHALLOW − x/8, 0). */
    static final byte STEEP = 6, SHALLOW = 3;

    static final int CHECK_VECTORS = 5;
    static final int LINE = 64;
    static final int LEAD = BeliefLayout.ALIGNMENT_BYTES;

    final BeliefLayout layout;
    final byte[] beliefs;
    /** Between a layer's read and its write, these hold the checks' inputs instead. */
    final byte[] messages;
    /** What each lane read, for flooding, which sums its beliefs anew in each iteration. */
    final byte[] read;

    /**
     * For each row of a layer, a vector of parities in the sign bit, and then four of the smallest input magnitudes,
     * ascending. The rule replaces the first two by {@code high} and {@code low}, and an input of magnitude m is then
     * answered with max(low, high − m).
     */
    final byte[] checks;

    /** For each lane, −1 if it runs, and else 0. */
    final byte[] running = new byte[LINE];

    /** For each lane, −1 if its stored messages count: not in a word's first iteration. */
    final byte[] resumed = new byte[LINE];

    /** The sign bit marks the lanes found by {@link #markUnmet} and {@link #markUndecided}. */
    final byte[] marks = new byte[LINE];

    private final CheckRule rule;
    private final SoftWord store;
    private byte[] earlierBeliefs = {};
    private byte[] earlierMessages = {};
    private final Transpose transpose;

    ByteKernel(BeliefLayout layout, CheckRule rule) {
        this.layout = layout;
        this.rule = rule;
        store = new SoftWord(layout.size() + LINE, Precision.BYTE);
        beliefs = store.bytes();
        transpose = new Transpose(layout.covering().length, layout.lanes());
        messages = new byte[LEAD + layout.reads().length * layout.lanes()];
        read = new byte[layout.schedule() == Schedule.FLOODING ? beliefs.length : 0];
        checks = new byte[LEAD + layout.layerRows() * CHECK_VECTORS * layout.lanes()];
    }

    public static Kernel fastest(BeliefLayout layout, CheckRule rule) {
        return VectorPath.choose(
                "8-bit decoder", () -> ByteVectorKernel.create(layout, rule), () -> new ByteScalarKernel(layout, rule));
    }

    @Override
    public final SoftWord beliefs() {
        return store;
    }

    @Override
    public final void enter(SoftWord word) {
        clamp(word.bytes(), MAX_READ);
    }

    @Override
    public final void leave(SoftWord word) {}

    @Override
    public final int laneGroup() {
        return Transpose.GROUP;
    }

    @Override
    public final void loadLanes(SoftWord[] words, int first) {
        transpose.toLanes(words, first, beliefs, LEAD + first);
        if (read.length > 0) {
            transpose.toLanes(words, first, read, LEAD + first);
        }
    }

    @Override
    public final void unloadLanes(SoftWord[] words, int first) {
        transpose.fromLanes(beliefs, LEAD + first, words, first);
    }

    @Override
    public final void selectLanes(long runningLanes, long resumedLanes) {
        for (int lane = 0; lane < layout.lanes(); lane++) {
            running[lane] = (byte) -(runningLanes >>> lane & 1);
            resumed[lane] = (byte) -(resumedLanes >>> lane & 1);
        }
    }

    @Override
    public final void update(int[] reads, int fromLayer, int toLayer) {
        int[] layers = layout.layerStarts();
        for (int layer = fromLayer; layer < toLayer; layer++) {
            int from = layers[layer];
            int to = layers[layer + 1];
            if (rule instanceof CheckRule.MinSum minSum) {
                readTwoSmallest(reads, from, to);
                minSum(to - from, minSum.wholeScale(), minSum.wholeOffset());
            } else {
                readFourSmallest(reads, from, to);
                boxPlus(to - from);
            }
            if (layout.schedule() == Schedule.LAYERED) {
                writeLayer(from, to);
            } else {
                restartRunningBeliefs();
                addMessages();
            }
        }
    }

    @Override
    public final void setCertain(int place) {
        beliefs[place] = MAX_BELIEF;
    }

    @Override
    public final void remember() {
        if (earlierBeliefs.length == 0) {
            earlierBeliefs = beliefs.clone();
            earlierMessages = messages.clone();
        }
        System.arraycopy(beliefs, 0, earlierBeliefs, 0, beliefs.length);
        System.arraycopy(messages, 0, earlierMessages, 0, messages.length);
    }

    @Override
    public final boolean repeats() {
        return Arrays.equals(beliefs, earlierBeliefs) && Arrays.equals(messages, earlierMessages);
    }

    @Override
    public final long takeMarks() {
        long lanes = Transpose.signs(marks);
        Arrays.fill(marks, (byte) 0);
        return lanes;
    }

    abstract void clamp(byte[] values, byte limit);

    abstract void readTwoSmallest(int[] reads, int fromRow, int toRow);

    abstract void readFourSmallest(int[] reads, int fromRow, int toRow);

    /**
     * Applies {@link CheckRule.MinSum}. Scaling rounds down: rounding up would leave small messages unscaled.
     *
     * @param scale in 256ths
     */
    abstract void minSum(int rows, int scale, byte offset);

    /** Applies {@link CheckRule.BoxPlus}, in half steps. */
    abstract void boxPlus(int rows);

    /** Stores each message, and sets the belief to input plus message. */
    abstract void writeLayer(int fromRow, int toRow);

    abstract void restartRunningBeliefs();

    /** Stores every message, and adds it to its belief. */
    abstract void addMessages();
}
