package org.holopage.decoders.soft.bytes;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.soft.BeliefLayout;
import org.holopage.decoders.soft.CheckRule;
import org.holopage.decoders.soft.Kernel;
import org.holopage.decoders.soft.Moves;

/**
 * The 8-bit kernel on the Vector API. No vector crosses a call, as the compiler would box it, so a few steps are
 * written out twice. It uses no masks and no byte shifts, which JDK 17 compiles poorly. A vector that a loop carries is
 * an argument, not a receiver: the compiler would need a profile to know its class, and may lack one.
 */
final class ByteVectorKernel extends ByteKernel {
    private static final VectorSpecies<Byte> BYTES = VectorShape.forBitSize(
                    Math.min(512, VectorShape.preferredShape().vectorBitSize()))
            .withLanes(byte.class);
    private static final int WIDTH = BYTES.length();
    private static final int CHECK = CHECK_VECTORS * WIDTH;
    private static final byte SIGN = Byte.MIN_VALUE;

    private ByteVectorKernel(BeliefLayout layout, CheckRule rule) {
        super(layout, rule);
    }

    static Kernel create(BeliefLayout layout, CheckRule rule) {
        return new ByteVectorKernel(layout, rule);
    }

    @Override
    void clamp(byte[] values, byte limit) {
        for (int i = 0; i < values.length; i += WIDTH) {
            ByteVector.fromArray(BYTES, values, i).min(limit).max((byte) -limit).intoArray(values, i);
        }
    }

    @Override
    public void move(SoftWord source, SoftWord target, Moves moves) {
        if (moves.count() < WIDTH) {
            super.move(source, target, moves);
            return;
        }
        byte[] sources = source.bytes();
        byte[] targets = target.bytes();
        int[] from = moves.from();
        int[] to = moves.to();
        for (int i = 0; i < from.length; i++) {
            ByteVector.fromArray(BYTES, sources, from[i]).intoArray(targets, to[i]);
        }
    }

    @Override
    void readTwoSmallest(int[] reads, int fromRow, int toRow) {
        byte[] beliefs = this.beliefs;
        byte[] messages = this.messages;
        byte[] checks = this.checks;
        int[] starts = layout.rowStarts();
        ByteVector counts = ByteVector.fromArray(BYTES, resumed, 0);
        for (int row = fromRow, edge = starts[row]; row < toRow; row++) {
            ByteVector parity = ByteVector.zero(BYTES);
            ByteVector first = ByteVector.broadcast(BYTES, MAX_BELIEF);
            ByteVector second = first;
            for (int end = starts[row + 1]; edge < end; edge++) {
                int at = LEAD + edge * WIDTH;
                ByteVector input = ByteVector.fromArray(BYTES, beliefs, reads[edge])
                        .sub(ByteVector.fromArray(BYTES, messages, at).and(counts));
                input.intoArray(messages, at);
                parity = input.lanewise(XOR, parity);
                ByteVector magnitude = input.abs();
                second = magnitude.max(first).min(second);
                first = magnitude.min(first);
            }
            int check = LEAD + (row - fromRow) * CHECK;
            parity.intoArray(checks, check);
            first.intoArray(checks, check + WIDTH);
            second.intoArray(checks, check + 2 * WIDTH);
        }
    }

    @Override
    void readFourSmallest(int[] reads, int fromRow, int toRow) {
        byte[] beliefs = this.beliefs;
        byte[] messages = this.messages;
        byte[] checks = this.checks;
        int[] starts = layout.rowStarts();
        ByteVector counts = ByteVector.fromArray(BYTES, resumed, 0);
        for (int row = fromRow, edge = starts[row]; row < toRow; row++) {
            ByteVector parity = ByteVector.zero(BYTES);
            ByteVector first = ByteVector.broadcast(BYTES, MAX_BELIEF);
            ByteVector second = first;
            ByteVector third = first;
            ByteVector fourth = first;
            for (int end = starts[row + 1]; edge < end; edge++) {
                int at = LEAD + edge * WIDTH;
                ByteVector input = ByteVector.fromArray(BYTES, beliefs, reads[edge])
                        .sub(ByteVector.fromArray(BYTES, messages, at).and(counts));
                input.intoArray(messages, at);
                parity = input.lanewise(XOR, parity);
                ByteVector magnitude = input.abs();
                fourth = magnitude.max(third).min(fourth);
                third = magnitude.max(second).min(third);
                second = magnitude.max(first).min(second);
                first = magnitude.min(first);
            }
            int check = LEAD + (row - fromRow) * CHECK;
            parity.intoArray(checks, check);
            first.intoArray(checks, check + WIDTH);
            second.intoArray(checks, check + 2 * WIDTH);
            third.intoArray(checks, check + 3 * WIDTH);
            fourth.intoArray(checks, check + 4 * WIDTH);
        }
    }

