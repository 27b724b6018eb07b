package org.holopage.app.show.report;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.input.TextFile;
import org.holopage.api.input.ValueTypes;

/**
 * Someone else's curve, to lay over ours.
 *
 * @param points each with {@code ber}, {@code fer} or both, and one or more axes, by their keys in results.json
 */
public record OverlayCurve(String name, List<Map<String, Double>> points) {
    private static final int MAX_BYTES = 1 << 20;
    private static final String SCHEME = "scheme";
    private static final List<String> RATES = List.of("ber", "fer");

    /** Column titles, in lower case and without punctuation. AFF3CT's EP, on either binary channel, is both axes. */
    private static final Map<String, List<String>> COLUMNS = Map.ofEntries(
            Map.entry("ebn0", List.of("ebn0_db")),
            Map.entry("ebno", List.of("ebn0_db")),
            Map.entry("esn0", List.of("snr_db")),
            Map.entry("snr", List.of("snr_db")),
            Map.entry("pages", List.of("pages")),
            Map.entry("erasure", List.of("erasure")),
            Map.entry("crossover", List.of("crossover")),
            Map.entry("ep", List.of("erasure", "crossover")),
            Map.entry("ber", List.of("ber")),
            Map.entry("fer", List.of("fer")),
            Map.entry("bler", List.of("fer")),
            Map.entry(SCHEME, List.of(SCHEME)));

    /**
     * Reads a CSV file or AFF3CT's text output. A column {@code scheme} splits it into several curves.
     *
     * @throws InputException if it has no such table, or a cell is no number
     */
    public static List<OverlayCurve> read(Path file) {
        List<String> lines = TextFile.read(file, MAX_BYTES).lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            for (char separator : "|\t;,".toCharArray()) {
                if (lines.get(line).indexOf(separator) >= 0) {
                    List<List<String>> keys = cells(lines.get(line), separator).stream()
                            .map(OverlayCurve::keysOf)
                            .toList();
                    if (isHeader(keys.stream().flatMap(List::stream).toList())) {
                        return curves(file, lines, line, separator, keys);
                    }
                }
            }
        }
        throw new InputException(
                new Origin(file.toString(), 0),
                "has no row of titles with an axis (ebn0_db, snr_db, pages, erasure or crossover) and ber or fer. Give"
                        + " a CSV file with such a row, or AFF3CT's output.");
    }

    private static boolean isHeader(List<String> keys) {
        return keys.stream().anyMatch(RATES::contains)
                && keys.stream().anyMatch(key -> !RATES.contains(key) && !key.equals(SCHEME));
    }

    private static List<String> keysOf(String title) {
        return COLUMNS.getOrDefault(title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]|db", ""), List.of());
    }

    private static List<OverlayCurve> curves(
            Path file, List<String> lines, int header, char separator, List<List<String>> keys) {
        Map<String, List<Map<String, Double>>> curves = new LinkedHashMap<>();
        for (int line = header + 1; line < lines.size(); line++) {
            // A spreadsheet's error, such as #DIV/0!, is no comment.
            if (lines.get(line).matches("\\s*#(?!N/A|[A-Z/0]{3,6}[!?]).*|[\\s,;\"]*")) {
                continue;
            }
            Origin origin = new Origin(file.toString(), line + 1);
            List<String> cells = cells(lines.get(line), separator);
            if (cells.isEmpty() || cells.stream().skip(keys.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        origin, "this row does not fit under the titles. Check its quotes and decimal commas.");
            }
            String name = MoreFiles.getNameWithoutExtension(file);
            Map<String, Double> point = new LinkedHashMap<>();
            for (int column = 0; column < Math.min(cells.size(), keys.size()); column++) {
                String cell = cells.get(column);
                for (String key : cell.isEmpty() ? List.<String>of() : keys.get(column)) {
                    if (key.equals(SCHEME)) {
                        name += ": " + cell;
                    } else {
                        point.put(key, number(cell, key, origin));
                    }
                }
            }
            if (RATES.containsAll(point.keySet())) {
                throw new InputException(origin, "this row has no place on any axis. Fill it in, or remove the row.");
            }
            curves.computeIfAbsent(name, unused -> new ArrayList<>()).add(point);
        }
        if (curves.isEmpty()) {
            throw new InputException(new Origin(file.toString(), header + 1), "no row follows these titles. Add some.");
        }
        return curves.entrySet().stream()
                .map(curve -> new OverlayCurve(curve.getKey(), curve.getValue()))
                .toList();
    }

    /** Only page counts reach the thousands, so any other comma is a decimal one. */
    private static double number(String cell, String key, Origin origin) {
        Setting text = new Setting.Scalar(key.equals("pages") ? cell : cell.replace(',', '.'), origin);
        return (RATES.contains(key) ? ValueTypes.number(0, 1) : ValueTypes.number(-100, 1e9)).read(text);
    }

    /** Returns the name for a legend. One with a scheme's name in it may be from another run of the user's own. */
    String label() {
        return name.contains(": ") ? name : name + " (published)";
    }

    /** Returns no cell for a line whose quotes do not pair up. AFF3CT doubles the bars between groups of columns. */
    private static List<String> cells(String line, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        try (CSVParser parser = CSVParser.parse(line.replace("||", "|"), format)) {
            return parser.stream()
                    .flatMap(row -> Stream.of(row.values()))
                    .map(cell -> cell.replace('\u00a0', ' ').strip())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
