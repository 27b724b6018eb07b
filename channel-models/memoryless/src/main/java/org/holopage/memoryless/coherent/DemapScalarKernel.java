package org.holopage.memoryless.coherent;

import org.holopage.api.data.SoftWord;

/** The scalar twin of {@link DemapVectorKernel}: the same operations in the same order, so the same bits. */
final class DemapScalarKernel extends DemapKernel {
    private float distance(int i, float x, float y) {
        float du = us[i] - gains[i] * x;
        float dv = vs[i] - gains[i] * y;
        return du * du + dv * dv;
    }

    @Override
    void approach(float x, float y, int count) {
        for (int i = 0; i < count; i++) {
            nearest[i] = Math.min(nearest[i], distance(i, x, y));
        }
    }

    @Override
    void addLikelihoods(float x, float y, int label, int count) {
        for (int i = 0; i < count; i++) {
            float power = Math.max((distance(i, x, y) - nearest[i]) * MINUS_HALF_LOG2_E, LOWEST_POWER);
            float rounded = power + ROUNDER;
            float f = power - (rounded - ROUNDER);
            float series = (((((f * EXP6 + EXP5) * f + EXP4) * f + EXP3) * f + EXP2) * f + EXP1) * f + 1;
            float likelihood =
                    Float.intBitsToFloat(Float.floatToRawIntBits(series) + (Float.floatToRawIntBits(rounded) << 23));
            ((label & masks[i]) == 0 ? zeros : ones)[i] += likelihood;
        }
    }

    @Override
    void logRatios(int count) {
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToRawIntBits(zeros[i] / ones[i]);
            int exponent = (bits - SQRT_HALF_BITS) >> 23;
            float m = Float.intBitsToFloat(bits - (exponent << 23));
            float z = (m - 1) / (m + 1);
            float square = z * z;
            llrs[i] = (((square * LOG3 + LOG2) * square + LOG1) * square + 2) * z + (float) exponent * LN2 + TIE;
        }
    }

    @Override
    void quantise(byte[] target, int at, int count) {
        for (int i = 0; i < count; i++) {
            target[at + i] = SoftWord.quantise(llrs[i]);
        }
    }
}
