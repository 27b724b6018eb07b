package org.holopage.storage.workflow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.data.Bits;
import org.holopage.api.storage.ImageSize;

/**
 * Measures the SNR in each cell of a grid as 10·log10(q²/2) dB, with q = (μ1 − μ0) / (σ1 + σ0) on some levels. Each
 * page is scaled by its own contrast, and each cell of it has its own means, so pages may differ in exposure.
 */
final class SnrMeasurement {
    /** What a cell with no noise reads, and the negative of what one with no signal does. */
    private static final double MAX_DB = 60;

    private final int width;
    private final int height;
    private final int columns;
    private final int rows;

    /** For each cell, summed over pages: μ1 − μ0, and the pages that had both. */
    private final double[] contrasts;

    private final int[] pages;

    /** For the dark and the lit pixels of each cell: squared deviations, and their degrees of freedom. */
    private final double[][] squares;

    private final double[][] freedom;

    SnrMeasurement(ImageSize page, int cell) {
        width = page.width();
        height = page.height();
        columns = Math.max(1, Math.round((float) width / cell));
        rows = Math.max(1, Math.round((float) height / cell));
        contrasts = new double[columns * rows];
        pages = new int[contrasts.length];
        squares = new double[2][contrasts.length];
        freedom = new double[2][contrasts.length];
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int cellOf(int pixel) {
        return (2 * (pixel / width) + 1) * rows / (2 * height) * columns
                + (2 * (pixel % width) + 1) * columns / (2 * width);
    }

    /** Adds some pixels of a page, and returns true, unless their values show nothing of it. */
    boolean add(Bits lit, float[] grey, int[] pixels) {
        double[][] counts = new double[2][pages.length];
        double[][] means = new double[2][pages.length];
        double[][] deviations = new double[2][pages.length];
        for (int pixel : pixels) {
            // Welford's update, which a large offset does not upset.
            int bit = (int) lit.read(pixel, 1);
            int cell = cellOf(pixel);
            double step = grey[pixel] - means[bit][cell];
            means[bit][cell] += step / ++counts[bit][cell];
            deviations[bit][cell] += step * (grey[pixel] - means[bit][cell]);
        }
        int[] mixed = IntStream.range(0, pages.length)
                .filter(cell -> counts[0][cell] > 0 && counts[1][cell] > 0)
                .toArray();
        double contrast = Arrays.stream(mixed)
                .mapToDouble(cell -> means[1][cell] - means[0][cell])
                .average()
                .orElse(0);
        double noise = Math.sqrt(
                Arrays.stream(deviations).flatMapToDouble(Arrays::stream).sum() / pixels.length);
        // Unrelated pages show a contrast of 2·noise/√pixels by chance, and 0.07·noise by the pilots that they share.
        if (Math.abs(contrast) <= noise * (0.15 + 10 / Math.sqrt(pixels.length))) {
            return false;
        }
        for (int cell : mixed) {
            pages[cell]++;
            contrasts[cell] += (means[1][cell] - means[0][cell]) / contrast;
            for (int bit = 0; bit < 2; bit++) {
                squares[bit][cell] += deviations[bit][cell] / (contrast * contrast);
                freedom[bit][cell] += counts[bit][cell] - 1;
            }
        }
        return true;
    }

    /** Returns a cell's SNR, or NaN if it has too few lit or dark pixels. */
    double snrDb(int cell) {
        if (freedom[0][cell] == 0 || freedom[1][cell] == 0) {
            return Double.NaN;
        }
        double spread = Math.sqrt(squares[0][cell] / freedom[0][cell]) + Math.sqrt(squares[1][cell] / freedom[1][cell]);
        double q = Math.max(0, contrasts[cell] / pages[cell]) / (spread + 1e-12);
        return Math.max(-MAX_DB, Math.min(MAX_DB, 10 * StrictMath.log10(q * q / 2)));
    }
}
