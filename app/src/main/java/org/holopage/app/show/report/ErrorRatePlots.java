package org.holopage.app.show.report;

import static org.holopage.app.messages.Numbers.fixed;
import static org.holopage.app.messages.Numbers.rate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.Trace;
import org.holopage.app.show.figures.Trace.Dot;
import org.holopage.app.show.figures.Trace.Style;
import org.holopage.app.store.FigureName;
import org.jspecify.annotations.Nullable;

/** The plots of BER and FER: what was measured, and the way from there down to the target. */
final class ErrorRatePlots {
    private static final String BER = "ber";
    private static final String FER = "fer";
    private static final String SNR_DB = "snr_db";
    private static final Map<String, String> LABELS = Map.of(
            SNR_DB,
            "Es/N0 (dB)",
            "ebn0_db",
            "Eb/N0 (dB)",
            "erasure",
            "Erasure probability",
            "crossover",
            "Crossover probability",
            "pages",
            "Pages");

    private static final Map<Style, String> KEY = Map.of(
            Style.BOUND, "No error: upper bound",
            Style.THRESHOLD, "Threshold",
            Style.LIMIT, "Shannon limit",
            Style.ANALYTIC, "Formula",
            Style.EXTRAPOLATED, "Extrapolated",
            Style.ESTIMATED, "Estimated");

    /** An uncoded scheme that would widen the plots by more than this factor gets one of its own. */
    private static final double MOST_WIDENING = 1.5;

    private final Results results;
    private final List<OverlayCurve> overlays;
    private final boolean limits;
    private final List<Results.SchemeInfo> shown;

    ErrorRatePlots(Results results, ReportSettings reportSettings) {
        this.results = results;
        overlays = reportSettings.overlays();
        limits = reportSettings.limits();
        List<Results.SchemeInfo> coded = results.schemes().stream()
                .filter(scheme -> scheme.rate() == null || scheme.rate() < 1)
                .toList();
        shown = span(coded) > 0 && span(results.schemes()) > MOST_WIDENING * span(coded) ? coded : results.schemes();
    }

