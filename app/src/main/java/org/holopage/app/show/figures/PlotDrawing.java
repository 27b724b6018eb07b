package org.holopage.app.show.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holopage.app.messages.Numbers;
import org.knowm.xchart.AnnotationLine;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lays a plot out with XChart, for print. Its logarithmic axis takes no labels of ours, so logarithms are plotted. */
final class PlotDrawing {
    private static final int LONGEST_NAME = 60;
    private static final int MOST_DIVIDED_DECADES = 6;
    private static final Font FONT = Drawing.font();

    /** The width of all but the legend's words. */
    private static final int WIDTH = 700;

    /** The height of all but the axes' frame. */
    private static final int MARGINS = 90;

    private final Block.Plot plot;
    private final XYChart chart;
    private final OutlinedText outlined = new OutlinedText();
    private final double bottom;
    private final double top;

    private PlotDrawing(Block.Plot plot) {
        this.plot = plot;
        List<String> entries = Stream.concat(
                        plot.traces().stream().map(Trace::name).distinct(), plot.key().values().stream())
                .map(name -> Drawing.shortened(name, LONGEST_NAME))
                .toList();
        FontRenderContext context = new FontRenderContext(null, true, true);
        double legend = entries.stream()
                .mapToDouble(name -> FONT.getStringBounds(name, context).getWidth())
                .max()
                .orElse(0);
        chart = new XYChart(WIDTH + (int) legend, Math.max(480, MARGINS + 28 * entries.size()));
        DoubleSummaryStatistics range = plot.traces().stream()
                .filter(trace -> !trace.isVertical())
                .flatMap(trace -> trace.dots().stream())
                .flatMapToDouble(dot -> DoubleStream.of(height(dot.low()), height(dot.high())))
                .summaryStatistics();
        bottom = plot.logY() ? Math.floor(range.getMin() - 1e-9) : 0;
        top = plot.logY() ? Math.ceil(range.getMax()) : 1.05 * range.getMax();
    }

    static Drawing of(Block.Plot plot) {
        PlotDrawing drawing = new PlotDrawing(plot);
        drawing.styleFrame();
        drawing.addMinorGrid();
        drawing.addTraces();
        drawing.widenAroundLonePoint();
        drawing.addKey();
        XYChart chart = drawing.chart;
        return new Drawing(
                chart.getWidth(),
                chart.getHeight(),
                canvas -> chart.paint(canvas, chart.getWidth(), chart.getHeight()),
                drawing.outlined);
    }

    private double height(double value) {
        return plot.logY() ? Math.log10(value) : value;
    }

    private void styleFrame() {
        chart.setTitle(outlined.add(
                plot.titled() ? Drawing.shortened(plot.title(), LONGEST_NAME) : "", FONT.deriveFont(Font.BOLD)));
        chart.setXAxisTitle(outlined.add(plot.xLabel(), FONT));
        chart.setYAxisTitle(outlined.add(plot.yLabel(), FONT));
        AxesChartStyler styler = chart.getStyler();
        styler.setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setLegendFont(FONT)
                .setChartTitleFont(FONT.deriveFont(Font.BOLD));
        styler.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
        styler.setPlotGridLinesColor(new Color(0xe2e6ea)).setPlotGridLinesStroke(stroke(1));
        styler.setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotContentSize(0.96)
                .setLegendSeriesLineLength(32);
        styler.setYAxisMin(bottom).setYAxisMax(top);
        styler.setxAxisTickLabelsFormattingFunction(
                x -> outlined.add(plot.categories().isEmpty() ? decimal(x) : category(x), FONT));
        styler.setyAxisTickLabelsFormattingFunction(y -> outlined.add(plot.logY() ? decade(y) : decimal(y), FONT));
        if (plot.logY()) {
            // Ticks this far apart fall on whole decades.
            styler.setYAxisTickMarkSpacingHint(
                    (int) Math.max(22, (chart.getHeight() - MARGINS) * 0.95 / (top - bottom)));
        }
    }

    private void addMinorGrid() {
        if (plot.logY() && top - bottom <= MOST_DIVIDED_DECADES) {
            chart.getStyler().setAnnotationLineColor(new Color(0, 0, 0, 20)).setAnnotationLineStroke(stroke(0.5f));
            for (int decade = (int) bottom; decade < top; decade++) {
                for (int digit = 2; digit <= 9; digit++) {
                    chart.addAnnotation(new AnnotationLine(decade + Math.log10(digit), false, false));
                }
            }
        }
    }

