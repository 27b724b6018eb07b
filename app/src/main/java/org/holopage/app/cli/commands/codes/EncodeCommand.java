package org.holopage.app.cli.commands.codes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.frames.BitsWriter;
import org.holopage.app.frames.FrameReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holopage encode}. */
@Command(name = "encode", description = "Writes the codewords of given or random payloads, such as test vectors.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class EncodeCommand extends Subcommand {
    @Mixin
    SchemeOptions options;

    @Option(
            names = "--in",
            paramLabel = "FILE",
            description = "Payloads of 0 and 1: a line of text or a .npy row for each.")
    @Nullable
    Path in;

    @Option(names = "--random", paramLabel = "N", description = "Encodes N random payloads, in place of --in.")
    @Nullable
    Long random;

    @Option(names = "--seed", paramLabel = "N", description = "For --random. By default, the study's.")
    @Nullable
    Long seed;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "For the bits sent: .npy, .csv, or else a line of 0 and 1 for each word.")
    Path out;

    @Option(names = "--payloads", paramLabel = "FILE", description = "Writes the payloads too.")
    @Nullable
    Path payloads;

    private long frames;

    @Override
    public Integer call() throws IOException {
        if ((in == null) == (random == null)) {
            throw new InputException("give either --in FILE or --random N.");
        }
        if (random != null && random < 1) {
            throw new InputException("--random " + random + " does not fit. Give 1 or more.");
        }
        if (payloads != null
                && payloads.toAbsolutePath()
                        .normalize()
                        .equals(out.toAbsolutePath().normalize())) {
            throw new InputException("--payloads and --out name the same file. Give each its own.");
        }
        SchemeOptions.Chosen chosen = options.choose(context(), Optional.empty());
        if (in == null) {
            write(
                    chosen,
                    drawn(
                            new RandomStream(seed == null ? chosen.study().seed() : seed),
                            Objects.requireNonNull(random)));
        } else {
            try (InputStream file = FrameReader.open(in)) {
                write(
                        chosen,
                        read(
                                FrameReader.of(file, in, chosen.shape(true)),
                                chosen.scheme().format().payloadBits()));
            }
        }
        context()
                .err()
                .println("Wrote " + frames + " words of "
                        + chosen.scheme().format().length() + " bits to " + out + ".");
        return ExitStatus.DONE;
    }

    /** Fills the next payload, and tells whether there was one. */
    private interface Payloads {
        boolean next(Bits payload);
    }

    private Payloads drawn(RandomStream stream, long count) {
        return payload -> {
            payload.randomise(stream);
            return frames < count;
        };
    }

    private static Payloads read(FrameReader reader, int length) {
        double[] values = new double[length];
        return payload -> {
            boolean found = reader.next(values);
            IntStream.range(0, length).forEach(bit -> payload.set(bit, values[bit] == 1));
            return found;
        };
    }

    private void write(SchemeOptions.Chosen chosen, Payloads source) throws IOException {
        List<Path> inputs = Stream.ofNullable(in).toList();
        FrameFormat format = chosen.scheme().format();
        Path copy = payloads;
        chosen.write(out, inputs, partial -> {
            try (BitsWriter words = new BitsWriter(partial, out, format.length())) {
                if (copy == null) {
                    encode(chosen, source, words, Optional.empty());
                    return;
                }
                chosen.write(copy, inputs, second -> {
                    try (BitsWriter copies = new BitsWriter(second, copy, format.payloadBits())) {
                        encode(chosen, source, words, Optional.of(copies));
                    }
                });
            }
        });
    }

    private void encode(SchemeOptions.Chosen chosen, Payloads source, BitsWriter words, Optional<BitsWriter> copies)
            throws IOException {
        Codec codec = chosen.scheme().open();
        List<Frame> batch = chosen.batch();
        for (int count = batch.size(); count == batch.size(); ) {
            for (count = 0; count < batch.size() && source.next(batch.get(count).payload()); count++) {
                frames++;
            }
            codec.encode(batch.subList(0, count));
            for (Frame frame : batch.subList(0, count)) {
                words.write(frame.sent());
                if (copies.isPresent()) {
                    copies.get().write(frame.payload());
                }
            }
        }
        if (frames == 0) {
            throw new InputException(
                    new Origin(String.valueOf(in), 0), "holds no payload of this scheme. Give one on each line.");
        }
    }
}
