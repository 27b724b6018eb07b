package org.holopage.app.best;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.TimedWait;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.simulate.journal.Journal;

/**
 * Examines several schemes at once, each with an engine of its own. Building a matrix or searching it takes only one
 * thread, so this keeps the others busy.
 */
final class SideBySide {
    /** A scheme in hand takes up to about so much memory for each bit of its frames and each thread, plus one. */
    private static final long BYTES_PER_BIT = 700;

    private final SearchSetup setup;
    private final Journal journal;
    private final EngineOptions options;
    private final Progress progress;

    SideBySide(SearchSetup setup, Journal journal, EngineOptions options, Progress progress) {
        this.setup = setup;
        this.journal = journal;
        this.options = options;
        this.progress = progress;
    }

    /** Returns what a job gives for each item, in order. What it throws is passed on. */
    <T, R> List<R> map(String label, List<T> items, BiFunction<Examiner, T, R> job) {
        long room = Runtime.getRuntime().maxMemory()
                / (BYTES_PER_BIT
                        * (options.threads() + 1)
                        * setup.requirements().length());
        ExecutorService pool = Executors.newFixedThreadPool(
                (int) Math.max(1, Math.min(room, options.threads())),
                new ThreadFactoryBuilder().setDaemon(true).build());
        AtomicInteger done = new AtomicInteger();
        Progress shared = new Progress() {
            @Override
            public void working(String point, Counts counts, double share) {
                synchronized (SideBySide.this) {
                    progress.working(label, counts, (double) done.get() / items.size());
                }
            }
        };
        try {
            List<Future<R>> results = items.stream()
                    .map(item -> pool.submit(() -> {
                        try (Engine engine = new Engine(options, journal)) {
                            checkHalt();
                            return job.apply(new Examiner(setup, engine, shared), item);
                        } finally {
                            done.incrementAndGet();
                        }
                    }))
                    .toList();
            return results.stream().map(this::await).toList();
        } finally {
            pool.shutdown();
            synchronized (this) {
                progress.idle();
            }
        }
    }

    private <R> R await(Future<R> result) {
        while (!TimedWait.finishes(result, TimedWait.SPELL_MILLIS)) {
            checkHalt();
        }
        return Objects.requireNonNull(Futures.getUnchecked(result));
    }

    synchronized void tell(String sentence) {
        checkHalt();
        progress.tell(sentence);
    }

    private void checkHalt() {
        if (options.halt().getAsBoolean()) {
            throw new HaltedException();
        }
    }
}
