package org.holopage.app.cli.commands.simulation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.replay.Replay;
import org.holopage.app.results.ReplayResults;
import org.holopage.app.show.text.ReplayText;
import org.holopage.app.store.FailedFramesFile;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.store.ResultsJson;
import org.holopage.app.store.SavedFailures;
import org.holopage.app.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage replay}. */
@Command(name = "replay", description = "Decodes the frames that failed in a run again, with another decoder.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ReplayCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "The results of a run.")
    Path folder;

    @Option(
            names = "--decoder",
            paramLabel = "PART",
            description = "For each scheme with a code, such as '{type: sum-product, iterations: 500}'.")
    @Nullable
    String decoder;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes one value of the study, such as schemes.0.decoder.iterations=500.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--scheme", paramLabel = "NAME", description = "Replays only this scheme's failures.")
    @Nullable
    String scheme;

    @Option(names = "--frames", paramLabel = "N", description = "The most for each point; by default 100.")
    int most = 100;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A new file for the frames: a line of JSON for each, with its bits and LLRs.")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        if (most < 1) {
            throw new InputException("--frames " + most + " does not fit. Give 1 or more.");
        }
        if (!Files.isRegularFile(folder.resolve(ResultsFolder.JSON))) {
            throw new InputException(new Origin(folder.toString(), 0), "holds no results. Give the --out of a run.");
        }
        CommandContext context = context();
        Path file = folder.resolve(ResultsFolder.STUDY);
        // The plugins of schemes that are not replayed may be missing.
        Study original = context.study(file, List.of(), scheme != null);
        List<String> wanted = wanted(original);
        List<SavedFailures> points = SavedFailures.read(folder.resolve(ResultsFolder.JSON)).stream()
                .filter(point -> wanted.contains(point.scheme()))
                .toList();
        Replay replay = new Replay(
                context.container(), original, context.study(file, changes(original, wanted), scheme != null));
        points.stream()
                .filter(point -> !replay.isUnchanged(point))
                .map(SavedFailures::scheme)
                .distinct()
                .forEach(name -> context.err()
                        .println("A bundle or a file of '" + name
                                + "' has changed since the run, so these are the frames that fail now,"
                                + " among the batches that failed then."));
        ReplayResults results = replay(replay, points);
        context.out().print(json ? ResultsJson.write(results) : ReplayText.write(results));
        return ExitStatus.DONE;
    }

    private List<String> wanted(Study study) {
        return scheme == null
                ? study.schemes().stream().map(Study.Entry::name).toList()
                : List.of(study.scheme(scheme).name());
    }

    private List<String> changes(Study study, List<String> wanted) {
        List<String> changes = new ArrayList<>();
        for (int i = 0; decoder != null && i < study.schemes().size(); i++) {
            Study.Entry entry = study.schemes().get(i);
            if (wanted.contains(entry.name())
                    && ((Setting.Mapping) entry.scheme().setting()).entries().containsKey("code")) {
                changes.add("schemes." + i + ".decoder=" + decoder);
            }
        }
        if (decoder != null && changes.isEmpty()) {
            throw new InputException("--decoder is for a scheme with a code, and there is none. Leave it out.");
        }
        changes.addAll(assignments);
        return changes;
    }

    private ReplayResults replay(Replay replay, List<SavedFailures> points) throws IOException {
        if (out == null) {
            return new ReplayResults(points.stream()
                    .map(point -> replay.run(point, most, frame -> {}))
                    .toList());
        }
        Writer saved = create(out);
        try (saved) {
            return new ReplayResults(points.stream()
                    .map(point -> replay.run(point, most, frame -> FailedFramesFile.write(point, frame, saved)))
                    .toList());
        } catch (RuntimeException e) {
            Files.delete(out);
            throw e;
        }
    }

    private static Writer create(Path file) throws IOException {
        try {
            return Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW);
        } catch (FileSystemException e) {
            throw new InputException(
                    new Origin(file.toString(), 0),
                    "exists or cannot be written. Give --out a new file in a folder that you may write to.");
        }
    }
}
