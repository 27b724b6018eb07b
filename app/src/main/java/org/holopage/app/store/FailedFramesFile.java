package org.holopage.app.store;

import com.google.common.primitives.Floats;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.pipeline.FailedFrame;

/** Writes failed frames for other programs: a line of JSON for each, with its bits and LLRs. */
public final class FailedFramesFile {
    private static final int FORMAT = 1;

    private FailedFramesFile() {}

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
