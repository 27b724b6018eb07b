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

/** {@code holopage run}. */
@Command(name = "run", description = "Simulates a study, and reports error rates and storage capacity.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class RunCommand extends Subcommand {

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A study file. Without one, the built-in comparison runs.")
    @Nullable
    Path file;

    @Mixin
    RunOptions options;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        return new Runner(options, context)
                .run(
                        tolerant -> context.study(file, options.assignments(), tolerant),
                        Stream.ofNullable(file).toList());
    }
}
