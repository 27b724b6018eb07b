package org.holopage.vhm.readout;

import java.util.List;

/**
 * The dark and lit levels μ0 and μ1 and the variance σ² around each pixel, from the nearest 600 pilots or so. They give
 * the LLR of Gaussian noise, (μ0 − μ1) / σ² · (value − (μ0 + μ1) / 2). For one thread.
 */
final class LocalLevels {
    private static final int SMOOTHING_PASSES = 3;

    /** Keeps a noiseless image, and a cell with no pilots near, from dividing by 0. */
    private static final double TINY = 1e-4;

    private final CellField.Surface middle;
    private final CellField.Surface gain;
    private final float[] middleRow;
    private final float[] gainRow;

    /** Takes the equaliser's output at each pilot. */
    LocalLevels(Pilots pilots, float[] values) {
        int width = pilots.width();
        CellField squares = new CellField(width, pilots.height());
        CellField darkCount = squares.with(cell -> TINY);
        CellField litCount = squares.with(cell -> TINY);
        CellField darkSum = squares.with(cell -> 0);
        CellField litSum = squares.with(cell -> 0);
        for (int i = 0; i < values.length; i++) {
            int x = pilots.pixel(i) % width;
            int y = pilots.pixel(i) / width;
            (pilots.isLit(i) ? litCount : darkCount).add(x, y, 1);
            (pilots.isLit(i) ? litSum : darkSum).add(x, y, values[i]);
            squares.add(x, y, values[i] * values[i]);
        }
        List.of(squares, darkCount, litCount, darkSum, litSum).forEach(field -> field.smooth(SMOOTHING_PASSES));
        CellField dark = squares.with(cell -> darkSum.get(cell) / darkCount.get(cell));
        CellField lit = squares.with(cell -> litSum.get(cell) / litCount.get(cell));
        middle = squares.with(cell -> (dark.get(cell) + lit.get(cell)) / 2).surface();
        gain = squares.with(cell -> {
                    double explained = dark.get(cell) * darkSum.get(cell) + lit.get(cell) * litSum.get(cell);
                    double variance = (squares.get(cell) - explained) / (darkCount.get(cell) + litCount.get(cell));
                    return Math.max(0, dark.get(cell) - lit.get(cell)) / (variance + TINY);
                })
                .surface();
        middleRow = new float[width];
        gainRow = new float[width];
    }

    /** Turns a row of the equaliser's output into LLRs. */
    void toLlrs(int y, float[] row) {
        middle.row(y, middleRow);
        gain.row(y, gainRow);
        Rows.standardise(row, middleRow, gainRow);
    }
}
