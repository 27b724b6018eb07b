package org.holopage.memoryless.coherent;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.holopage.api.data.SoftWord;

/**
 * The demapping kernel on the Vector API. No vector crosses a call or a loop's back edge, as the compiler would box it.
 * Floats that are not negative are compared as whole numbers, which is one instruction.
 */
final class DemapVectorKernel extends DemapKernel {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize()));
    private static final VectorSpecies<Integer> INTS = SHAPE.withLanes(int.class);
    private static final VectorSpecies<Float> FLOATS = SHAPE.withLanes(float.class);
    private static final int WIDTH = INTS.length();

    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    private final int[] steps = new int[BLOCK];

    private DemapVectorKernel() {}

    static DemapKernel create() {
        return new DemapVectorKernel();
    }

    @Override
    void approach(float x, float y, int count) {
        for (int i = 0; i < count; i += WIDTH) {
            FloatVector gain = FloatVector.fromArray(FLOATS, gains, i);
            FloatVector du = FloatVector.fromArray(FLOATS, us, i).sub(gain.mul(x));
            FloatVector dv = FloatVector.fromArray(FLOATS, vs, i).sub(gain.mul(y));
            du.mul(du)
                    .add(dv.mul(dv))
                    .reinterpretAsInts()
                    .min(FloatVector.fromArray(FLOATS, nearest, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(nearest, i);
        }
    }

    @Override
    void addLikelihoods(float x, float y, int label, int count) {
        powers(x, y, count);
        exponentials(count);
        sort(label, count);
    }

    /** Leaves log2 of each likelihood in {@link #llrs}. */
    private void powers(float x, float y, int count) {
        for (int i = 0; i < count; i += WIDTH) {
            FloatVector gain = FloatVector.fromArray(FLOATS, gains, i);
            FloatVector du = FloatVector.fromArray(FLOATS, us, i).sub(gain.mul(x));
            FloatVector dv = FloatVector.fromArray(FLOATS, vs, i).sub(gain.mul(y));
            du.mul(du)
                    .add(dv.mul(dv))
                    .sub(FloatVector.fromArray(FLOATS, nearest, i))
                    .mul(-MINUS_HALF_LOG2_E)
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(-LOWEST_POWER))
                    .or(Integer.MIN_VALUE)
                    .reinterpretAsFloats()
                    .intoArray(llrs, i);
        }
    }

    private void exponentials(int count) {
        for (int i = 0; i < count; i += WIDTH) {
            FloatVector power = FloatVector.fromArray(FLOATS, llrs, i);
            FloatVector rounded = power.add(ROUNDER);
            FloatVector f = power.sub(rounded.sub(ROUNDER));
            FloatVector series = f.mul(EXP6)
                    .add(EXP5)
                    .mul(f)
                    .add(EXP4)
                    .mul(f)
                    .add(EXP3)
                    .mul(f)
                    .add(EXP2)
                    .mul(f)
                    .add(EXP1)
                    .mul(f)
                    .add(1);
            series.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .intoArray(steps, i);
        }
    }

    private void sort(int label, int count) {
        for (int i = 0; i < count; i += WIDTH) {
            IntVector likelihood = IntVector.fromArray(INTS, steps, i);
            IntVector isZero =
                    IntVector.fromArray(INTS, masks, i).and(label).sub(1).lanewise(ASHR, 31);
            IntVector ofZero = likelihood.and(isZero);
            FloatVector.fromArray(FLOATS, zeros, i)
                    .add(ofZero.reinterpretAsFloats())
                    .intoArray(zeros, i);
            FloatVector.fromArray(FLOATS, ones, i)
                    .add(likelihood.lanewise(XOR, ofZero).reinterpretAsFloats())
                    .intoArray(ones, i);
        }
    }

    @Override
    void logRatios(int count) {
        for (int i = 0; i < count; i += WIDTH) {
            IntVector bits = FloatVector.fromArray(FLOATS, zeros, i)
                    .div(FloatVector.fromArray(FLOATS, ones, i))
                    .reinterpretAsInts();
            IntVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, 23);
            FloatVector m = bits.sub(exponent.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector z = m.sub(1).div(m.add(1));
            FloatVector square = z.mul(z);
            FloatVector whole = exponent.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER);
            square.mul(LOG3)
                    .add(LOG2)
                    .mul(square)
                    .add(LOG1)
                    .mul(square)
                    .add(2)
                    .mul(z)
                    .add(whole.mul(LN2))
                    .add(TIE)
                    .intoArray(llrs, i);
        }
    }

    @Override
    void quantise(byte[] target, int at, int count) {
        for (int i = 0; i < count; i += WIDTH) {
            FloatVector llr = FloatVector.fromArray(FLOATS, llrs, i);
            IntVector magnitude = llr.abs()
                    .mul(SoftWord.STEPS_PER_NAT)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .max(1)
                    .min(SoftWord.MAX_STEPS);
            IntVector negative = llr.reinterpretAsInts().lanewise(ASHR, 31);
            magnitude.lanewise(XOR, negative).sub(negative).intoArray(steps, i);
        }
        for (int i = 0; i < count; i++) {
            target[at + i] = (byte) steps[i];
        }
    }
}
