package org.holopage.memoryless.gaussian;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The noise kernel on the Vector API. No vector crosses a call or a loop's back edge, as the compiler would box it. It
 * uses no fused multiply-add, which is very slow to imitate on a machine that lacks it.
 */
final class NoiseVectorKernel extends NoiseKernel {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize()));
    private static final VectorSpecies<Integer> INTS = SHAPE.withLanes(int.class);
    private static final VectorSpecies<Float> FLOATS = SHAPE.withLanes(float.class);
    private static final VectorSpecies<Long> LONGS = SHAPE.withLanes(long.class);
    private static final VectorSpecies<Byte> BYTES = SHAPE.withLanes(byte.class);
    private static final int WIDTH = INTS.length();

    private static final int[] TO_SIGN =
            IntStream.range(0, 16).map(lane -> 31 - lane).toArray();

    private static final long[] TO_LOW_BYTE =
            LongStream.range(0, 8).map(lane -> 8 * lane).toArray();
    private static final long BIT_OF_EACH_BYTE = 0x8040201008040201L;

    private NoiseVectorKernel() {}

    static NoiseKernel create() {
        return new NoiseVectorKernel();
    }

    @Override
    void step(int at) {
        for (int i = 0; i < PAIRS; i += WIDTH) {
            IntVector s0 = IntVector.fromArray(INTS, state, i);
            IntVector s1 = IntVector.fromArray(INTS, state, PAIRS + i);
            IntVector s2 = IntVector.fromArray(INTS, state, 2 * PAIRS + i).lanewise(XOR, s0);
            IntVector s3 = IntVector.fromArray(INTS, state, 3 * PAIRS + i);
            IntVector sum = s0.add(s3);
            sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0).intoArray(draws, at + i);
            IntVector mixed = s3.lanewise(XOR, s1);
            s0.lanewise(XOR, mixed).intoArray(state, i);
            s1.lanewise(XOR, s2).intoArray(state, PAIRS + i);
            s2.lanewise(XOR, s1.lanewise(LSHL, 9)).intoArray(state, 2 * PAIRS + i);
            mixed.lanewise(LSHL, 11).or(mixed.lanewise(LSHR, 21)).intoArray(state, 3 * PAIRS + i);
        }
    }

    @Override
    void fill() {
        int[] state = this.state;
        byte[] uniform = this.uniform;
        for (int i = 0; i < PAIRS; i += WIDTH) {
            IntVector s0 = IntVector.fromArray(INTS, state, i);
            IntVector s1 = IntVector.fromArray(INTS, state, PAIRS + i);
            IntVector s2 = IntVector.fromArray(INTS, state, 2 * PAIRS + i);
            IntVector s3 = IntVector.fromArray(INTS, state, 3 * PAIRS + i);
            for (int step = 0; step < STEPS; step++) {
                IntVector sum = s0.add(s3);
                sum.lanewise(LSHL, 7)
                        .or(sum.lanewise(LSHR, 25))
                        .add(s0)
                        .reinterpretAsBytes()
                        .intoArray(uniform, Integer.BYTES * (step * PAIRS + i));
                IntVector mixed = s3.lanewise(XOR, s1);
                IntVector other = s2.lanewise(XOR, s0);
                s0 = s0.lanewise(XOR, mixed);
                s2 = other.lanewise(XOR, s1.lanewise(LSHL, 9));
                s1 = s1.lanewise(XOR, other);
                s3 = mixed.lanewise(LSHL, 11).or(mixed.lanewise(LSHR, 21));
            }
            s0.intoArray(state, i);
            s1.intoArray(state, PAIRS + i);
            s2.intoArray(state, 2 * PAIRS + i);
            s3.intoArray(state, 3 * PAIRS + i);
        }
    }

    @Override
    void radii() {
        for (int i = 0; i < PAIRS; i += WIDTH) {
            IntVector lowBits = IntVector.fromArray(INTS, draws, PAIRS + i)
                    .and(0xffff)
                    .lanewise(LSHL, 1)
                    .or(1);
            FloatVector low = ((FloatVector) lowBits.convert(I2F, 0)).mul(0x1p-17f);
            FloatVector high = (FloatVector)
                    IntVector.fromArray(INTS, draws, i).lanewise(LSHR, 1).convert(I2F, 0);
            IntVector bits = high.add(low).mul(0x1p-31f).reinterpretAsInts();
            IntVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, 23);
            FloatVector f =
                    bits.sub(exponent.lanewise(LSHL, 23)).reinterpretAsFloats().sub(1);
            FloatVector upper =
                    f.mul(LOG7).add(LOG6).mul(f).add(LOG5).mul(f).add(LOG4).mul(f);
            FloatVector series =
                    upper.add(LOG3).mul(f).add(LOG2).mul(f).add(LOG1).mul(f).add(LOG0);
            ((FloatVector) exponent.convert(I2F, 0))
                    .mul(-LN2)
                    .sub(series.mul(f))
                    .sqrt()
                    .intoArray(normals, i);
        }
    }

    @Override
    void directions() {
        for (int i = 0; i < PAIRS; i += WIDTH) {
            IntVector angle = IntVector.fromArray(INTS, draws, PAIRS + i).lanewise(ASHR, 16);
            FloatVector x = ((FloatVector) angle.or(1).convert(I2F, 0)).mul(RADIANS_PER_STEP);
            FloatVector square = x.mul(x);
            FloatVector sin = square.mul(SIN3)
                    .add(SIN2)
                    .mul(square)
                    .add(SIN1)
                    .mul(square)
                    .add(1)
                    .mul(x);
            FloatVector cos =
                    square.mul(COS3).add(COS2).mul(square).add(COS1).mul(square).add(1);
            FloatVector radius = FloatVector.fromArray(FLOATS, normals, i);
            IntVector firstSign = IntVector.fromArray(INTS, draws, i).lanewise(LSHL, 31);
            cos.add(sin)
                    .mul(radius)
                    .reinterpretAsInts()
                    .lanewise(XOR, firstSign)
                    .reinterpretAsFloats()
                    .intoArray(normals, i);
            cos.sub(sin)
                    .mul(radius)
                    .reinterpretAsInts()
                    .lanewise(XOR, angle.lanewise(LSHL, 31))
                    .reinterpretAsFloats()
                    .intoArray(normals, PAIRS + i);
        }
    }

    @Override
    void toFloats(int offset, float[] deviations, long[] sent, float[] llrs, int from, int to) {
        for (int i = from; i < to; i += WIDTH) {
            FloatVector deviation = FloatVector.fromArray(FLOATS, deviations, i);
            FloatVector llr = deviation
                    .mul(0.5f)
                    .add(FloatVector.fromArray(FLOATS, normals, offset + i))
                    .mul(deviation);
            IntVector signs = IntVector.broadcast(INTS, (int) (sent[i >>> 6] >>> i))
                    .lanewise(LSHL, IntVector.fromArray(INTS, TO_SIGN, 0))
                    .and(Integer.MIN_VALUE);
            llr.reinterpretAsInts().lanewise(XOR, signs).reinterpretAsFloats().intoArray(llrs, i);
        }
    }

    @Override
    void select(long[] sent, byte[] ofOnes, byte[] llrs) {
        for (int i = 0; i < 64 * sent.length; i += BYTES.length()) {
            // Copy each byte of the sent word to eight lanes, and keep one bit in each.
            LongVector one = LongVector.broadcast(LONGS, sent[i >>> 6] >>> i)
                    .lanewise(LSHR, LongVector.fromArray(LONGS, TO_LOW_BYTE, 0))
                    .and(0xff);
            LongVector two = one.or(one.lanewise(LSHL, 8));
            LongVector four = two.or(two.lanewise(LSHL, 16));
            ByteVector bits =
                    four.or(four.lanewise(LSHL, 32)).and(BIT_OF_EACH_BYTE).reinterpretAsBytes();
            ByteVector isOne = ByteVector.zero(BYTES).sub(bits).max((byte) -1);
            ByteVector ofZero = ByteVector.fromArray(BYTES, llrs, i);
            ByteVector ofOne = ByteVector.zero(BYTES).sub(ByteVector.fromArray(BYTES, ofOnes, i));
            ofZero.lanewise(XOR, ofZero.lanewise(XOR, ofOne).and(isOne)).intoArray(llrs, i);
        }
    }
}
