package org.holopage.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.app.results.Results;
import org.holopage.app.show.report.LiveReport;
import org.holopage.app.show.report.Report;
import org.holopage.app.show.report.ReportSettings;
import org.holopage.app.simulate.engine.Shard;
import org.holopage.app.simulate.journal.Journal;
import org.holopage.app.simulate.journal.WriteException;
import org.holopage.app.store.Json;
import org.holopage.app.store.PreviousResults;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.store.ShardManifest;

/** A results folder that a run holds, and all that the run writes there. */
public final class RunOutput implements AutoCloseable {
    private final Path path;
    private final ResultsFolder folder;
    private final Journal journal;
    private final ReportSettings reportSettings;
    private final Consumer<String> messages;
    private final PreviousResults previous;
    private long edition;

    /**
     * Locks a folder, and reads its counts.
     *
     * @param messages gets what the user should know of the folder
     * @throws InputException if it is in use, or cannot be written
     */
    public RunOutput(Path path, ReportSettings reportSettings, Consumer<String> messages) throws IOException {
        this.messages = messages;
        this.reportSettings = reportSettings;
        this.path = path;
        previous = new PreviousResults(path, messages);
        folder = ResultsFolder.open(path);
        try {
            journal = folder.journal();
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    public Journal journal() {
        return journal;
    }

    /**
     * Records what is about to be simulated, so that the counts can be merged even if the run is killed.
     *
     * @param asked without one, all the shards that the folder is divided into
     * @return the shards to simulate
     */
    public List<Shard> begin(Simulation simulation, Optional<Shard> asked) throws IOException {
        Optional<ShardManifest> manifest = ShardManifest.read(path);
        List<Shard> shards = asked.map(List::of)
                .orElseGet(() -> Shard.all(manifest.map(ShardManifest::count).orElse(1)));
        if (asked.isPresent() || manifest.isPresent()) {
            begin(simulation, shards.get(0).count(), shards.stream().map(Shard::index));
        } else {
            write(ResultsFolder.STUDY, simulation.study().toYaml());
        }
        return shards;
    }

    void begin(Simulation simulation, int count, Stream<Integer> shards) throws IOException {
        Optional<ShardManifest> manifest = ShardManifest.read(path);
        int before = manifest.map(ShardManifest::count).orElse(journal.isEmpty() ? count : 1);
        if (before != count) {
            throw new InputException(
                    new Origin(path.toString(), 0),
                    "holds the counts of " + (before == 1 ? "an undivided run" : "a run in " + before + " shards")
                            + ", which do not add to " + count + " shards. Give another --out.");
        }
        String study = simulation.fingerprint();
        Stream<Integer> held =
                manifest.filter(old -> old.study().equals(study)).stream().flatMap(old -> old.shards().stream());
        write(ResultsFolder.STUDY, simulation.study().toYaml());
        write(ShardManifest.FILE, Json.write(ShardManifest.of(study, count, Stream.concat(held, shards))));
    }

    /** Writes the results and the report. */
    public void publish(Results results) {
        publish(results, false);
    }

    /** Writes the results so far, and a report that an open browser loads again when there are newer ones. */
    public void publishLive(Results results) {
        publish(results, true);
    }

    private void publish(Results results, boolean live) {
        try {
            previous.hold();
            folder.write(results);
            Report report = layout(path.resolve(ResultsFolder.STUDY)).apply(results);
            writePage(report, live);
            if (!live) {
                folder.writeFigures(figures(report));
                previous.settle();
            }
        } catch (IOException e) {
            throw new WriteException(path, e);
        }
    }

    /** Returns what lays out the results that the folder has now. */
    Function<Results, Report> layout() throws IOException {
        return layout(previous.study());
    }

    private Function<Results, Report> layout(Path studyFile) throws IOException {
        String study = Files.exists(studyFile) ? Files.readString(studyFile) : "";
        return results -> new Report(results, study, reportSettings);
    }

    /** Draws the results that the folder has now. If no figures are drawn, those that are there still hold. */
    void redraw(Report report) {
        try {
            writePage(report, false);
            Map<String, byte[]> figures = figures(report);
            if (!figures.isEmpty()) {
                folder.writeFigures(figures);
            }
        } catch (IOException e) {
            throw new WriteException(path, e);
        }
    }

    private void writePage(Report report, boolean live) throws IOException {
        // Editions are times, so that they also rise from one run to the next.
        edition = Math.max(edition + 1, System.currentTimeMillis());
        folder.write(ResultsFolder.REPORT, live ? LiveReport.following(report.html(), edition) : report.html());
        if (live || Files.exists(path.resolve(LiveReport.FILE))) {
            folder.write(LiveReport.FILE, LiveReport.announcement(edition));
        }
        if (!live) {
            report.warnings().forEach(messages);
        }
    }

    private Map<String, byte[]> figures(Report report) throws IOException {
        return reportSettings.figures() ? report.figures() : Map.of();
    }

    /** Writes a file of the folder. Earlier results are kept first. */
    public void write(String name, String text) {
        try {
            previous.hold();
            folder.write(name, text);
        } catch (IOException e) {
            throw new WriteException(path.resolve(name), e);
        }
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
