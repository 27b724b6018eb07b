package org.holopage.app.cli.commands.codes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.frames.BitsWriter;
import org.holopage.app.frames.DecodedFrames;
import org.holopage.app.frames.FrameReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage decode}. */
@Command(name = "decode", description = "Decodes LLRs that were captured elsewhere, and writes the payloads.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class DecodeCommand extends Subcommand {
    @Mixin
    SchemeOptions options;

    @Parameters(
            index = "1",
            paramLabel = "LLRS",
            description = "Positive for 0: a line of text or a .npy row for each frame, or the file of 'replay --out'.")
    Path llrs;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "For the payloads: .npy, .csv, or else a line of 0 and 1 for each.")
    Path out;

    @Option(
            names = "--decoder",
            paramLabel = "PART",
            description = "In place of the scheme's, such as '{type: min-sum, message_bits: 5}'.")
    @Nullable
    String decoder;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "The nats in one unit of the file. A negative X reads positive as 1.")
    double scale = 1;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        if (scale == 0) {
            throw new InputException("--scale 0 would erase every bit. Give the nats in one unit of the file.");
        }
        CommandContext context = context();
        SchemeOptions.Chosen chosen = options.choose(context, Optional.ofNullable(decoder));
        DecodedFrames decoded = new DecodedFrames(json);
        try (InputStream file = FrameReader.open(llrs)) {
            FrameReader reader = FrameReader.of(file, llrs, chosen.shape(false));
            chosen.write(out, List.of(llrs), partial -> {
                try (BitsWriter payloads =
                        new BitsWriter(partial, out, chosen.scheme().format().payloadBits())) {
                    decode(chosen, reader, payloads, decoded);
                }
            });
            if (reader.skipped() > 0) {
                context.err().println(reader.skipped() + " frames of other schemes were passed over.");
            }
        }
        if (json) {
            decoded.writeJson(chosen.name(), context.out());
        } else {
            context.out().print(decoded.text());
        }
        return ExitStatus.DONE;
    }

    private void decode(SchemeOptions.Chosen chosen, FrameReader reader, BitsWriter payloads, DecodedFrames decoded)
            throws IOException {
        Codec codec = chosen.scheme().open();
        List<Frame> batch = chosen.batch();
        double[] values = new double[chosen.scheme().format().length()];
        List<Optional<String>> truths = new ArrayList<>();
        do {
            truths.clear();
            while (truths.size() < batch.size() && reader.next(values)) {
                if (chosen.axis() != Axis.ERASURE && areBits(values)) {
                    throw new InputException(
                            reader.origin(),
                            "holds only 0 and 1, so these look like bits, and not LLRs. Write a 0 as 4,"
                                    + " and a 1 as -4.");
                }
                SoftWord received = batch.get(truths.size()).received();
                IntStream.range(0, values.length).forEach(bit -> received.set(bit, (float) (scale * values[bit])));
                truths.add(reader.payload());
            }
            codec.decode(batch.subList(0, truths.size()));
            for (int i = 0; i < truths.size(); i++) {
                decoded.add(batch.get(i), truths.get(i));
                payloads.write(erasedAsZero(batch.get(i).decodedPayload()));
            }
        } while (truths.size() == batch.size());
        if (decoded.count() == 0) {
            throw new InputException(
                    new Origin(llrs.toString(), 0),
                    "holds no frame of the scheme '" + chosen.name() + "'. "
                            + (reader.skipped() > 0
                                    ? "Name its frames' scheme with --scheme."
                                    : "Give the LLRs of one on each line."));
        }
    }

    private static boolean areBits(double[] values) {
        return DoubleStream.of(values).allMatch(value -> value == 0 || value == 1)
                && DoubleStream.of(values).distinct().count() == 2;
    }

    private static Bits erasedAsZero(Decision decision) {
        Bits bits = new Bits(decision.bits().length());
        Arrays.setAll(
                bits.words(),
                word -> decision.bits().words()[word] & ~decision.erased().words()[word]);
        return bits;
    }
}
