package org.holopage.app.show.figures;

import com.google.common.collect.Lists;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.holopage.api.storage.CaptureReport;
import org.holopage.app.messages.Numbers;

/** Lays out what was found in a captured image: the page's outline, its residual warp, its SNR and its raw errors. */
final class CaptureDrawing {
    private static final int SIDE = RasterDrawing.SIDE;
    private static final int MARGIN = RasterDrawing.MARGIN;
    private static final int PANEL_WIDTH = SIDE + 6 * MARGIN;
    private static final int PANEL_HEIGHT = SIDE + 2 * MARGIN;
    private static final int CAPTION = 2 * MARGIN;
    private static final Color MARK = new Color(0xD55E00);
    private static final List<String> WORST_TO_BEST = List.of("#440154", "#21918C", "#FDE725");

    private final CaptureReport report;

    private CaptureDrawing(CaptureReport report) {
        this.report = report;
    }

    static Drawing of(CaptureReport report) {
        CaptureDrawing drawing = new CaptureDrawing(report);
        return new Drawing(2 * PANEL_WIDTH, drawing.height(), drawing::paint, new OutlinedText());
    }

    private int height() {
        return CAPTION + (report.cells().isEmpty() ? 1 : 2) * PANEL_HEIGHT;
    }

    private void paint(Graphics2D canvas) {
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, 2 * PANEL_WIDTH, height());
        title(canvas, Drawing.shortened(report.file(), 80) + ", " + report.size() + " pixels");
        canvas.drawString(
                report.problem()
                        .map(problem -> Drawing.shortened("Not read: " + problem + ".", 160))
                        .orElse(""),
                MARGIN,
                MARGIN + 12);
        paintCapture(panel(canvas, 0, 0));
        if (!report.cells().isEmpty()) {
            paintWarp(panel(canvas, 1, 0));
            String source = report.fromPilots() ? ", at the pilots" : "";
            raster("SNR after the equaliser" + source, "dB", CaptureReport.Cell::snrDb, WORST_TO_BEST)
                    .accept(panel(canvas, 0, 1));
            raster("Raw errors" + source, "BER", CaptureReport.Cell::rawBer, Lists.reverse(WORST_TO_BEST))
                    .accept(panel(canvas, 1, 1));
        }
    }

    private static Graphics2D panel(Graphics2D canvas, int column, int row) {
        return (Graphics2D)
                canvas.create(column * PANEL_WIDTH, CAPTION + row * PANEL_HEIGHT, PANEL_WIDTH, PANEL_HEIGHT);
    }

    private static void title(Graphics2D canvas, String text) {
        canvas.setColor(Color.BLACK);
        canvas.setFont(Drawing.font().deriveFont(Font.BOLD));
        canvas.drawString(text, MARGIN, MARGIN - 10);
        canvas.setFont(Drawing.font());
    }

    private void paintCapture(Graphics2D canvas) {
        title(canvas, report.outline().isEmpty() ? "The capture" : "The page's outline, and a dot on its first pixel");
        double zoom = Math.min(
                (PANEL_WIDTH - 2.0 * MARGIN) / report.size().width(),
                (double) SIDE / report.size().height());
        canvas.translate(MARGIN, MARGIN);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(
                preview(),
                0,
                0,
                (int) (zoom * report.size().width()),
                (int) (zoom * report.size().height()),
                null);
        canvas.setColor(MARK);
        List<CaptureReport.Place> outline = report.outline();
        for (int i = 0; i < outline.size(); i++) {
            CaptureReport.Place from = outline.get(i);
            CaptureReport.Place to = outline.get((i + 1) % outline.size());
            canvas.draw(new Line2D.Double(zoom * from.x(), zoom * from.y(), zoom * to.x(), zoom * to.y()));
        }
        outline.stream().limit(1).forEach(first -> dot(canvas, zoom * first.x(), zoom * first.y(), 5));
    }

    private static void dot(Graphics2D canvas, double x, double y, double radius) {
        canvas.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    /** The extremes are cut off, or a bright spot would leave the page black. */
    private BufferedImage preview() {
        float[] levels = report.preview().levels();
        float[] sorted = levels.clone();
        Arrays.sort(sorted);
        float low = sorted[sorted.length / 200];
        float span = sorted[sorted.length - 1 - sorted.length / 200] - low + Float.MIN_NORMAL;
        int width = report.preview().size().width();
        BufferedImage image = new BufferedImage(width, levels.length / width, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < levels.length; pixel++) {
            image.setRGB(
                    pixel % width,
                    pixel / width,
                    0x010101 * (int) Math.max(0, Math.min(255, 255 * (levels[pixel] - low) / span)));
        }
        return image;
    }

    private void paintWarp(Graphics2D canvas) {
        List<CaptureReport.Cell> cells =
                report.cells().stream().flatMap(List::stream).toList();
        double longest = cells.stream()
                .mapToDouble(
                        cell -> Math.hypot(cell.residual().x(), cell.residual().y()))
                .max()
                .orElseThrow();
        title(canvas, "Warp beyond scale and turn: at most " + Numbers.fixed(longest, 2) + " page pixels");
        CaptureReport.Place first = cells.get(0).centre();
        CaptureReport.Place last = cells.get(cells.size() - 1).centre();
        double zoom = SIDE / Math.max(first.x() + last.x(), first.y() + last.y());
        double reach = 2 * first.x() * zoom / Math.max(longest, 0.25);
        canvas.translate(MARGIN, MARGIN);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.draw(new Rectangle2D.Double(0, 0, zoom * (first.x() + last.x()), zoom * (first.y() + last.y())));
        canvas.setColor(MARK);
        for (CaptureReport.Cell cell : cells) {
            double x = zoom * cell.centre().x();
            double y = zoom * cell.centre().y();
            dot(canvas, x, y, 1.5);
            canvas.draw(new Line2D.Double(
                    x,
                    y,
                    x + reach * cell.residual().x(),
                    y + reach * cell.residual().y()));
        }
    }

    private Consumer<Graphics2D> raster(
            String title, String unit, ToDoubleFunction<CaptureReport.Cell> value, List<String> colours) {
        double[][] cells = report.cells().stream()
                .map(row -> row.stream().mapToDouble(value).toArray())
                .toArray(double[][]::new);
        return RasterDrawing.of(new Block.Raster("", title, cells, unit, colours, 0))
                .painter();
    }
}
