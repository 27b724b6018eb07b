package org.holopage.app.cli.commands.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.input.Origin;
import org.holopage.app.best.BestStudy;
import org.holopage.app.best.Contest;
import org.holopage.app.best.SearchOptions;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.cli.terminal.ResultsPrinter;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.results.Results;
import org.holopage.app.run.RunOutput;
import org.holopage.app.run.Simulation;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.study.Study;
import org.holopage.app.study.yaml.YamlReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage best}. */
@Command(name = "best", description = "Finds the scheme that stores most on a study's channel and medium.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class BestCommand extends Subcommand {
    private static final int MIN_LENGTH = 128;
    private static final int MAX_LENGTH = 1 << 21;
    private static final double MIN_EFFORT = 0.01;
    private static final double MAX_EFFORT = 1000;

    /** How often the winner's run is made longer, if its points give no capacity. */
    private static final int MOST_EXTENSIONS = 3;

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "Gives the channel and the medium, and needs no schemes. Without one, the reference medium.")
    @Nullable
    Path file;

    @Option(names = "--length", paramLabel = "N", description = "The most bits in a codeword; by default 10240.")
    int length = 10_240;

    @Option(names = "--effort", paramLabel = "X", description = "Searches about X times as long; by default 1.")
    double effort = 1;

    @Option(
            names = "--decoder",
            paramLabel = "PART",
            description = "Fixes the LDPC decoder, such as '{type: min-sum, iterations: 20}'.")
    @Nullable
    String decoder;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for best.yaml and its results, by default results/<study name>-best. A"
                    + " search continues from the counts there.")
    @Nullable
    Path out;

    @Mixin
    SimulationOptions options;

    @Override
    public Integer call() throws IOException {
        Flags.checkRange("--length", length, MIN_LENGTH, MAX_LENGTH);
        Flags.checkRange("--effort", effort, MIN_EFFORT, MAX_EFFORT);
        Flags.checkThreads(options.threads);
        CommandContext context = context();
        Study study = context.study(file, options.assignments(), true);
        Contest contest = new Contest(
                context.container(),
                study,
                new SearchOptions(
                        length,
                        effort,
                        Optional.ofNullable(decoder)
                                .map(text -> YamlReader.read(text, line -> new Origin("--decoder " + text, 0)))));
        Path folder = out != null
                ? out
                : context.directory()
                        .resolve(ResultsFolder.defaultFor(file == null ? "reference" : study.name()) + "-best");
        Flags.checkNoInput(
                folder.resolve(ResultsFolder.BEST), Stream.ofNullable(file).toList());
        Results results;
        try (RunOutput output = new RunOutput(folder, options.report.reportSettings(), context.err()::println)) {
            context.interruption().heed(false);
            Contest.Outcome outcome = contest.run(output.journal(), options.engine(context), options.progress(context));
            results = measure(outcome.study(), folder, output).withSearch(outcome.candidates(), outcome.notes());
            output.publish(results);
        } catch (HaltedException e) {
            context.err().println("The search was stopped early. The same command continues it.");
            return ExitStatus.FAILED;
        }
        ResultsPrinter printer = options.printer(context);
        printer.print(results);
        printer.printPlace(folder);
        context.err()
                .println("The winner is the first scheme of " + folder.resolve(ResultsFolder.BEST)
                        + ", a study for 'run' and 'write'.");
        return printer.printFailures(results);
    }

    /** Runs the study from its file, so that the figures are those that {@code run} gives. */
    private Results measure(Study first, Path folder, RunOutput output) throws IOException {
        CommandContext context = context();
        Study study = first;
        for (int extensions = 0; ; extensions++) {
            output.write(ResultsFolder.BEST, study.toYaml());
            Simulation simulation =
                    new Simulation(context.container(), context.study(folder.resolve(ResultsFolder.BEST), List.of()));
            Results results = simulation.run(
                    output.journal(),
                    options.engine(context).withShards(output.begin(simulation, Optional.empty())),
                    options.progress(context));
            if (simulation.isUnfinished()) {
                throw new HaltedException();
            }
            if (results.capacity().size() == study.schemes().size() || extensions == MOST_EXTENSIONS) {
                return results;
            }
            study = BestStudy.deeper(study, results);
        }
    }
}
