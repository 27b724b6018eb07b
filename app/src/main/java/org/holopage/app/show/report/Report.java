package org.holopage.app.show.report;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.FigureFiles;
import org.holopage.app.show.text.CandidatesText;
import org.holopage.app.store.Json;
import org.holopage.app.store.ResultsFolder;

/** What a run found, laid out for reading: as one HTML file that needs no network, and as a file for each figure. */
public final class Report {

    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final List<Block> blocks = new ArrayList<>();

    private final String blocksInJson;
    private final List<String> warnings;

    private record Tagged(String kind, Block block) {}

    /**
     * Lays out a report.
     *
     * @param study the text that repeats the run
     */
    public Report(Results results, String study, ReportSettings reportSettings) {
        ErrorRatePlots curves = new ErrorRatePlots(results, reportSettings);
        warnings = curves.misfits();
        blocks.add(new Block.Text(Block.Role.TITLE, results.name()));
        results.schemes().stream()
                .filter(scheme -> scheme.failure() != null)
                .map(scheme -> new Block.Text(Block.Role.FAILURE, scheme.scheme() + " failed: " + scheme.failure()))
                .forEach(blocks::add);
        blocks.addAll(OpeningSection.of(results));
        blocks.addAll(curves.blocks());
        blocks.addAll(CapacityPlots.of(results));
        blocks.addAll(RegionAndClassPlots.of(results));
        blocks.addAll(PagePictures.of(results));
        if (!results.candidates().isEmpty()) {
            blocks.addAll(List.of(
                    Block.heading("Schemes that the search tried"),
                    Block.note(CandidatesText.NOTE),
                    new Block.Table(CandidatesText.table(results.candidates()))));
        }
        blocks.addAll(Provenance.of(results, study));
        blocksInJson = Json.tree(blocks.stream()
                        .map(block -> new Tagged(block.getClass().getSimpleName(), block))
                        .toList())
                .toString();
    }

    /** Returns a sentence for each published curve that is not where the user will look for it. */
    public List<String> warnings() {
        return warnings;
    }

    public String html() throws IOException {
        Map<String, String> slots = Map.of(
                "style", resource("report.css"),
                "echarts", resource(ECHARTS),
                // In JSON a '<' can only be inside a string, and escaped it cannot end the script element.
                "blocks", blocksInJson.replace("<", "\\u003c"),
                "script", resource("report.js"));
        String template = resource("report.html");
        StringBuilder html = new StringBuilder();
        int copied = 0;
        // Matcher's own replacing would go through the megabyte of script twice, a character at a time.
        for (Matcher slot = SLOT.matcher(template); slot.find(); copied = slot.end()) {
            html.append(template, copied, slot.start()).append(slots.get(slot.group(1)));
        }
        return html.append(template, copied, template.length()).toString();
    }

    /** Returns an SVG and a PNG file of each figure, by name, or nothing and a warning if this Java cannot draw. */
    public Map<String, byte[]> figures() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            for (Block.Figure figure : blocks.stream()
                    .flatMap(Report::figuresOf)
                    .filter(any ->
                            !(any instanceof Block.Plot plot && plot.traces().isEmpty()))
                    .toList()) {
                files.putAll(FigureFiles.of(figure));
            }
        } catch (LinkageError | InternalError e) {
            System.getLogger(Report.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "No figures are written, because this Java cannot draw text. Install a font, fontconfig and"
                                    + " HarfBuzz, or give --no-figures. " + ResultsFolder.REPORT
                                    + " needs none of them.");
        }
        return files;
    }

    private static Stream<Block.Figure> figuresOf(Block block) {
        if (block instanceof Block.Gallery gallery) {
            return gallery.figures().stream();
        }
        if (block instanceof Block.Row row) {
            return row.figures().stream();
        }
        return block instanceof Block.Figure figure ? Stream.of(figure) : Stream.empty();
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Report.class, name), StandardCharsets.UTF_8);
    }
}
