package org.holopage.app.show.report;

import static org.holopage.app.messages.Numbers.fixed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.results.JudgedScheme;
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
    static final Map<Style, String> KEY =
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
            Dot end = dot((double) row.pages(), row);
            traces.add(Trace.of(row.scheme(), index, style(row), List.of(end)));
            traces.add(Trace.of(
                    row.scheme(), index, Style.ANALYTIC, List.of(Dot.at(0, 0, ""), Dot.at(end.x(), end.y(), ""))));
        }
        traces.add(limit(results.limit().curve().stream()
                .map(point -> Dot.at((double) point.pages(), point.gbit(), ""))
                .toList()));
        traces.add(lengthLimit(results, traces));
        List<Block> blocks = new ArrayList<>(List.of(
                Block.heading("Capacity against pages"),
                Block.note("Each page adds its payload, and weakens all the others. A scheme's line ends where it no"
                        + " longer meets the target BER. An open mark is extrapolated or"
                        + " estimated. The dotted line is the"
                        + " most that any code as long as the best scheme can store."),
                new Block.Plot(
                        FigureName.CAPACITY.file(),
                        "Capacity against pages",
                        "Pages",
                        "Gbit at " + CapacityText.target(results),
                        false,
                        traces,
                        false,
                        KEY)));
        blocks.addAll(byRate(results, results.limit(), names));
        blocks.addAll(byReadRate(results, names));
        blocks.addAll(ParameterPlots.of(results));
        for (int i = 0; i < results.bestRates().size(); i++) {
            blocks.add(Block.heading("The best rate from one code"));
            blocks.add(bestRates(results.bestRates().get(i), i, names));
        }
        return blocks;
    }

    static Dot dot(double x, Results.Capacity row) {
        return new Dot(
                x,
                row.gbit(),
                Objects.requireNonNullElse(row.gbitLow(), row.gbit()),
                Objects.requireNonNullElse(row.gbitHigh(), row.gbit()),
                row.scheme() + ": " + fixed(row.gbit(), 3) + " Gbit on " + row.pages() + " pages, " + row.basis());
    }

    static Style style(Results.Capacity row) {
        return row.basis().equals("analytic") || row.basis().equals("measured") ? Style.MEASURED : Style.ESTIMATED;
    }

    /** Returns the limit for the length of the scheme that stores most, as a line across some traces. */
    private static Trace lengthLimit(Results results, List<Trace> across) {
        Results.Capacity best = Collections.max(results.capacity(), Comparator.comparingDouble(Results.Capacity::gbit));
        Integer length = results.schemes().stream()
                .filter(scheme -> scheme.scheme().equals(best.scheme()))
                .findFirst()
                .map(Results.SchemeInfo::length)
                .orElse(0);
        DoubleSummaryStatistics span = across.stream()
                .flatMap(trace -> trace.dots().stream())
                .mapToDouble(Dot::x)
                .summaryStatistics();
        return Trace.grey(
                "Limit for " + length + " bits",
                Style.HORIZONTAL,
                Stream.ofNullable(best.lengthLimitGbit())
                        .flatMap(gbit -> Stream.of(Dot.at(span.getMin(), gbit, ""), Dot.at(span.getMax(), gbit, "")))
                        .toList());
    }

    private static List<Block> byRate(Results results, ShannonLimit limit, List<String> names) {
        List<Trace> traces = new ArrayList<>();
        for (Results.Capacity row : results.capacity()) {
            int index = names.indexOf(row.scheme());
            traces.add(Trace.of(row.scheme(), index, style(row), List.of(dot(row.rate(), row))));
            traces.add(Trace.of(
                    row.scheme(),
                    index,
                    Style.ANALYTIC,
                    row.byRate().stream()
                            .map(other -> Dot.at(other.rate(), other.gbit(), ""))
                            .toList()));
        }
        List<String> families = results.candidates().stream()
                .map(JudgedScheme::family)
                .distinct()
                .toList();
        families.forEach(family -> traces.add(Trace.of(
                family + ", tried", names.size() + families.indexOf(family), Style.COMPARED, tried(results, family))));
        if (traces.stream()
                        .flatMap(trace -> trace.dots().stream())
                        .map(Dot::x)
                        .distinct()
                        .count()
                < 2) {
            return List.of();
        }
        double pixels = limit.gbit() / limit.pages() / limit.rate();
        traces.add(limit(limit.curve().stream()
                .map(point -> Dot.at(point.gbit() / point.pages() / pixels, point.gbit(), ""))
                .toList()));
        traces.add(lengthLimit(results, traces));
        return List.of(
                Block.heading("Capacity against rate"),
                Block.note("A thin line is a formula for the scheme's other rates."
                        + (families.isEmpty()
                                ? ""
                                : " A line of dots and dashes joins the best waterfall that the"
                                        + " search saw at each rate, with no error floor.")),
                new Block.Plot(
                        FigureName.CAPACITY_BY_RATE.file(),
                        "Capacity against rate",
                        "Rate",
                        "Gbit at " + CapacityText.target(results),
                        false,
                        traces,
                        false,
                        KEY));
    }

    /** Returns a family's best waterfall at each rate, to the nearest 0.02. One rate alone makes no curve. */
    private static List<Dot> tried(Results results, String family) {
        Collection<JudgedScheme> best = results.candidates().stream()
                .filter(row -> row.family().equals(family))
                .collect(Collectors.toMap(
                        row -> Math.round(50 * row.rate()),
                        row -> row,
                        BinaryOperator.maxBy(Comparator.comparingDouble(JudgedScheme::waterfallGbit))))
                .values();
        return best.stream()
                .filter(unused -> best.size() > 1)
                .map(row -> Dot.at(
                        row.rate(), row.waterfallGbit(), row.scheme() + ": " + fixed(row.waterfallGbit(), 3) + " Gbit"))
                .toList();
    }

    private static List<Block> byReadRate(Results results, List<String> names) {
        List<Trace> traces = new ArrayList<>();
        for (Results.Capacity row : results.capacity()) {
            int index = names.indexOf(row.scheme());
            if (row.readGbps() != null) {
                traces.add(Trace.of(row.scheme(), index, style(row), List.of(dot(Math.log10(row.readGbps()), row))));
                traces.add(Trace.of(
                        row.scheme(),
                        index,
                        Style.ANALYTIC,
                        row.byReadRate().stream()
                                .map(other -> Dot.at(Math.log10(other.readGbps()), other.gbit(), ""))
                                .toList()));
            }
        }
        String title = "Capacity against read rate";
        return traces.isEmpty()
                ? List.of()
                : List.of(
                        Block.heading(title),
                        Block.note("A shorter exposure reads faster, and stores less. Each mark is at the"
                                + " study's exposure."),
                        new Block.Plot(
                                FigureName.CAPACITY_BY_READ_RATE.file(),
                                title,
                                "log10 of the read rate in Gbit/s",
                                "Gbit at " + CapacityText.target(results),
                                false,
                                traces,
                                false,
                                KEY));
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
