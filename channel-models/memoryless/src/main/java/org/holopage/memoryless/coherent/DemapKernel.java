package org.holopage.memoryless.coherent;

import java.util.Arrays;
import org.holopage.api.data.VectorPath;

/**
 * Turns detected fields into exact LLRs: ln Σ e^(−|y − x|²/2σ²) over the points x whose label has a 0 in the bit's
 * place, less the same for a 1. Caire, Taricco and Biglieri, "Bit-Interleaved Coded Modulation", eq. 7. Exponential and
 * logarithm are polynomials, as the library's functions may differ between machines.
 */
abstract class DemapKernel {
    /** The bits that are done at once. Its arrays stay in the first-level cache. */
    static final int BLOCK = 256;

    /**
     * A likelihood is at least 2 to this power of the highest, so that no float is subnormal. LLRs end near 76 nats.
     */
    static final float LOWEST_POWER = -110;

    static final float MINUS_HALF_LOG2_E = -0.7213475f;

    /** The series of 2^f, for |f| up to ½. It starts with 1, and is good to 2e-7. */
    static final float EXP1 = 0.6931472f,
            EXP2 = 0.2402265f,
            EXP3 = 0.05550411f,
            EXP4 = 0.00961813f,
            EXP5 = 0.00133336f,
            EXP6 = 0.00015404f;

    /** ln m / z in z², with z = (m − 1) / (m + 1), for m from √½ to √2. It starts with 2. */
    static final float LOG1 = 2f / 3, LOG2 = 2f / 5, LOG3 = 2f / 7;

    static final float LN2 = 0.6931472f;
    static final int SQRT_HALF_BITS = 0x3f3504f3;

    /** Adding this to a small float rounds it, and leaves the whole number in the low bits. */
    static final float ROUNDER = 0x1.8p23f;

    /** Keeps a tie from reading as an erasure. */
    static final float TIE = 1e-20f;

    /** The two quadratures of each bit's detected field, over σ. The second is 0 for points on a line. */
    final float[] us = new float[BLOCK];

    final float[] vs = new float[BLOCK];

    /** Each bit's 1/σ, and its place in the label. */
    final float[] gains = new float[BLOCK];

    final int[] masks = new int[BLOCK];

    final float[] llrs = new float[BLOCK];

    /** For each bit: the squared distance to the nearest point, and the summed likelihoods of each of its values. */
    final float[] nearest = new float[BLOCK];

    final float[] zeros = new float[BLOCK];
    final float[] ones = new float[BLOCK];

    static DemapKernel fastest() {
        return VectorPath.choose("demapping", () -> DemapVectorKernel.create(), DemapScalarKernel::new);
    }

    /** Fills the first {@link #llrs}, a multiple of 64, given the points' quadratures by label. */
    final void demap(float[] xs, float[] ys, int count) {
        Arrays.fill(nearest, Float.MAX_VALUE);
        Arrays.fill(zeros, 0);
        Arrays.fill(ones, 0);
        for (int label = 0; label < xs.length; label++) {
            approach(xs[label], ys[label], count);
        }
        for (int label = 0; label < xs.length; label++) {
            addLikelihoods(xs[label], ys[label], label, count);
        }
        logRatios(count);
    }

    /** Lowers {@link #nearest} to the squared distance from a point. */
    abstract void approach(float x, float y, int count);

    abstract void addLikelihoods(float x, float y, int label, int count);

    abstract void logRatios(int count);

    /** Writes the first LLRs to a place in an array, as {@link SoftWord#quantise} rounds them. */
    abstract void quantise(byte[] target, int at, int count);
}
