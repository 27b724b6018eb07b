package org.holopage.app.cli.terminal;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.journal.Counts;
import org.jspecify.annotations.Nullable;

/** Progress for a terminal: a bar for the point under way, which gives place to a line when the point ends. */
public final class ProgressBars implements Progress {
    private static final int WIDTH = 79;
    private static final int LABEL_WIDTH = 40;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final ProgressLines lines;
    private @Nullable ProgressBar bar;

    public ProgressBars(PrintWriter err) {
        this.err = err;
        lines = new ProgressLines(err);
    }

    @Override
    public void working(String point, Counts counts, double share) {
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(point.substring(Math.max(0, point.length() - LABEL_WIDTH)))
                    .setInitialMax(100)
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.stepTo((long) (100 * Math.min(1, share)));
    }

    @Override
    public void finished(String point, Counts counts) {
        idle();
        lines.finished(point, counts);
    }

    @Override
    public void recalled(String point, Counts counts) {
        idle();
        lines.recalled(point, counts);
    }

    @Override
    public void tell(String sentence) {
        idle();
        lines.tell(sentence);
    }

    @Override
    public void idle() {
        if (bar != null) {
            bar.close();
            bar = null;
            draw("");
        }
    }

    private void draw(String line) {
        err.print(ERASE_LINE + line);
        err.flush();
    }
}
