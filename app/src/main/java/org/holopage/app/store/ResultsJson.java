package org.holopage.app.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;
import org.holopage.app.results.AxisKeys;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.results.FloorResults;
import org.holopage.app.results.ReplayResults;
import org.holopage.app.results.Results;

/** Writes results.json, and reads it back. */
public final class ResultsJson {
    private static final int MAX_BYTES = 100_000_000;
    private static final String AT = "at";

    private ResultsJson() {}

    public static String write(Results results) {
        return write(results, "points", "estimates", "floors");
    }

    public static String write(FloorResults results) {
        return write(results, "floors");
    }

    public static String write(ReplayResults results) {
        return write(results, "points");
    }

    /** Writes any document, with the axes of each point in some of its lists as keys of the point itself. */
    private static String write(Record content, String... listsOfPoints) {
        JsonObject document = Json.tree(content).getAsJsonObject();
        for (String list : listsOfPoints) {
            document.getAsJsonArray(list).asList().replaceAll(ResultsJson::withAxesAsKeys);
        }
        if (content instanceof Results results
                && results.medium() != null
                && !results.medium().isPowerLaw()) {
            List.of("pages", "raw_ber", "exponent").forEach(document.getAsJsonObject("medium")::remove);
        }
        return Json.write(document);
    }

    /**
     * Reads what {@link #write} wrote.
     *
     * @param use of the results. A key that is missing shows only then, so whatever it throws is taken for damage
     * @throws InputException if the file is damaged, or of a later format
     */
    public static <T> T read(Path file, Function<Results, T> use) {
        String text = TextFile.read(file, MAX_BYTES);
        Origin origin = new Origin(file.toString(), 0);
        int format;
        try {
            JsonObject document = JsonParser.parseString(text).getAsJsonObject();
            format = document.get("format").getAsInt();
            if (format == Results.FORMAT) {
                document.getAsJsonArray("points").asList().replaceAll(row -> withAxesApart(row, Results.Point.class));
                document.getAsJsonArray("floors").asList().replaceAll(row -> withAxesApart(row, FloorPoint.class));
                if (document.has("estimates")) {
                    document.getAsJsonArray("estimates")
                            .asList()
                            .replaceAll(row -> withAxesApart(row, EstimatedPoint.class));
                }
                return use.apply(Json.read(document, Results.class));
            }
        } catch (RuntimeException e) {
            System.getLogger(ResultsJson.class.getName()).log(System.Logger.Level.DEBUG, file + " is damaged.", e);
            throw new InputException(
                    origin,
                    "is damaged. Run the study again with this folder as --out, which rewrites it from the counts.");
        }
        throw new InputException(
                origin,
                "is in format " + format + ", and this Holopage reads format " + Results.FORMAT
                        + ". Use a newer Holopage.");
    }

    private static JsonElement withAxesApart(JsonElement flat, Class<? extends Record> type) {
        JsonObject point = new JsonObject();
        JsonObject axes = new JsonObject();
        flat.getAsJsonObject()
                .asMap()
                .forEach((key, value) -> (AxisKeys.isField(key, type) ? point : axes).add(key, value));
        point.add(AT, axes);
        return point;
    }

    private static JsonElement withAxesAsKeys(JsonElement point) {
        JsonObject flat = new JsonObject();
        point.getAsJsonObject().asMap().forEach((key, value) -> {
            if (key.equals(AT)) {
                value.getAsJsonObject().asMap().forEach(flat::add);
            } else {
                flat.add(key, value);
            }
        });
        return flat;
    }
}
