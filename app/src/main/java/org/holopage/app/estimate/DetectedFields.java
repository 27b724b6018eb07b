package org.holopage.app.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Constellation;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.app.results.PageView;

/** What coherent detection gives for each pixel of a page. */
final class DetectedFields {
    private static final int MOST_REGIONS = 8;
    private static final int CELLS = 48;

    private final RegionMap regions;
    private final int bits;
    private final float[] inPhase;
    private final float[] quadrature;

    DetectedFields(ConstellationChannel channel, Bits written, double level, RandomStream random) {
        regions = channel.page().orElseThrow().regions();
        bits = channel.bitsPerPixel();
        inPhase = new float[written.length() / bits];
        quadrature = new float[inPhase.length];
        for (int pixel = 0; pixel < inPhase.length; pixel++) {
            int label = Integer.reverse((int) written.read(pixel * bits, bits)) >>> (Integer.SIZE - bits);
            Constellation.Field field = channel.detect(label, regionOf(pixel), level, random);
            inPhase[pixel] = (float) field.inPhase();
            quadrature[pixel] = (float) field.quadrature();
        }
    }

    private int regionOf(int pixel) {
        return regions.regionOf(pixel * bits) / bits;
    }

    float[] inPhase() {
        return inPhase;
    }

    /** Counts the fields of the worst regions, all on one grid that reaches twice their rms amplitude. */
    List<PageView.Scatter> byRegion() {
        double reach = 2
                * Math.sqrt(IntStream.range(0, inPhase.length)
                        .mapToDouble(pixel -> inPhase[pixel] * inPhase[pixel] + quadrature[pixel] * quadrature[pixel])
                        .average()
                        .orElseThrow());
        int[][][] counts = new int[Math.min(MOST_REGIONS, regions.regionCount() / bits)][CELLS][CELLS];
        for (int pixel = 0; pixel < inPhase.length; pixel++) {
            int column = (int) Math.floor((1 + inPhase[pixel] / reach) * CELLS / 2);
            int row = (int) Math.floor((1 - quadrature[pixel] / reach) * CELLS / 2);
            if (regionOf(pixel) < counts.length && Math.min(row, column) >= 0 && Math.max(row, column) < CELLS) {
                counts[regionOf(pixel)][row][column]++;
            }
        }
        return IntStream.range(0, counts.length)
                .mapToObj(region ->
                        new PageView.Scatter(Integer.toString(region + 1), reach, PageView.Cells.of(counts[region])))
                .toList();
    }
}
