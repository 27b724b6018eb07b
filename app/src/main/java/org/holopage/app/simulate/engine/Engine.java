package org.holopage.app.simulate.engine;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjDoubleConsumer;
import org.holopage.api.data.VectorPath;
import org.holopage.app.messages.FatalException;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.simulate.journal.Journal;
import org.holopage.app.simulate.journal.JournalEntry;
import org.holopage.app.study.StopRule;
import org.holopage.pipeline.Stage;

/**
 * Simulates one point at a time on all its threads, and continues from the journal. Once it is halted, it only reads
 * the journal. Call it from one thread.
 */
public final class Engine implements AutoCloseable {
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** How long a halt waits for the batches in flight. One that takes longer, or hangs, is left uncounted. */
    private static final long GRACE_MILLIS = 1000;

    private final EngineOptions options;
    private final Journal journal;
    private final LocalExecutor local;
    private final Optional<ClusterExecutor> remote;
    private final ExecutorService pool = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("holopage-%d")
            .build());
    private boolean halted;

    public Engine(EngineOptions options, Journal journal) {
        this.options = options;
        this.journal = journal;
        local = new LocalExecutor(options.threads());
        remote = options.cluster().map(ClusterExecutor::new);
    }

    public EngineOptions options() {
        return options;
    }

    public boolean halted() {
        halted = halted || options.halt().getAsBoolean();
        return halted;
    }

    /**
     * Returns the counts of this engine's shards of a point, once they meet a rule. What a part throws is passed on,
     * and the counts before it are kept.
     *
     * @param watcher told a few times a second of the counts, and of the share of the way to the nearest limit
     */
    public Counts measure(Task task, double level, StopRule stop, ObjDoubleConsumer<Counts> watcher) {
        Counts sum = new Counts(task.noCounts(), 0);
        for (Shard shard : options.shards()) {
            Counts before = sum;
            StopRule own = shard.share(stop, task.batchFrames());
            sum = sum.plus(
                    measureUndivided(task.in(shard), level, own, (now, way) -> watcher.accept(before.plus(now), way)));
        }
        return sum;
    }

    /** Returns what the journal has of this engine's shards of a point. */
    public Counts recall(Task task, double level) {
        return measure(task, level, StopRule.afterFrames(0), (now, way) -> {});
    }

    /** As {@link #measure}, for counts that every shard needs in full. */
    public Counts measureUndivided(Task task, double level, StopRule stop, ObjDoubleConsumer<Counts> watcher) {
        if (lacks(task, level, stop) && !halted()) {
            PointRun run = new PointRun(task, whole(task, level), stop);
            try {
                follow(run, start(run), watcher);
            } finally {
                run.end();
                journal.append(run.drain());
            }
        }
        return journal.counts(whole(task, level));
    }

    /** Tells whether each of this engine's shards of a point meets a rule. */
    public boolean meets(Task task, double level, StopRule stop) {
        int batchFrames = task.batchFrames();
        return options.shards().stream()
                .noneMatch(shard -> lacks(task.in(shard), level, shard.share(stop, batchFrames)));
    }

    /** Errors in a batch that was cut short do not end a point, since a single run would have finished the batch. */
    private boolean lacks(Task task, double level, StopRule stop) {
        return journal.counts(whole(task, level)).frames() < stop.frames()
                && whole(task, level).counts().progress(stop) < 1;
    }

    private JournalEntry whole(Task task, double level) {
        return journal.whole(task.label(), level, task.noCounts());
    }

    private CompletableFuture<Void> start(PointRun run) {
        BatchExecutor executor = run.task().recipe().isPresent() && remote.isPresent() ? remote.get() : local;
        Iterable<Runnable> jobs = executor.jobs(run);
        run.startClock();
        CompletableFuture<Void> all = CompletableFuture.allOf();
        for (Runnable job : jobs) {
            all = CompletableFuture.allOf(
                    all, CompletableFuture.runAsync(job, pool).whenComplete((unused, thrown) -> run.close()));
        }
        return all;
    }

    private void follow(PointRun run, CompletableFuture<Void> work, ObjDoubleConsumer<Counts> watcher) {
        long saved = System.nanoTime();
        while (!finishes(work, TimedWait.SPELL_MILLIS)) {
            if (halted()) {
                run.close();
                finishes(work, GRACE_MILLIS);
                return;
            }
            Counts now = run.counts();
            watcher.accept(now, now.progress(run.stop()));
            if (System.nanoTime() - saved >= SAVE_NANOS) {
                saved = System.nanoTime();
                journal.append(run.drain());
            }
        }
    }

    private boolean finishes(CompletableFuture<Void> work, long millis) {
        try {
            return TimedWait.finishes(work, millis);
        } catch (FatalException e) {
            // The signal that halts a run may also have ended its executors.
            if (halted()) {
                return true;
            }
            throw e;
        }
    }

    /** Lets the workers go, and returns the seconds spent in each stage since the last call, summed over threads. */
    public Map<Stage, Double> release() {
        Map<Stage, Double> spent = local.release();
        remote.ifPresent(
                executor -> executor.release().forEach((stage, seconds) -> spent.merge(stage, seconds, Double::sum)));
        return spent;
    }

    /** Returns "vector" or "scalar" for each kernel that has run, on the cluster if there is one. */
    public Map<String, String> kernels() {
        return remote.map(ClusterExecutor::kernels).orElseGet(VectorPath::chosen);
    }

    /** A batch that was left behind is not interrupted, which could break a class that it is loading for good. */
    @Override
    public void close() {
        pool.shutdown();
    }
}
