package org.holopage.app.cli.terminal;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.holopage.app.messages.Numbers;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.journal.Counts;

/** Progress for a log: a line for each point, and now and then one for a point that takes long. */
public final class ProgressLines implements Progress {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final PrintWriter err;
    private long lastLine = System.nanoTime();

    public ProgressLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void working(String point, Counts counts, double share) {
        if (System.nanoTime() - lastLine > QUIET_NANOS) {
            print(point + ": " + (counts.frames() > 0 ? failures(counts) + " so far, " : "")
                    + (share < 1 ? Numbers.percent(share) + " of the way" : "finishing the batches that have begun"));
        }
    }

    @Override
    public void finished(String point, Counts counts) {
        print(point + ": " + failures(counts) + ", " + Numbers.fixed(counts.seconds(), 1) + " s");
    }

    @Override
    public void recalled(String point, Counts counts) {
        print(point + ": " + failures(counts) + ", from an earlier run");
    }

    @Override
    public void tell(String sentence) {
        print(sentence);
    }

    private static String failures(Counts counts) {
        return counts.tally().payload().frameErrors() + " of " + counts.frames() + " frames failed";
    }

    private void print(String line) {
        err.println(line);
        lastLine = System.nanoTime();
    }
}
