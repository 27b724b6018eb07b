package org.holopage.app.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.holopage.api.analysis.Floor;
import org.holopage.api.analysis.FloorEstimator;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.app.messages.Numbers;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.study.FloorSettings;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;
import org.holopage.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/** One scheme's error floor at the levels asked for so far. Its code is searched once, at the first of them. */
final class SchemeFloor {
    private final FloorEstimator estimator;
    private final Study study;
    private final String name;
    private final Plan plan;
    private final int threads;
    private final Progress progress;
    private final Map<Double, Timed> estimates = new TreeMap<>();
    private FloorEstimator.@Nullable Sets sets;

    /** What the floor adds to a scheme's results. */
    record Outcome(List<FloorPoint> points, List<String> notes) {
        static Outcome none(String... notes) {
            return new Outcome(List.of(), List.of(notes));
        }
    }

    private record Timed(SweepPosition position, Floor floor, double seconds) {}

    SchemeFloor(FloorEstimator estimator, Study study, String name, Plan plan, int threads, Progress progress) {
        this.estimator = estimator;
        this.study = study;
        this.name = name;
        this.plan = plan;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns a scheme's error floor, yet to be estimated, if the study has levels for it and a bundle can tell. */
    static Optional<SchemeFloor> forRun(Planner planner, String name, Plan plan, int threads, Progress progress) {
        Study study = planner.study();
        return planner.service(FloorEstimator.class)
                .filter(unused -> study.floor().sweep().isPresent()
                        && plan.pipeline().scheme().code().isPresent())
                .map(estimator -> new SchemeFloor(estimator, study, name, plan, threads, progress));
    }

    /** Returns all of a study that a floor depends on, beside its plan. */
    static Object settings(Study study) {
        FloorSettings rule = study.floor();
        return List.of(rule.frames(), rule.sweep().map(sweep -> sweep.axis() + sweep.values()), study.medium());
    }

    /** Returns where the values of a sweep lie for a scheme. */
    static List<SweepPosition> positions(Sweep sweep, Plan plan, Study study) {
        return sweep.values().stream()
                .map(value -> SweepPosition.of(sweep, value, plan.pipeline().channel(), plan.rate(), study.medium()))
                .toList();
    }

    /**
     * Estimates the floor at the study's levels for it.
     *
     * @param axis of the scheme's simulated points
     * @param halted asked before each estimate
     */
    Outcome complete(String axis, BooleanSupplier halted) {
        try {
            positions(study.floor().sweep().orElseThrow(), plan, study).stream()
                    .takeWhile(unused -> !halted.getAsBoolean())
                    .forEach(this::at);
            return new Outcome(points(axis), List.of());
        } catch (InputException e) {
            return Outcome.none(
                    "Its error floor is not estimated. " + e.faults().get(0).message());
        }
    }

    /** @throws InputException if the scheme's floor cannot be estimated */
    Floor at(SweepPosition position) {
        return estimates
                .computeIfAbsent(position.level(), level -> estimate(position))
                .floor();
    }

    private Timed estimate(SweepPosition position) {
        long start = System.nanoTime();
        Pipeline pipeline = plan.pipeline();
        if (sets == null) {
            int frames = study.floor().framesFor(pipeline.scheme().format().length());
            sets = estimator.search(
                    pipeline.scheme(), pipeline.channel(), pipeline.placement(), position.level(), frames);
        }
        Floor floor = sets.floor(position.level(), study.seed(), threads);
        double seconds = (System.nanoTime() - start) / 1e9;
        progress.tell(name + ", floor at " + position.axis() + " " + Numbers.fixed(position.value(), 3) + ": "
                + (floor.failures() == 0
                        ? "none found"
                        : "BER " + Numbers.rate(floor.ber().value())) + ", "
                + Numbers.fixed(seconds, 1) + " s");
        return new Timed(position, floor, seconds);
    }

    /** Returns the estimates by rising level. Each has a place on the axis of the scheme's own points, if any. */
    List<FloorPoint> points(String axis) {
        Channel channel = plan.pipeline().channel();

        return estimates.values().stream()
                .map(estimate -> FloorPoint.of(
                        name,
                        estimate.position().alsoOn(axis, study.medium()).coordinates(channel.axis(), plan.pixelRate()),
                        estimate.floor(),
                        estimate.seconds()))
                .toList();
    }
}
