package org.holopage.app.watch;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.holopage.api.input.InputException;
import org.holopage.app.container.Container;
import org.holopage.app.messages.Failures;
import org.holopage.app.results.Results;
import org.holopage.app.run.RunOutput;
import org.holopage.app.run.Simulation;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.Shard;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.study.Study;

/**
 * Keeps a study running while its file, its matrices and the plugins change. A change halts the run, and only then are
 * bundles swapped, so a batch ends on the code that it began with. The next round finds in the journal all the counts
 * that the change has not touched.
 */
public final class Watch {
    private static final long IDLE_MILLIS = 50;
    private static final long PUBLISH_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Hears what the user should. */
    public interface Listener {
        void message(String line);

        /** Tells that nothing is left to simulate until something changes. */
        void settled(Results results);
    }

    private final Container container;
    private final Supplier<Study> reader;
    private final Listener listener;
    private final FileChanges jars;
    private final FileChanges studyFiles;

    /** The last counts that the user was told of each point, so that a round is silent about those it only recalls. */
    private final Map<String, Counts> told = new HashMap<>();

    private FileChanges dataFiles = new FileChanges(List::of);
    private Simulation simulation;
    private boolean changed;
    private boolean refused;

    /**
     * Reads the study for the first time.
     *
     * @param reader reads it as it is now, and tolerates schemes that are at fault
     * @param files that the reader reads
     */
    public Watch(Container container, Supplier<Study> reader, List<Path> files, Listener listener) {
        this.container = container;
        this.reader = reader;
        this.listener = listener;
        jars = new FileChanges(container.plugins()::jars);
        studyFiles = new FileChanges(() -> files);
        // A jar may have changed between its loading and the first look at it.
        reloadPlugins();
        simulation = build(Optional.empty());
    }

    public Study study() {
        return simulation.study();
    }

    /** Tells whether the study, as it was last saved, could not be read. */
    public boolean isRefused() {
        return refused;
    }

    /** Runs until the options halts it, and returns the last results. */
    public Results run(RunOutput output, EngineOptions options, Optional<Shard> shard, Progress progress)
            throws IOException {
        while (true) {
            Results results = round(output, options.withShards(output.begin(simulation, shard)), progress);
            do {
                while (!changed() && !options.halt().getAsBoolean()) {
                    Uninterruptibles.sleepUninterruptibly(IDLE_MILLIS, TimeUnit.MILLISECONDS);
                }
                if (options.halt().getAsBoolean()) {
                    output.publish(results);
                    return results;
                }
            } while (!reload());
        }
    }

    private Results round(RunOutput output, EngineOptions options, Progress progress) {
        output.publishLive(simulation.recall(output.journal(), options));
        EngineOptions untilChange = options.until(() -> options.halt().getAsBoolean() || changed());
        Results results = simulation.run(output.journal(), untilChange, new Publisher(output, progress));
        output.publishLive(results);
        if (!untilChange.halt().getAsBoolean()) {
            listener.settled(results);
        }
        return results;
    }

    private boolean changed() {
        changed = changed || jars.pending() || studyFiles.pending() || dataFiles.pending();
        return changed;
    }

    /** Takes in what has changed, and tells whether there is a study to run. */
    private boolean reload() {
        changed = false;
        studyFiles.accept();
        dataFiles.accept();
        if (jars.accept()) {
            listener.message("The plugins have changed.");
            reloadPlugins();
        } else {
            listener.message("The study has changed.");
        }
        try {
            simulation = build(Optional.of(simulation));
            refused = false;
        } catch (RuntimeException | LinkageError e) {
            listener.message(e instanceof InputException ? String.valueOf(e.getMessage()) : Failures.describe(e));
            listener.message("The study waits until that is corrected.");
            refused = true;
        }
        return !refused;
    }

    private void reloadPlugins() {
        List<String> known = container.plugins().faults();
        container.plugins().reload();
        container.plugins().faults().stream()
                .filter(fault -> !known.contains(fault))
                .forEach(listener::message);
    }

    /** Starts again if a file changes meanwhile, since its old content might otherwise pass under its new hash. */
    private Simulation build(Optional<Simulation> before) {
        while (true) {
            Study study = reader.get();
            List<Path> files = study.files();
            dataFiles = new FileChanges(() -> files);
            Simulation built = new Simulation(container, study, true, before);
            if (!dataFiles.accept()) {
                return built;
            }
        }
    }

    /** Passes progress on, and writes the results so far about once a second. */
    private final class Publisher implements Progress {
        private final RunOutput output;
        private final Progress shown;
        private long due = System.nanoTime();

        Publisher(RunOutput output, Progress shown) {
            this.output = output;
            this.shown = shown;
        }

        @Override
        public void working(String point, Counts counts, double share) {
            shown.working(point, counts, share);
            if (counts.frames() > 0 && System.nanoTime() - due >= 0) {
                simulated();
            }
        }

        @Override
        public void finished(String point, Counts counts) {
            if (!counts.equals(told.put(point, counts))) {
                shown.finished(point, counts);
            }
            if (System.nanoTime() - due >= 0) {
                simulated();
            }
        }

        @Override
        public void recalled(String point, Counts counts) {
            if (!counts.equals(told.put(point, counts))) {
                shown.recalled(point, counts);
            }
        }

        @Override
        public void tell(String sentence) {
            shown.tell(sentence);
        }

        @Override
        public void idle() {
            shown.idle();
        }

        @Override
        public void simulated() {
            output.publishLive(simulation.soFar());
            due = System.nanoTime() + PUBLISH_NANOS;
        }
    }
}
