package org.holopage.app.simulate.engine;

import com.google.common.base.Throwables;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.holopage.app.messages.FatalException;

/** Waits for work on other threads, in spells short enough to notice a halt. */
public final class TimedWait {
    /** Often enough that Ctrl-C seems to act at once. */
    public static final long SPELL_MILLIS = 100;

    private TimedWait() {}

    /** Tells whether the work ends in time. What it throws is passed on. */
    public static boolean finishes(Future<?> work, long millis) {
        try {
            work.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FatalException("the run was interrupted. Its counts are kept.", e);
        }
    }
}
