package org.holopage.vhm.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.vhm.Snr;

/**
 * A grid of SNRs stretched over a page. They are held in steps of 0.001 dB, so that any map has few distinct values.
 */
final class SnrMap {
    private static final int STEPS_PER_DB = 1000;
    private static final int STEPS = (int) ((Snr.HIGHEST_DB - Snr.LOWEST_DB) * STEPS_PER_DB) + 1;

    private final int width;
    private final int height;
    private final int[] stepOfPixel;
    private final int[] pixelsAt = new int[STEPS];

    /** The steps that some pixel has, ascending. */
    private final int[] used;

    /** A page's regions, with the SNR of each in dB. */
    record Regions(Page page, List<Double> snrsDb) {}

    /** Gives each pixel the value of the cell that its centre lies in. */
    private SnrMap(Grid grid, int[] stepOfCell, int width, int height) {
        this.width = width;
        this.height = height;
        stepOfPixel = new int[width * height];
        for (int pixel = 0; pixel < stepOfPixel.length; pixel++) {
            long row = (2L * (pixel / width) + 1) * grid.rows() / (2L * height);
            long column = (2L * (pixel % width) + 1) * grid.columns() / (2L * width);
            stepOfPixel[pixel] = stepOfCell[(int) (row * grid.columns() + column)];
            pixelsAt[stepOfPixel[pixel]]++;
        }
        used = IntStream.range(0, STEPS).filter(step -> pixelsAt[step] > 0).toArray();
    }

    static SnrMap ofSnrs(Grid grid, int width, int height) {
        int[] steps = Arrays.stream(grid.values())
                .mapToInt(snrDb ->
                        (int) Math.max(0, Math.min(STEPS - 1, Math.round((snrDb - Snr.LOWEST_DB) * STEPS_PER_DB))))
                .toArray();
        return new SnrMap(grid, steps, width, height);
    }

    /** Takes raw BERs, none of them under {@code least}. */
    static SnrMap ofRawBers(Grid grid, double least, int width, int height) {
        // Negated, the BERs at the borders between steps ascend, as a binary search wants.
        double[] borders = IntStream.range(1, STEPS)
                .mapToDouble(step -> -Snr.rawBer(snrDb(step - 0.5)))
                .toArray();
        int[] steps = Arrays.stream(grid.values())
                .mapToInt(rawBer -> Math.abs(Arrays.binarySearch(borders, -Math.max(rawBer, least)) + 1))
                .toArray();
        return new SnrMap(grid, steps, width, height);
    }

    private static double snrDb(double step) {
        return Snr.LOWEST_DB + step / STEPS_PER_DB;
    }

    int distinctValues() {
        return used.length;
    }

    /**
     * Cuts the page into bands of SNR, worst first, as near to equal areas as they can be while equal pixels stay
     * together. A region's SNR is that of its mean raw BER.
     */
    Regions cut(int regions) {
        int[] regionOfStep = new int[STEPS];
        List<Double> snrsDb = new ArrayList<>();
        int left = stepOfPixel.length;
        for (int region = 0, next = 0; region < regions; region++) {
            int later = regions - region - 1;
            double wanted = (double) left / (later + 1);
            int pixels = 0;
            double errors = 0;
            do {
                int step = used[next++];
                regionOfStep[step] = region;
                pixels += pixelsAt[step];
                errors += pixelsAt[step] * Snr.rawBer(snrDb(step));
            } while (next < used.length - later && pixels + pixelsAt[used[next]] / 2.0 <= wanted);
            left -= pixels;
            snrsDb.add(Math.rint(Snr.ofRawBer(errors / pixels) * STEPS_PER_DB) / STEPS_PER_DB);
        }
        RegionMap map = new RegionMap(stepOfPixel.length, regions, pixel -> regionOfStep[stepOfPixel[pixel]]);
        return new Regions(new Page(width, height, map), snrsDb);
    }
}
