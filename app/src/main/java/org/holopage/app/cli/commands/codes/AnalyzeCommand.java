package org.holopage.app.cli.commands.codes;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.holopage.api.analysis.Analyzer;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Axis;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.StudyOptions;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.plan.Planner;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.FigureFiles;
import org.holopage.app.show.report.ExitPlot;
import org.holopage.app.show.text.FindingsText;
import org.holopage.app.store.AtomicFile;
import org.holopage.app.store.FindingsJson;
import org.holopage.app.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holopage analyze}. */
@Command(name = "analyze", description = "Finds each scheme's threshold and bounds, without simulating.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class AnalyzeCommand extends Subcommand {
    private static final int MAX_ITERATIONS = 10_000;
    private static final double MAX_DB = 100;

    @Mixin
    StudyOptions options;

    @Option(
            names = "--at",
            paramLabel = "LEVEL",
            description = "The snr_db, erasure or crossover at which to follow the errors through the iterations."
                    + " By default, a little better than each threshold.")
    @Nullable
    Double level;

    @Option(names = "--iterations", paramLabel = "N", description = "How many to follow; by default 200.")
    int iterations = 200;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Draws each scheme's EXIT chart into a folder, as SVG and PNG.")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        Study study = options.read(context);
        if (study.schemes().isEmpty()) {
            throw new InputException(
                    study.origin(), "there is nothing to analyse. Add 'schemes:' with a list of schemes.");
        }
        Planner planner = new Planner(context.container(), study);
        Axis axis = planner.channel().axis();
        check(axis);
        Analyzer analyzer = context.service(Analyzer.class);
        OptionalDouble at = level == null ? OptionalDouble.empty() : OptionalDouble.of(level);
        List<Planner.Parts> parts = study.schemes().stream().map(planner::parts).toList();
        List<Findings> findings = parts.parallelStream()
                .map(each -> analyzer.analyze(each.scheme(), each.interleaver(), each.channel(), at, iterations))
                .toList();
        Map<String, Findings> schemes = new LinkedHashMap<>();
        study.schemes().forEach(entry -> schemes.put(entry.name(), findings.get(schemes.size())));
        if (out != null) {
            draw(schemes, axis, out);
        }
        context.out().print(json ? FindingsJson.analysis(schemes, axis) : FindingsText.analysis(schemes));
        return ExitStatus.DONE;
    }

    private void draw(Map<String, Findings> schemes, Axis axis, Path folder) throws IOException {
        int index = 0;
        for (Map.Entry<String, Findings> scheme : schemes.entrySet()) {
            Optional<Block.Plot> plot = ExitPlot.of(scheme.getKey(), index++, scheme.getValue(), axis);
            if (plot.isEmpty()) {
                context()
                        .err()
                        .println("'" + scheme.getKey()
                                + "' has no EXIT chart. That needs a code, and a threshold or --at.");
                continue;
            }
            try {
                Files.createDirectories(folder);
                for (Map.Entry<String, byte[]> file : FigureFiles.of(plot.get()).entrySet()) {
                    AtomicFile.write(folder.resolve(file.getKey()), file.getValue());
                }
            } catch (FileSystemException e) {
                throw new InputException(
                        new Origin(folder.toString(), 0),
                        "cannot be written. Give --out a folder that you may write to.");
            }
            context().err().println("Wrote " + folder.resolve(plot.get().file()) + ".svg and .png.");
        }
    }

    private void check(Axis axis) {
        Flags.checkRange("--iterations", iterations, 0, MAX_ITERATIONS);
        if (level != null) {
            double highest = switch (axis) {
                case SNR_DB -> MAX_DB;
                case ERASURE -> 1;
                case CROSSOVER -> 0.5;
            };
            Flags.checkRange("--at: the " + axis.key(), level, axis == Axis.SNR_DB ? -MAX_DB : 0, highest);
        }
    }
}
