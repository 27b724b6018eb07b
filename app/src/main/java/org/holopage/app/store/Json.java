package org.holopage.app.store;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.app.results.Results;

/** Writes records as the JSON that commands print: indented, with keys in snake_case, and without what is null. */
public final class Json {
    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .setExclusionStrategies(new WithoutParts())
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    /** A built part is code, and its results have a description in its place. */
    private static final class WithoutParts implements ExclusionStrategy {
        @Override
        public boolean shouldSkipField(FieldAttributes field) {
            return false;
        }

        @Override
        public boolean shouldSkipClass(Class<?> type) {
            return RecordingMedium.class.isAssignableFrom(type);
        }
    }

    private Json() {}

    public static String write(Object value) {
        return GSON.toJson(value) + "\n";
    }

    /** Writes a record or a map that has no version of its own, with that of the results in front. */
    public static String writeVersioned(Object value) {
        JsonObject document = new JsonObject();
        document.addProperty("format", Results.FORMAT);
        tree(value).getAsJsonObject().asMap().forEach(document::add);
        return write(document);
    }

    static <T> T read(JsonElement tree, Class<T> type) {
        return GSON.fromJson(tree, type);
    }

    public static JsonElement tree(Object value) {
        return GSON.toJsonTree(value);
    }
}
