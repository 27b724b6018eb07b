package org.holopage.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.Results;
import org.holopage.app.show.report.Report;
import org.holopage.app.show.report.ReportSettings;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Shard;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.store.ResultsJson;
import org.holopage.app.store.ShardManifest;

/** Draws a folder's report again, and simulates nothing. */
public final class Redraw {
    private Redraw() {}

    private record Stored(Report report, long frames) {}

    /**
     * Draws from results.json, which needs no bundle and no matrix. Only a run that was killed leaves more than that in
     * its journal, and then the study is built to read it.
     *
     * @param builder builds a study file
     */
    public static void folder(
            Path path, ReportSettings reportSettings, Function<Path, Simulation> builder, Consumer<String> messages)
            throws IOException {
        Path json = path.resolve(ResultsFolder.JSON);
        Path journal = path.resolve(ResultsFolder.JOURNAL);
        if (!Files.exists(json) && !Files.exists(journal)) {
            throw new InputException(new Origin(path.toString(), 0), "holds no results. Give the --out of a run.");
        }
        try (RunOutput output = new RunOutput(path, reportSettings, messages)) {
            Function<Results, Report> layout = output.layout();
            Optional<Stored> stored = Files.exists(json)
                    ? Optional.of(ResultsJson.read(json, results -> new Stored(layout.apply(results), frames(results))))
                    : Optional.empty();
            if (stored.isEmpty() || isNewer(journal, json)) {
                Optional<Results> recalled = recall(path, output, builder, stored.isPresent());
                // Counts of other bundles are not recalled, and must not displace the results that they gave.
                if (recalled.isPresent()
                        && frames(recalled.get()) > stored.map(Stored::frames).orElse(-1L)) {
                    output.publish(recalled.get());
                    return;
                }
            }
            output.redraw(stored.orElseThrow().report());
        }
    }

    private static Optional<Results> recall(
            Path path, RunOutput output, Function<Path, Simulation> builder, boolean optional) throws IOException {
        try {
            Simulation simulation = builder.apply(path.resolve(ResultsFolder.STUDY));
            simulation.analyse();
            int shards = ShardManifest.read(path).map(ShardManifest::count).orElse(1);
            return Optional.of(
                    simulation.recall(output.journal(), EngineOptions.threads(1).withShards(Shard.all(shards))));
        } catch (InputException e) {
            if (!optional) {
                throw e;
            }
            System.getLogger(Redraw.class.getName())
                    .log(System.Logger.Level.WARNING, "Counts newer than results.json are left out. " + e.getMessage());
            return Optional.empty();
        }
    }

    private static boolean isNewer(Path file, Path other) throws IOException {
        return Files.exists(file) && Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) > 0;
    }

    private static long frames(Results results) {
        return results.points().stream().mapToLong(Results.Point::frames).sum()
                + results.estimates().stream().mapToLong(EstimatedPoint::frames).sum();
    }
}
