package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.NoiseMap;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;

/**
 * Measures the SNR in each cell of a grid as 10·log10(q²/2) dB, with q = (μ1 − μ0) / (σ1 + σ0) on the grey levels. Each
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

    private SnrMeasurement(int width, int height, int cell) {
        this.width = width;
        this.height = height;
        columns = Math.max(1, Math.round((float) width / cell));
        rows = Math.max(1, Math.round((float) height / cell));
        contrasts = new double[columns * rows];
        pages = new int[contrasts.length];
        squares = new double[2][contrasts.length];
        freedom = new double[2][contrasts.length];
    }

    static NoiseMap run(Path writtenFolder, Path capturedFolder, Path out, int cell) throws IOException {
        if (cell < 4) {
            throw new InputException("--cell " + cell + " is too small to show noise. Give 4 or more.");
        }
        List<ImageFile> written = ImageFile.in(writtenFolder);
        List<ImageFile> captured = ImageFile.in(capturedFolder);
        OutputFiles.prepare(
                out,
                Stream.concat(written.stream(), captured.stream())
                        .map(ImageFile::path)
                        .toList());
        Map<String, List<ImageFile>> byStem = written.stream().collect(Collectors.groupingBy(ImageFile::stem));
        GreyImage first = captured.get(0).require();
        SnrMeasurement map = new SnrMeasurement(first.width(), first.height(), cell);
        for (ImageFile capture : captured) {
            List<ImageFile> sources = byStem.getOrDefault(capture.stem(), List.of());
            if (sources.size() != 1) {
                throw capture.refuse("has " + sources.size() + " images of its name in " + writtenFolder
                        + ". Name each captured image like its written page, but for the ending.");
            }
            map.add(
                    sources.get(0).requireBits(map.read(sources.get(0))),
                    map.read(capture).levels(),
                    capture);
        }
        double[] snrsDb =
                IntStream.range(0, map.pages.length).mapToDouble(map::snrDb).toArray();
        MapFile.write(out, snrsDb, map.columns);
        DoubleSummaryStatistics range = Arrays.stream(snrsDb).summaryStatistics();
        return new NoiseMap(captured.size(), map.columns, map.rows, range.getMin(), range.getMax());
    }

    private GreyImage read(ImageFile file) {
        GreyImage image = file.require();
        if (image.width() != width || image.height() != height) {
            throw file.refuse("has " + image.size() + " pixels, and the first captured image " + width + " x " + height
                    + ". Give pixel-matched images of one size.");
        }
        return image;
    }

    private int cellOf(int pixel) {
        return (2 * (pixel / width) + 1) * rows / (2 * height) * columns
                + (2 * (pixel % width) + 1) * columns / (2 * width);
    }

    private void add(Bits lit, float[] grey, ImageFile capture) {
        double[][] counts = new double[2][pages.length];
        double[][] means = new double[2][pages.length];
        double[][] deviations = new double[2][pages.length];
        for (int pixel = 0; pixel < grey.length; pixel++) {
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
                Arrays.stream(deviations).flatMapToDouble(Arrays::stream).sum() / grey.length);
        // Unrelated pages show a contrast of 2·noise/√pixels by chance, and 0.07·noise by the pilots that they share.
        if (Math.abs(contrast) <= noise * (0.15 + 10 / Math.sqrt(grey.length))) {
            throw capture.refuse("shows nothing of the written page of its name. Check that the two are a pair, and"
                    + " that the page has both lit and dark pixels.");
        }
        for (int cell : mixed) {
            pages[cell]++;
            contrasts[cell] += (means[1][cell] - means[0][cell]) / contrast;
            for (int bit = 0; bit < 2; bit++) {
                squares[bit][cell] += deviations[bit][cell] / (contrast * contrast);
                freedom[bit][cell] += counts[bit][cell] - 1;
            }
        }
    }

    private double snrDb(int cell) {
        if (freedom[0][cell] == 0 || freedom[1][cell] == 0) {
            throw new InputException("the cell in row " + (cell / columns + 1) + ", column " + (cell % columns + 1)
                    + " has too few lit or dark pixels. Give a larger --cell, or more pages.");
        }
        double spread = Math.sqrt(squares[0][cell] / freedom[0][cell]) + Math.sqrt(squares[1][cell] / freedom[1][cell]);
        double q = Math.max(0, contrasts[cell] / pages[cell]) / (spread + 1e-12);
        return Math.max(-MAX_DB, Math.min(MAX_DB, 10 * StrictMath.log10(q * q / 2)));
    }
}
