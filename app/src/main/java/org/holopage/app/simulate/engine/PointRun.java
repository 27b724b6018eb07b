package org.holopage.app.simulate.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.simulate.journal.JournalEntry;
import org.holopage.app.study.StopRule;
import org.holopage.pipeline.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Hands out one point's batches to any number of threads, and sums what comes back in the order of the batches. The
 * stop rule is tried after each, so the counts do not depend on who ran what.
 */
final class PointRun {
    private final Task task;
    private final double level;
    private final StopRule stop;
    private final int batchFrames;
    private final double earlierSeconds;
    private final Map<Long, BatchRange.Piece> early = new HashMap<>();

    private long started;
    private long handedOut;
    private long summed;
    private Tally total;
    private boolean closed;
    private boolean ended;

    private Tally unsaved;
    private long saved;
    private double savedSeconds;
    private @Nullable Tally cutShort;

    /** Continues after the whole batches that are known. */
    PointRun(Task task, JournalEntry known, StopRule stop) {
        this.task = task;
        this.level = known.level();
        this.stop = stop;
        batchFrames = task.batchFrames();
        earlierSeconds = known.counts().seconds();
        handedOut = known.batches();
        summed = handedOut;
        saved = handedOut;
        total = known.counts().tally();
        unsaved = task.noCounts();
    }

    Task task() {
        return task;
    }

    StopRule stop() {
        return stop;
    }

    synchronized void startClock() {
        started = System.nanoTime();
    }

    synchronized long batchesLeft() {
        return (stop.frames() - 1) / batchFrames + 1 - handedOut;
    }

    /** Returns the next batches, or none if the point needs no more. */
    synchronized BatchRange claim(long most) {
        boolean timeIsUp = handedOut > 0 && earlierSeconds + elapsed() >= stop.seconds();
        long batches = closed || ended || timeIsUp ? 0 : Math.min(most, batchesLeft());
        long errorsLacking = stop.frameErrors() == StopRule.NO_LIMIT
                ? Long.MAX_VALUE
                : stop.frameErrors() - total.payload().frameErrors();
        handedOut += batches;
        return new BatchRange(
                level, task.seed(), task.shard(), handedOut - batches, batches, stop.frames(), errorsLacking);
    }

    synchronized void add(BatchRange.Piece piece) {
        early.put(piece.first(), piece);
        while (!ended && early.containsKey(summed)) {
            BatchRange.Piece next = Objects.requireNonNull(early.remove(summed));
            total = total.plus(next.tally());
            if (next.tally().payload().frames() == next.batches() * batchFrames) {
                unsaved = unsaved.plus(next.tally());
                summed += next.batches();
            } else {
                cutShort = next.tally();
            }
            ended = total.payload().frameErrors() >= stop.frameErrors();
        }
    }

    /** Hands out no more batches. Those in flight still count. */
    synchronized void close() {
        closed = true;
    }

    /** Counts nothing more. */
    synchronized void end() {
        ended = true;
    }

    synchronized Counts counts() {
        return new Counts(total, earlierSeconds + elapsed());
    }

    /** Returns what was summed since the last call, for the journal. */
    synchronized List<JournalEntry> drain() {
        List<JournalEntry> entries = new ArrayList<>();
        if (summed > saved) {
            entries.add(entry(saved, summed - saved, unsaved));
            saved = summed;
            unsaved = task.noCounts();
        }
        if (cutShort != null) {
            entries.add(entry(summed, 0, cutShort));
            cutShort = null;
        }
        return entries;
    }

    private JournalEntry entry(long first, long batches, Tally tally) {
        double before = savedSeconds;
        savedSeconds = elapsed();
        return new JournalEntry(task.label(), level, first, batches, new Counts(tally, savedSeconds - before));
    }

    private double elapsed() {
        return (System.nanoTime() - started) / 1e9;
    }
}
