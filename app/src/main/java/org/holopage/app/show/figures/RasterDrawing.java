package org.holopage.app.show.figures;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Lays a picture of the page out for print. Cells are whole pixels, so that no seams show between them. */
final class RasterDrawing {
    static final int SIDE = 448;
    static final int MARGIN = 32;
    private static final int KEY_ROW = 22;
    private static final int KEY_ROWS = 8;

    private final Block.Raster raster;
    private final DoubleSummaryStatistics range;
    private final int cell;

    private RasterDrawing(Block.Raster raster) {
        this.raster = raster;
        range = Arrays.stream(raster.cells())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        cell = Math.max(1, SIDE / Math.max(raster.cells().length, raster.cells()[0].length));
    }

    static Drawing of(Block.Raster raster) {
        return new Drawing(SIDE + 6 * MARGIN, SIDE + 2 * MARGIN, new RasterDrawing(raster)::paint, new OutlinedText());
    }

    private void paint(Graphics2D canvas) {
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, SIDE + 6 * MARGIN, SIDE + 2 * MARGIN);
        double[][] cells = raster.cells();
        for (int y = 0; y < cells.length; y++) {
            for (int x = 0; x < cells[y].length; x++) {
                canvas.setColor(Double.isFinite(cells[y][x]) ? colour(cells[y][x]) : Color.LIGHT_GRAY);
                canvas.fillRect(MARGIN + x * cell, MARGIN + y * cell, cell, cell);
            }
        }
        canvas.setColor(Color.BLACK);
        canvas.setFont(Drawing.font().deriveFont(Font.BOLD));
        canvas.drawString(Drawing.shortened(raster.title(), 64), MARGIN, MARGIN - 10);
        canvas.setFont(Drawing.font());
        if (range.getCount() > 0) {
            paintKey(canvas, SIDE + MARGIN + 16);
        }
    }

    private void paintKey(Graphics2D canvas, int left) {
        canvas.drawString(raster.unit(), left, MARGIN + 12);
        int rows = raster.steps() > 0 ? Math.min(raster.steps(), KEY_ROWS) : KEY_ROWS;
        for (int row = 0; row < rows; row++) {
            double value = range.getMin() + (range.getMax() - range.getMin()) * row / Math.max(1, rows - 1);
            int top = MARGIN + (row + 1) * KEY_ROW;
            canvas.setColor(colour(value));
            canvas.fillRect(left, top, KEY_ROW, KEY_ROW - 4);
            canvas.setColor(Color.BLACK);
            canvas.drawRect(left, top, KEY_ROW, KEY_ROW - 4);
            String label = BigDecimal.valueOf(value)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString();
            canvas.drawString(label, left + KEY_ROW + 8, top + 14);
        }
    }

    private Color colour(double value) {
        int last = raster.colours().size() - 1;
        double span = range.getMax() - range.getMin();
        double place = span > 0 ? last * (value - range.getMin()) / span : 0;
        int below = Math.min((int) place, last - 1);
        float[] from = Color.decode(raster.colours().get(below)).getRGBColorComponents(null);
        float[] to = Color.decode(raster.colours().get(below + 1)).getRGBColorComponents(null);
        for (int i = 0; i < from.length; i++) {
            from[i] = (float) Math.max(0, Math.min(1, from[i] + (place - below) * (to[i] - from[i])));
        }
        return new Color(from[0], from[1], from[2]);
    }
}
