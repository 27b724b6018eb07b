package org.holopage.app.show.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.RegionName;

/** The words about estimates that the terminal and the report share. */
public final class EstimateText {
    private static final int MAX_REGIONS = 8;

    private EstimateText() {}

    /** Returns a table with a row for each estimate of a scheme. */
    public static List<List<String>> table(List<EstimatedPoint> points) {
        return table(
                points,
                List.of("frames", "effective", "FER", "BER", "BER, 95% interval", "of waterfall", "of floor"),
                point -> Stream.of(
                        Long.toString(point.frames()),
                        Long.toString(Math.round(point.effectiveSamples())),
                        found(point.fer()),
                        found(point.ber()),
                        point.trusted()
                                ? Numbers.rate(point.berLow()) + " to " + Numbers.rate(point.berHigh())
                                : "not to be trusted",
                        found(point.waterfall().ber()),
                        found(point.floor().ber())));
    }

    /** Returns a table of the BER in each region and class, or no row if there are too few or too many. */
    public static List<List<String>> regionTable(List<EstimatedPoint> points) {
        EstimatedPoint first = points.get(0);
        if (hasLabelBits(first) && first.regions().size() > MAX_REGIONS) {
            return byParallelChannel(points);
        }
        boolean regions = first.regions().size() > 1
                && first.regions().size() <= MAX_REGIONS
                && points.stream()
                        .allMatch(point ->
                                point.regions().size() == first.regions().size());
        Function<EstimatedPoint, Stream<EstimatedPoint.NamedBer>> shown =
                point -> Stream.concat(point.regions().stream().filter(unused -> regions), point.classes().stream());
        List<String> header = shown.apply(first)
                .map(part -> (first.classes().contains(part) ? "" : "region ") + part.name())
                .toList();
        return header.isEmpty()
                ? List.of()
                : table(
                        points,
                        header,
                        point -> shown.apply(point)
                                .map(part -> withInterval(part.ber(), part.berLow(), part.berHigh())));
    }

    /** There are too many for a row, so the table lies on its side, with the last few points. */
    private static List<List<String>> byParallelChannel(List<EstimatedPoint> all) {
        List<EstimatedPoint> points = all.subList(Math.max(0, all.size() - MAX_REGIONS), all.size());
        Function<EstimatedPoint, List<EstimatedPoint.NamedBer>> parts =
                point -> Stream.concat(point.regions().stream(), point.classes().stream())
                        .toList();
        List<List<String>> rows = table(
                points,
                parts.apply(points.get(0)).stream()
                        .map(part -> (RegionName.hasBit(part.name()) ? "region " : "") + part.name())
                        .toList(),
                point -> parts.apply(point).stream()
                        .map(part -> withInterval(part.ber(), part.berLow(), part.berHigh())));
        int width = rows.get(0).size();
        return width > MAX_REGIONS * MAX_REGIONS || rows.stream().anyMatch(row -> row.size() != width)
                ? List.of()
                : IntStream.range(0, width)
                        .mapToObj(column ->
                                rows.stream().map(row -> row.get(column)).toList())
                        .toList();
    }

    private static List<List<String>> table(
            List<EstimatedPoint> points, List<String> header, Function<EstimatedPoint, Stream<String>> cells) {
        List<String> axes = points.get(0).at().keySet().stream()
                .filter(axis -> points.stream().allMatch(point -> point.at().containsKey(axis)))
                .toList();
        Stream<Stream<String>> rows = points.stream()
                .map(point -> Stream.concat(axes.stream().map(axis -> place(point.on(axis))), cells.apply(point)));
        return Stream.concat(Stream.of(Stream.concat(axes.stream(), header.stream())), rows)
                .map(Stream::toList)
                .toList();
    }

    private static String place(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }

    private static String found(double rate) {
        return rate > 0 ? Numbers.rate(rate) : "none found";
    }

    /** Returns a BER and how far the farther end of its interval is, or the bound alone if it is not trusted. */
    static String withInterval(double ber, double low, double high) {
        if (low == high) {
            return Numbers.rate(ber);
        }
        if (low == 0) {
            return high < 1 ? "<" + Numbers.rate(high) : "not known";
        }
        return Numbers.rate(ber) + " ±" + (long) Math.ceil(100 * Math.max(high - ber, ber - low) / ber) + "%";
    }

    /** Returns what a reader must know before quoting some estimates. */
    public static List<String> caveats(List<EstimatedPoint> points) {
        List<String> caveats = new ArrayList<>();
        if (points.stream().anyMatch(EstimatedPoint::standIn)) {
            caveats.add(
                    hasLabelBits(points.get(0))
                            ? "These take the bits of a pixel to have independent noise, which in this scheme's"
                                    + " frames they have not."
                            : "These are for Gaussian regions that stand in for the modulation or the optics, not"
                                    + " for the true noise.");
        }
        if (points.stream().anyMatch(point -> !point.trusted())) {
            caveats.add("An estimate that a few frames carry is not to be trusted: it may be far too low."
                    + " Raise estimate.frames.");
        }
        return caveats;
    }

    private static boolean hasLabelBits(EstimatedPoint point) {
        return point.regions().stream().anyMatch(region -> RegionName.hasBit(region.name()));
    }

    /** Returns one scheme's estimates for a terminal. */
    static String write(List<EstimatedPoint> points, boolean withRegions) {
        List<List<String>> regions = withRegions ? regionTable(points) : List.of();
        return "  Estimated by importance sampling\n" + TextTable.of(table(points))
                + caveats(points).stream().map(caveat -> "  " + caveat + "\n").collect(Collectors.joining())
                + (regions.isEmpty() ? "" : "\n  BER after decoding, with 95% intervals\n" + TextTable.of(regions));
    }
}
