package org.holopage.memoryless.coherent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.memoryless.gaussian.Normals;

/** Sends bits as points of a constellation, adds noise to each quadrature, and reads the bits' LLRs. */
final class CoherentLink implements Link {
    /** No bit is ever wrong up here, and a float still resolves the noise. */
    private static final double NOISELESS_DB = 70;

    private final Subconstellation points;
    private final float[] xs;
    private final float[] ys;
    private final boolean wholePixels;
    private final List<ParallelChannel> channels;
    private final DemapKernel kernel;
    private final Normals normals = new Normals();
    private final Map<RegionMap, Positions> known = new HashMap<>();
    private RandomStream otherBits = new RandomStream(0);

    /** The last field that was detected over σ, for the further bits of its label. */
    private float u;

    private float v;

    /** One bit of the label in one region. */
    record ParallelChannel(double snrDb, int labelBit) {}

    /** Each position's 1/σ and its place in the label, padded to whole words. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Positions(float[] gains, int[] masks) {}

    /** @param wholePixels whether adjacent bits form a label. If not, each lies in a pixel of its own */
    CoherentLink(Subconstellation points, List<ParallelChannel> channels, boolean wholePixels, DemapKernel kernel) {
        this.points = points;
        this.channels = channels;
        this.wholePixels = wholePixels;
        this.kernel = kernel;
        xs = new float[points.size()];
        ys = new float[points.size()];
        for (int label = 0; label < xs.length; label++) {
            xs[label] = (float) points.xs()[label];
            ys[label] = points.isPlanar() ? (float) points.ys()[label] : 0;
        }
    }

    @Override
    public void restart(RandomStream random) {
        normals.restart(random);
        otherBits = new RandomStream(random.nextLong());
    }

    @Override
    public void transmit(Bits sent, RegionMap regions, SoftWord received) {
        Positions positions = known.computeIfAbsent(regions, this::positions);
        for (int from = 0; from < positions.masks.length; from += DemapKernel.BLOCK) {
            int count = Math.min(DemapKernel.BLOCK, positions.masks.length - from);
            System.arraycopy(positions.gains, from, kernel.gains, 0, count);
            System.arraycopy(positions.masks, from, kernel.masks, 0, count);
            normals.fill(kernel.us, count);
            if (points.isPlanar()) {
                normals.fill(kernel.vs, count);
            }
            if (wholePixels) {
                detectWholePixels(sent, from, count);
            } else {
                detectEachBit(sent.words(), from, count);
            }
            kernel.demap(xs, ys, count);
            if (received.precision() == Precision.BYTE) {
                kernel.quantise(received.bytes(), from, count);
            } else {
                System.arraycopy(kernel.llrs, 0, received.floats(), from, count);
            }
        }
    }

    /** Adds each bit's signal to its noise. The rest of its label is other frames' data, and so is random. */
    private void detectEachBit(long[] sent, int from, int count) {
        boolean planar = points.isPlanar();
        for (int first = 0; first < count; first += Long.BYTES) {
            long others = otherBits.nextLong();
            int own = (int) (sent[(from + first) >>> 6] >>> first);
            for (int i = first; i < first + Long.BYTES; i++, others >>>= Byte.SIZE, own >>>= 1) {
                int label = ((int) others ^ (((int) others ^ -(own & 1)) & kernel.masks[i])) & (xs.length - 1);
                kernel.us[i] += kernel.gains[i] * xs[label];
                if (planar) {
                    kernel.vs[i] += kernel.gains[i] * ys[label];
                }
            }
        }
    }

    /** The bits of a label all get the field of its first. A last pixel that they do not fill has random ones too. */
    private void detectWholePixels(Bits sent, int from, int count) {
        int length = points.bits();
        for (int i = 0, left = Math.floorMod(-from, length); i < count; i++, left--) {
            if (left == 0) {
                left = length;
                int label = 0;
                for (int bit = from + i; bit < from + i + length; bit++) {
                    label = label << 1 | (bit < sent.length() ? (int) sent.read(bit, 1) : otherBits.nextInt(2));
                }
                u = kernel.us[i] + kernel.gains[i] * xs[label];
                v = kernel.vs[i] + kernel.gains[i] * ys[label];
            }
            kernel.us[i] = u;
            kernel.vs[i] = v;
        }
    }

    private Positions positions(RegionMap regions) {
        double[] gains = channels.stream()
                .mapToDouble(channel -> LabelLaws.gain(Math.min(channel.snrDb, NOISELESS_DB)))
                .toArray();
        int padded = (regions.length() + 63) & ~63;
        Positions positions = new Positions(new float[padded], new int[padded]);
        for (int position = 0; position < padded; position++) {
            int region = regions.regionOf(Math.min(position, regions.length() - 1));
            positions.gains[position] = (float) gains[region];
            positions.masks[position] = points.mask(channels.get(region).labelBit);
        }
        return positions;
    }
}