    /** Returns the dB that the points of some schemes cover. */
    private double span(List<Results.SchemeInfo> schemes) {
        DoubleSummaryStatistics range = schemes.stream()
                .flatMap(scheme -> results.pointsOf(scheme).stream())
                .filter(point -> point.at().containsKey(SNR_DB))
                .mapToDouble(point -> point.on(SNR_DB))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    static String label(String axis, Results results) {
        boolean ofWorst = axis.endsWith("_db") && LABELS.containsKey(axis) && results.sweepsWorstRegion();
        return LABELS.getOrDefault(axis, axis) + (ofWorst ? " in the worst region" : "");
    }

    /** Says which published curves are not on the axes that were swept. */
    List<String> misfits() {
        List<String> misfits = new ArrayList<>();
        for (OverlayCurve curve : overlays) {
            List<String> drawnOn = axes().stream()
                    .filter(axis -> !overlay(curve, BER, axis).isEmpty()
                            || !overlay(curve, FER, axis).isEmpty())
                    .toList();
            if (drawnOn.isEmpty()) {
                misfits.add(curve.name() + " is not drawn: it has no error rate on these axes.");
            } else if (drawnOn.stream().noneMatch(this::isSwept)) {
                misfits.add(curve.name() + " is given against " + LABELS.get(drawnOn.get(0))
                        + ", which was not swept, so it has plots of its own."
                        + " If its column holds something else, rename it.");
            }
        }
        return misfits;
    }

    private boolean isSwept(String axis) {
        return results.schemes().stream().anyMatch(scheme -> scheme.axis().equals(axis));
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<String> axes = axes();
        if (!axes.isEmpty()) {
            blocks.add(Block.heading("Bit error rate"));
            blocks.add(Block.note("Bars are 95% intervals. A lone arrowhead is an upper bound, where no error was"
                    + " seen. "
                    + (limits
                            ? "A solid vertical line is the Shannon limit at the scheme's rate,"
                                    + " and a dashed one its threshold at infinite length. "
                            : "")
                    + "Click a name to hide its curve."));
            axes.forEach(axis -> blocks.add(plot(BER, axis, axes)));
            if (shown.size() < results.schemes().size()) {
                blocks.add(Block.note("A scheme with no code lies far from the waterfalls, so only this plot has it."));
                blocks.add(plot(BER, axes.get(0), FigureName.BER_ALL.file(), results.schemes()));
            }
            blocks.add(Block.heading("Frame error rate"));
            axes.forEach(axis -> blocks.add(plot(FER, axis, axes)));
        }
        misfits().forEach(misfit -> blocks.add(new Block.Text(Block.Role.FAILURE, misfit)));
        if (!results.floors().isEmpty() || !results.capacity().isEmpty()) {
            toTheTarget(blocks);
        }
        return blocks;
    }

    /** Returns the axes that were swept, and those on which a published curve can meet ours if on no other. */
    private List<String> axes() {
        List<String> swept = results.schemes().stream()
                .filter(scheme -> !results.pointsOf(scheme).isEmpty()
                        || !results.estimatesOf(scheme).isEmpty())
                .map(Results.SchemeInfo::axis)
                .distinct()
                .toList();
        Stream<String> borrowed = overlays.stream()
                .map(curve -> curve.points().get(0).keySet())
                .filter(keys -> swept.stream().noneMatch(keys::contains))
                .flatMap(keys -> keys.stream()
                        .filter(key -> LABELS.containsKey(key)
                                && results.points().stream()
                                        .anyMatch(point -> point.at().containsKey(key)))
                        .limit(1));
        return Stream.concat(swept.stream(), borrowed).distinct().toList();
    }

    private Block plot(String measure, String axis, List<String> axes) {
        FigureName kind = measure.equals(BER) ? FigureName.BER : FigureName.FER;
        return plot(measure, axis, axis.equals(axes.get(0)) ? kind.file() : kind.file(axes.indexOf(axis)), shown);
    }

    private Block plot(String measure, String axis, String file, List<Results.SchemeInfo> schemes) {
        List<Trace> traces = new ArrayList<>();
        for (Results.SchemeInfo scheme : schemes) {
            if (scheme.axis().equals(axis) || !isSwept(axis)) {
                traces.addAll(measured(scheme, measure, axis));
                if (results.limit() == null) {
                    traces.add(estimated(scheme, measure, axis));
                }
            }
            if (limits && scheme.axis().equals(axis) && measure.equals(BER)) {
                vertical(scheme, Style.THRESHOLD, "threshold", scheme.threshold(), traces);
                vertical(scheme, Style.LIMIT, "Shannon limit", scheme.shannonLimit(), traces);
            }
        }
        IntStream.range(0, overlays.size())
                .mapToObj(i -> Trace.of(
                        overlays.get(i).label(),
                        results.schemes().size() + i,
                        Style.COMPARED,
                        overlay(overlays.get(i), measure, axis)))
                .forEach(traces::add);
        String title = measure.equals(BER) ? "Bit error rate" : "Frame error rate";

        return new Block.Plot(
                file, title, label(axis, results), measure.toUpperCase(Locale.ROOT), true, traces, false, KEY);
    }

    private List<Trace> measured(Results.SchemeInfo scheme, String measure, String axis) {
        List<Dot> seen = new ArrayList<>();
        List<Dot> bounds = new ArrayList<>();
        for (Results.Point point : results.pointsOf(scheme)) {
            Double x = point.at().get(axis);
            boolean bits = measure.equals(BER);
            double high = bits ? point.berHigh() : point.ferHigh();
            String counts = point.frameErrors() + " of " + point.frames() + " frames failed";
            if (x != null && point.frameErrors() > 0) {
                double value = bits ? point.ber() : point.fer();
                seen.add(Dot.rate(scheme.scheme(), x, value, bits ? point.berLow() : point.ferLow(), high, counts));
            } else if (x != null) {
                bounds.add(Dot.at(x, high, scheme.scheme() + ": under " + rate(high) + "; " + counts));
            }
        }
        return List.of(trace(scheme, Style.MEASURED, seen), trace(scheme, Style.BOUND, bounds));
    }

    /** An estimate that is not to be trusted is left out. */
    private Trace estimated(Results.SchemeInfo scheme, String measure, String axis) {
        boolean bits = measure.equals(BER);
        return trace(
                scheme,
                Style.ESTIMATED,
                results.estimatesOf(scheme).stream()
                        .filter(point -> point.trusted() && point.at().containsKey(axis))
                        .map(point -> Dot.rate(
                                scheme.scheme(),
                                point.on(axis),
                                bits ? point.ber() : point.fer(),
                                bits ? point.berLow() : point.ferLow(),
                                bits ? point.berHigh() : point.ferHigh(),
                                "estimated" + (point.standIn() ? " on Gaussian regions" : "") + ", "
                                        + Math.round(point.effectiveSamples()) + " effective samples"))
                        .toList());
    }

    private void vertical(Results.SchemeInfo scheme, Style style, String what, @Nullable Double x, List<Trace> traces) {
        if (x != null) {
            String tip = scheme.scheme() + ", " + what + ": " + fixed(x, 3);
            traces.add(trace(scheme, style, List.of(Dot.at(x, 1, tip))));
        }
    }

    private static List<Dot> overlay(OverlayCurve curve, String measure, String axis) {
        return curve.points().stream()
                .filter(point -> point.containsKey(axis) && point.getOrDefault(measure, 0.0) > 0)
                .map(point -> {
                    double value = Objects.requireNonNull(point.get(measure));
                    return Dot.rate(
                            curve.name(), Objects.requireNonNull(point.get(axis)), value, value, value, "published");
                })
                .toList();
    }

    private void toTheTarget(List<Block> blocks) {
        String axis = results.capacity().isEmpty()
                ? results.floors().get(0).at().keySet().iterator().next()
                : SNR_DB;
        List<Trace> traces = new ArrayList<>();
        for (Results.SchemeInfo scheme : shown) {
            traces.addAll(measured(scheme, BER, axis));
            traces.add(estimated(scheme, BER, axis));
            traces.add(trace(scheme, Style.COMPARED, floor(scheme, axis)));
            results.capacity().stream()
                    .filter(row -> row.scheme().equals(scheme.scheme()))
                    .forEach(row -> traces.add(trace(
                            scheme,
                            row.fit() == null ? Style.ANALYTIC : Style.EXTRAPOLATED,
                            row.curve().stream()
                                    .map(point -> Dot.at(point.snrDb(), point.ber(), ""))
                                    .toList())));
        }
        if (results.medium() != null && !results.capacity().isEmpty()) {
            traces.add(target(results.medium().targetBer(), traces));
        }
        blocks.add(Block.heading("Below what was measured"));
        blocks.add(Block.note("Filled marks are measured, and open marks on a dotted line are estimated. A thin line is"
                + " a formula, and a dashed one is extrapolated from the waterfall. A line of dots and dashes is the"
                + " estimated error floor alone, which is too low if the search missed trapping sets."));
        Map<Style, String> key = new EnumMap<>(KEY);
        key.put(Style.COMPARED, "Estimated floor alone");
        blocks.add(new Block.Plot(
                FigureName.BER_PROJECTED.file(),
                "Bit error rate down to the target",
                label(axis, results),
                "BER",
                true,
                traces,
                false,
                key));
    }

    private Trace target(double ber, List<Trace> curves) {
        DoubleSummaryStatistics span = DoubleStream.concat(
                        curves.stream().flatMap(curve -> curve.dots().stream()).mapToDouble(Dot::x),
                        results.capacity().stream()
                                .filter(row -> row.rate() < 1
                                        || shown.size() == results.schemes().size())
                                .mapToDouble(Results.Capacity::snrDb))
                .summaryStatistics();
        return Trace.grey(
                "Target", Style.HORIZONTAL, List.of(Dot.at(span.getMin(), ber, ""), Dot.at(span.getMax(), ber, "")));
    }

    private List<Dot> floor(Results.SchemeInfo scheme, String axis) {
        return results.floors().stream()
                .filter(floor -> floor.scheme().equals(scheme.scheme())
                        && floor.berLow() > 0
                        && !isEstimated(floor)
                        && floor.at().containsKey(axis))
                .map(floor -> Dot.rate(
                        scheme.scheme(),
                        Objects.requireNonNull(floor.at().get(axis)),
                        floor.ber(),
                        floor.berLow(),
                        floor.berHigh(),
                        "estimated floor"))
                .toList();
    }

    private Trace trace(Results.SchemeInfo scheme, Style style, List<Dot> dots) {
        return Trace.of(scheme.scheme(), results.schemes().indexOf(scheme), style, dots);
    }

    /** Tells whether a floor is only a part of an estimate, which has its own mark. */
    private boolean isEstimated(FloorPoint floor) {
        return results.estimates().stream()
                .anyMatch(point -> point.trusted()
                        && point.scheme().equals(floor.scheme())
                        && point.at().equals(floor.at()));
    }
}
