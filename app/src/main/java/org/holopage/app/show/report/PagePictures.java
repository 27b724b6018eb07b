package org.holopage.app.show.report;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.PageSketch;
import org.holopage.app.results.PageView;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.Trace;
import org.holopage.app.store.FigureName;

/** The pictures of the page. */
final class PagePictures {
    /** From dark to light, as in the palette cividis, so that the order survives grey print. */
    private static final List<String> RAMP = List.of("#00204d", "#575c6d", "#a69d75", "#ffea46");

    private PagePictures() {}

    static List<Block> of(Results results) {
        PageSketch page = results.page();
        if (page == null) {
            return List.of();
        }
        List<Block.Figure> figures = new ArrayList<>();
        double[][] regions = cells(page.rows());
        int count = (int)
                Arrays.stream(regions).flatMapToDouble(Arrays::stream).max().orElse(1);
        figures.add(new Block.Raster(FigureName.PAGE.file(), "Regions", regions, "Region", RAMP, count));
        List<Block> blocks = new ArrayList<>(List.of(
                Block.heading("The page"),
                Block.note(page.width() + " × " + page.height() + " pixels. Region 1 is the worst.")));
        if (results.pageViews().isEmpty()) {
            blocks.add(new Block.Row(figures));
            return blocks;
        }
        PageView view = shown(results);
        blocks.add(Block.note("One page of " + view.scheme() + " at snr_db " + Numbers.fixed(view.level(), 2)
                + ", on which " + view.frameErrors() + " of " + view.frames() + " frames failed."));
        figures.add(image(FigureName.RECEIVED.file(0), "As received: pixels picked evenly", view.image()));
        figures.add(image(FigureName.RECEIVED.file(1), "As received: the top left corner", view.corner()));
        figures.add(errors(FigureName.RAW_ERRORS.file(), "Errors before decoding", view.rawErrors(), view));
        figures.add(errors(FigureName.DECODED_ERRORS.file(), "Errors after decoding", view.errors(), view));
        blocks.add(new Block.Row(figures));
        if (view.constellations().isEmpty()) {
            blocks.add(Block.note("The grey levels of dark pixels (thin line) and of lit ones (dashed)."));
            blocks.add(levels(view));
        } else {
            blocks.addAll(constellations(view.constellations()));
        }
        return blocks;
    }

    private static List<Block> constellations(List<PageView.Scatter> regions) {
        String reach = Numbers.fixed(regions.get(0).reach(), 2);
        return List.of(
                Block.note(
                        "The received constellation: the in-phase field across and the quadrature field up, each from -"
                                + reach + " to " + reach + ". The grey levels above are the in-phase field."),
                new Block.Row(IntStream.range(0, regions.size())
                        .<Block.Figure>mapToObj(i -> new Block.Raster(
                                FigureName.CONSTELLATION.file(i),
                                "Constellation in region " + regions.get(i).region(),
                                cells(regions.get(i).counts().rows()),
                                "Pixels",
                                RAMP,
                                0))
                        .toList()));
    }

    /** Picks the page of the scheme that stores most. results.json has the others. */
    private static PageView shown(Results results) {
        return Collections.max(
                results.pageViews(),
                Comparator.comparingDouble(view -> results.capacity().stream()
                        .filter(row -> row.scheme().equals(view.scheme()))
                        .mapToDouble(Results.Capacity::gbit)
                        .sum()));
    }

    private static Block.Raster image(String file, String title, PageView.Grey image) {
        byte[] grey = Base64.getDecoder().decode(image.base64());
        if (grey.length == 0 || grey.length != (long) image.width() * image.height()) {
            throw new IllegalArgumentException("an image has " + grey.length + " pixels, which is not its size");
        }
        double[][] cells = new double[image.height()][image.width()];
        for (int i = 0; i < grey.length; i++) {
            cells[i / image.width()][i % image.width()] = grey[i] & 0xff;
        }
        return new Block.Raster(file, title, cells, "Grey level", List.of("#000000", "#ffffff"), 0);
    }

    private static Block.Raster errors(String file, String title, PageView.Cells errors, PageView view) {
        double[][] rates = cells(errors.rows());
        double[][] bits = cells(view.bits().rows());
        for (int y = 0; y < rates.length; y++) {
            for (int x = 0; x < rates[y].length; x++) {
                rates[y][x] = Math.rint(1e5 * rates[y][x] / Math.max(1, bits[y][x])) / 1e5;
            }
        }
        return new Block.Raster(file, title, rates, "BER", RAMP, 0);
    }

    private static Block levels(PageView view) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < Math.min(view.histograms().size(), RegionAndClassPlots.MAX_REGIONS); i++) {
            PageView.Histogram histogram = view.histograms().get(i);
            String name = "Region " + histogram.region();
            traces.add(Trace.of(name, i, Trace.Style.ANALYTIC, bins(histogram.dark())));
            traces.add(Trace.of(name, i, Trace.Style.EXTRAPOLATED, bins(histogram.lit())));
        }
        return new Block.Plot(
                FigureName.LEVELS.file(),
                "Dark (thin) and lit (dashed) pixels",
                "Grey level",
                "Pixels",
                false,
                traces,
                false,
                Map.of(Trace.Style.ANALYTIC, "Dark pixels", Trace.Style.EXTRAPOLATED, "Lit pixels"));
    }

    private static List<Trace.Dot> bins(String counts) {
        double[] bins = cells(List.of(counts))[0];
        return IntStream.range(0, bins.length)
                .mapToObj(bin -> Trace.Dot.at((bin + 0.5) * 256 / bins.length, bins[bin], ""))
                .toList();
    }

    private static double[][] cells(List<String> rows) {
        return rows.stream()
                .map(row -> Splitter.on(' ')
                        .splitToStream(row)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
