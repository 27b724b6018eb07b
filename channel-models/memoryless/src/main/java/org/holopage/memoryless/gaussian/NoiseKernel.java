package org.holopage.memoryless.gaussian;

import org.holopage.api.data.RandomStream;
import org.holopage.api.data.VectorPath;

/**
 * Draws blocks of standard normal samples, and turns them into LLRs.
 *
 * <p>Each pair of samples has a generator of its own, xoshiro128++ (Blackman and Vigna, "Scrambled Linear Pseudorandom
 * Number Generators"), whatever the vector width. Its 64 bits go through the transform of Box and Muller: 47 for the
 * radius, which reaches 8.1σ, and 17 for the direction. Logarithm, sine and cosine are polynomials, good to 2e-7, as
 * the library's functions may differ between machines.
 */
abstract class NoiseKernel {
    static final int PAIRS = 256;
    static final int BLOCK = 2 * PAIRS;
    static final int STEPS = 4;

    /** ln(1 + f) / f for 1 + f in [√½, √2], lowest power first. */
    static final float LOG0 = 0.99999994f,
            LOG1 = -0.50000376f,
            LOG2 = 0.33334607f,
            LOG3 = -0.24968907f,
            LOG4 = 0.19913349f,
            LOG5 = -0.17278206f,
            LOG6 = 0.16126248f,
            LOG7 = -0.09895351f;

    /** sin(x) / x and cos(x) in x², for |x| up to π/4. Both start with 1. */
    static final float SIN1 = -0.16666651f,
            SIN2 = 0.008332036f,
            SIN3 = -0.00019503904f,
            COS1 = -0.49999857f,
            COS2 = 0.041655015f,
            COS3 = -0.0013585779f;

    static final float LN2 = 0.6931472f;
    static final int SQRT_HALF_BITS = 0x3f3504f3;
    static final float RADIANS_PER_STEP = (float) (Math.PI / 2 / 65536);

    /**
     * The four words of each generator, word by word. The compiler may test the bounds of one vector more than a loop
     * takes, and if that once fails, it tests bounds the slow way in every kernel. So there is room to spare.
     */
    final int[] state = new int[5 * PAIRS];

    /** Four steps of each generator, one step after another, lowest byte first. */
    final byte[] uniform = new byte[STEPS * PAIRS * Integer.BYTES];

    /** Each pair's first draw, then each pair's second. */
    final int[] draws = new int[BLOCK];

    final float[] normals = new float[BLOCK];

    static NoiseKernel fastest() {
        return VectorPath.choose("noise", () -> NoiseVectorKernel.create(), NoiseScalarKernel::new);
    }

    final void seed(RandomStream random) {
        for (int i = 0; i < 4 * PAIRS; i += 2) {
            long bits = random.nextLong();
            state[i] = (int) bits;
            state[i + 1] = (int) (bits >>> 32);
        }
    }

    /** Fills {@link #normals}. */
    final void draw() {
        advance();
        radii();
        directions();
    }

    /** Fills {@link #draws}, by a step of each generator for each half. */
    final void advance() {
        step(0);
        step(PAIRS);
    }

    abstract void step(int at);

    /** Fills {@link #uniform}. */
    abstract void fill();

    /** Stores √(−ln u), the radius over √2, as each pair's first sample. */
    abstract void radii();

    /** Turns each radius into two samples, by an angle in the first quadrant and two signs. */
    abstract void directions();

    /**
     * Writes the LLRs of positions {@code from} to {@code to}, both multiples of 64.
     *
     * @param offset of a sample in {@link #normals} from its index in {@code deviations}
     */
    abstract void toFloats(int offset, float[] deviations, long[] sent, float[] llrs, int from, int to);

    /** Replaces each LLR where a 1 was sent by the negative of another array's, which may be the same array. */
    abstract void select(long[] sent, byte[] ofOnes, byte[] llrs);
}
