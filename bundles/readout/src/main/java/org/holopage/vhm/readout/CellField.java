package org.holopage.vhm.readout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A number that varies slowly over a page. It is kept for cells of about 32 × 32 pixels, and interpolated between. */
public final class CellField {
    private static final int CELL = 32;

    private final int width;
    private final int height;
    private final int across;
    private final int down;
    private final double[] values;

    /** Returns a field of zeros. */
    public CellField(int width, int height) {
        this.width = width;
        this.height = height;
        across = Math.max(1, width / CELL);
        down = Math.max(1, height / CELL);
        values = new double[across * down];
    }

    /** Adds to the cell of a pixel. */
    public void add(int x, int y, double value) {
        values[band(y) * across + x * across / width] += value;
    }

    /** Returns the row of cells that a row of pixels lies in. */
    int band(int y) {
        return y * down / height;
    }

    public double get(int cell) {
        return values[cell];
    }

    /** Returns a field on the same cells. */
    public CellField with(IntToDoubleFunction valueOfCell) {
        CellField other = new CellField(width, height);
        Arrays.setAll(other.values, valueOfCell);
        return other;
    }

    /**
     * Spreads sums over their neighbours, by the weights 1, 2, 1 each way in each pass. Only ratios keep their scale.
     */
    public void smooth(int passes) {
        for (int pass = 0; pass < passes; pass++) {
            spread(1, across);
            spread(across, down);
        }
    }

    private void spread(int step, int size) {
        double[] before = values.clone();
        for (int cell = 0; cell < values.length; cell++) {
            int place = cell / step % size;
            double sides = (place > 0 ? before[cell - step] : 0) + (place < size - 1 ? before[cell + step] : 0);
            values[cell] = before[cell] / 2 + sides / 4;
        }
    }

    /** Returns the bilinear interpolation between the centres of the cells. */
    public Surface surface() {
        float[][] lines = new float[down][width];
        for (int x = 0; x < width; x++) {
            double place = place(x, width, across);
            int left = (int) place;
            int right = Math.min(across - 1, left + 1);
            for (int band = 0; band < down; band++) {
                double from = values[band * across + left];
                lines[band][x] = (float) (from + (place - left) * (values[band * across + right] - from));
            }
        }
        return (y, row) -> {
            double place = place(y, height, down);
            float[] above = lines[(int) place];
            float[] below = lines[Math.min(down - 1, (int) place + 1)];
            float share = (float) (place % 1);
            for (int x = 0; x < above.length; x++) {
                row[x] = above[x] + share * (below[x] - above[x]);
            }
        };
    }

    private static double place(int pixel, int pixels, int cells) {
        return Math.max(0, Math.min(cells - 1, (pixel + 0.5) * cells / pixels - 0.5));
    }

    /** A value for each pixel. */
    public interface Surface {
        /** Fills in one row of pixels. */
        void row(int y, float[] row);
    }
}
