package org.holopage.app.best;

import java.util.Optional;
import org.holopage.app.capacity.LengthLimit;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.plan.Plan;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.Task;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.study.StopRule;

/** Finds where one scheme's waterfall lies, with few frames. Its width is not measured, but taken from the length. */
final class ShortRun {
    /** The waterfalls of iterative decoders are about so many times as wide as that of the best code. */
    private static final double WIDER = 1.25;

    private static final double WIDEST_DB = 2;
    private static final double HIGHEST_DB = 40;
    private static final int PROBE_BITS = 1 << 18;
    private static final int ERRORS = 40;

    /** With fewer errors or a higher FER, a point says too little of where the line is. */
    private static final int FEWEST_ERRORS = 4;

    private static final double HIGHEST_FER = 0.6;
    private static final int MOST_POINTS = 4;

    private final Plan plan;
    private final Engine engine;
    private final Progress progress;
    private final int length;

    ShortRun(Plan plan, Engine engine, Progress progress) {
        this.plan = plan;
        this.engine = engine;
        this.progress = progress;
        length = plan.pipeline().scheme().format().length();
    }

    /** Returns roughly where the waterfall is, by bisection from a guess in dB, unless frames fail at any SNR. */
    Optional<Waterfall> locate(double guess) {
        double stride = Math.max(0.04, 2 * width(guess));
        double low = guess;
        double high = guess;
        if (mostlyFails(guess)) {
            for (high += stride; mostlyFails(high); high += stride) {
                if (high > HIGHEST_DB) {
                    return Optional.empty();
                }
                low = high;
                stride *= 2;
            }
        } else {
            for (low -= stride; low > -HIGHEST_DB && !mostlyFails(low); low -= stride) {
                high = low;
                stride *= 2;
            }
        }
        while (high - low > 1.5 * width(low)) {
            double middle = (low + high) / 2;
            if (mostlyFails(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(new Waterfall((low + high) / 2, width(high)));
    }

    /** Moves a waterfall through a point that is as far down as so many frames can measure. */
    Waterfall measure(Waterfall rough, long frames) {
        Waterfall line = rough;
        double aim = Gaussian.inverseTail(Math.min(0.2, 0.5 * ERRORS / frames));
        for (int point = 0; point < MOST_POINTS; point++) {
            Measurement seen = run(line.at(aim), new StopRule(ERRORS, frames, Double.POSITIVE_INFINITY));
            double fer = (seen.errors().frameErrors() + 0.5) / (seen.errors().frames() + 1);
            line = Waterfall.through(seen.level(), Gaussian.inverseTail(fer), line.width());
            if (seen.errors().frameErrors() >= FEWEST_ERRORS && fer <= HIGHEST_FER) {
                break;
            }
        }
        return line;
    }

    private double width(double snrDb) {
        return Math.max(
                1e-3,
                Math.min(WIDEST_DB, WIDER * LengthLimit.width(plan.pipeline().channel(), snrDb, length)));
    }

    private boolean mostlyFails(double snrDb) {
        return run(Math.rint(1e4 * snrDb) / 1e4, StopRule.afterFrames(Math.max(1, Math.min(64, PROBE_BITS / length))))
                        .fer()
                >= 0.5;
    }

    /** Each limit on frames has counts of its own, so that those of a longer search do not change a shorter one. */
    private Measurement run(double snrDb, StopRule stop) {
        Task task = new Task(plan.key() + "/screen-" + stop.frames(), plan.pipeline(), plan.seed() + stop.frames());
        Counts counts = engine.measureUndivided(task, snrDb, stop, (now, way) -> progress.working("", now, way));
        if (counts.progress(stop) < 1) {
            throw new HaltedException();
        }
        return new Measurement(snrDb, counts.tally().payload());
    }
}
