package org.holopage.vhm.readout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A two-dimensional linear equaliser of least mean square error, aiming at +1 for dark and −1 for lit. Misalignment
 * varies over the page, so each zone has its own taps, fitted to its own pilots. Its first plane is the image. A second
 * may hold what is believed of each pixel, from which it cancels the neighbours' interference. For one thread.
 */
final class Equalizer {
    /** With this many, fitting 5 × 5 taps adds 1.3% to the error. Two planes get four times as many. */
    private static final int PILOTS_PER_ZONE = 2048;

    /** Keeps the equations solvable for a blank image. */
    private static final double RIDGE = 1e-4;

    private final Pilots pilots;
    private final int width;
    private final int height;
    private final int size;
    private final int across;
    private final int down;
    private final int[][] pilotsOfZone;

    /** For each zone, its taps row by row and then a constant. */
    private final float[][] taps;

    /** For each tap and then the constant, what it sees at each pilot of a zone. */
    private final float[][] seen;

    private final float[] wanted;

    /** The last rows read of each plane, each shifted for each column of taps. */
    private final float[][][][] shifted;

    Equalizer(Pilots pilots, int size, int planes) {
        this.pilots = pilots;
        this.size = size;
        width = pilots.width();
        height = pilots.height();
        double side = Math.sqrt((double) PILOTS_PER_ZONE * planes * planes * width * height / pilots.count());
        across = (int) Math.max(1, Math.round(width / side));
        down = (int) Math.max(1, Math.round(height / side));
        pilotsOfZone = new int[across * down][0];
        IntStream.range(0, pilots.count())
                .boxed()
                .collect(Collectors.groupingBy(i -> zone(pilots.pixel(i) % width, pilots.pixel(i) / width)))
                .forEach((zone, members) ->
                        pilotsOfZone[zone] = members.stream().mapToInt(i -> i).toArray());
        int most =
                Arrays.stream(pilotsOfZone).mapToInt(zone -> zone.length).max().orElseThrow();
        taps = new float[across * down][planes * size * size + 1];
        seen = new float[planes * size * size + 1][most];
        Arrays.fill(seen[seen.length - 1], 1);
        wanted = new float[most];
        shifted = new float[planes][size][size][width];
    }

    private int zone(int x, int y) {
        return y * down / height * across + x * across / width;
    }

    /** Fits the taps to an image, and gives for each pilot the output that taps fitted without it would have. */
    void train(List<float[][]> planes, float[] atPilots) {
        for (int zone = 0; zone < taps.length; zone++) {
            int[] members = pilotsOfZone[zone];
            if (members.length == 0) {
                continue;
            }
            for (int plane = 0; plane < planes.size(); plane++) {
                gather(planes.get(plane), plane, members);
            }
            double[] fitted = solve(members.length);
            float[] output = new float[members.length];
            for (int tap = 0; tap < fitted.length; tap++) {
                Rows.addScaled(output, seen[tap], (float) fitted[tap], 0, output.length);
            }
            // Least squares shrinks its output. Undoing that lets zones meet at the same levels.
            double gain = Math.max(Rows.dot(output, wanted, output.length) / output.length, 0.05);
            for (int tap = 0; tap < fitted.length; tap++) {
                taps[zone][tap] = (float) (fitted[tap] / gain);
            }
            double leverage = Math.min(0.5, (double) fitted.length / members.length);
            for (int i = 0; i < members.length; i++) {
                atPilots[members[i]] = (float) ((wanted[i] - (wanted[i] - output[i]) / (1 - leverage)) / gain);
            }
        }
    }

    private void gather(float[][] image, int plane, int[] members) {
        for (int i = 0; i < members.length; i++) {
            int pixel = pilots.pixel(members[i]);
            int left = pixel % width - size / 2;
            int top = pixel / width - size / 2;
            for (int y = top, tap = plane * size * size; y < top + size; y++) {
                for (int x = left; x < left + size; x++) {
                    seen[tap++][i] = x >= 0 && x < width && y >= 0 && y < height ? image[y][x] : 0;
                }
            }
            wanted[i] = pilots.isLit(members[i]) ? -1 : 1;
        }
        if (plane > 0) {
            // What is believed of a pixel itself would give a pilot's value away.
            Arrays.fill(seen[plane * size * size + size * size / 2], 0);
        }
    }

    private double[] solve(int count) {
        double[][] covariance = new double[seen.length][seen.length];
        double[] correlation = new double[seen.length];
        for (int i = 0; i < seen.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = Rows.dot(seen[i], seen[j], count) / count;
                covariance[j][i] = covariance[i][j];
            }
            covariance[i][i] += RIDGE * (1 + covariance[i][i]);
            correlation[i] = Rows.dot(seen[i], wanted, count) / count;
        }
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance))
                .getSolver()
                .solve(new ArrayRealVector(correlation))
                .toArray();
    }

    /** Filters one row. Rows must come in order, from the top. */
    void filter(List<float[][]> planes, int y, float[] output) {
        for (int plane = 0; plane < planes.size(); plane++) {
            filter(planes.get(plane), plane, y, output);
        }
    }

    private void filter(float[][] image, int plane, int y, float[] output) {
        int reach = size / 2;
        for (int row = y == 0 ? 0 : y + reach; row <= Math.min(height - 1, y + reach); row++) {
            for (int shift = -reach; shift <= reach; shift++) {
                float[] copy = shifted[plane][row % size][shift + reach];
                System.arraycopy(image[row], Math.max(0, shift), copy, Math.max(0, -shift), width - Math.abs(shift));
            }
        }
        for (int column = 0; column < across; column++) {
            int from = (column * width + across - 1) / across;
            int to = ((column + 1) * width + across - 1) / across;
            float[] weights = taps[zone(from, y)];
            if (plane == 0) {
                Arrays.fill(output, from, to, weights[weights.length - 1]);
            }
            for (int row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
                for (int shift = 0; shift < size; shift++) {
                    Rows.addScaled(
                            output,
                            shifted[plane][row % size][shift],
                            weights[(plane * size + row - y + reach) * size + shift],
                            from,
                            to);
                }
            }
        }
    }
}
