package org.holopage.app.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.holopage.api.analysis.Curve;
import org.holopage.api.analysis.Designer.Design;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Axis;
import org.holopage.api.input.Setting;
import org.jspecify.annotations.Nullable;

/** Writes analyses and designs as JSON. Each figure is a key, and one that does not exist is null. */
public final class FindingsJson {
    private static final int FORMAT = 1;
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    private FindingsJson() {}

    /** Writes the findings of each scheme, by its name. */
    public static String analysis(Map<String, Findings> schemes, Axis axis) {
        JsonArray list = new JsonArray();
        schemes.forEach((name, findings) -> {
            JsonObject scheme = new JsonObject();
            scheme.addProperty("scheme", name);
            list.add(with(scheme, findings, axis));
        });
        return GSON.toJson(document("schemes", list)) + "\n";
    }

    public static String design(Design design, Axis axis) {
        return GSON.toJson(with(document("code", tree(design.code())), design.findings(), axis)) + "\n";
    }

    private static JsonObject document(String key, JsonElement content) {
        JsonObject document = new JsonObject();
        document.addProperty("format", FORMAT);
        document.add(key, content);
        return document;
    }

    private static JsonObject with(JsonObject owner, Findings findings, Axis axis) {
        owner.addProperty("axis", axis.key());
        for (Figure figure : findings.figures()) {
            if (figure instanceof Figure.Verdict verdict) {
                owner.addProperty(figure.key(), verdict.value().orElse(null));
            } else {
                owner.addProperty(
                        figure.key(), number(((Figure.Quantity) figure).value().orElse(Double.NaN)));
            }
        }
        findings.curves().forEach(curve -> owner.add(curve.key(), rows(curve)));
        owner.add("notes", GSON.toJsonTree(findings.notes()));
        return owner;
    }

    private static JsonArray rows(Curve curve) {
        JsonArray rows = new JsonArray();
        for (List<Double> row : curve.rows()) {
            JsonObject cells = new JsonObject();
            for (int i = 0; i < row.size(); i++) {
                cells.addProperty(curve.columns().get(i), number(row.get(i)));
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Drops the last digits, which would only show rounding, as in a rate of 0.8500000000000001. */
    private static @Nullable BigDecimal number(double value) {
        if (!Double.isFinite(value)) {
            return null;
        }
        BigDecimal shortest =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
    }

    private static JsonElement tree(Setting setting) {
        if (setting instanceof Setting.Sequence list) {
            JsonArray items = new JsonArray();
            list.items().forEach(item -> items.add(tree(item)));
            return items;
        }
        if (setting instanceof Setting.Mapping map) {
            JsonObject entries = new JsonObject();
            map.entries().forEach((key, value) -> entries.add(key, tree(value)));
            return entries;
        }
        String text = setting.show();
        return text.matches("-?\\d+(\\.\\d+)?") ? new JsonPrimitive(new BigDecimal(text)) : new JsonPrimitive(text);
    }
}
