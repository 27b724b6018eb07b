package org.holopage.app.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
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
            "fraction_of_limit");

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

    private static String table(Results results, String nameColumn, Function<Results.Point, List<JsonObject>> records) {
        List<String> axes = results.points().stream()
                .flatMap(point -> point.at().keySet().stream())
                .distinct()
                .toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (Results.Point point : results.points()) {
            for (JsonObject record : records.apply(point)) {
                Map<String, String> row = new LinkedHashMap<>();
                row.put("scheme", text(point.scheme()));
                row.put("rate", Numbers.plain(point.rate()));
                axes.forEach(axis -> row.put(
                        axis,
                        Optional.ofNullable(point.at().get(axis))
                                .map(Numbers::plain)
                                .orElse("")));
                record.asMap().forEach((key, value) -> {
                    if (value.isJsonPrimitive()) {
                        row.putIfAbsent(key.equals("name") ? nameColumn : key, cell(value));
                    }
                });
                row.put("format", Integer.toString(results.format()));
                rows.add(row);
            }
        }
        return csv(rows);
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
