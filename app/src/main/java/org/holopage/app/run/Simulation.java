package org.holopage.app.run;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.app.container.Container;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.Results;
import org.holopage.app.simulate.engine.Cluster;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.journal.Journal;
import org.holopage.app.study.Faults;
import org.holopage.app.study.Study;
import org.holopage.app.summary.SchemeResult;
import org.holopage.app.summary.Summary;

/** A study whose parts are built, ready to run. */
public final class Simulation {
    /** A view of a page takes 40 kB of the results. */
    private static final int VIEWED_SCHEMES = 6;

    private final Study study;
    private final Planner planner;
    private final Summary summary;
    private final List<SchemeRun> schemes = new ArrayList<>();
    private final List<SchemeResult> previousVersions;

    private int threads;
    private Map<String, String> kernels = Map.of();

    /**
     * Builds all the parts.
     *
     * @throws InputException with all that the parts refuse
     */
    public Simulation(Container container, Study study) {
        this(container, study, false, Optional.empty());
    }

    /**
     * Builds all the parts.
     *
     * @param tolerant whether a scheme that is refused only fails, as one that throws does
     * @param before lends what has not changed since, and keeps the points of what has, for comparison
     */
    public Simulation(Container container, Study study, boolean tolerant, Optional<Simulation> before) {
        if (study.schemes().isEmpty()) {
            throw new InputException(
                    study.origin(),
                    "this study has no schemes. Add a list under 'schemes:'; 'holopage init' writes an example.");
        }
        planner = new Planner(container, study);
        this.study = planner.study();
        Faults faults = new Faults();
        List<SchemeRun> earlier = before.map(old -> old.schemes).orElse(List.of());
        for (Study.Entry entry : study.schemes()) {
            faults.attempt(entry.scheme().setting().origin(), () -> new SchemeRun(planner, entry, tolerant, earlier))
                    .ifPresent(schemes::add);
        }
        study.floor()
                .sweep()
                .ifPresent(sweep -> faults.attempt(
                        sweep.origin(),
                        () -> SweepPosition.of(
                                sweep, sweep.values().get(0), planner.channel(), 1, this.study.medium())));
        faults.throwIfAny();
        summary = new Summary(this.study, planner.channel());
        previousVersions = before.filter(old -> old.planner
                        .channelSetting()
                        .show()
                        .equals(planner.channelSetting().show()))
                .map(old -> PreviousVersions.of(schemes, earlier, old.previousVersions))
                .orElse(List.of());
    }

    public Study study() {
        return study;
    }

    /**
     * Simulates what the journal lacks. A scheme that fails is marked so in the results, and the others go on. If the
     * run is halted, the results hold all that was counted.
     */
    public Results run(Journal journal, EngineOptions options, Progress progress) {
        try (Engine engine = new Engine(options, journal)) {
            simulate(engine, progress);
            progress.simulated();
            // Shards leave the thresholds and the search for each capacity to the merge.
            if (!options.isPartial()) {
                analyse(engine::halted);
                schemes.forEach(scheme -> scheme.estimateCapacity(engine, progress));
            }
        }
        return soFar();
    }

    /** Takes the counts that the journal holds, and simulates nothing. */
    public Results recall(Journal journal, EngineOptions options) {
        try (Engine engine = new Engine(options.until(() -> true), journal)) {
            simulate(engine, Progress.NONE);
            schemes.forEach(scheme -> scheme.estimateCapacity(engine, Progress.NONE));
        }
        return soFar();
    }

    private void simulate(Engine engine, Progress progress) {
        // Plugins go first, since theirs are the points that the user is waiting for.
        schemes.stream()
                .sorted(Comparator.comparing(scheme ->
                        scheme.planned().plan().filter(Plan::usesPlugin).isEmpty()))
                .forEach(scheme -> scheme.simulate(engine, progress));
        schemes.forEach(scheme -> scheme.estimateSweep(engine, progress));
        kernels = engine.kernels();
        threads = engine.options()
                .cluster()
                .map(Cluster::slots)
                .orElse(engine.options().threads());
    }

    /** Works out what needs no counts, such as thresholds. */
    void analyse() {
        analyse(() -> false);
    }

    private void analyse(BooleanSupplier halted) {
        CompletableFuture<?> thresholds =
                CompletableFuture.runAsync(() -> schemes.forEach(scheme -> scheme.findThreshold(halted)));
        schemes.stream().limit(VIEWED_SCHEMES).forEach(scheme -> scheme.viewPage(halted));
        thresholds.join();
    }

    /** Adds to what was recalled the estimates that the capacities need, and returns the results. */
    Results withCapacities(Journal journal, EngineOptions options, Progress progress) {
        try (Engine engine = new Engine(options, journal)) {
            schemes.forEach(scheme -> scheme.estimateCapacity(engine, progress));
        }
        return soFar();
    }

    /** Returns the results as they stand. A {@link Progress} may call it. */
    public Results soFar() {
        return summary.of(
                Stream.concat(schemes.stream().map(SchemeRun::result), previousVersions.stream())
                        .toList(),
                threads,
                kernels);
    }

    /** Tells whether a point lacks counts because the last run was halted. */
    public boolean isUnfinished() {
        return schemes.stream().anyMatch(SchemeRun::isUnfinished);
    }

    /** Returns the hash of each file that the schemes read. */
    public Map<Path, String> files() {
        Map<Path, String> files = new TreeMap<>();
        schemes.forEach(scheme -> scheme.planned().plan().ifPresent(plan -> files.putAll(plan.files())));
        return files;
    }

    /** Returns what is the same for two runs only if their counts may be summed. The stop rule has no part in it. */
    String fingerprint() {
        String all = schemes.stream().map(scheme -> scheme.planned().identity()).collect(Collectors.joining("\n"))
                + (study.estimate().only() ? "\nestimates" : "")
                + study.estimate()
                        .sweep()
                        .map(sweep -> sweep.axis() + sweep.values())
                        .orElse("");
        return Hashing.sha256().hashString(all, StandardCharsets.UTF_8).toString();
    }
}
