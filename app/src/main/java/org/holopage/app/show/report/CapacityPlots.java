package org.holopage.app.show.report;

import static org.holopage.app.messages.Numbers.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.Trace;
import org.holopage.app.show.figures.Trace.Dot;
import org.holopage.app.show.figures.Trace.Style;
import org.holopage.app.show.text.CapacityText;
import org.holopage.app.store.FigureName;

/** The plots of capacity, and of the best rate, against the number of pages. */
final class CapacityPlots {
    private static final String LIMIT = "Shannon limit";
    private static final Map<Style, String> KEY =
            Map.of(Style.MEASURED, "Analytic or measured", Style.ESTIMATED, "Extrapolated or estimated");

    private CapacityPlots() {}

    static List<Block> of(Results results) {
        if (results.limit() == null || results.capacity().isEmpty()) {
            return List.of();
        }
        List<String> names =
                results.schemes().stream().map(Results.SchemeInfo::scheme).toList();
        List<Trace> traces = new ArrayList<>();
        for (Results.Capacity row : results.capacity()) {
            int index = names.indexOf(row.scheme());
            String tip =
                    row.scheme() + ": " + fixed(row.gbit(), 3) + " Gbit on " + row.pages() + " pages, " + row.basis();
            Dot end = new Dot(
                    (double) row.pages(),
                    row.gbit(),
                    row.gbitLow() == null ? row.gbit() : row.gbitLow(),
                    row.gbitHigh() == null ? row.gbit() : row.gbitHigh(),
                    tip);
            boolean certain = row.basis().equals("analytic") || row.basis().equals("measured");
            traces.add(Trace.of(row.scheme(), index, certain ? Style.MEASURED : Style.ESTIMATED, List.of(end)));
            traces.add(Trace.of(
                    row.scheme(), index, Style.ANALYTIC, List.of(Dot.at(0, 0, ""), Dot.at(end.x(), end.y(), ""))));
        }
        traces.add(limit(results.limit().curve().stream()
                .map(point -> Dot.at((double) point.pages(), point.gbit(), ""))
                .toList()));
        List<Block> blocks = new ArrayList<>(List.of(
                Block.heading("Capacity against pages"),
                Block.note("Each page adds its payload, and weakens all the others. A scheme's line ends where it no"
                        + " longer meets the target BER. An open mark is extrapolated or estimated."),
                new Block.Plot(
                        FigureName.CAPACITY.file(),
                        "Capacity against pages",
                        "Pages",
                        "Gbit at " + CapacityText.target(results),
                        false,
                        traces,
                        false,
                        KEY)));
        for (int i = 0; i < results.bestRates().size(); i++) {
            blocks.add(Block.heading("The best rate from one code"));
            blocks.add(bestRates(results.bestRates().get(i), i, names));
        }
        return blocks;
    }

    private static Block bestRates(Results.BestRates rates, int number, List<String> names) {
        List<Trace> traces = new ArrayList<>();
        for (Results.RateStep step : rates.steps()) {
            String tip = step.scheme() + ": rate " + fixed(step.rate(), 4) + " from " + step.fromPages() + " to "
                    + step.pages() + " pages, " + step.basis();
            traces.add(Trace.of(
                    step.scheme(),
                    names.indexOf(step.scheme()),
                    Style.MEASURED,
                    List.of(
                            Dot.at((double) step.fromPages(), step.rate(), tip),
                            Dot.at((double) step.pages(), step.rate(), tip))));
        }
        traces.add(limit(rates.steps().stream()
                .map(step -> Dot.at((double) step.pages(), step.limitRate(), ""))
                .toList()));
        return new Block.Plot(
                FigureName.BEST_RATE.file(number),
                "Best rate against pages",
                "Pages",
                "Rate",
                false,
                traces,
                false,
                Map.of());
    }

    private static Trace limit(List<Dot> dots) {
        return Trace.grey(LIMIT, Style.ANALYTIC, dots);
    }
}
