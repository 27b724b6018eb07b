package org.holopage.app.estimate;

import com.google.common.util.concurrent.Futures;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.holopage.app.simulate.engine.TimedWait;
import org.jspecify.annotations.Nullable;

/**
 * A value that takes seconds or minutes. It is kept until what it rests on changes, and worked out on a thread of its
 * own, which a halt need not wait for.
 */
final class CachedAnalysis<T> {

    private Optional<T> value = Optional.empty();
    private @Nullable Object basis;

    /** Returns the value, if it was worked out on an equal basis. */
    Optional<T> get(Object wanted) {
        return wanted.equals(basis) ? value : Optional.empty();
    }

    /** Works the value out, unless it is known or the run halts first. What the job throws is passed on. */
    void compute(Object wanted, Function<BooleanSupplier, T> job, BooleanSupplier halted) {
        if (get(wanted).isEmpty()) {
            value = unlessHalted(job, halted);
            basis = wanted;
        }
    }

    /** Runs a job, which is told when nobody waits for it any more. */
    private static <T> Optional<T> unlessHalted(Function<BooleanSupplier, T> job, BooleanSupplier halted) {
        if (halted.getAsBoolean()) {
            return Optional.empty();
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        FutureTask<T> work = new FutureTask<>(() -> job.apply(abandoned::get));
        Thread thread = new Thread(work, "holopage-analysis");
        thread.setDaemon(true);
        thread.start();
        while (!TimedWait.finishes(work, TimedWait.SPELL_MILLIS)) {
            if (halted.getAsBoolean()) {
                abandoned.set(true);
                return Optional.empty();
            }
        }
        return Optional.ofNullable(Futures.getUnchecked(work));
    }
}
