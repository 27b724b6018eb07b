package org.holopage.app.store;

import com.google.common.primitives.Floats;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.pipeline.FailedFrame;

/** Failed frames for other programs: a line of JSON for each, with its bits and LLRs. */
public final class FailedFramesFile {
    private static final int FORMAT = 1;

    private FailedFramesFile() {}

    /** One frame, with its LLRs as a list in JSON. */
    public record Line(String scheme, String payload, String llrs) {}

    public static Line read(String text, Origin origin) {
        int format;
        try {
            JsonObject frame = JsonParser.parseString(text).getAsJsonObject();
            format = frame.get("format").getAsInt();
            if (format == FORMAT) {
                return new Line(
                        frame.get("scheme").getAsString(),
                        frame.get("payload").getAsString(),
                        frame.getAsJsonArray("llrs").toString());
            }
        } catch (RuntimeException e) {
            throw new InputException(
                    origin, "starts as JSON, but is not a whole frame as 'replay --out' writes it. Export it again.");
        }
        throw new InputException(
                origin,
                "is in format " + format + ", and this Holopage reads format " + FORMAT + ". Use a newer Holopage.");
    }

    public static void write(SavedFailures point, FailedFrame frame, Writer out) {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("format", FORMAT);
        line.put("scheme", point.scheme());
        line.put(point.axis(), point.value());
        line.put("frame", frame.number());
        line.put("payload", frame.payload().toString());
        line.put("sent", frame.sent().toString());
        // JSON has no infinity.
        line.put(
                "llrs",
                IntStream.range(0, frame.received().length())
                        .mapToObj(bit ->
                                Floats.constrainToRange(frame.received().get(bit), -Float.MAX_VALUE, Float.MAX_VALUE))
                        .toList());
        try {
            out.write(new Gson().toJson(line) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
