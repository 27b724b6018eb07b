package org.holopage.testbed;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The results that a running study has written last. */
public record Watched(Path folder) {
    public List<JsonObject> points(String scheme) throws IOException {
        return all("points", scheme);
    }

    /** Returns why a scheme failed, or nothing. */
    public String failure(String scheme) throws IOException {
        return all("schemes", scheme).stream()
                .filter(info -> info.has("failure"))
                .map(info -> info.get("failure").getAsString())
                .findFirst()
                .orElse("");
    }

    /** Returns the bits wrong in each frame of a scheme's first point, which tell the build of a spoiler; or -1. */
    public double flips(String scheme) throws IOException {
        return points(scheme).stream()
                .mapToDouble(point -> HostTest.number(point, "bit_errors") / HostTest.number(point, "frames"))
                .findFirst()
                .orElse(-1);
    }

    private List<JsonObject> all(String key, String scheme) throws IOException {
        Path file = folder.resolve("results.json");
        if (!Files.exists(file)) {
            return List.of();
        }
        return Execution.list(JsonParser.parseString(Files.readString(file)).getAsJsonObject(), key).stream()
                .filter(item -> HostTest.text(item, "scheme").equals(scheme))
                .toList();
    }
}
