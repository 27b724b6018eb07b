package org.holopage.app.show.text;

import static org.holopage.app.messages.Numbers.fixed;
import static org.holopage.app.messages.Numbers.percent;
import static org.holopage.app.messages.Numbers.plain;
import static org.holopage.app.messages.Numbers.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.holopage.api.input.Names;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.Results;
import org.holopage.pipeline.Stage;

/** Writes results for a terminal. Capacity comes last, where it stays in view. */
public final class ResultsText {
    private static final int MAX_REGIONS_SHOWN = 24;

    private ResultsText() {}

    /** Where several schemes have a capacity, their points are left out unless {@code tables} asks for them. */
    public static String write(Results results, boolean tables) {
        StringBuilder text = new StringBuilder(results.name() + "\n");
        boolean whole = tables || results.capacity().size() < 2;
        if (whole) {
            results.schemes()
                    .forEach(scheme -> text.append('\n')
                            .append(scheme(scheme, results.pointsOf(scheme), results.estimatesOf(scheme))));
            text.append(FloorText.tables(results.floors())).append(CandidatesText.write(results.candidates()));
        }
        if (results.limit() != null) {
            text.append('\n').append(capacity(results, results.limit()));
        }
        results.bestRates().forEach(rates -> text.append('\n').append(bestRates(rates)));
        return text + (whole ? "" : "Add --tables for each scheme's points, estimates and notes.\n");
    }

    /** Tells where the time went. */
    public static String stages(Results results) {
        TextTable table = new TextTable();
        List<String> stages = Arrays.stream(Stage.values())
                .map(stage -> Names.key(stage.name()))
                .toList();
        table.row(Stream.concat(Stream.of("scheme"), stages.stream()).toList());
        for (Results.SchemeInfo scheme : results.schemes()) {
            double total = scheme.stageSeconds().values().stream()
                    .mapToDouble(seconds -> seconds)
                    .sum();
            Stream<String> cells = scheme.stageSeconds().values().stream()
                    .map(seconds -> fixed(seconds, 2) + " s " + percent(seconds / total));
            table.row(Stream.concat(Stream.of(scheme.scheme()), total > 0 ? cells : Stream.of("not run"))
                    .toList());
        }
        return "Time in each stage, summed over threads\n" + table + "  Kernels: "
                + results.environment().kernels() + "\n";
    }

    private static String scheme(
            Results.SchemeInfo scheme, List<Results.Point> points, List<EstimatedPoint> estimates) {
        StringBuilder text = new StringBuilder(scheme.scheme());
        if (scheme.rate() != null) {
            text.append(": rate " + fixed(scheme.rate(), 4) + ", " + scheme.payloadBits() + " of " + scheme.length()
                    + " bits");
        }
        text.append('\n');
        scheme.notes().forEach(note -> text.append("  " + note + "\n"));
        if (!points.isEmpty()) {
            text.append(points(scheme.axis(), points)).append(regions(scheme.axis(), points));
        }
        if (!estimates.isEmpty()) {
            text.append('\n').append(EstimateText.write(estimates, points.isEmpty()));
        }
        if (scheme.failure() != null) {
            text.append("  Failed: " + scheme.failure() + "\n");
        }
        return text.toString();
    }

    private static TextTable points(String axis, List<Results.Point> points) {
        List<String> header = new ArrayList<>(points.get(0).at().keySet());
        header.addAll(List.of("frames", "failed", "FER", "BER", "BER, 95% interval", "iterations", "Mb/s"));
        boolean undetected = points.stream().anyMatch(point -> point.undetectedFrameErrors() > 0);
        boolean extraWork = points.stream().anyMatch(point -> point.meanWork() > 1);
        header.addAll(undetected ? List.of("undetected") : List.of());
        header.addAll(extraWork ? List.of("mean work", "worst work") : List.of());
        points.get(0).classes().forEach(bitClass -> header.add(bitClass.name() + " BER"));
        points.get(0).classes().stream()
                .filter(bitClass -> bitClass.workShare() != null)
                .forEach(bitClass -> header.add(bitClass.name() + " work"));
        TextTable table = new TextTable().row(header);
        for (Results.Point point : points) {
            List<String> row = new ArrayList<>();
            point.at().forEach((key, value) -> row.add(key.equals(axis) ? plain(value) : fixed(value, 3)));
            boolean errors = point.frameErrors() > 0;
            row.addAll(List.of(
                    Long.toString(point.frames()),
                    Long.toString(point.frameErrors()),
                    errors ? rate(point.fer()) : "<" + rate(point.ferHigh()),
                    errors ? rate(point.ber()) : "<" + rate(point.berHigh()),
                    (errors ? rate(point.berLow()) : "0") + " to " + rate(point.berHigh()),
                    fixed(point.meanIterations(), 1),
                    fixed(point.payloadMbps(), 1)));
            row.addAll(undetected ? List.of(Long.toString(point.undetectedFrameErrors())) : List.of());
            row.addAll(extraWork ? List.of(fixed(point.meanWork(), 2), fixed(point.worstWork(), 1)) : List.of());
            point.classes().forEach(bitClass -> row.add(seen(bitClass.ber())));
            for (Results.ClassErrors bitClass : point.classes()) {
                if (bitClass.workShare() != null) {
                    row.add(fixed(100 * bitClass.workShare(), 2) + "%");
                }
            }
            table.row(row);
        }
        return table;
    }

