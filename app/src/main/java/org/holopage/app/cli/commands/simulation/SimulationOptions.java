package org.holopage.app.cli.commands.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.terminal.ProgressBars;
import org.holopage.app.cli.terminal.ProgressLines;
import org.holopage.app.cli.terminal.ResultsPrinter;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that simulates. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
class SimulationOptions {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes one value of the study, such as schemes.0.decoder.iterations=20.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Replaces the study's seed.")
    @Nullable
    Long seed;

    @Option(names = "--tables", description = "Prints each scheme's points too, where several capacities are compared.")
    boolean tables;

    @Option(names = "--stats", description = "Shows the time spent in each stage.")
    boolean stats;

    @Option(names = "--json", description = "Prints results.json in place of the tables.")
    boolean json;

    @Mixin
    ReportOptions report;

    /** Returns the changes to make to the study. */
    final List<String> assignments() {
        return Stream.concat(assignments.stream(), Stream.ofNullable(seed).map(number -> "seed=" + number))
                .toList();
    }

    final EngineOptions engine(CommandContext context) {
        return EngineOptions.threads(threads).until(context.interruption()::isRequested);
    }

    final Progress progress(CommandContext context) {
        return context.terminal() ? new ProgressBars(context.err()) : new ProgressLines(context.err());
    }

    final ResultsPrinter printer(CommandContext context) {
        return new ResultsPrinter(context.out(), context.err(), json, tables, stats);
    }
}
