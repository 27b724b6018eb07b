package org.holopage.app.estimate;

import java.util.ArrayList;
import java.util.List;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.estimate.Estimator;
import org.holopage.api.estimate.Round;
import org.holopage.api.scheme.BitClass;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.messages.Numbers;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.RoundPath;
import org.holopage.app.simulate.engine.Task;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.study.StopRule;

/** Runs the rounds of one scheme's estimates on the engine, which journals them like any other batches. */
final class PointEstimator {

    private static final int USUAL_PILOTS = 8;

    private final String name;
    private final Plan plan;
    private final Estimator.Sampling sampling;
    private final String estimatorCode;
    private final int floorFrames;
    private final Engine engine;
    private final Progress progress;

    /**
     * What the rounds gave.
     *
     * @param roughFer that the pilot rounds point to, which is the same in every shard
     * @param seconds of wall time, with the pilots
     * @param finished whether it has all the frames that were planned
     */
    record Sampled(Estimate estimate, double roughFer, double seconds, boolean finished) {}

    PointEstimator(String name, Plan plan, SharedSampling shared, Engine engine, Progress progress) {
        this.name = name;
        this.plan = plan;
        sampling = shared.sampling();
        estimatorCode = shared.estimatorCode();
        floorFrames = shared.floorFrames();
        this.engine = engine;
        this.progress = progress;
    }

    /**
     * Estimates the whole payload's rates, and then those of each class whose errors are not the frame's usual ones.
     */
    Sampled withClasses(SweepPosition position, FrameBudget budget) {
        Sampled whole = at(position, budget);
        Estimate first = whole.estimate;
        List<Estimate.Rate> classes = new ArrayList<>(first.classes());
        double seconds = whole.seconds;
        boolean finished = whole.finished;
        FrameFormat format = plan.pipeline().scheme().format();
        for (int index = 0; index < classes.size(); index++) {
            BitClass bitClass = format.classes().get(index);
            if (bitClass.ownReading() || 2 * bitClass.members().weight() < format.payloadBits()) {
                Sampled aimed = run(position, new RoundPath(floorFrames, false, index, List.of()), budget);
                classes.set(index, aimed.estimate.classes().get(index));
                seconds += aimed.seconds;
                finished &= aimed.finished;
            }
        }
        return new Sampled(
                new Estimate(
                        first.level(),
                        first.frames(),
                        first.failures(),
                        first.total(),
                        first.waterfall(),
                        first.floor(),
                        first.regions(),
                        classes,
                        first.sets()),
                whole.roughFer,
                seconds,
                finished);
    }

    Sampled at(SweepPosition position, FrameBudget budget) {
        return run(position, new RoundPath(floorFrames, false, null, List.of()), budget);
    }

    Sampled floorAt(SweepPosition position, FrameBudget budget) {
        return run(position, new RoundPath(floorFrames, true, null, List.of()), budget);
    }

    private Sampled run(SweepPosition position, RoundPath start, FrameBudget budget) {
        Integer bitClass = start.bitClass();
        String label = name
                + (bitClass == null
                        ? ""
                        : ", "
                                + plan.pipeline()
                                        .scheme()
                                        .format()
                                        .classes()
                                        .get(bitClass)
                                        .name())
                + (start.floorAlone() ? ", floor at " : ", estimate at ")
                + position;
        double level = position.level();
        RoundPath path = start;
        Round round = path.follow(sampling, level);
        double seconds = 0;
        try {
            while (round instanceof Round.Pilot pilot) {
                Counts counts = pilot(pilot, path, level, label);
                seconds += counts.seconds();
                path = path.then(counts.tally().sums());
                round = pilot.next(counts.tally().sums());
            }
            progress.idle();
            Round.Last last = (Round.Last) round;
            Task task = Task.of(plan).sampled(estimatorCode, last, path);
            StopRule stop = budget.stopRule(last, engine.recall(task, level).frames());
            boolean known = engine.meets(task, level, stop);
            Counts counts = engine.measure(task, level, stop, (now, way) -> progress.working(label, now, way));
            boolean finished = engine.meets(task, level, stop);
            if (counts.frames() == 0 && !finished) {
                throw new HaltedException();
            }
            Estimate estimate = last.estimate(counts.tally().sums());
            Sampled sampled = new Sampled(estimate, last.roughFer(), seconds + counts.seconds(), finished);
            tell(
                    label,
                    bitClass == null
                            ? estimate.total().ber()
                            : estimate.classes().get(bitClass),
                    known ? "from an earlier run" : Numbers.fixed(sampled.seconds, 1) + " s");
            return sampled;
        } finally {
            progress.idle();
        }
    }

    private Counts pilot(Round.Pilot round, RoundPath path, double level, String label) {
        StopRule stop = StopRule.afterFrames((long) round.batches() * round.batchFrames());
        Counts counts = engine.measureUndivided(
                Task.of(plan).sampled(estimatorCode, round, path),
                level,
                stop,
                (now, way) ->
                        progress.working(label + ", pilots", now, (path.pilots().size() + way) / USUAL_PILOTS));
        if (counts.frames() < stop.frames()) {
            throw new HaltedException();
        }
        return counts;
    }

    private void tell(String label, Estimate.Rate ber, String source) {
        String found = "BER " + Numbers.rate(ber.value()) + (ber.trusted() ? "" : " (not to be trusted)") + " from "
                + Math.round(ber.effectiveSamples()) + " effective samples";
        progress.tell(label + ": " + (ber.value() == 0 ? "no error found" : found) + ", " + source);
    }
}
