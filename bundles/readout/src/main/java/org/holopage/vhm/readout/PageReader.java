package org.holopage.vhm.readout;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.Bits;

/**
 * Turns the grey levels of a pixel-matched page into LLRs. It learns all it needs from the page itself, so brightness
 * and offset do not matter, and one page does not affect the next. For one thread.
 */
public final class PageReader {
    /** So few of the pilots may be darker than what is taken for black. */
    private static final double BELOW_BLACK = 0.001;

    private static final int BLACK_SAMPLES = 4096;

    /** More pilots than one in so many pixels would only take longer. */
    private static final int DENSEST_PILOTS = 4;

    private final Pilots pilots;
    private final int width;
    private final int height;
    private final Equalizer equalizer;
    private final float[][] rows;
    private final int taps;

    /** Prepares a reader whose equaliser has so many taps each way, an odd number. */
    public PageReader(Pilots pilots, int taps) {
        this.pilots = pilots;
        width = pilots.width();
        height = pilots.height();
        equalizer = new Equalizer(pilots, taps, 1);
        rows = new float[height][width];
        this.taps = taps;
    }

    /** Reads finite grey levels, row by row. The LLRs may take their place in the same array. */
    public void read(float[] grey, float[] llrs) {
        float black = black(grey);
        standardise(grey, row -> Rows.magnitudes(row, black));
        detect(pilots, equalizer, List.<float[][]>of(rows), llrs);
    }

    /** Reads values that are already linear in the field, and rise with it. The LLRs may take their place. */
    public void readMagnitudes(float[] magnitudes, float[] llrs) {
        standardise(magnitudes, row -> {});
        detect(pilots, equalizer, List.<float[][]>of(rows), llrs);
    }

    /**
     * Reads the last page again, with more known pixels to train on, and without the interference of each pixel's
     * neighbours as far as they are known or were read before.
     *
     * @param known a one for each pixel whose value in the page is right
     * @param llrs of the last reading, which the new ones replace
     */
    public void readAgain(Bits known, Bits page, float[] llrs) {
        float[][] believed = new float[height][width];
        for (int pixel = 0; pixel < llrs.length; pixel++) {
            believed[pixel / width][pixel % width] =
                    known.get(pixel) ? page.get(pixel) ? -1 : 1 : (float) FastMath.tanh(llrs[pixel] / 2);
        }
        Pilots more = Pilots.among(known, page, width, DENSEST_PILOTS);
        detect(more, new Equalizer(more, taps, 2), List.of(rows, believed), llrs);
    }

    /** Returns what the equaliser made of the last page: about +1 for a dark pixel and −1 for a lit one. */
    public float[] equalised() {
        float[] values = new float[width * height];
        float[] row = new float[width];
        for (int y = 0; y < height; y++) {
            equalizer.filter(List.<float[][]>of(rows), y, row);
            System.arraycopy(row, 0, values, y * width, width);
        }
        return values;
    }

    private static void detect(Pilots pilots, Equalizer equalizer, List<float[][]> planes, float[] llrs) {
        int width = pilots.width();
        float[] atPilots = new float[pilots.count()];
        equalizer.train(planes, atPilots);
        LocalLevels levels = new LocalLevels(pilots, atPilots);
        float[] row = new float[width];
        for (int first = 0, end = 0; first < atPilots.length; first = end) {
            int y = pilots.pixel(first) / width;
            for (; end < atPilots.length && pilots.pixel(end) / width == y; end++) {
                row[pilots.pixel(end) % width] = atPilots[end];
            }
            levels.toLlrs(y, row);
            for (int i = first; i < end; i++) {
                atPilots[i] = row[pilots.pixel(i) % width];
            }
            Arrays.fill(row, 0);
        }
        Calibration calibration = new Calibration(pilots, atPilots);
        for (int y = 0; y < pilots.height(); y++) {
            equalizer.filter(planes, y, row);
            levels.toLlrs(y, row);
            calibration.correct(row, llrs, y * width);
        }
    }

    /**
     * Takes the root of the intensity, in which blur is nearly linear, and scales it to a local mean of 0 and variance
     * of 1. That needs no pilots, as scrambled data light the same share of pixels everywhere.
     */
    private void standardise(float[] grey, Consumer<float[]> root) {
        CellField counts = new CellField(width, height);
        CellField sums = new CellField(width, height);
        CellField squares = new CellField(width, height);
        float[] first = new float[width];
        float[] second = new float[width];
        for (int y = 0, bandStart = 0; y < height; y++) {
            System.arraycopy(grey, y * width, rows[y], 0, width);
            root.accept(rows[y]);
            Rows.addMoments(rows[y], first, second);
            if (counts.band(y + 1) != counts.band(y)) {
                for (int x = 0; x < width; x++) {
                    counts.add(x, y, y + 1 - bandStart);
                    sums.add(x, y, first[x]);
                    squares.add(x, y, second[x]);
                }
                Arrays.fill(first, 0);
                Arrays.fill(second, 0);
                bandStart = y + 1;
            }
        }
        CellField means = sums.with(cell -> sums.get(cell) / counts.get(cell));
        CellField.Surface mean = means.surface();
        CellField.Surface deviation = sums.with(cell -> {
                    double square = squares.get(cell) / counts.get(cell);
                    // The floor keeps a blank patch, such as a shadow, from being blown up.
                    return Math.sqrt(Math.max(square - means.get(cell) * means.get(cell), 1e-4 * square + 1e-30));
                })
                .surface();
        for (int y = 0; y < height; y++) {
            mean.row(y, first);
            deviation.row(y, second);
            Rows.invert(second);
            Rows.standardise(rows[y], first, second);
        }
    }

    private float black(float[] grey) {
        float[] samples = new float[Math.min(BLACK_SAMPLES, pilots.count())];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = grey[pilots.pixel((int) ((long) i * pilots.count() / samples.length))];
        }
        Arrays.sort(samples);
        return samples[(int) (BELOW_BLACK * samples.length)];
    }
}
