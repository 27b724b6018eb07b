package org.holopage.vhm.readout;

/**
 * Arithmetic on rows of pixels. Each loop uses one index for all its arrays, which is what the compiler needs to turn
 * it into vector instructions. So a shifted row is copied first.
 */
final class Rows {
    private Rows() {}

    static void magnitudes(float[] row, float black) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (float) Math.sqrt(Math.max(row[x] - black, 0f));
        }
    }

    static void addMoments(float[] row, float[] sums, float[] squares) {
        for (int x = 0; x < row.length; x++) {
            sums[x] += row[x];
            squares[x] += row[x] * row[x];
        }
    }

    static void standardise(float[] row, float[] centre, float[] scale) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (row[x] - centre[x]) * scale[x];
        }
    }

    static void invert(float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = 1 / row[x];
        }
    }

    static void addScaled(float[] sum, float[] row, float weight, int from, int to) {
        for (int x = from; x < to; x++) {
            sum[x] += weight * row[x];
        }
    }

    /** Four sums run side by side, since one would wait for each addition. */
    static double dot(float[] a, float[] b, int length) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            first += a[i] * b[i];
        }
        return (double) first + second + third + fourth;
    }
}
