package org.holopage.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.app.results.Results;
import org.holopage.app.show.report.ReportSettings;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.Shard;
import org.holopage.app.simulate.journal.Journal;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.store.ShardManifest;

/** Joins the folders of a study's shards. It only reads them, so they may still be running. */
public final class Merge {
    private final Map<Path, ShardManifest> manifests = new LinkedHashMap<>();
    private final Path first;
    private final ShardManifest model;

    /**
     * Looks at the folders.
     *
     * @throws InputException unless all hold shards of one division of one study
     */
    public Merge(List<Path> folders, Path out) throws IOException {
        for (Path folder : folders) {
            String lack = Files.isDirectory(folder) ? "holds no shard" : "is not a folder";
            manifests.put(
                    folder,
                    ShardManifest.read(folder)
                            .orElseThrow(() -> refusal(folder, lack + ". Give the --out of each 'run --shard I/N'.")));
        }
        ShardManifest.read(out).ifPresent(manifest -> manifests.put(out, manifest));
        first = folders.get(0);
        model = manifests.values().iterator().next();
        manifests.forEach((folder, manifest) -> {
            if (!manifest.study().equals(model.study())) {
                throw refusal(
                        folder,
                        "is a shard of another study than " + first + ": the seed, the parameters, a file or a bundle"
                                + " differs. Compare their " + ResultsFolder.STUDY + ", and merge them apart.");
            }
            if (manifest.count() != model.count()) {
                throw refusal(
                        folder,
                        "holds one of " + manifest.count() + " shards, and " + first + " one of " + model.count()
                                + ", so they overlap. Merge them apart.");
            }
        });
    }

    /** Returns the study that the shards ran. */
    public Path studyFile() {
        return first.resolve(ResultsFolder.STUDY);
    }

    /** Returns the shards that no folder holds. */
    public List<Integer> missing() {
        return IntStream.rangeClosed(1, model.count())
                .filter(index -> manifests.values().stream()
                        .noneMatch(manifest -> manifest.shards().contains(index)))
                .boxed()
                .toList();
    }

    /** Copies the counts into a folder, and writes their results there. */
    public Results into(Path out, Simulation simulation, ReportSettings reportSettings, Progress progress)
            throws IOException {
        if (!simulation.fingerprint().equals(model.study())) {
            throw refusal(
                    first,
                    "was simulated with other bundles or files than are here now. Merge with the same Holopage,"
                            + " --plugins and matrices.");
        }
        try (RunOutput output = new RunOutput(out, reportSettings, progress::tell)) {
            output.begin(
                    simulation,
                    model.count(),
                    manifests.values().stream().flatMap(manifest -> manifest.shards().stream()));
            for (Path folder : manifests.keySet()) {
                output.journal().absorb(new Journal(folder.resolve(ResultsFolder.JOURNAL)));
            }
            EngineOptions options = EngineOptions.threads(Runtime.getRuntime().availableProcessors())
                    .withShards(Shard.all(model.count()));
            simulation.recall(output.journal(), options);
            simulation.analyse();
            Results results = simulation.withCapacities(output.journal(), options, progress);
            output.publish(results);
            return results;
        }
    }

    private static InputException refusal(Path folder, String message) {
        return new InputException(new Origin(folder.toString(), 0), message);
    }
}
