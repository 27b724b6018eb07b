package org.holopage.app.cli.commands.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.cli.terminal.ResultsPrinter;
import org.holopage.app.run.Redraw;
import org.holopage.app.run.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code holopage report}. */
@Command(name = "report", description = "Draws the report again from the counts in a results folder.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ReportCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "The results folder of a run.")
    Path folder;

    @Mixin
    ReportOptions options;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        Redraw.folder(
                folder,
                options.reportSettings(),
                study -> new Simulation(context.container(), context.study(study, List.of())),
                context.err()::println);
        new ResultsPrinter(context.out(), context.err(), false, false, false).printPlace(folder);
        return ExitStatus.DONE;
    }
}