    @Override
    void minSum(int rows, int scale, byte offset) {
        for (int i = LEAD; i < LEAD + rows * CHECK; i += CHECK) {
            ByteVector first = ByteVector.fromArray(BYTES, checks, i + WIDTH);
            // Bytes are scaled as the halves of shorts.
            ShortVector a = ByteVector.fromArray(BYTES, checks, i + 2 * WIDTH).reinterpretAsShorts();
            ShortVector b = first.reinterpretAsShorts();
            ByteVector toSmallest = a.and((short) 0xff)
                    .mul((short) scale)
                    .lanewise(LSHR, 8)
                    .or(a.lanewise(LSHR, 8).mul((short) scale).and((short) 0xff00))
                    .reinterpretAsBytes();
            ByteVector toOthers = b.and((short) 0xff)
                    .mul((short) scale)
                    .lanewise(LSHR, 8)
                    .or(b.lanewise(LSHR, 8).mul((short) scale).and((short) 0xff00))
                    .reinterpretAsBytes();
            ByteVector runs = ByteVector.fromArray(BYTES, running, 0);
            toSmallest
                    .sub(offset)
                    .min(MAX_MESSAGE)
                    .max((byte) 0)
                    .add(first)
                    .and(runs)
                    .intoArray(checks, i + WIDTH);
            toOthers.sub(offset).min(MAX_MESSAGE).max((byte) 0).and(runs).intoArray(checks, i + 2 * WIDTH);
        }
    }

    @Override
    void boxPlus(int rows) {
        for (int i = LEAD + 4 * WIDTH; i < LEAD + rows * CHECK; i += CHECK) {
            ByteVector fourth = ByteVector.fromArray(BYTES, checks, i).min(MAX_BOXED);
            fourth.add(fourth).intoArray(checks, i);
        }
        boxInto(rows, 3, 4, 4);
        boxInto(rows, 2, 4, 4);
        boxInto(rows, 1, 4, 3);
        for (int i = LEAD; i < LEAD + rows * CHECK; i += CHECK) {
            ByteVector first = ByteVector.fromArray(BYTES, checks, i + WIDTH);
            ByteVector toSmallest = ByteVector.fromArray(BYTES, checks, i + 4 * WIDTH)
                    .reinterpretAsShorts()
                    .lanewise(LSHR, 1)
                    .reinterpretAsBytes()
                    .and((byte) 0x7f);
            ByteVector toOthers = ByteVector.fromArray(BYTES, checks, i + 3 * WIDTH)
                    .reinterpretAsShorts()
                    .lanewise(LSHR, 1)
                    .reinterpretAsBytes()
                    .and((byte) 0x7f);
            ByteVector runs = ByteVector.fromArray(BYTES, running, 0);
            toSmallest.min(MAX_MESSAGE).add(first).and(runs).intoArray(checks, i + WIDTH);
            toOthers.min(MAX_MESSAGE).and(runs).intoArray(checks, i + 2 * WIDTH);
        }
    }

    /** Box-adds a plane of magnitudes in steps to a plane of sums in half steps. */
    private void boxInto(int rows, int magnitudes, int sums, int target) {
        for (int i = LEAD; i < LEAD + rows * CHECK; i += CHECK) {
            ByteVector steps =
                    ByteVector.fromArray(BYTES, checks, magnitudes * WIDTH + i).min(MAX_BOXED);
            ByteVector a = steps.add(steps);
            ByteVector b = ByteVector.fromArray(BYTES, checks, sums * WIDTH + i);
            ShortVector gap = a.sub(b).abs().reinterpretAsShorts();
            ShortVector sum = a.min(MAX_BOXED).add(b.min(MAX_BOXED)).reinterpretAsShorts();
            ByteVector steep = ByteVector.broadcast(BYTES, STEEP);
            ByteVector shallow = ByteVector.broadcast(BYTES, SHALLOW);
            ByteVector loss = steep.sub(
                            gap.lanewise(LSHR, 1).reinterpretAsBytes().and((byte) 0x7f))
                    .max(shallow.sub(gap.lanewise(LSHR, 3).reinterpretAsBytes().and((byte) 0x1f)))
                    .max((byte) 0);
            ByteVector gain = steep.sub(
                            sum.lanewise(LSHR, 1).reinterpretAsBytes().and((byte) 0x7f))
                    .max(shallow.sub(sum.lanewise(LSHR, 3).reinterpretAsBytes().and((byte) 0x1f)))
                    .max((byte) 0);
            a.min(b).sub(loss).add(gain).max((byte) 0).intoArray(checks, target * WIDTH + i);
        }
    }

