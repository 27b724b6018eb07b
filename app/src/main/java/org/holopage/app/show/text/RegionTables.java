package org.holopage.app.show.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.Results;

/** The tables of each region's BER in a full medium, which the terminal and the report share. */
public final class RegionTables {
    private static final int MAX_REGIONS = 8;

    /** A row: a scheme, or one bit of its pixels' label. */
    private record Line(String name, Map<String, String> cells) {}

    private RegionTables() {}

    /** Returns the tables by their titles. Each has rows for the schemes that it tells of. */
    public static Map<String, List<List<String>>> of(Results results) {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put(
                "Raw BER in each region of a full medium, from the channel's noise distribution",
                table(results.capacity().stream()
                        .flatMap(row ->
                                lines(row, "", region -> Optional.of(Numbers.rate(region.rawBer()))).stream())));
        tables.put(
                "BER after decoding in a full medium, with 95% intervals where it is estimated",
                table(results.capacity().stream().flatMap(row -> decoded(results, row).stream())));
        tables.values().removeIf(rows -> rows.size() < 2);
        return tables;
    }

    private static List<Line> decoded(Results results, Results.Capacity row) {
        boolean standIn = results.estimates().stream()
                .anyMatch(point -> point.standIn() && point.scheme().equals(row.scheme()));
        String remark = !standIn
                ? ""
                : row.regions().stream().anyMatch(region -> region.labelBit() != null)
                        ? ", as if independent"
                        : ", on Gaussian regions";
        List<Line> lines = lines(row, remark, RegionTables::decoded);
        row.classes()
                .forEach(part -> lines.get(0)
                        .cells
                        .put(part.name(), EstimateText.withInterval(part.ber(), part.berLow(), part.berHigh())));
        return lines;
    }

    private static Optional<String> decoded(Results.RawRegion region) {
        return region.ber() == null || region.berLow() == null || region.berHigh() == null
                ? Optional.empty()
                : Optional.of(EstimateText.withInterval(region.ber(), region.berLow(), region.berHigh()));
    }

    /** Returns one or more lines, which may have no cell. */
    private static List<Line> lines(
            Results.Capacity row, String remark, Function<Results.RawRegion, Optional<String>> cell) {
        Map<Integer, List<Results.RawRegion>> byBit = row.regions().stream()
                .collect(Collectors.groupingBy(
                        region -> Objects.requireNonNullElse(region.labelBit(), 0), TreeMap::new, Collectors.toList()));
        if (row.regions().size() < 2 || row.regions().size() > MAX_REGIONS * byBit.size()) {
            return List.of(new Line(row.scheme() + remark, new LinkedHashMap<>()));
        }
        List<Line> lines = new ArrayList<>();
        byBit.forEach((bit, regions) -> {
            Map<String, String> cells = new LinkedHashMap<>();
            regions.forEach(region -> cell.apply(region)
                    .ifPresent(text -> cells.put("Region " + (bit == 0 ? region.name() : region.pageRegion()), text)));
            lines.add(new Line(row.scheme() + (bit == 0 ? "" : ", bit " + bit) + remark, cells));
        });
        return lines;
    }

    private static List<List<String>> table(Stream<Line> all) {
        List<Line> lines = all.filter(line -> !line.cells.isEmpty()).toList();
        List<String> columns = lines.stream()
                .flatMap(line -> line.cells.keySet().stream())
                .distinct()
                .toList();
        Stream<Stream<String>> rows = lines.stream()
                .map(line -> Stream.concat(
                        Stream.of(line.name), columns.stream().map(column -> line.cells.getOrDefault(column, ""))));
        return Stream.concat(Stream.of(Stream.concat(Stream.of("Scheme"), columns.stream())), rows)
                .map(Stream::toList)
                .toList();
    }
}
