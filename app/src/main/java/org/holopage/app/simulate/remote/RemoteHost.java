package org.holopage.app.simulate.remote;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.holopage.api.data.VectorPath;
import org.holopage.api.estimate.Estimator;
import org.holopage.api.estimate.Round;
import org.holopage.app.container.Container;
import org.holopage.app.messages.Failures;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.simulate.engine.BatchRange;
import org.holopage.app.simulate.engine.BatchSource;
import org.holopage.app.simulate.engine.ClusterMessages;
import org.holopage.app.simulate.engine.RoundPath;
import org.holopage.app.study.Study;
import org.holopage.app.study.StudyReader;
import org.holopage.app.study.StudyText;
import org.holopage.pipeline.Stage;
import org.holopage.pipeline.Worker;

/**
 * Holopage on one of a cluster's machines: a container that was started from the {@link JobArchive}, and answers the
 * requests of any number of threads. The cluster knows it only by its name and by the JDK's interfaces.
 */
public final class RemoteHost implements UnaryOperator<String> {
    private final Path archive;
    private final Container container;

    private final LoadingCache<String, Workers> cache = lastOnly(this::workers);

    private record Workers(Plan plan, Queue<Worker> idle, LoadingCache<RoundAt, Round> rounds) {}

    private record RoundAt(RoundPath path, double level) {}

    /** Starts from unpacked archive. */
    public RemoteHost(Path archive) {
        this.archive = archive;
        container = Container.start(archive.resolve("bundles"));
        Runtime.getRuntime().addShutdownHook(new Thread(container::close));
        Path plugins = archive.resolve(JobArchive.PLUGINS);
        container.plugins().load(Files.isDirectory(plugins) ? List.of(plugins) : List.of());
    }

    @Override
    public String apply(String text) {
        ClusterMessages.Request request = ClusterMessages.read(text, ClusterMessages.Request.class);
        try {
            return ClusterMessages.write(answer(request));
        } catch (OutOfMemoryError e) {
            return failure("an executor is out of memory. Raise spark.executor.memory.");
        } catch (RuntimeException | Error e) {
            String faults = String.join(" ", container.plugins().faults());
            return failure((Failures.describe(e) + " " + faults).strip());
        }
    }

    private static String failure(String message) {
        return ClusterMessages.write(new ClusterMessages.Reply(List.of(), 0, Map.of(), Map.of(), message));
    }

    private ClusterMessages.Reply answer(ClusterMessages.Request request) {
        Workers workers = cache.getUnchecked(request.recipe());
        if (!request.key().startsWith(workers.plan().key())) {
            throw new IllegalStateException("a file or a bundle changed while the run was starting. Run it again.");
        }
        long start = System.nanoTime();
        BatchRange range = request.range();
        Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
        List<BatchRange.Piece> pieces = request.round() == null
                ? simulate(range, workers, seconds)
                : sample(range, workers.rounds().getUnchecked(new RoundAt(request.round(), range.level())));
        return new ClusterMessages.Reply(pieces, (System.nanoTime() - start) / 1e9, seconds, VectorPath.chosen(), null);
    }

    private static List<BatchRange.Piece> sample(BatchRange range, Round round) {
        return range.simulate(BatchSource.of(round), round.batchFrames());
    }

    private static List<BatchRange.Piece> simulate(BatchRange range, Workers workers, Map<Stage, Double> seconds) {
        Worker worker = Objects.requireNonNullElseGet(
                workers.idle().poll(), workers.plan().pipeline()::newWorker);
        for (Stage stage : Stage.values()) {
            seconds.put(stage, -worker.nanos(stage) / 1e9);
        }
        List<BatchRange.Piece> pieces =
                range.simulate(worker::run, workers.plan().pipeline().batchFrames());
        seconds.replaceAll((stage, before) -> before + worker.nanos(stage) / 1e9);
        workers.idle().add(worker);
        return pieces;
    }

    private Workers workers(String recipe) {
        Study study =
                StudyReader.read(new StudyText(recipe, "the task", "task", archive), List.of(), container.catalog());
        Plan plan = new Planner(container, study).plan(study.schemes().get(0));
        LoadingCache<Integer, Estimator.Sampling> samplings = lastOnly(
                floorFrames -> plan.sampling(container.service(Estimator.class).orElseThrow(), floorFrames));
        return new Workers(
                plan,
                new ConcurrentLinkedQueue<>(),
                lastOnly(at -> at.path.follow(samplings.getUnchecked(at.path.floorFrames()), at.level)));
    }

    /** The driver finishes one point before it starts the next, so one value at a time is enough. */
    private static <K, V> LoadingCache<K, V> lastOnly(Function<K, V> source) {
        return CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(1).build(CacheLoader.from(source::apply));
    }
}
