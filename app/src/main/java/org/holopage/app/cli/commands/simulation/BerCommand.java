package org.holopage.app.cli.commands.simulation;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.MatrixOptions;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.study.Overrides;
import org.holopage.app.study.StopRule;
import org.holopage.app.study.StudyReader;
import org.holopage.pipeline.catalog.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage ber}. */
@Command(name = "ber", description = "Simulates a matrix on Gaussian noise, with no study file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class BerCommand extends Subcommand {
    public static final String DEFAULT_DECODER = "sum-product";

    @Parameters(
            arity = "1..*",
            paramLabel = "MATRIX",
            description = "A parity-check matrix file, such as an alist. Each gives a curve.")
    List<Path> matrices;

    @Option(
            names = "--ebn0",
            paramLabel = "FROM:TO:STEP",
            description = "Eb/N0 in dB: a range, one value, or a list such as 1.0,2.2."
                    + " Without it, the waterfall is found.")
    @Nullable
    String ebn0;

    @Option(
            names = "--decoder",
            paramLabel = "PART",
            description = "A name, or such as '{type: min-sum, scale: 1}'. Each gives a curve."
                    + " By default, sum-product in float.")
    List<String> decoders = new ArrayList<>();

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The most for a frame, in each decoder that does not give its own.")
    @Nullable
    String iterations;

    @Option(names = "--frame-errors", paramLabel = "N", description = "Ends a point; by default 100.")
    @Nullable
    String frameErrors;

    @Option(names = "--frames", paramLabel = "N", description = "Ends a point; by default 1e6.")
    @Nullable
    String frames;

    @Option(names = "--seconds", paramLabel = "S", description = "Ends a point; by default 20.")
    @Nullable
    String seconds;

    @Mixin
    MatrixOptions matrixOptions;

    @Mixin
    RunOptions options;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        Catalog catalog = context.container().catalog();
        String first = MoreFiles.getNameWithoutExtension(matrices.get(0));
        String name = first.isBlank() ? "ber" : first;
        Map<String, Object> study =
                new LinkedHashMap<>(Map.of("name", name, "channel", "awgn", "schemes", schemes(catalog)));
        if (ebn0 != null) {
            study.put("sweep", Map.of("ebn0_db", Ebn0Flag.read(ebn0, context.err()::println)));
        }
        if (frameErrors != null || frames != null || seconds != null) {
            Map<String, Object> stop = new LinkedHashMap<>(StopRule.DEFAULT.plain());
            Flags.typed("--frame-errors", frameErrors).ifPresent(limit -> stop.put("frame_errors", limit));
            Flags.typed("--frames", frames).ifPresent(limit -> stop.put("frames", limit));
            Flags.typed("--seconds", seconds).ifPresent(limit -> stop.put("seconds", limit));
            study.put("stop", stop);
        }
        return new Runner(options, context)
                .run(
                        tolerant -> StudyReader.read(
                                Setting.of(study),
                                name,
                                context.directory(),
                                options.assignments(),
                                context.container().catalog(),
                                tolerant),
                        List.of());
    }

    private List<Object> schemes(Catalog catalog) {
        List<Object> schemes = new ArrayList<>();
        for (Path matrix : matrices) {
            for (String text : decoders.isEmpty() ? List.of(DEFAULT_DECODER) : decoders) {
                Setting decoder = Flags.part("--decoder", text);
                String label = decoders.size() < 2
                        ? name(matrix)
                        : (matrices.size() > 1 ? name(matrix) + ", " : "")
                                + text.replaceAll("^\\s*\\{\\s*(type:\\s*)?|}\\s*$", "");
                schemes.add(Map.of(
                        "name",
                        label,
                        "type",
                        "ldpc",
                        "code",
                        matrixOptions.code(matrix.toAbsolutePath()),
                        "decoder",
                        Flags.typed("--iterations", iterations)
                                .filter(count -> !givesIterations(decoder))
                                .map(count -> new Overrides(catalog).set(decoder, "iterations", count))
                                .orElse(decoder)));
            }
        }
        return schemes;
    }

    private static boolean givesIterations(Setting decoder) {
        return decoder instanceof Setting.Mapping map
                && Names.find("iterations", map.entries().keySet()).isPresent();
    }

    /** Returns the file's name, or its path if another matrix has that name too. */
    private String name(Path matrix) {
        String name = MoreFiles.getNameWithoutExtension(matrix);
        long alike = matrices.stream()
                .map(MoreFiles::getNameWithoutExtension)
                .filter(name::equals)
                .count();
        return name.isBlank() || alike > 1 ? matrix.toString() : name;
    }
}
