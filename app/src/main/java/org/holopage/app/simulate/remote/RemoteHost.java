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
import java.util.function.UnaryOperator;
import org.holopage.api.data.VectorPath;
import org.holopage.app.container.Container;
import org.holopage.app.messages.Failures;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.simulate.engine.BatchRange;
import org.holopage.app.simulate.engine.ClusterMessages;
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

    /** The driver finishes one point before it starts the next, so one task at a time is enough. */
    private final LoadingCache<String, Workers> cache =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(1).build(CacheLoader.from(this::workers));

    private record Workers(Plan plan, Queue<Worker> idle) {}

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
        return ClusterMessages.write(new ClusterMessages.Reply(List.of(), Map.of(), Map.of(), message));
    }

    private ClusterMessages.Reply answer(ClusterMessages.Request request) {
        Workers workers = cache.getUnchecked(request.recipe());
        if (!workers.plan().key().equals(request.key())) {
            throw new IllegalStateException("a file or a bundle changed while the run was starting. Run it again.");
        }
        Worker worker = Objects.requireNonNullElseGet(
                workers.idle().poll(), workers.plan().pipeline()::newWorker);
        Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
        for (Stage stage : Stage.values()) {
            seconds.put(stage, -worker.nanos(stage) / 1e9);
        }
        List<BatchRange.Piece> pieces =
                request.range().simulate(worker, workers.plan().pipeline().batchFrames());
        seconds.replaceAll((stage, before) -> before + worker.nanos(stage) / 1e9);
        workers.idle().add(worker);
        return new ClusterMessages.Reply(pieces, seconds, VectorPath.chosen(), null);
    }

    private Workers workers(String recipe) {
        Study study =
                StudyReader.read(new StudyText(recipe, "the task", "task", archive), List.of(), container.catalog());
        Plan plan = new Planner(container, study).plan(study.schemes().get(0));
        return new Workers(plan, new ConcurrentLinkedQueue<>());
    }
}
