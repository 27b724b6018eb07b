package org.holopage.app.frames;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Decision;
import org.holopage.api.scheme.Frame;
import org.holopage.app.messages.Numbers;

/** What {@code holopage decode} tells of its frames. */
public final class DecodedFrames {
    private static final int FORMAT = 1;

    private final boolean keepsEach;
    private final List<Row> rows = new ArrayList<>();
    private long frames;
    private long failed;
    private long withErasures;
    private long iterations;

    private record Row(Outcome outcome, int erasedBits, OptionalLong bitErrors) {}

    /** Only totals are kept, unless {@link #writeJson} is to be called. */
    public DecodedFrames(boolean keepsEach) {
        this.keepsEach = keepsEach;
    }

    /** Adds a frame, with its true payload as 0s and 1s if that is known. */
    public void add(Frame frame, Optional<String> payload) {
        Decision decoded = frame.decodedPayload();
        frames++;
        failed += frame.outcome().converged() ? 0 : 1;
        withErasures += Integer.signum(decoded.erased().weight());
        iterations += frame.outcome().iterations();
        if (keepsEach) {
            OptionalLong errors = payload.stream()
                    .filter(bits -> bits.length() == decoded.bits().length())
                    .mapToLong(bits -> IntStream.range(0, bits.length())
                            .filter(i ->
                                    decoded.erased().get(i) || decoded.bits().get(i) != (bits.charAt(i) == '1'))
                            .count())
                    .findAny();
            rows.add(new Row(frame.outcome(), decoded.erased().weight(), errors));
        }
    }

    public long count() {
        return frames;
    }

    public String text() {
        return "Decoded " + frames + " frames, of which " + failed + " did not converge, in "
                + Numbers.fixed((double) iterations / frames, 1)
                + " iterations on average.\n"
                + (withErasures > 0
                        ? withErasures + " payloads have bits that are still erased, and written as 0.\n"
                        : "");
    }

    /** Streams the document, which has an entry for each frame. */
    public void writeJson(String scheme, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject()
                .name("format")
                .value(FORMAT)
                .name("scheme")
                .value(scheme)
                .name("frames")
                .beginArray();
        for (Row row : rows) {
            json.beginObject().name("converged").value(row.outcome.converged());
            json.name("iterations")
                    .value(row.outcome.iterations())
                    .name("erased_bits")
                    .value(row.erasedBits);
            if (row.bitErrors.isPresent()) {
                json.name("bit_errors").value(row.bitErrors.getAsLong());
            }
            json.endObject();
        }
        json.endArray().endObject().flush();
        out.write('\n');
    }
}
