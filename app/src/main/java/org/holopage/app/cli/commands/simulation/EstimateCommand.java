package org.holopage.app.cli.commands.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code holopage estimate}. */
@Command(
        name = "estimate",
        description = "Estimates error rates too low to simulate, at each point of a study's sweep.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class EstimateCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A study file. Without one, the built-in comparison.")
    @Nullable
    Path file;

    @Mixin
    RunOptions options;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        return new Runner(options, context)
                .run(
                        tolerant -> context.study(file, options.assignments(), tolerant)
                                .estimatedOnly(),
                        Stream.ofNullable(file).toList());
    }
}
