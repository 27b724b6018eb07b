package org.holopage.app.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.Results;

/** Writes the CSV files. Their columns are the keys of results.json, and the last is its format. */
final class ResultsCsv {
    private static final List<String> CAPACITY_COLUMNS = List.of(
            "scheme",
            "rate",
            "snr_db",
            "snr_db_low",
            "snr_db_high",
            "pages",
            "gbit",
            "gbit_low",
            "gbit_high",
            "basis",
            "fraction_of_limit",
            "length_limit_gbit",
            "read_gbps");

    private record Row(String scheme, double rate, Map<String, Double> at, JsonObject record) {}

    private ResultsCsv() {}

    /** Returns a row for each point. */
    static String points(Results results) {
        return table(results, "", point -> List.of(Json.tree(point).getAsJsonObject()));
    }

    /** Returns a row for each region of each point. */
    static String regions(Results results) {
        return table(
                results,
                "region",
                point -> point.regions().stream()
                        .map(region -> Json.tree(region).getAsJsonObject())
                        .toList());
    }

    /** Returns a row for each scheme that has a capacity. */
    static String capacity(Results results) {
        return csv(results.capacity().stream()
                .map(capacity -> {
                    JsonObject record = Json.tree(capacity).getAsJsonObject();
                    Map<String, String> row = new LinkedHashMap<>();
                    CAPACITY_COLUMNS.forEach(key -> row.put(key, record.has(key) ? cell(record.get(key)) : ""));
                    row.put("format", Integer.toString(results.format()));
                    return row;
                })
                .toList());
    }

    /** Returns a row for each estimate. The keys of its two parts have the part's name in front. */
    static String estimates(Results results) {
        return table(
                results,
                results.estimates().stream()
                        .map(point -> {
                            JsonObject record = Json.tree(point).getAsJsonObject();
                            List.of("waterfall", "floor")
                                    .forEach(part -> record.getAsJsonObject(part)
                                            .asMap()
                                            .forEach((key, value) -> record.add(part + "_" + key, value)));
                            return new Row(point.scheme(), point.rate(), point.at(), record);
                        })
                        .toList(),
                "");
    }

    private static String table(Results results, String nameColumn, Function<Results.Point, List<JsonObject>> records) {
        return table(
                results,
                results.points().stream()
                        .flatMap(point -> records.apply(point).stream()
                                .map(record -> new Row(point.scheme(), point.rate(), point.at(), record)))
                        .toList(),
                nameColumn);
    }

    private static String table(Results results, List<Row> rows, String nameColumn) {
        List<String> axes = rows.stream()
                .flatMap(row -> row.at.keySet().stream())
                .distinct()
                .toList();
        return csv(rows.stream()
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    cells.put("scheme", text(row.scheme));
                    cells.put("rate", Numbers.plain(row.rate));
                    axes.forEach(axis -> cells.put(
                            axis,
                            Optional.ofNullable(row.at.get(axis))
                                    .map(Numbers::plain)
                                    .orElse("")));
                    row.record.asMap().forEach((key, value) -> {
                        if (value.isJsonPrimitive()) {
                            cells.putIfAbsent(key.equals("name") ? nameColumn : key, cell(value));
                        }
                    });
                    cells.put("format", Integer.toString(results.format()));
                    return cells;
                })
                .toList());
    }

    private static String csv(List<Map<String, String>> rows) {
        Collection<String> header = rows.isEmpty()
                ? List.of("scheme", "rate", "format")
                : rows.get(0).keySet();
        return Stream.concat(Stream.of(header), rows.stream().map(Map::values))
                .map(cells -> CSVFormat.RFC4180.format(cells.toArray()) + "\n")
                .collect(Collectors.joining());
    }

    private static String cell(JsonElement value) {
        return value.getAsJsonPrimitive().isNumber() ? value.getAsString() : text(value.getAsString());
    }

    /** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
    private static String text(String text) {
        return text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
    }
}