    /** Shows the regions at the best point that has enough failures to tell them apart. */
    private static String regions(String axis, List<Results.Point> points) {
        Results.Point point = points.stream()
                .filter(candidate -> candidate.frameErrors() >= 10)
                .min(Comparator.comparingDouble(Results.Point::ber))
                .orElse(points.get(0));
        if (point.regions().size() < 2 || point.regions().size() > MAX_REGIONS_SHOWN) {
            return "";
        }
        String place = axis + " " + plain(point.on(axis));
        TextTable table = new TextTable()
                .row(
                        "At " + place,
                        "capacity (bit/pixel)",
                        "raw BER",
                        "decoded BER",
                        point.regions().get(0).regionSnrDb() == null ? "" : "own SNR");
        point.regions()
                .forEach(region -> table.row(
                        "region " + region.name(),
                        fixed(region.capacity(), 4),
                        seen(region.rawBer()),
                        seen(region.ber()),
                        region.regionSnrDb() == null ? "" : fixed(region.regionSnrDb(), 2) + " dB"));
        return "\n" + table;
    }

    private static String seen(double ber) {
        return ber > 0 ? rate(ber) : "none seen";
    }

    private static String capacity(Results results, ShannonLimit limit) {
        TextTable table =
                new TextTable().row("scheme", "rate", "snr_db", "pages", "Gbit", "of limit", "length limit", "basis");

        for (Results.Capacity row : results.capacity()) {
            table.row(
                    row.scheme(),
                    fixed(row.rate(), 4),
                    fixed(row.snrDb(), 3),
                    Long.toString(row.pages()),
                    fixed(row.gbit(), 3),
                    percent(row.fractionOfLimit()),
                    CapacityText.lengthLimit(row),
                    CapacityText.basis(row));
        }
        table.row(
                "Shannon limit",
                fixed(limit.rate(), 4),
                fixed(limit.snrDb(), 3),
                Long.toString(limit.pages()),
                fixed(limit.gbit(), 3),
                percent(1),
                "",
                "analytic");
        if (limit.bitwiseGbit() != null) {
            table.row(
                    CapacityText.BITWISE_LIMIT,
                    "",
                    "",
                    "",
                    fixed(limit.bitwiseGbit(), 3),
                    percent(limit.bitwiseGbit() / limit.gbit()),
                    "",
                    "analytic");
        }
        StringBuilder text = new StringBuilder("Capacity at " + CapacityText.target(results) + "\n" + table);
        CapacityText.caveats(results).forEach(caveat -> text.append("  " + caveat + "\n"));
        RegionTables.of(results).forEach((title, rows) -> text.append("\n" + title + "\n" + TextTable.of(rows)));
        CapacityText.sentence(results).ifPresent(sentence -> text.append("\n" + sentence + "\n"));
        return text.toString();
    }

    private static String bestRates(Results.BestRates rates) {
        TextTable table = new TextTable().row("scheme", "pages", "rate", "limit", "Gbit", "basis");
        rates.steps()
                .forEach(step -> table.row(
                        step.scheme(),
                        step.fromPages() + " to " + step.pages(),
                        fixed(step.rate(), 4),
                        fixed(step.limitRate(), 4),
                        fixed(step.fromGbit(), 3) + " to " + fixed(step.gbit(), 3),
                        step.basis()));
        return "Best rate for each number of pages, from one code\n" + table;
    }
}
