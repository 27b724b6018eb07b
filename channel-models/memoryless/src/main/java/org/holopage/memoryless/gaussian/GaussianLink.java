package org.holopage.memoryless.gaussian;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** Draws the LLRs of Gaussian regions, as floats. */
final class GaussianLink implements Link {
    /** No bit is ever wrong up here, and a float still resolves the noise. */
    static final double NOISELESS_DB = 45;

    private final float[] deviations;
    private final Supplier<NoiseKernel> later;

    /** A link for one page is done before a vector kernel would be compiled, so the first batch takes the twin. */
    private NoiseKernel kernel = new NoiseScalarKernel();

    private long batches;
    private final Map<RegionMap, float[]> spreads = new HashMap<>();
    private int used;

    GaussianLink(double[] snrsDb, Supplier<NoiseKernel> later) {
        this.later = later;
        deviations = new float[snrsDb.length];
        for (int region = 0; region < snrsDb.length; region++) {
            deviations[region] = (float) GaussianLaw.llrDeviation(Math.min(snrsDb[region], NOISELESS_DB));
        }
    }

    @Override
    public void restart(RandomStream random) {
        if (++batches == 2) {
            kernel = later.get();
        }
        kernel.seed(random);
        used = NoiseKernel.BLOCK;
    }

    @Override
    public void transmit(Bits sent, RegionMap regions, SoftWord received) {
        float[] spread = spreads.computeIfAbsent(regions, this::spread);
        for (int from = 0; from < spread.length; ) {
            if (used == NoiseKernel.BLOCK) {
                kernel.draw();
                used = 0;
            }
            int to = Math.min(spread.length, from + NoiseKernel.BLOCK - used);
            kernel.toFloats(used - from, spread, sent.words(), received.floats(), from, to);
            used += to - from;
            from = to;
        }
    }

    /** Returns each position's LLR deviation, padded to whole words. */
    private float[] spread(RegionMap regions) {
        float[] spread = new float[(regions.length() + 63) & ~63];
        for (int position = 0; position < regions.length(); position++) {
            spread[position] = deviations[regions.regionOf(position)];
        }
        return spread;
    }
}
