package org.holopage.testbed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Scheme;
import org.osgi.framework.BundleContext;

/**
 * A plugin whose builds can be told apart by their counts. Its scheme {@code spoiler} is another scheme with the first
 * few bits of each decoded payload flipped, and each build flips its own number of them.
 */
public final class Spoiler extends PartActivator<Scheme> {
    private static final String FLIPS = "flips.txt";
    private static final Parameter<Choice<Scheme>> INNER =
            Parameter.part("inner", Kind.SCHEME, "The scheme to spoil.").orElse("uncoded");

    private static final Parameter<Integer> PAUSE = Parameter.of(
                    "pause_ms", ValueTypes.integer(0, Integer.MAX_VALUE), "Makes each batch last, on any machine.")
            .orElse(0);

    private int flips;

    /** Writes a build as spoiler.jar in a folder. */
    public static Path write(Path folder, int flips) throws IOException {
        Path jar = Files.createDirectories(folder).resolve("spoiler.jar");
        TestBundle.write(jar, Spoiler.class, Map.of(FLIPS, Integer.toString(flips)));
        return jar;
    }

    @Override
    public void start(BundleContext context) throws IOException {
        try (InputStream in = Objects.requireNonNull(Spoiler.class.getResourceAsStream("/" + FLIPS))) {
            flips = Integer.parseInt(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
        super.start(context);
    }

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(Kind.SCHEME, "spoiler", "Flips decoded bits.", INNER, PAUSE);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        return new Spoiled(context.create(arguments.get(INNER)), flips, arguments.get(PAUSE));
    }

    private record Spoiled(Scheme inner, int flips, int pause) implements Scheme {
        @Override
        public FrameFormat format() {
            return inner.format();
        }

        @Override
        public Codec open() {
            return new SpoiledCodec(inner.open(), flips, pause);
        }
    }

    private record SpoiledCodec(Codec inner, int flips, int pause) implements Codec {
        @Override
        public void encode(List<Frame> frames) {
            inner.encode(frames);
        }

        @Override
        public void decode(List<Frame> frames) {
            LockSupport.parkNanos(pause * 1_000_000L);
            inner.decode(frames);
            for (Frame frame : frames) {
                for (int bit = 0; bit < flips; bit++) {
                    frame.decodedPayload().bits().flip(bit);
                }
            }
        }
    }
}
