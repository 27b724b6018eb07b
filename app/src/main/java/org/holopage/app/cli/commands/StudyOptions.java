package org.holopage.app.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holopage.app.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study of a command that reads one and simulates no curve. */
public final class StudyOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A study file. Without one, the built-in comparison.")
    @Nullable
    Path file;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes one value of the study.")
    List<String> assignments = new ArrayList<>();

    public Study read(CommandContext context) {
        return context.study(file, assignments);
    }
}
