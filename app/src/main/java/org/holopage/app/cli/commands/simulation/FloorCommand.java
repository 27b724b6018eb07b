package org.holopage.app.cli.commands.simulation;

import org.holopage.api.analysis.FloorEstimator;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.StudyOptions;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.cli.terminal.ProgressLines;
import org.holopage.app.estimate.FloorSweep;
import org.holopage.app.results.FloorResults;
import org.holopage.app.show.text.FloorText;
import org.holopage.app.store.ResultsJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holopage floor}. */
@Command(name = "floor", description = "Finds each code's trapping sets, and estimates its error floor.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class FloorCommand extends Subcommand {

    @Mixin
    StudyOptions options;

    @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() {
        Flags.checkThreads(threads);
        CommandContext context = context();
        FloorResults results = new FloorSweep(context.container(), options.read(context))
                .run(context.service(FloorEstimator.class), threads, new ProgressLines(context.err()));
        context.out().print(json ? ResultsJson.write(results) : FloorText.write(results));
        return ExitStatus.DONE;
    }
}
