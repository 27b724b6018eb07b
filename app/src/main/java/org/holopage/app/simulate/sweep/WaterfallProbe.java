package org.holopage.app.simulate.sweep;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.holopage.api.channel.Channel;
import org.holopage.app.plan.Plan;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.engine.Task;
import org.holopage.app.simulate.journal.Counts;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.study.StopRule;

/** Finds the top of a scheme's waterfall, from its formula or else by short runs. */
public final class WaterfallProbe {
    /** A probe takes about this many bits: enough to tell a FER of 0.5 from 0.1. */
    private static final int PROBE_BITS = 1 << 21;

    private final String name;
    private final Plan plan;
    private final Engine engine;
    private final Progress progress;
    private boolean unfinished;

    public WaterfallProbe(String name, Plan plan, Engine engine, Progress progress) {
        this.name = name;
        this.plan = plan;
        this.engine = engine;
        this.progress = progress;
    }

    /** Returns nothing if the engine is halted first. */
    public Optional<WaterfallSearch.Top> findTop() {
        Channel channel = plan.pipeline().channel();
        DoubleUnaryOperator ferAt = plan.closedForm()
                .<DoubleUnaryOperator>map(rates -> level -> rates.apply(level).fer())
                .orElse(this::probe);
        WaterfallSearch.Top top = new WaterfallSearch(channel.axis(), ferAt).find(channel, plan.rate());
        progress.idle();
        return unfinished ? Optional.empty() : Optional.of(top);
    }

    /**
     * Probes have their own key and noise, so the points chosen do not depend on counts already there, or bias them.
     */
    private double probe(double level) {
        int length = plan.pipeline().scheme().format().length();
        StopRule stop = StopRule.afterFrames(Math.max(32, Math.min(1024, PROBE_BITS / length)));
        Task probe = new Task(plan.key() + "/probe", plan.pipeline(), ~plan.seed());
        String label = name + ", finding the waterfall";
        Counts counts = engine.measureUndivided(probe, level, stop, (now, way) -> progress.working(label, now, way));
        unfinished |= counts.frames() < stop.frames();
        return unfinished ? 1 : new Measurement(level, counts.tally().payload()).fer();
    }
}
