package org.holopage.app.simulate.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.messages.FatalException;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.Shard;
import org.holopage.app.simulate.engine.Task;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;

/** One pass over a scheme's points: those of its sweep, or else of its waterfall. */
public final class Sweeper {

    private final Study.Entry entry;
    private final Planner planner;
    private final List<SimulatedPoint> points = new ArrayList<>();
    private final Engine engine;
    private final Progress progress;
    private Runnable onChange = () -> {};
    private int visited;
    private boolean unfinished;

    public Sweeper(Study.Entry entry, Planner planner, Engine engine, Progress progress) {
        this.entry = entry;
        this.planner = planner;
        this.engine = engine;
        this.progress = progress;
    }

    /**
     * Simulates what the journal lacks.
     *
     * @param earlier the result of the pass before, whose points stay until they are reached
     * @param soFar told of the result as it grows
     */
    public SweepResult run(Plan plan, SweepResult earlier, Consumer<SweepResult> soFar) {
        points.addAll(earlier.points());
        onChange = () -> soFar.accept(earlier.withPoints(points));
        Optional<String> failure = Optional.empty();
        try {
            entry.sweep().ifPresentOrElse(sweep -> follow(sweep, plan), () -> walkWaterfall(plan));
        } catch (FatalException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            failure = Optional.of(planner.describeFailure(entry, e));
        } finally {
            progress.idle();
        }
        points.subList(visited, points.size()).clear();
        return new SweepResult(List.copyOf(points), unfinished, notes(), engine.release(), failure);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (engine.options().isPartial()) {
            Shard shard = engine.options().shards().get(0);
            notes.add("Shard " + shard.index() + " of " + shard.count() + " alone. 'holopage merge' joins the shards.");
        }
        if (points.stream().anyMatch(SimulatedPoint::looksInverted)) {
            notes.add("Most bits come out wrong, as if a sign were turned. A positive LLR means 0.");
        }
        if (unfinished) {
            notes.add("Unfinished: not every point has met the stop rule yet.");
        }
        return notes;
    }

    private void follow(Sweep sweep, Plan base) {
        for (double value : sweep.values()) {
            Plan here = sweep.setsLevel() ? base : planner.plan(entry, sweep, value);
            SweepPosition position = SweepPosition.of(
                    sweep,
                    value,
                    here.pipeline().channel(),
                    here.rate(),
                    planner.study().medium());
            // Each further point would cost a channel, only to be found empty.
            if (measure(here, position).frames() == 0 && unfinished && !sweep.setsLevel()) {
                return;
            }
        }
    }

    private void walkWaterfall(Plan plan) {
        Channel channel = plan.pipeline().channel();
        Optional<WaterfallSearch.Top> top = new WaterfallProbe(entry.name(), plan, engine, progress).findTop();
        if (top.isEmpty()) {
            unfinished = true;
            return;
        }
        WaterfallLevels walk = new WaterfallLevels(channel.axis(), top.get(), entry.stop());
        EngineOptions options = engine.options();
        Counts counts;
        do {
            counts = measure(plan, SweepPosition.atLevel(channel, walk.level()));
        } while (options.isPartial()
                ? walk.advanceShard(counts, options.shards().get(0).count())
                : walk.advance(counts));
    }

    private Counts measure(Plan plan, SweepPosition position) {
        String label = entry.name() + ", " + position;
        Channel channel = plan.pipeline().channel();
        List<RegionLaw> laws = List.copyOf(channel.laws(position.level()));
        if (laws.size() != channel.shares().size()) {
            throw new IllegalStateException("the channel returns " + laws.size() + " laws for "
                    + channel.shares().size() + " regions");
        }
        FrameFormat format = plan.pipeline().scheme().format();
        Consumer<Counts> show =
                counts -> show(new SimulatedPoint(position, channel.axis(), format, laws, channel.labelBits(), counts));
        Task task = Task.of(plan);
        boolean known = engine.meets(task, position.level(), entry.stop());
        Counts counts = engine.measure(task, position.level(), entry.stop(), (now, way) -> {
            show.accept(now);
            progress.working(label, now, way);
        });
        unfinished |= engine.halted() && !engine.meets(task, position.level(), entry.stop());
        if (counts.frames() > 0) {
            show.accept(counts);
            visited++;
            if (known) {
                progress.recalled(label, counts);
            } else if (!engine.halted()) {
                progress.finished(label, counts);
            }
        }
        return counts;
    }

    private void show(SimulatedPoint point) {
        if (point.counts().frames() == 0) {
            return;
        }
        if (visited < points.size() && points.get(visited).position().equals(point.position())) {
            points.set(visited, point);
        } else {
            points.removeIf(old -> old.position().equals(point.position()));
            points.add(visited, point);
        }
        onChange.run();
    }
}
