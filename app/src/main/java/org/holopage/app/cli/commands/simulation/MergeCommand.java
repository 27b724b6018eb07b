package org.holopage.app.cli.commands.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.holopage.api.input.InputException;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ProgressLines;
import org.holopage.app.cli.terminal.ResultsPrinter;
import org.holopage.app.results.Results;
import org.holopage.app.run.Merge;
import org.holopage.app.run.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage merge}. */
@Command(name = "merge", description = "Joins the results of a study's shards.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class MergeCommand extends Subcommand {

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The results folder of each 'run --shard I/N'.")
    List<Path> folders;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder for the joined results.")
    Path out;

    @Option(names = "--json", description = "Prints results.json in place of the tables.")
    boolean json;

    @Option(names = "--tables", description = "Prints each scheme's points too, where several capacities are compared.")
    boolean tables;

    @Mixin
    ReportOptions report;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        Merge merge = new Merge(folders, out);
        Simulation simulation;
        try {
            simulation = new Simulation(context.container(), context.study(merge.studyFile(), List.of()));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "\nMerging needs the --plugins and files that the shards had.");
        }
        Results results = merge.into(out, simulation, report.reportSettings(), new ProgressLines(context.err()));
        ResultsPrinter printer = new ResultsPrinter(context.out(), context.err(), json, tables, false);
        printer.print(results);
        printer.printPlace(out);
        if (simulation.isUnfinished()) {
            List<Integer> missing = merge.missing();
            context.err()
                    .println((missing.isEmpty() ? "Some points lack counts" : "The shards " + missing + " are missing")
                            + ". Merge again when there are more, or finish here: run the study with --out " + out
                            + ".");
        }
        return printer.printFailures(results);
    }
}
