package org.holopage.app.cli.commands.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.launch.SparkJvm;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.cli.terminal.ResultsPrinter;
import org.holopage.app.container.Home;
import org.holopage.app.results.Results;
import org.holopage.app.run.RunOutput;
import org.holopage.app.run.Simulation;
import org.holopage.app.simulate.engine.Cluster;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Shard;
import org.holopage.app.simulate.remote.JobArchive;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.study.Study;
import org.holopage.app.watch.Watch;

/** Simulates a study as the flags ask: once, under watch or on Spark. It writes and prints the results. */
final class Runner {
    private final RunOptions options;
    private final CommandContext context;
    private final Optional<Shard> share;
    private final ResultsPrinter printer;

    /** Reads the study as it is now. */
    interface Source {
        /** If tolerant, schemes that the parts refuse are kept, and fail one by one. */
        Study read(boolean tolerant);
    }

    Runner(RunOptions options, CommandContext context) {
        Flags.checkThreads(options.threads);
        this.options = options;
        this.context = context;
        share = Optional.ofNullable(options.shard).map(Shard::parse);
        printer = options.printer(context);
    }

    /**
     * Returns the exit status.
     *
     * @param files that the source reads
     */
    int run(Source source, List<Path> files) throws IOException {
        if (options.watch && (options.master != null || context.cluster().isPresent())) {
            throw new InputException("--watch does not work on Spark, whose executors get the plugins once. Drop one.");
        }
        if (options.master != null && context.cluster().isEmpty()) {
            return SparkJvm.run(
                    options.command.root().commandLine().getParseResult().originalArgs());
        }
        return options.watch ? watch(source, files) : once(source);
    }

    private int once(Source source) throws IOException {
        // The schemes of a plugin that was left out must not keep the others from running.
        boolean tolerant = !context.container().plugins().faults().isEmpty();
        Simulation simulation = new Simulation(context.container(), source.read(tolerant), tolerant, Optional.empty());
        simulation.study().warnings().forEach(context.err()::println);
        Path path = folder(simulation.study());
        Results results;
        try (RunOutput output = output(path)) {
            EngineOptions engineOptions = options.engine(context).withShards(output.begin(simulation, share));
            simulation.study().schemes().stream()
                    .filter(unused -> !simulation.study().estimate().only())
                    .map(Study.Entry::stop)
                    .distinct()
                    .forEach(stop -> context.err().println("A point stops at " + stop.text() + "."));
            if (context.cluster().isPresent()) {
                results = onCluster(simulation, output, engineOptions);
            } else {
                context.interruption().heed(false);
                results = simulation.run(output.journal(), engineOptions, options.progress(context));
            }
            output.publish(results);
        }
        printer.print(results);
        printer.printPlace(path);
        int status = printer.printFailures(results);
        if (simulation.isUnfinished()) {
            context.err().println("The run was stopped early. The same command continues it.");
            return ExitStatus.FAILED;
        }
        return status;
    }

    private Results onCluster(Simulation simulation, RunOutput output, EngineOptions engineOptions) throws IOException {
        Path archive = Files.createTempFile("holopage-archive-", ".zip");
        archive.toFile().deleteOnExit();
        JobArchive.pack(simulation.files(), context.container(), archive);
        try (Cluster cluster = context.cluster()
                .orElseThrow()
                .connect(Optional.ofNullable(options.master), simulation.study().name(), archive, Home.jvmOptions())) {
            context.interruption().heed(false);
            return simulation.run(output.journal(), engineOptions.on(cluster), options.progress(context));
        }
    }

    private int watch(Source source, List<Path> files) throws IOException {
        Watch watching = new Watch(context.container(), () -> source.read(true), files, new Watch.Listener() {
            @Override
            public void message(String line) {
                context.err().println(line);
            }

            @Override
            public void settled(Results results) {
                if (!options.json) {
                    printer.print(results);
                }
                printer.printFailures(results);
                context.err().println("Watching for changes. Ctrl-C ends the run.");
            }
        });
        Path path = folder(watching.study());
        Results results;
        try (RunOutput output = output(path)) {
            context.err().println("Open " + path.resolve(ResultsFolder.REPORT) + " in a browser: it follows the run.");
            context.interruption().heed(true);
            results = watching.run(output, options.engine(context), share, options.progress(context));
        }
        if (options.json) {
            printer.print(results);
        }
        printer.printPlace(path);
        return watching.isRefused() ? ExitStatus.BAD_INPUT : ResultsPrinter.status(results);
    }

    private RunOutput output(Path path) throws IOException {
        return new RunOutput(path, options.report.reportSettings(), context.err()::println);
    }

    private Path folder(Study study) {
        String suffix = (study.estimate().only() ? "-estimate" : "")
                + share.map(own -> "-shard-" + own.index() + "-of-" + own.count())
                        .orElse("");
        return options.out != null
                ? options.out
                : context.directory().resolve(ResultsFolder.defaultFor(study.name()) + suffix);
    }
}