    /** The library finds no round ticks for an axis of no width. */
    private void widenAroundLonePoint() {
        DoubleSummaryStatistics span = plot.traces().stream()
                .flatMap(trace -> trace.dots().stream())
                .mapToDouble(Trace.Dot::x)
                .summaryStatistics();
        double x = span.getMin();
        if (x == span.getMax()) {
            double margin = x == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(Math.abs(x))));
            chart.getStyler().setXAxisMin(x - margin).setXAxisMax(x + margin);
        }
    }

    private void addTraces() {
        Set<String> named = new HashSet<>();
        for (Trace trace : plot.traces()) {
            XYSeries series = trace.isVertical()
                    ? vertical(trace, trace.dots().get(0).x(), bottom, top)
                    : line(
                            trace,
                            trace.dots().stream().mapToDouble(Trace.Dot::x).toArray(),
                            trace.dots().stream()
                                    .mapToDouble(dot -> height(dot.y()))
                                    .toArray());
            style(series, trace);
            series.setShowInLegend(named.add(trace.name()));
            // The library's own error bars are symmetric, and these intervals are not.
            trace.dots().stream()
                    .filter(dot -> dot.low() < dot.high())
                    .forEach(dot -> vertical(trace, dot.x(), height(dot.low()), height(dot.high())));
        }
    }

    /** A legend shows only series, so each entry of the key is one that lies far above the plot. */
    private void addKey() {
        double x = plot.traces().get(0).dots().get(0).x();
        plot.key().forEach((style, meaning) -> {
            Trace entry = Trace.grey(meaning, style, List.of());
            XYSeries series = line(entry, new double[] {x}, new double[] {2 * top - bottom + 1});
            style(series, entry);
            series.setShowInLegend(true);
        });
    }

    /** The library takes equal labels for a fault, so the ticks between categories get blanks of different lengths. */
    private String category(double x) {
        int index = (int) Math.round(x);
        return Math.abs(x - index) < 1e-9
                        && index >= 0
                        && index < plot.categories().size()
                ? Drawing.shortened(plot.categories().get(index), LONGEST_NAME / 2)
                : " " + "\u200b".repeat((int) Math.abs(20 * x + 20));
    }

    /** Drops the last digits, which only show rounding. */
    private static String decimal(double value) {
        return Numbers.plain(
                Math.abs(value) < 1e-14
                        ? 0
                        : new BigDecimal(value).round(new MathContext(5)).doubleValue());
    }

    private static String decade(double power) {
        return decimal(power)
                .chars()
                .mapToObj(sign -> Character.toString("⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙".charAt("0123456789-.".indexOf(sign))))
                .collect(Collectors.joining("", "10", ""));
    }

    private XYSeries vertical(Trace trace, double x, double from, double to) {
        return line(trace, new double[] {x, x}, new double[] {from, to});
    }

    /** Adds a thin line with no marks. */
    private XYSeries line(Trace trace, double[] xs, double[] ys) {
        XYSeries series = chart.addSeries(Integer.toString(chart.getSeriesMap().size()), xs, ys);
        Color colour = Color.decode(trace.colour());
        series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour);
        series.setLineStyle(stroke(1)).setLineColor(colour);
        series.setLabel(outlined.add(Drawing.shortened(trace.name(), LONGEST_NAME), FONT))
                .setShowInLegend(false);
        return series;
    }

    private static void style(XYSeries series, Trace trace) {
        switch (trace.style()) {
            case MEASURED -> series.setMarker(marker(trace.shape(), true)).setLineStyle(stroke(2));
            case BOUND ->
                series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                        .setMarker(marker(MarkerShape.ARROWHEAD, true));
            case ESTIMATED -> series.setMarker(marker(trace.shape(), false)).setLineStyle(stroke(2, 2, 4));
            case EXTRAPOLATED -> series.setLineStyle(stroke(2, 8, 5));
            case COMPARED -> series.setMarker(marker(trace.shape(), false)).setLineStyle(stroke(1, 8, 3, 2, 3));
            case HORIZONTAL -> series.setLineStyle(stroke(1, 1, 3));
            case THRESHOLD -> series.setLineStyle(stroke(1, 6, 4));
            case ANALYTIC, LIMIT -> series.setLineStyle(stroke(1));
        }
    }

    private static BasicStroke stroke(float width, float... dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    private static Marker marker(List<MarkerShape.Corner> corners, boolean filled) {
        return new Marker() {
            @Override
            public void paint(Graphics2D canvas, double x, double y, int size) {
                Path2D path = new Path2D.Double();
                path.moveTo(x + corners.get(0).x(), y + corners.get(0).y());
                corners.stream().skip(1).forEach(corner -> path.lineTo(x + corner.x(), y + corner.y()));
                path.closePath();
                Color colour = canvas.getColor();
                canvas.setColor(filled ? colour : Color.WHITE);
                canvas.fill(path);
                canvas.setColor(colour);
                canvas.setStroke(new BasicStroke(1));
                canvas.draw(path);
            }
        };
    }
}
