package org.holopage.vhm.registration;

import org.apache.commons.math3.stat.StatUtils;
import org.holopage.api.data.Bits;
import org.holopage.vhm.readout.Pilots;

/** Finds the pixels that undiffracted light drowns. They would all read as lit, and with great confidence. */
final class Glare {
    static final int BLOCK = 8;

    /** The percentile of the blocks that stands for the brightest part of the page itself. */
    private static final double BRIGHT = 90;

    /** Glare is brighter than that by this share of the contrast, and brighter than the mean lit pixel. */
    private static final double EXCESS = 0.4;

    private Glare() {}

    /** Returns a one for each pixel of a block that is too bright, or next to one. */
    static Bits in(float[] grey, Pilots known) {
        int width = known.width();
        int across = width / BLOCK;
        double[] sums = new double[2];
        int[] counts = new int[2];
        for (int i = 0; i < known.count(); i++) {
            sums[known.isLit(i) ? 1 : 0] += grey[known.pixel(i)];
            counts[known.isLit(i) ? 1 : 0]++;
        }
        double lit = sums[1] / counts[1];
        double contrast = lit - sums[0] / counts[0];
        double sign = contrast < 0 ? -1 : 1;
        double[] means = new double[across * (known.height() / BLOCK)];
        for (int block = 0; block < means.length; block++) {
            for (int y = 0, at = (block / across * width + block % across) * BLOCK; y < BLOCK; y++, at += width) {
                for (int x = 0; x < BLOCK; x++) {
                    means[block] += grey[at + x];
                }
            }
            means[block] *= sign / (BLOCK * BLOCK);
        }
        double bright = StatUtils.percentile(means, BRIGHT);
        // In strong noise, the blocks also differ by chance.
        double spread = 2 * (bright - StatUtils.percentile(means, 50));
        double limit = Math.max(sign * lit, bright + Math.max(spread, EXCESS * sign * contrast));
        Bits glare = new Bits(grey.length);
        for (int block = 0; block < means.length; block++) {
            if (means[block] > limit) {
                mark(glare, width, block % across * BLOCK, block / across * BLOCK);
            }
        }
        return glare;
    }

    private static void mark(Bits glare, int width, int left, int top) {
        for (int y = Math.max(0, top - BLOCK); y < Math.min(glare.length() / width, top + 2 * BLOCK); y++) {
            for (int x = Math.max(0, left - BLOCK); x < Math.min(width, left + 2 * BLOCK); x++) {
                glare.set(y * width + x, true);
            }
        }
    }
}
