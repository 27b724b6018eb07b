package org.holopage.app.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.analysis.FloorEstimator;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.app.container.Container;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.results.FloorResults;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.sweep.WaterfallSearch;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.study.FloorSettings;
import org.holopage.app.study.Study;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Worker;

/** Estimates the error floors of all a study's schemes, without simulating their waterfalls. */
public final class FloorSweep {
    private static final int PROBE_FRAMES = 64;
    private static final int LEVELS = 4;
    private static final double STEP_DB = 0.5;

    private final Study study;
    private final Planner planner;

    private record Job(String name, Plan plan, List<SweepPosition> positions) {}

    public FloorSweep(Container container, Study study) {
        this.study = study;
        planner = new Planner(container, study);
    }

    /**
     * Estimates each floor that can be, and lists the schemes left out.
     *
     * @throws InputException if the study is at fault, or all would be left out
     */
    public FloorResults run(FloorEstimator estimator, int threads, Progress progress) {
        List<FloorPoint> points = new ArrayList<>();
        List<FloorResults.Skipped> skipped = new ArrayList<>();
        for (Job job : study.schemes().stream().map(this::job).toList()) {
            SchemeFloor floors = new SchemeFloor(estimator, study, job.name(), job.plan(), threads, progress);
            try {
                job.positions().forEach(floors::at);
                points.addAll(floors.points(job.positions().get(0).axis()));
            } catch (InputException e) {
                skipped.add(
                        new FloorResults.Skipped(job.name(), e.faults().get(0).message()));
            }
        }
        if (points.isEmpty()) {
            throw new InputException(
                    study.origin(),
                    "there is no floor to estimate. "
                            + (skipped.isEmpty()
                                    ? "Add a scheme of type ldpc."
                                    : skipped.get(0).reason()));
        }
        return new FloorResults(study.name(), points, skipped);
    }

    private Job job(Study.Entry entry) {
        Plan plan = planner.plan(entry);
        return new Job(
                entry.name(),
                plan,
                study.floor()
                        .sweep()
                        .or(entry::sweep)
                        .map(sweep -> SchemeFloor.positions(FloorSettings.overLevels(sweep), plan, study))
                        .orElseGet(() -> pastWaterfall(plan)));
    }

    /** Returns a few round levels from where the waterfall should have ended. */
    private List<SweepPosition> pastWaterfall(Plan plan) {
        Pipeline pipeline = plan.pipeline();
        Channel channel = pipeline.channel();
        Worker worker = pipeline.newWorker();
        int frames = Math.min(PROBE_FRAMES, pipeline.batchFrames());
        WaterfallSearch.Top top = new WaterfallSearch(
                        channel.axis(),
                        level -> new Measurement(
                                        level,
                                        worker.run(level, ~study.seed(), 0, frames)
                                                .payload())
                                .fer())
                .find(channel, plan.rate());
        // Five widths from the top, the waterfall's FER is under 1e-6.
        double end = channel.axis() == Axis.SNR_DB
                ? Math.ceil(10 * (top.level() + 5 * top.width())) / 10
                : top.level() * Math.exp(-5 * top.width() / top.level());
        return IntStream.range(0, LEVELS)
                .mapToDouble(i -> channel.axis() == Axis.SNR_DB ? end + i * STEP_DB : end * Math.pow(0.8, i))
                .mapToObj(level -> SweepPosition.atLevel(
                        channel, new BigDecimal(level).round(new MathContext(3)).doubleValue()))
                .toList();
    }
}
