package org.holopage.decoders.soft.floats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.data.VectorPath;
import org.holopage.decoders.soft.BeliefLayout;
import org.holopage.decoders.soft.Kernel;
import org.holopage.decoders.soft.Schedule;

/**
 * Sum-product on floats, by the tanh rule. Beliefs and messages are likelihood ratios r = P(1)/P(0), so that iterating
 * needs no logarithm: an input has t = tanh(LLR/2) = (1 − r)/(1 + r), and a check whose inputs multiply to T answers it
 * with the ratio (t − T)/(t + T).
 *
 * <p>A message is cut to the room left in its belief, and stored as cut, so that a belief stays the product of its
 * terms. Otherwise weakening messages take out more than they put in, and flip bits that were certain.
 */
public abstract class RatioKernel implements Kernel {
    static final int LINE = 16;
    static final int LEAD = BeliefLayout.ALIGNMENT_BYTES / Float.BYTES;

    /**
     * Each product starts from this, since a float cannot tell a tanh much nearer from 1. It bounds messages at 14.6
     * nats.
     */
    static final float SUREST = 1 - 0x1p-20f;

    /** Keeps an erased input's tanh from 0, which could not be divided out. It is lost in any sum with a real one. */
    static final float LEAST = 0x1p-49f;

    /** A belief is kept under this, 69 nats, so that without any one message it still fits a float. */
    static final float MAX_BELIEF = 0x1p100f;

    /** LLRs read are cut to this many nats: under one message, so that a check can overturn any of them. */
    static final float MAX_READ = 14;

    /** (e^x − 1) / x for |x| up to ln(2)/2, lowest power first; it starts with 1. Good to 5e-7. */
    static final float EXP1 = 0.4999937f, EXP2 = 0.16666576f, EXP3 = 0.041875646f, EXP4 = 0.008363173f;

    static final float LN2 = 0.6931472f;
    static final int ONE_BITS = Float.floatToRawIntBits(1);
    static final int SQRT_HALF_BITS = 0x3f3504f3;

    /** Adding this to a float rounds it, and leaves the whole number in the low bits. */
    static final float ROUNDER = 0x1.8p23f;

    final BeliefLayout layout;
    final float[] beliefs;
    /** Their reciprocals. Between a row's read and its write, these hold the inputs' tanh instead. */
    final float[] messages;
    /** What each lane read, for flooding, which multiplies its beliefs up anew in each iteration. */
    final float[] read;
    /** The inputs of one layer, in the order of its messages. Flooding needs none. */
    final float[] inputs;
    /** For each check of a layer, the product of its inputs' tanh. */
    final float[] products;

    /** For each lane, −1 if it runs, and else 0. */
    final int[] running = new int[LINE];

    /** For each lane, −1 if its stored messages count: not in a word's first iteration. */
    final int[] resumed = new int[LINE];

    /** The sign bit marks the lanes found by {@link #markUnmet} and {@link #markUndecided}. */
    final int[] marks = new int[LINE];

    private final SoftWord store;
    private float[] earlierBeliefs = {};
    private float[] earlierMessages = {};

    RatioKernel(BeliefLayout layout) {
        this.layout = layout;
        store = new SoftWord(layout.size() + LINE, Precision.FLOAT);
        beliefs = store.floats();
        Arrays.fill(beliefs, 1);
        messages = new float[LEAD + layout.reads().length * layout.lanes()];
        read = new float[layout.schedule() == Schedule.FLOODING ? beliefs.length : 0];
        int[] starts = layout.rowStarts();
        int[] layers = layout.layerStarts();
        int layerEdges = IntStream.range(1, layers.length)
                .map(layer -> starts[layers[layer]] - starts[layers[layer - 1]])
                .max()
                .orElse(0);
        inputs = new float[read.length > 0 ? 0 : LEAD + layerEdges * layout.lanes()];
        products = new float[LEAD + layout.layerRows() * layout.lanes()];
    }

    public static Kernel fastest(BeliefLayout layout) {
        return VectorPath.choose(
                "float decoder", () -> RatioVectorKernel.create(layout), () -> new RatioScalarKernel(layout));
    }

    @Override
    public final SoftWord beliefs() {
        return store;
    }

    @Override
    public final int laneGroup() {
        return 1;
    }

    @Override
    public final void loadLanes(SoftWord[] words, int lane) {
        float[] values = words[lane].floats();
        int lanes = layout.lanes();
        for (int i = 0, length = words[lane].length(); i < length; i++) {
            beliefs[LEAD + i * lanes + lane] = values[i];
        }
        for (int i = LEAD + lane; read.length > 0 && i < layout.size(); i += lanes) {
            read[i] = beliefs[i];
        }
    }

    @Override
    public final void unloadLanes(SoftWord[] words, int lane) {
        float[] values = words[lane].floats();
        int lanes = layout.lanes();
        for (int i = 0, length = words[lane].length(); i < length; i++) {
            values[i] = beliefs[LEAD + i * lanes + lane];
        }
    }

    @Override
    public final void selectLanes(long runningLanes, long resumedLanes) {
        for (int lane = 0; lane < LINE; lane++) {
            running[lane] = (int) -(runningLanes >>> lane & 1);
            resumed[lane] = (int) -(resumedLanes >>> lane & 1);
        }
    }

    @Override
    public final void update(int[] reads, int fromLayer, int toLayer) {
        int[] layers = layout.layerStarts();
        for (int layer = fromLayer; layer < toLayer; layer++) {
            readLayer(reads, layers[layer], layers[layer + 1]);
            if (layout.schedule() == Schedule.LAYERED) {
                writeLayer(layers[layer], layers[layer + 1]);
            } else {
                restartRunningBeliefs();
                multiplyMessages();
            }
        }
    }

    @Override
    public final void setCertain(int place) {
        beliefs[place] = 1 / MAX_BELIEF;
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
        long lanes = 0;
        for (int lane = 0; lane < LINE; lane++) {
            lanes |= (long) (marks[lane] >>> 31) << lane;
            marks[lane] = 0;
        }
        return lanes;
    }

    /** Takes each edge's last message out of its belief, and multiplies up. A resting lane gets 0, and so sends 1. */
    abstract void readLayer(int[] reads, int fromRow, int toRow);

    /** Stores each message, and sets the belief to input times message. */
    abstract void writeLayer(int fromRow, int toRow);

    abstract void restartRunningBeliefs();

    /** Stores every message, and multiplies it into its belief. */
    abstract void multiplyMessages();
}
