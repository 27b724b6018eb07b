package org.holopage.app.cli.commands.codes;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.MatrixOptions;
import org.holopage.app.cli.commands.simulation.BerCommand;
import org.holopage.app.frames.FrameReader;
import org.holopage.app.plan.Planner;
import org.holopage.app.store.AtomicFile;
import org.holopage.app.study.Overrides;
import org.holopage.app.study.Study;
import org.holopage.app.study.StudyReader;
import org.holopage.pipeline.catalog.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scheme of {@code encode} and {@code decode}: one of a study's, or that of a matrix file. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SchemeOptions {
    /** Frames at once, which fills an encoder's and a decoder's lanes; and the bits in them, for very long frames. */
    private static final int BATCH_FRAMES = 256, BATCH_BITS = 1 << 22;

    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "A study if the name ends with .yaml, .yml or .json, and else a matrix.")
    Path file;

    @Option(names = "--scheme", paramLabel = "NAME", description = "The study's scheme. By default, the first.")
    @Nullable
    String name;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes one value of the study.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    MatrixOptions matrixOptions;

    /** A scheme, with where it came from. */
    record Chosen(String name, Scheme scheme, Axis axis, Study study, List<Path> files) {
        List<Frame> batch() {
            int count = Math.max(
                    1, Math.min(BATCH_FRAMES, BATCH_BITS / scheme.format().length()));
            return Stream.generate(() -> new Frame(scheme.format()))
                    .limit(count)
                    .toList();
        }

        FrameReader.Shape shape(boolean bits) {
            return new FrameReader.Shape(
                    bits,
                    bits ? scheme.format().payloadBits() : scheme.format().length(),
                    study.schemes().stream()
                            .map(Study.Entry::name)
                            .filter(other -> !other.equals(name))
                            .collect(Collectors.toSet()));
        }

        /** Writes an output that appears whole or not at all, and never takes the place of an input or a device. */
        void write(Path out, List<Path> otherFiles, AtomicFile.Content content) throws IOException {
            Flags.checkNoInput(
                    out,
                    Stream.concat(files.stream(), otherFiles.stream())
                            .filter(Files::exists)
                            .toList());
            if (Files.exists(out) && !Files.isRegularFile(out)) {
                throw Flags.unwritable(out);
            }
            try {
                AtomicFile.write(Files.exists(out) ? out.toRealPath() : out, content);
            } catch (FileSystemException e) {
                throw Flags.unwritable(out);
            }
        }
    }

    /** Builds the scheme, with another decoder if one is given. */
    Chosen choose(CommandContext context, Optional<String> decoder) {
        Study study = read(context);
        if (study.schemes().isEmpty()) {
            throw new InputException(study.origin(), "there is no scheme. Add 'schemes:' with a list of schemes.");
        }
        int index = name == null ? 0 : study.schemes().indexOf(study.scheme(name));
        Study.Entry entry = study.schemes().get(index);
        if (decoder.isPresent()) {
            Catalog catalog = context.container().catalog();
            Setting changed = new Overrides(catalog)
                    .set(entry.scheme().setting(), "decoder", Flags.part("--decoder", decoder.get()));
            entry = new Study.Entry(
                    entry.name(), new Choice<>(Kind.SCHEME, changed), entry.sweep(), entry.stop(), entry.pixels());
        }
        Planner.Parts parts = new Planner(context.container(), study).parts(entry);
        if (name == null && study.schemes().size() > 1) {
            context.err().println("Using the first scheme, '" + entry.name() + "'. --scheme picks another.");
        }
        // A scheme may be refused only when its format is worked out.
        parts.scheme().format();
        parts.scheme().code().ifPresent(code -> code.notes().forEach(context.err()::println));
        return new Chosen(
                entry.name(),
                parts.scheme(),
                parts.channel().axis(),
                study,
                Stream.concat(Stream.of(file), study.files().stream()).toList());
    }

    /** A matrix gets the channel and decoder of {@code ber}, so that its failures are decoded as they were there. */
    private Study read(CommandContext context) {
        if (MatrixOptions.isStudy(file)) {
            matrixOptions.checkUnused();
            return context.study(file, assignments);
        }
        Map<String, Object> scheme = Map.of(
                "name",
                Objects.requireNonNullElse(name, "ldpc"),
                "type",
                "ldpc",
                "code",
                matrixOptions.code(file.toAbsolutePath()),
                "decoder",
                BerCommand.DEFAULT_DECODER);
        return StudyReader.read(
                Setting.of(Map.of("channel", "awgn", "schemes", List.of(scheme))),
                "matrix",
                context.directory(),
                assignments,
                context.container().catalog(),
                false);
    }
}
