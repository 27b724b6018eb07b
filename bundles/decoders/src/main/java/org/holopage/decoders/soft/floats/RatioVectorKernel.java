package org.holopage.decoders.soft.floats;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.soft.BeliefLayout;
import org.holopage.decoders.soft.Kernel;
import org.holopage.decoders.soft.Moves;

/**
 * The float kernel on the Vector API. Ratios are positive, so they are clamped and compared by their bits, which is
 * much faster than Java's NaN-aware minimum.
 */
final class RatioVectorKernel extends RatioKernel {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize()));
    private static final VectorSpecies<Float> FLOATS = SHAPE.withLanes(float.class);
    private static final VectorSpecies<Integer> INTS = SHAPE.withLanes(int.class);
    private static final int WIDTH = FLOATS.length();

    private static final int BELIEF_CEILING = Float.floatToRawIntBits(MAX_BELIEF);
    private static final int BELIEF_FLOOR = Float.floatToRawIntBits(1 / MAX_BELIEF);

    private RatioVectorKernel(BeliefLayout layout) {
        super(layout);
    }

    static Kernel create(BeliefLayout layout) {
        return new RatioVectorKernel(layout);
    }

    @Override
    public void enter(SoftWord word) {
        float[] values = word.floats();
        for (int i = 0; i < values.length; i += WIDTH) {
            IntVector bits = FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts();
            FloatVector exponent = bits.and(Integer.MAX_VALUE)
                    .min(Float.floatToRawIntBits(MAX_READ))
                    .or(bits.and(Integer.MIN_VALUE).lanewise(XOR, Integer.MIN_VALUE))
                    .reinterpretAsFloats();
            FloatVector rounded = exponent.mul(1 / LN2).add(ROUNDER);
            FloatVector x = exponent.sub(rounded.sub(ROUNDER).mul(LN2));
            FloatVector power = x.mul(EXP4)
                    .add(EXP3)
                    .mul(x)
                    .add(EXP2)
                    .mul(x)
                    .add(EXP1)
                    .mul(x)
                    .add(1)
                    .mul(x)
                    .add(1);
            power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats()
                    .intoArray(values, i);
        }
    }

    /** Takes ln(m) = 2·artanh((m − 1) / (m + 1)) by its series. */
    @Override
    public void leave(SoftWord word) {
        float[] values = word.floats();
        for (int i = 0; i < values.length; i += WIDTH) {
            IntVector bits = FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts();
            IntVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, 23);
            FloatVector mantissa = bits.sub(exponent.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector s = mantissa.sub(1).div(mantissa.add(1));
            FloatVector square = s.mul(s);
            FloatVector log = square.mul(2f / 7)
                    .add(2f / 5)
                    .mul(square)
                    .add(2f / 3)
                    .mul(square)
                    .add(2)
                    .mul(s);
            ((FloatVector) exponent.convert(I2F, 0)).mul(-LN2).sub(log).intoArray(values, i);
        }
    }

    @Override
    public void move(SoftWord source, SoftWord target, Moves moves) {
        if (moves.count() < WIDTH) {
            super.move(source, target, moves);
            return;
        }
        for (int i = 0; i < moves.from().length; i++) {
            FloatVector.fromArray(FLOATS, source.floats(), moves.from()[i]).intoArray(target.floats(), moves.to()[i]);
        }
    }

    @Override
    void readLayer(int[] reads, int fromRow, int toRow) {
        float[] beliefs = this.beliefs;
        float[] messages = this.messages;
        float[] inputs = this.inputs;
        float[] products = this.products;
        int[] starts = layout.rowStarts();
        int first = starts[fromRow] * WIDTH;
        IntVector counts = IntVector.fromArray(INTS, resumed, 0);
        IntVector otherwise = counts.lanewise(XOR, -1).and(ONE_BITS);
        FloatVector surest = IntVector.fromArray(INTS, running, 0)
                .and(Float.floatToRawIntBits(SUREST))
                .reinterpretAsFloats();
        for (int row = fromRow, edge = starts[row], check = LEAD; row < toRow; row++, check += WIDTH) {
            FloatVector product = surest;
            for (int end = starts[row + 1]; edge < end; edge++) {
                int at = LEAD + edge * WIDTH;
                FloatVector input = FloatVector.fromArray(FLOATS, messages, at)
                        .reinterpretAsInts()
                        .and(counts)
                        .or(otherwise)
                        .reinterpretAsFloats()
                        .mul(FloatVector.fromArray(FLOATS, beliefs, reads[edge]));
                if (inputs.length > 0) {
                    input.intoArray(inputs, at - first);
                }
                FloatVector tanh =
                        FloatVector.broadcast(FLOATS, 1f).sub(input).add(LEAST).div(input.add(1));
                tanh.intoArray(messages, at);
                product = tanh.mul(product);
            }
            product.intoArray(products, check);
        }
    }

    @Override
    void writeLayer(int fromRow, int toRow) {
        float[] beliefs = this.beliefs;
        float[] messages = this.messages;
        float[] inputs = this.inputs;
        float[] products = this.products;
        int[] starts = layout.rowStarts();
        int[] writes = layout.writes();
        int first = starts[fromRow] * WIDTH;
        for (int row = fromRow, edge = starts[row], check = LEAD; row < toRow; row++, check += WIDTH) {
            FloatVector product = FloatVector.fromArray(FLOATS, products, check);
            for (int end = starts[row + 1]; edge < end; edge++) {
                int at = LEAD + edge * WIDTH;
                FloatVector tanh = FloatVector.fromArray(FLOATS, messages, at);
                FloatVector input = FloatVector.fromArray(FLOATS, inputs, at - first);
                FloatVector belief = input.mul(tanh.sub(product).div(tanh.add(product)))
                        .reinterpretAsInts()
                        .min(BELIEF_CEILING)
                        .max(BELIEF_FLOOR)
                        .reinterpretAsFloats();
                input.div(belief).intoArray(messages, at);
                belief.intoArray(beliefs, writes[edge]);
            }
        }
    }

    @Override
    public void addChanges(int[] reads, int[] edges, int[] earlier) {
        for (int i = 0; i < edges.length; i++) {
            int at = LEAD + edges[i] * WIDTH;
            int to = layout.writes()[edges[i]];
            FloatVector other = FloatVector.fromArray(FLOATS, beliefs, earlier[i]);
            FloatVector change = FloatVector.fromArray(FLOATS, beliefs, to)
                    .div(FloatVector.fromArray(FLOATS, beliefs, reads[edges[i]]));
            FloatVector belief = other.mul(change)
                    .reinterpretAsInts()
                    .min(BELIEF_CEILING)
                    .max(BELIEF_FLOOR)
                    .reinterpretAsFloats();
            belief.intoArray(beliefs, to);
            FloatVector.fromArray(FLOATS, messages, at)
                    .mul(change)
                    .mul(other.div(belief))
                    .intoArray(messages, at);
        }
    }

    @Override
    void restartRunningBeliefs() {
        for (int i = 0; i < layout.size() - LEAD; i += WIDTH) {
            IntVector belief = FloatVector.fromArray(FLOATS, beliefs, LEAD + i).reinterpretAsInts();
            IntVector change = belief.lanewise(
                    XOR, FloatVector.fromArray(FLOATS, read, LEAD + i).reinterpretAsInts());
            belief.lanewise(XOR, change.and(IntVector.fromArray(INTS, running, 0)))
                    .reinterpretAsFloats()
                    .intoArray(beliefs, LEAD + i);
        }
    }

    @Override
    void multiplyMessages() {
        int[] starts = layout.rowStarts();
        int[] writes = layout.writes();
        for (int row = 0, edge = 0; row < layout.rows(); row++) {
            FloatVector product = FloatVector.fromArray(FLOATS, products, LEAD + row * WIDTH);
            for (int end = starts[row + 1]; edge < end; edge++) {
                FloatVector tanh = FloatVector.fromArray(FLOATS, messages, LEAD + edge * WIDTH);
                FloatVector reciprocal = tanh.add(product).div(tanh.sub(product));
                reciprocal.intoArray(messages, LEAD + edge * WIDTH);
                FloatVector.fromArray(FLOATS, beliefs, writes[edge])
                        .div(reciprocal)
                        .reinterpretAsInts()
                        .min(BELIEF_CEILING)
                        .max(BELIEF_FLOOR)
                        .reinterpretAsFloats()
                        .intoArray(beliefs, writes[edge]);
            }
        }
    }

    @Override
    public void markUnmet(int fromRow, int toRow) {
        float[] beliefs = this.beliefs;
        int[] marks = this.marks;
        int[] starts = layout.rowStarts();
        int[] settled = layout.settled();
        for (int row = fromRow, edge = starts[row]; row < toRow; row++) {
            IntVector parity = IntVector.zero(INTS);
            for (int end = starts[row + 1]; edge < end; edge++) {
                IntVector bits =
                        FloatVector.fromArray(FLOATS, beliefs, settled[edge]).reinterpretAsInts();
                parity = IntVector.broadcast(INTS, ONE_BITS).sub(bits).lanewise(XOR, parity);
            }
            IntVector.fromArray(INTS, marks, 0).or(parity).intoArray(marks, 0);
        }
    }

    @Override
    public void markUndecided() {
        IntVector least = IntVector.broadcast(INTS, 1);
        for (int place : layout.covering()) {
            least = FloatVector.fromArray(FLOATS, beliefs, place)
                    .reinterpretAsInts()
                    .sub(ONE_BITS)
                    .abs()
                    .min(least);
        }
        least.sub(1).or(IntVector.fromArray(INTS, marks, 0)).intoArray(marks, 0);
    }
}
