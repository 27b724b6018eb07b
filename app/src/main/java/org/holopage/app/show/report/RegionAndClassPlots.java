package org.holopage.app.show.report;

import static org.holopage.app.messages.Numbers.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.Trace;
import org.holopage.app.show.figures.Trace.Dot;
import org.holopage.app.show.figures.Trace.Style;
import org.holopage.app.show.text.RegionTables;
import org.holopage.app.store.FigureName;

/** The plots that split a scheme's BER: by region, and by class of payload bits. */
final class RegionAndClassPlots {
    /** More than these cannot be told apart. regions.csv has them all. */
    static final int MAX_REGIONS = 16;

    private static final Map<Style, String> KEY =
            Map.of(Style.MEASURED, "After decoding", Style.COMPARED, "Before decoding");

    private RegionAndClassPlots() {}

    static List<Block> of(Results results) {
        List<Block> blocks = new ArrayList<>();
        add(
                blocks,
                "BER in each region",
                "Open marks are before decoding, and filled ones after.",
                plots(results, FigureName.REGIONS, RegionAndClassPlots::regions));
        RegionTables.of(results)
                .forEach((title, rows) -> blocks.addAll(List.of(Block.note(title), new Block.Table(rows))));
        add(
                blocks,
                "Header against body",
                "Each class of payload bits has its own BER.",
                plots(results, FigureName.CLASSES, RegionAndClassPlots::classes));
        return blocks;
    }

    private static void add(List<Block> blocks, String heading, String note, List<Block.Figure> plots) {
        if (!plots.isEmpty()) {
            blocks.add(Block.heading(heading));
            blocks.add(Block.note(note + " Points with no error are left out."));
            blocks.add(new Block.Gallery(plots));
        }
    }

    private static List<Block.Figure> plots(
            Results results, FigureName kind, BiFunction<List<Results.Point>, String, List<Trace>> traces) {
        List<Block.Figure> plots = new ArrayList<>();
        for (int i = 0; i < results.schemes().size(); i++) {
            Results.SchemeInfo scheme = results.schemes().get(i);
            List<Results.Point> points = results.pointsOf(scheme);
            Block.Plot plot = new Block.Plot(
                    kind.file(i),
                    scheme.scheme(),
                    ErrorRatePlots.label(scheme.axis(), results),
                    "BER",
                    true,
                    points.isEmpty() ? List.of() : traces.apply(points, scheme.axis()),
                    true,
                    kind == FigureName.REGIONS ? KEY : Map.of());
            if (!plot.traces().isEmpty()) {
                plots.add(plot);
            }
        }
        return plots;
    }

    private static List<Trace> regions(List<Results.Point> points, String axis) {
        int count =
                points.stream().mapToInt(point -> point.regions().size()).min().orElse(0);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; count > 1 && i < Math.min(count, MAX_REGIONS); i++) {
            String name = "Region " + points.get(0).regions().get(i).name();
            List<Dot> decoded = new ArrayList<>();
            List<Dot> raw = new ArrayList<>();
            for (Results.Point point : points) {
                Results.Region region = point.regions().get(i);
                double x = point.on(axis);
                String capacity = ", capacity " + fixed(region.capacity(), 4) + " bit/pixel";
                if (region.ber() > 0) {
                    decoded.add(Dot.rate(
                            name,
                            x,
                            region.ber(),
                            Objects.requireNonNullElse(region.berLow(), region.ber()),
                            Objects.requireNonNullElse(region.berHigh(), region.ber()),
                            "decoded" + capacity));
                }
                if (region.rawBer() > 0) {
                    raw.add(Dot.rate(name, x, region.rawBer(), region.rawBer(), region.rawBer(), "raw" + capacity));
                }
            }
            traces.add(Trace.of(name, i, Style.MEASURED, decoded));
            traces.add(Trace.of(name, i, Style.COMPARED, raw));
        }
        return traces;
    }

    private static List<Trace> classes(List<Results.Point> points, String axis) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < points.get(0).classes().size(); i++) {
            List<Dot> dots = new ArrayList<>();
            for (Results.Point point : points) {
                Results.ClassErrors errors = point.classes().get(i);
                if (errors.ber() > 0) {
                    dots.add(Dot.rate(
                            errors.name(),
                            point.on(axis),
                            errors.ber(),
                            errors.berLow(),
                            errors.berHigh(),
                            "wrong in " + errors.frameErrors() + " frames"));
                }
            }
            traces.add(Trace.of(points.get(0).classes().get(i).name(), i, Style.MEASURED, dots));
        }
        return traces;
    }
}
