package org.holopage.memoryless.gaussian;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** The scalar twin of {@link NoiseVectorKernel}: the same operations in the same order, so the same bits. */
final class NoiseScalarKernel extends NoiseKernel {
    @Override
    void step(int at) {
        for (int i = 0; i < PAIRS; i++) {
            int s0 = state[i];
            int s1 = state[PAIRS + i];
            int s2 = state[2 * PAIRS + i] ^ s0;
            int s3 = state[3 * PAIRS + i];
            draws[at + i] = Integer.rotateLeft(s0 + s3, 7) + s0;
            s3 ^= s1;
            state[i] = s0 ^ s3;
            state[PAIRS + i] = s1 ^ s2;
            state[2 * PAIRS + i] = s2 ^ (s1 << 9);
            state[3 * PAIRS + i] = Integer.rotateLeft(s3, 11);
        }
    }

    @Override
    void fill() {
        IntBuffer words =
                ByteBuffer.wrap(uniform).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        while (words.hasRemaining()) {
            step(0);
            words.put(draws, 0, PAIRS);
        }
    }

    @Override
    void radii() {
        for (int i = 0; i < PAIRS; i++) {
            float low = (float) ((draws[PAIRS + i] & 0xffff) * 2 + 1) * 0x1p-17f;
            float u = ((float) (draws[i] >>> 1) + low) * 0x1p-31f;
            int bits = Float.floatToRawIntBits(u);
            int exponent = (bits - SQRT_HALF_BITS) >> 23;
            float f = Float.intBitsToFloat(bits - (exponent << 23)) - 1;
            float series =
                    ((((((f * LOG7 + LOG6) * f + LOG5) * f + LOG4) * f + LOG3) * f + LOG2) * f + LOG1) * f + LOG0;
            normals[i] = (float) Math.sqrt((float) exponent * -LN2 - series * f);
        }
    }

    @Override
    void directions() {
        for (int i = 0; i < PAIRS; i++) {
            int second = draws[PAIRS + i];
            float x = (float) ((second >> 16) | 1) * RADIANS_PER_STEP;
            float square = x * x;
            float sin = (((square * SIN3 + SIN2) * square + SIN1) * square + 1) * x;
            float cos = ((square * COS3 + COS2) * square + COS1) * square + 1;
            float radius = normals[i];
            normals[i] = flip((cos + sin) * radius, draws[i]);
            normals[PAIRS + i] = flip((cos - sin) * radius, second >>> 16);
        }
    }

    @Override
    void toFloats(int offset, float[] deviations, long[] sent, float[] llrs, int from, int to) {
        for (int i = from; i < to; i++) {
            llrs[i] = flip((deviations[i] * 0.5f + normals[offset + i]) * deviations[i], (int) (sent[i >>> 6] >>> i));
        }
    }

    @Override
    void select(long[] sent, byte[] ofOnes, byte[] llrs) {
        for (int i = 0; i < 64 * sent.length; i++) {
            int isOne = -(int) (sent[i >>> 6] >>> i & 1);
            llrs[i] = (byte) ((llrs[i] & ~isOne) | (-ofOnes[i] & isOne));
        }
    }

    /** Negates a value if the lowest bit is set. */
    private static float flip(float value, int bit) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(value) ^ (bit << 31));
    }
}
