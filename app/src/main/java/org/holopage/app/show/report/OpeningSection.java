package org.holopage.app.show.report;

import static org.holopage.app.messages.Numbers.fixed;
import static org.holopage.app.messages.Numbers.percent;
import static org.holopage.app.messages.Numbers.plain;
import static org.holopage.app.messages.Numbers.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.text.CapacityText;
import org.holopage.app.show.text.EstimateText;

/** The opening of a report: a sentence and a table. */
final class OpeningSection {
    private OpeningSection() {}

    static List<Block> of(Results results) {
        if (results.points().isEmpty() && !results.estimates().isEmpty()) {
            return estimates(results);
        }
        if (results.limit() == null || results.capacity().isEmpty()) {
            List<Block> blocks = new ArrayList<>(lowestRates(results));
            CapacityText.caveats(results).forEach(caveat -> blocks.add(Block.note(caveat)));
            return blocks;
        }
        List<Block> blocks = new ArrayList<>();
        CapacityText.sentence(results).ifPresent(text -> blocks.add(new Block.Text(Block.Role.ANSWER, text)));
        blocks.add(capacities(results, results.limit()));
        CapacityText.caveats(results).forEach(caveat -> blocks.add(Block.note(caveat)));
        return blocks;
    }

    private static List<Block> estimates(Results results) {
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Text(Block.Role.ANSWER, "Error rates estimated by importance sampling:")));
        for (Results.SchemeInfo scheme : results.schemes()) {
            List<EstimatedPoint> points = results.estimatesOf(scheme);
            if (!points.isEmpty()) {
                blocks.add(Block.heading(scheme.scheme()));
                Stream.of(EstimateText.table(points), EstimateText.regionTable(points))
                        .filter(rows -> !rows.isEmpty())
                        .forEach(rows -> blocks.add(new Block.Table(rows)));
                EstimateText.caveats(points).forEach(caveat -> blocks.add(Block.note(caveat)));
            }
        }
        return blocks;
    }

    private static Block capacities(Results results, ShannonLimit limit) {
        Optional<Results.Capacity> baseline = CapacityText.baseline(results);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Scheme", "Gbit", "Pages", "Gain", "Of limit", "Length limit", "Rate", "SNR (dB)", "How it is known"));
        results.capacity().stream()
                .sorted(Comparator.comparingDouble(Results.Capacity::gbit).reversed())
                .forEach(row -> rows.add(List.of(
                        row.scheme(),
                        fixed(row.gbit(), 3),
                        Long.toString(row.pages()),
                        baseline.map(base -> row.equals(base) ? "baseline" : CapacityText.gain(row.gbit(), base))
                                .orElse(""),
                        percent(row.fractionOfLimit()),
                        CapacityText.lengthLimit(row),
                        fixed(row.rate(), 4),
                        fixed(row.snrDb(), 3),
                        CapacityText.basis(row))));
        rows.add(List.of(
                "Shannon limit",
                fixed(limit.gbit(), 3),
                Long.toString(limit.pages()),
                baseline.map(base -> CapacityText.gain(limit.gbit(), base)).orElse(""),
                percent(1),
                "",
                fixed(limit.rate(), 4),
                fixed(limit.snrDb(), 3),
                "analytic"));
        if (limit.bitwiseGbit() != null) {
            rows.add(List.of(
                    CapacityText.BITWISE_LIMIT,
                    fixed(limit.bitwiseGbit(), 3),
                    "",
                    "",
                    percent(limit.bitwiseGbit() / limit.gbit()),
                    "",
                    "",
                    "",
                    "analytic"));
        }
        return new Block.Table(rows);
    }

    /** With no capacity to give, the answer is how far down each curve was followed. */
    private static List<Block> lowestRates(Results results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Scheme", "Rate", "At", "BER", "FER", "How it is known"));
        for (Results.SchemeInfo scheme : results.schemes()) {
            results.pointsOf(scheme).stream()
                    .filter(point -> point.bitErrors() > 0)
                    .min(Comparator.comparingDouble(Results.Point::ber))
                    .ifPresent(point -> rows.add(List.of(
                            scheme.scheme(),
                            fixed(point.rate(), 4),
                            scheme.axis() + " " + plain(point.on(scheme.axis())),
                            rate(point.ber()),
                            rate(point.fer()),
                            "measured: " + point.frameErrors() + " of " + point.frames() + " frames failed")));
        }
        return rows.size() == 1
                ? List.of(new Block.Text(Block.Role.ANSWER, "No error was seen."))
                : List.of(new Block.Text(Block.Role.ANSWER, "The lowest error rates seen:"), new Block.Table(rows));
    }
}
