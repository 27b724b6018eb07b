package org.holopage.vhm.registration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.holopage.vhm.readout.CellField;
import org.holopage.vhm.readout.Pilots;

/**
 * Estimates a page pixel from the camera's pixels around it. The taps depend on where it falls between them, its phase,
 * and are fitted to the known pixels by least squares. Where the intensity is undersampled, that loses less than any
 * one kernel: Ayres, Hoskins and Curtis, "Image oversampling for page-oriented optical data storage".
 */
final class Resampler {
    private static final int SIZE = 6;
    private static final int TAPS = SIZE * SIZE;

    /** Phases are rounded to so many steps of a camera pixel, each way. */
    private static final int PHASES = 16;

    /** Each tap is a polynomial of the two phases, with these powers. */
    private static final int[][] POWERS = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}, {2, 1}, {1, 2}};

    /**
     * Where the known pixels or their phases are few, the taps stay near a fixed kernel. It weighs as so many pixels.
     */
    private static final double RIDGE = 500;

    /** The band that the fixed kernel passes, over the page's Nyquist band. It is that of a usual aperture. */
    private static final double BAND = 1.25;

    /** So few of the known pixels may be darker than what is taken for black. */
    private static final double BELOW_BLACK = 0.001;

    private final Crop crop;
    private final int pageWidth;
    private final float[] magnitudes;
    private final CellField.Surface mean;
    private final float[] meanRow;
    private int rowEnd;

    /** For each pair of phases, the taps and then their sum. */
    private final float[][] taps = new float[PHASES * PHASES][TAPS + 1];

    Resampler(Pilots known, Crop crop, Warp warp, boolean inverted) {
        this.crop = crop;
        pageWidth = known.width();
        meanRow = new float[pageWidth];
        Point[] places = IntStream.range(0, known.count())
                .map(known::pixel)
                .mapToObj(pixel -> warp.at(pixel % pageWidth + 0.5, Math.floorDiv(pixel, pageWidth) + 0.5))
                .toArray(Point[]::new);
        magnitudes = roots(places, inverted ? -1 : 1);
        CellField counts = new CellField(pageWidth, known.height());
        CellField sums = counts.with(cell -> 0);
        float[] seen = new float[TAPS];
        for (int i = 0; i < places.length; i++) {
            gather(
                    step(crop.column(places[i].x()), crop.width),
                    step(crop.row(places[i].y()), crop.height),
                    0,
                    1,
                    seen);
            for (float magnitude : seen) {
                sums.add(known.pixel(i) % pageWidth, known.pixel(i) / pageWidth, magnitude / TAPS);
            }
            counts.add(known.pixel(i) % pageWidth, known.pixel(i) / pageWidth, 1);
        }
        counts.smooth(1);
        sums.smooth(1);
        mean = sums.with(cell -> sums.get(cell) / (counts.get(cell) + 1e-9)).surface();
        Point step = crop.step(new Point(
                Math.hypot(warp.alongRow().x(), warp.alongColumn().x()),
                Math.hypot(warp.alongRow().y(), warp.alongColumn().y())));
        float[][][] products = products(known, places);
        startFromKernel(products, step);
        correct(products, places.length);
        rowEnd = 0;
    }

    /** The field has half the bandwidth of the intensity, so roots are interpolated better where samples are few. */
    private float[] roots(Point[] places, int sign) {
        double[] levels = Arrays.stream(places)
                .mapToDouble(place -> sign
                        * crop.at((float) Math.rint(crop.column(place.x())), (float) Math.rint(crop.row(place.y()))))
                .toArray();
        float black = (float) StatUtils.percentile(levels, 100 * BELOW_BLACK);
        float[] roots = new float[crop.levels.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = (float) Math.sqrt(Math.max(0, sign * crop.levels[i] - black));
        }
        return roots;
    }

    /** Returns a column or a row in steps of phase, counted from the first tap, and kept within the crop. */
    private static int step(double place, int size) {
        return Math.max(0, Math.min((size - SIZE) * PHASES, (int) ((place - (SIZE / 2.0 - 1)) * PHASES)));
    }

    private void gather(int column, int row, float centre, float scale, float[] seen) {
        for (int y = 0, tap = 0; y < SIZE; y++) {
            int at = (row / PHASES + y) * crop.width + column / PHASES;
            for (int x = 0; x < SIZE; x++) {
                seen[tap++] = (magnitudes[at + x] - centre) * scale;
            }
        }
    }

    /** Pixels must come in order. */
    private float meanAt(int pixel) {
        if (pixel >= rowEnd) {
            mean.row(pixel / pageWidth, meanRow);
            rowEnd = (pixel / pageWidth + 1) * pageWidth;
        }
        return meanRow[pixel - rowEnd + pageWidth];
    }

    /** Returns, for each phase, the sums of each tap's input times the others, and at last times the wanted output. */
    private float[][][] products(Pilots known, Point[] places) {
        float[][][] products = new float[taps.length][TAPS + 1][TAPS];
        float[] seen = new float[TAPS];
        for (int i = 0; i < places.length; i++) {
            int column = step(crop.column(places[i].x()), crop.width);
            int row = step(crop.row(places[i].y()), crop.height);
            float centre = meanAt(known.pixel(i));
            gather(column, row, centre, 1 / (centre + 0.01f), seen);
            float[][] sums = products[row % PHASES * PHASES + column % PHASES];
            for (int tap = 0; tap <= TAPS; tap++) {
                addScaled(sums[tap], seen, tap < TAPS ? seen[tap] : known.isLit(i) ? 1 : -1);
            }
        }
        return products;
    }

    /** Sets the taps to a windowed sinc at its best gain, and takes what that explains from the wanted output. */
    private void startFromKernel(float[][][] products, Point pagePixel) {
        double explained = 0;
        double power = 1e-9;
        float[][] outputs = new float[taps.length][TAPS];
        for (int phase = 0; phase < taps.length; phase++) {
            double[] across = kernel(phase % PHASES, pagePixel.x());
            double[] down = kernel(phase / PHASES, pagePixel.y());
            for (int tap = 0; tap < TAPS; tap++) {
                taps[phase][tap] = (float) (across[tap % SIZE] * down[tap / SIZE]);
                addScaled(outputs[phase], products[phase][tap], taps[phase][tap]);
            }
            for (int tap = 0; tap < TAPS; tap++) {
                explained += taps[phase][tap] * products[phase][TAPS][tap];
                power += taps[phase][tap] * outputs[phase][tap];
            }
        }
        float gain = (float) (explained / power);
        for (int phase = 0; phase < taps.length; phase++) {
            addScaled(products[phase][TAPS], outputs[phase], -gain);
            for (int tap = 0; tap < TAPS; tap++) {
                taps[phase][tap] *= gain;
                taps[phase][TAPS] += taps[phase][tap];
            }
        }
    }

    private static double[] kernel(int phase, double pagePixel) {
        Sinc sinc = new Sinc(true);
        return MathArrays.normalizeArray(
                IntStream.range(0, SIZE)
                        .mapToDouble(tap -> tap + 1 - SIZE / 2.0 - (phase + 0.5) / PHASES)
                        .map(distance ->
                                sinc.value(distance * Math.min(1, BAND / pagePixel)) * sinc.value(2 * distance / SIZE))
                        .toArray(),
                1);
    }

    private void correct(float[][][] products, int count) {
        double[] solved = solve(products, count);
        for (int phase = 0; phase < taps.length; phase++) {
            for (int i = 0; i < solved.length; i++) {
                float share = (float) (solved[i] * term(phase, i / TAPS));
                taps[phase][i % TAPS] += share;
                taps[phase][TAPS] += share;
            }
        }
    }

    private static double[] solve(float[][][] products, int count) {
        double[][] covariance = new double[POWERS.length * TAPS][POWERS.length * TAPS];
        double[] correlation = new double[covariance.length];
        for (int a = 0; a < POWERS.length; a++) {
            for (int b = 0; b <= a; b++) {
                float[][] block = new float[TAPS][TAPS];
                for (int phase = 0; phase < products.length; phase++) {
                    float weight = (float) (term(phase, a) * term(phase, b));
                    for (int tap = 0; tap < TAPS; tap++) {
                        addScaled(block[tap], products[phase][tap], weight);
                    }
                }
                for (int i = 0; i < TAPS; i++) {
                    for (int j = 0; j < TAPS; j++) {
                        covariance[a * TAPS + i][b * TAPS + j] = block[i][j];
                        covariance[b * TAPS + j][a * TAPS + i] = block[i][j];
                    }
                }
            }
            for (int phase = 0; phase < products.length; phase++) {
                for (int tap = 0; tap < TAPS; tap++) {
                    correlation[a * TAPS + tap] += term(phase, a) * products[phase][TAPS][tap];
                }
            }
        }
        double power = covariance[0][0] / count + 1e-9;
        for (int i = 0; i < covariance.length; i++) {
            covariance[i][i] += RIDGE * power + 1e-4 * covariance[i][i];
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 1e-3, 0)
                .getSolver()
                .solve(new ArrayRealVector(correlation, false))
                .toArray();
    }

    private static double term(int phase, int index) {
        return FastMath.pow((2 * (phase % PHASES) + 1.0) / PHASES - 1, POWERS[index][0])
                * FastMath.pow((2 * Math.floorDiv(phase, PHASES) + 1.0) / PHASES - 1, POWERS[index][1]);
    }

    private static void addScaled(float[] sum, float[] values, float weight) {
        for (int i = 0; i < TAPS; i++) {
            sum[i] += weight * values[i];
        }
    }

    /** Returns a page pixel, given its place in the capture. Pixels must come in order. */
    float at(int pixel, double x, double y) {
        int column = step(crop.column(x), crop.width);
        int row = step(crop.row(y), crop.height);
        float[] weights = taps[row % PHASES * PHASES + column % PHASES];
        float sum = -meanAt(pixel) * weights[TAPS];
        for (int line = 0, at = row / PHASES * crop.width + column / PHASES; line < SIZE; line++, at += crop.width) {
            float part = 0;
            for (int i = 0; i < SIZE; i++) {
                part += weights[line * SIZE + i] * magnitudes[at + i];
            }
            sum += part;
        }
        return sum;
    }
}
