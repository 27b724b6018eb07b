package org.holopage.memoryless.gaussian;

import org.holopage.api.data.RandomStream;

/** An endless run of standard normal samples. For one thread. */
public final class Normals {
    private final NoiseKernel kernel = NoiseKernel.fastest();
    private int used;

    /** Starts a run that depends on the stream alone. */
    public void restart(RandomStream random) {
        kernel.seed(random);
        used = NoiseKernel.BLOCK;
    }

    /** Puts the next samples at the start of an array. */
    public void fill(float[] samples, int count) {
        for (int filled = 0; filled < count; ) {
            if (used == NoiseKernel.BLOCK) {
                kernel.draw();
                used = 0;
            }
            int taken = Math.min(count - filled, NoiseKernel.BLOCK - used);
            System.arraycopy(kernel.normals, used, samples, filled, taken);
            used += taken;
            filled += taken;
        }
    }
}
