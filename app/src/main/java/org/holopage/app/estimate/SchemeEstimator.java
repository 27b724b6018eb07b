package org.holopage.app.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.holopage.app.capacity.ClosedForms;
import org.holopage.app.capacity.MeasuredCurve;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.messages.FatalException;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.PlannedScheme;
import org.holopage.app.plan.Planner;
import org.holopage.app.results.PageView;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.sweep.SweepResult;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.study.Study;

/** Works out one scheme's {@link Estimates}. The slow ones are asked for one by one, and kept. */
public final class SchemeEstimator {
    private static final double VIEWED_FER = 0.2;
    private static final Object PLAN_ALONE = List.of();

    private final PlannedScheme scheme;
    private final Planner planner;
    private final Cache cache;
    private List<String> notes = List.of();
    private Optional<String> failure = Optional.empty();

    /** While a study is watched, it lasts as long as the plan. */
    private record Cache(
            CachedAnalysis<ThresholdAndLimit> threshold,
            CachedAnalysis<PageView> view,
            CachedAnalysis<SchemeFloor.Outcome> floor) {}

    /** Starts with what an earlier estimator knows of the same plan. */
    public SchemeEstimator(PlannedScheme scheme, Planner planner, List<SchemeEstimator> earlier) {
        this.scheme = scheme;
        this.planner = planner;
        cache = earlier.stream()
                .filter(old -> old.scheme.plan().equals(scheme.plan())
                        && old.scheme.name().equals(scheme.name()))
                .map(old -> old.cache)
                .findFirst()
                .orElseGet(() -> new Cache(new CachedAnalysis<>(), new CachedAnalysis<>(), new CachedAnalysis<>()));
    }

    public void findThreshold(SweepResult sweep, BooleanSupplier halted) {
        attempt(
                sweep,
                plan -> cache.threshold.compute(PLAN_ALONE, abandoned -> ThresholdAndLimit.of(planner, plan), halted));
    }

    /** Simulates a page to look at, at the point where both failed and decoded frames are most likely to show. */
    public void viewPage(SweepResult sweep, BooleanSupplier halted) {
        attempt(
                sweep,
                plan -> viewedLevel(sweep)
                        .filter(level -> plan.pipeline().channel().page().isPresent())
                        .ifPresent(level -> cache.view.compute(
                                level,
                                abandoned -> PageViewer.view(scheme.name(), plan.pipeline(), level, plan.seed()),
                                halted)));
    }

    /** Estimates the error floor, if all the counts are in. */
    public void estimateFloor(SweepResult sweep, int threads, Progress progress, BooleanSupplier halted) {
        attempt(
                sweep,
                plan -> SchemeFloor.forRun(planner, scheme.name(), plan, threads, progress)
                        .filter(unused -> !sweep.unfinished())
                        .ifPresent(floor -> {
                            Object basis = floorBasis(sweep);
                            cache.floor.compute(
                                    basis, stop -> floor.complete(sweep.measurements(), scheme.axis(), stop), halted);
                            notes = cache.floor.get(basis).isPresent()
                                    ? List.of()
                                    : List.of("Its error floor is not estimated, since the run was stopped.");
                        }));
    }

    /** Returns what is known by now, which takes no time. */
    public Estimates estimates(SweepResult sweep) {
        SchemeFloor.Outcome floor = cache.floor.get(floorBasis(sweep)).orElse(SchemeFloor.Outcome.none());
        OperatingPoint point = operatingPoint(sweep, floor);
        return new Estimates(
                usablePlan(sweep)
                        .flatMap(unused -> cache.threshold.get(PLAN_ALONE))
                        .orElse(ThresholdAndLimit.NONE),
                viewedLevel(sweep).flatMap(cache.view::get),
                floor.points(),
                point,
                Stream.concat(notes.stream(), floor.notes().stream()).toList(),
                failure);
    }

    private OperatingPoint operatingPoint(SweepResult sweep, SchemeFloor.Outcome floor) {
        if (hasFailed(sweep)) {
            return new OperatingPoint.Unknown("The scheme failed.");
        }
        if (!scheme.sweepsLevel()) {
            return new OperatingPoint.Unknown("Its sweep changes the channel itself. Sweep snr_db or pages instead.");
        }
        Study study = planner.study();
        if (!study.reportsCapacityOn(planner.channel())) {
            return new OperatingPoint.Unknown("The study reports no capacity.");
        }
        double target = study.medium().targetBer();
        try {
            return scheme.plan()
                    .flatMap(Plan::closedForm)
                    .map(rates -> ClosedForms.operatingPoint(rates, target))
                    .or(floor::operatingPoint)
                    .orElseGet(() -> MeasuredCurve.operatingPoint(sweep.measurements(), target));
        } catch (RuntimeException | Error e) {
            failure = Optional.of(planner.describeFailure(scheme.entry(), e));
            return operatingPoint(sweep, floor);
        }
    }

    private void attempt(SweepResult sweep, Consumer<Plan> analysis) {
        try {
            usablePlan(sweep).ifPresent(analysis);
        } catch (FatalException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            failure = Optional.of(planner.describeFailure(scheme.entry(), e));
        }
    }

    /** Nothing is estimated where the sweep changes the channel itself. */
    private Optional<Plan> usablePlan(SweepResult sweep) {
        return scheme.plan().filter(unused -> !hasFailed(sweep) && scheme.sweepsLevel());
    }

    private boolean hasFailed(SweepResult sweep) {
        return scheme.runnable().isEmpty() || sweep.failure().isPresent() || failure.isPresent();
    }

    private Object floorBasis(SweepResult sweep) {
        return List.of(scheme.axis(), sweep.measurements(), SchemeFloor.settings(planner.study()));
    }

    private static Optional<Double> viewedLevel(SweepResult sweep) {
        return sweep.measurements().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.fer() - VIEWED_FER)))
                .map(Measurement::level);
    }
}