    @Override
    void writeLayer(int fromRow, int toRow) {
        byte[] beliefs = this.beliefs;
        byte[] messages = this.messages;
        byte[] checks = this.checks;
        int[] starts = layout.rowStarts();
        int[] writes = layout.writes();
        for (int row = fromRow, edge = starts[row]; row < toRow; row++) {
            int check = LEAD + (row - fromRow) * CHECK;
            ByteVector odd =
                    ByteVector.fromArray(BYTES, checks, check).min((byte) 0).max((byte) -1);
            // With 1 taken off, inverting the bits negates.
            ByteVector high = ByteVector.fromArray(BYTES, checks, check + WIDTH).add(odd);
            ByteVector low =
                    ByteVector.fromArray(BYTES, checks, check + 2 * WIDTH).add(odd);
            for (int end = starts[row + 1]; edge < end; edge++) {
                int at = LEAD + edge * WIDTH;
                ByteVector input = ByteVector.fromArray(BYTES, messages, at);
                ByteVector magnitude = input.abs();
                // A check that is met supports each input, and one that is not opposes it.
                ByteVector support = high.sub(magnitude)
                        .max(low)
                        .lanewise(XOR, odd)
                        .min(ByteVector.broadcast(BYTES, MAX_BELIEF).sub(magnitude));
                ByteVector negative = input.min((byte) 0).max((byte) -1);
                ByteVector message = support.lanewise(XOR, negative).sub(negative);
                message.intoArray(messages, at);
                input.add(message).intoArray(beliefs, writes[edge]);
            }
        }
    }

    @Override
    public void addChanges(int[] reads, int[] edges, int[] earlier) {
        for (int i = 0; i < edges.length; i++) {
            int at = LEAD + edges[i] * WIDTH;
            int to = layout.writes()[edges[i]];
            ByteVector other = ByteVector.fromArray(BYTES, beliefs, earlier[i]);
            ByteVector change =
                    ByteVector.fromArray(BYTES, beliefs, to).sub(ByteVector.fromArray(BYTES, beliefs, reads[edges[i]]));
            ByteVector cut = change.min(ByteVector.broadcast(BYTES, MAX_BELIEF).sub(other.max((byte) 0)))
                    .max(ByteVector.broadcast(BYTES, (byte) -MAX_BELIEF).sub(other.min((byte) 0)));
            other.add(cut).intoArray(beliefs, to);
            ByteVector.fromArray(BYTES, messages, at).sub(change).add(cut).intoArray(messages, at);
        }
    }

    @Override
    void restartRunningBeliefs() {
        for (int i = 0; i < layout.size() - LEAD; i += WIDTH) {
            ByteVector belief = ByteVector.fromArray(BYTES, beliefs, LEAD + i);
            ByteVector change = belief.lanewise(XOR, ByteVector.fromArray(BYTES, read, LEAD + i));
            belief.lanewise(XOR, change.and(ByteVector.fromArray(BYTES, running, 0)))
                    .intoArray(beliefs, LEAD + i);
        }
    }

    @Override
    void addMessages() {
        int[] writes = layout.writes();
        int[] starts = layout.rowStarts();
        for (int row = 0, edge = 0, check = LEAD; row < layout.rows(); row++, check += CHECK) {
            ByteVector parity = ByteVector.fromArray(BYTES, checks, check);
            ByteVector high = ByteVector.fromArray(BYTES, checks, check + WIDTH);
            ByteVector low = ByteVector.fromArray(BYTES, checks, check + 2 * WIDTH);
            for (int end = starts[row + 1]; edge < end; edge++) {
                ByteVector input = ByteVector.fromArray(BYTES, messages, LEAD + edge * WIDTH);
                // With s = 0x80 or 0, |s + m| + s is −m or m.
                ByteVector sign = input.lanewise(XOR, parity).and(SIGN);
                ByteVector message =
                        high.sub(input.abs()).max(low).or(sign).abs().add(sign);
                message.intoArray(messages, LEAD + edge * WIDTH);
                ByteVector.fromArray(BYTES, beliefs, writes[edge])
                        .add(message)
                        .min(MAX_BELIEF)
                        .max((byte) -MAX_BELIEF)
                        .intoArray(beliefs, writes[edge]);
            }
        }
    }

    @Override
    public void markUnmet(int fromRow, int toRow) {
        byte[] beliefs = this.beliefs;
        byte[] marks = this.marks;
        int[] starts = layout.rowStarts();
        int[] settled = layout.settled();
        for (int row = fromRow, edge = starts[row]; row < toRow; row++) {
            ByteVector parity = ByteVector.zero(BYTES);
            for (int end = starts[row + 1]; edge < end; edge++) {
                parity = ByteVector.fromArray(BYTES, beliefs, settled[edge]).lanewise(XOR, parity);
            }
            ByteVector.fromArray(BYTES, marks, 0).or(parity).intoArray(marks, 0);
        }
    }

    @Override
    public void markUndecided() {
        ByteVector least = ByteVector.broadcast(BYTES, (byte) 1);
        for (int place : layout.covering()) {
            least = ByteVector.fromArray(BYTES, beliefs, place).abs().min(least);
        }
        least.sub((byte) 1).or(ByteVector.fromArray(BYTES, marks, 0)).intoArray(marks, 0);
    }
}
