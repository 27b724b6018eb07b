package org.holopage.app.estimate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.ClosedForm;
import org.holopage.app.capacity.ClosedForms;
import org.holopage.app.capacity.MeasuredCurve;
import org.holopage.app.capacity.Medium;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.messages.FatalException;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.PlannedScheme;
import org.holopage.app.plan.Planner;
import org.holopage.app.results.PageView;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.sweep.SweepResult;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.study.EstimateSettings;
import org.holopage.app.study.Study;

/** Works out one scheme's {@link Estimates}. The slow ones are asked for one by one, and kept. */
public final class SchemeEstimator {
    private static final double VIEWED_FER = 0.2;
    /** A formula takes a pass over the page for each region. */
    private static final int MAX_FORMULA_REGIONS = 256;

    private static final Object PLAN_ALONE = List.of();

    private final PlannedScheme scheme;
    private final Planner planner;
    private final Cache cache;
    private EstimatedPoints asked = EstimatedPoints.NONE;
    private EstimatedPoints forCapacity = EstimatedPoints.NONE;
    private List<Measurement> capacityBasis = List.of();
    private Optional<String> refusal = Optional.empty();
    private List<String> notes = List.of();
    private Optional<String> failure = Optional.empty();

    /** While a study is watched, it lasts as long as the plan. */
    private record Cache(
            CachedAnalysis<ThresholdAndLimit> threshold,
            CachedAnalysis<PageView> view,
            CachedAnalysis<SchemeFloor.Outcome> floor,
            Map<Optional<Integer>, SharedSampling> samplings) {}

    /** Starts with what an earlier estimator knows of the same plan. */
    public SchemeEstimator(PlannedScheme scheme, Planner planner, List<SchemeEstimator> earlier) {
        this.scheme = scheme;
        this.planner = planner;
        cache = earlier.stream()
                .filter(old -> old.scheme.plan().equals(scheme.plan())
                        && old.scheme.name().equals(scheme.name()))
                .map(old -> old.cache)
                .findFirst()
                .orElseGet(() -> new Cache(
                        new CachedAnalysis<>(), new CachedAnalysis<>(), new CachedAnalysis<>(), new HashMap<>()));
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

    /** Estimates the error rates at the points that the study asks for, as far as the journal lacks them. */
    public void estimateSweep(SweepResult sweep, Engine engine, Progress progress) {
        EstimateSettings settings = planner.study().estimate();
        if ((settings.only() || settings.sweep().isPresent()) && !hasFailed(sweep)) {
            attempt(() -> asked = sweeper(engine, progress)
                    .map(sweeper -> sweeper.sweep(settings.sweepOf(scheme.entry())))
                    .orElse(EstimatedPoints.NONE));
            failure = failure.or(() -> refusal.filter(unused -> settings.only()));
        }
    }

    /** Estimates what the capacity needs, if all the counts are in. */
    public void estimateCapacity(SweepResult sweep, Engine engine, Progress progress) {
        Study study = planner.study();
        if (!study.reportsCapacityOn(planner.channel()) || sweep.unfinished()) {
            return;
        }
        attempt(sweep, plan -> {
            Optional<OperatingPoint.Known> known = withoutEstimates(plan, sweep)
                    .known()
                    .filter(point -> point.basis() != OperatingPoint.Basis.EXTRAPOLATED);
            capacityBasis = sweep.measurements();
            forCapacity = known.flatMap(point -> byFormula(plan, point))
                    .or(() -> study.estimate().covers(scheme.name())
                            ? sweeper(engine, progress).map(sweeper -> sweeper.capacity(capacityBasis, known))
                            : Optional.empty())
                    .orElse(EstimatedPoints.NONE);
        });
    }

    private Optional<EstimatedPoints> byFormula(Plan plan, OperatingPoint.Known point) {
        Medium medium = planner.study().medium();
        long pages = medium.wholePagesAt(point.snrDb());
        return plan.closedForm()
                .filter(formula -> formula instanceof ClosedForm
                        && pages > 0
                        && plan.pipeline().channel().shares().size() <= MAX_FORMULA_REGIONS)
                .map(formula -> ((ClosedForm) formula)
                        .regionBers(medium.snrDb((double) pages)).stream()
                                .map(ber -> new Estimate.Rate(ber, ber, ber, 0, true))
                                .toList())
                .map(regions -> new EstimatedPoints(
                        List.of(), List.of(), Optional.of(point), regions, List.of(), List.of(), false));
    }

    private Optional<EstimateSweeper> sweeper(Engine engine, Progress progress) {
        try {
            SharedSampling shared = cache.samplings.computeIfAbsent(
                    planner.study().floor().frames(),
                    unused -> SharedSampling.of(planner, scheme.plan().orElseThrow()));
            return Optional.of(new EstimateSweeper(scheme, planner, shared, engine, progress));
        } catch (InputException e) {
            refusal = Optional.of(e.faults().get(0).message());
            return Optional.empty();
        }
    }

    /** Tells whether an estimate lacks frames because the last run was halted. */
    public boolean isUnfinished() {
        return asked.unfinished() || forCapacity.unfinished();
    }

    /** Estimates the error floor alone, where the study has a sweep for that. */
    public void estimateFloor(SweepResult sweep, int threads, Progress progress, BooleanSupplier halted) {
        attempt(
                sweep,
                plan -> SchemeFloor.forRun(planner, scheme.name(), plan, threads, progress)
                        .filter(unused -> !sweep.unfinished())
                        .ifPresent(floor -> {
                            cache.floor.compute(floorBasis(), stop -> floor.complete(scheme.axis(), stop), halted);
                            notes = cache.floor.get(floorBasis()).isPresent()
                                    ? List.of()
                                    : List.of("Its error floor is not estimated, since the run was stopped.");
                        }));
    }

    /** Returns what is known by now, which takes no time. */
    public Estimates estimates(SweepResult sweep) {
        SchemeFloor.Outcome floor = cache.floor.get(floorBasis()).orElse(SchemeFloor.Outcome.none());
        EstimatedPoints capacity = capacityBasis.equals(sweep.measurements()) ? forCapacity : EstimatedPoints.NONE;
        OperatingPoint point = operatingPoint(sweep, capacity);
        return new Estimates(
                usablePlan(sweep)
                        .flatMap(unused -> cache.threshold.get(PLAN_ALONE))
                        .orElse(ThresholdAndLimit.NONE),
                viewedLevel(sweep).flatMap(cache.view::get),
                Stream.concat(
                                asked.points().stream(),
                                capacity.points().stream()
                                        .filter(found -> asked.points().stream()
                                                .noneMatch(other -> other.at().equals(found.at())))
                                        .sorted(Comparator.comparingDouble(found -> found.on(Axis.SNR_DB.key()))))
                        .toList(),
                Stream.concat(capacity.floors().stream(), floor.points().stream())
                        .toList(),
                point,
                capacity.regions(),
                capacity.classes(),
                Stream.of(
                                notes,
                                floor.notes(),
                                asked.notes(),
                                capacity.notes(),
                                refusal.stream().toList())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                failure);
    }

    private OperatingPoint operatingPoint(SweepResult sweep, EstimatedPoints capacity) {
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
        String reason = study.estimate().covers(scheme.name())
                ? refusal.orElse("The run ended before its estimates were made.")
                : study.estimate().inRuns()
                        ? "The study lists it under estimate.skip."
                        : "The study turns estimates off.";
        try {
            return capacity.operatingPoint()
                    .orElseGet(() ->
                            withoutEstimates(scheme.plan().orElseThrow(), sweep).withReason(reason));
        } catch (RuntimeException | Error e) {
            failure = Optional.of(planner.describeFailure(scheme.entry(), e));
            return operatingPoint(sweep, capacity);
        }
    }

    private OperatingPoint withoutEstimates(Plan plan, SweepResult sweep) {
        double target = planner.study().medium().targetBer();
        return plan.closedForm()
                .map(rates -> ClosedForms.operatingPoint(rates, target))
                .orElseGet(() -> MeasuredCurve.operatingPoint(sweep.measurements(), target));
    }

    private void attempt(SweepResult sweep, Consumer<Plan> analysis) {
        attempt(() -> usablePlan(sweep).ifPresent(analysis));
    }

    private void attempt(Runnable analysis) {
        try {
            analysis.run();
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

    private Object floorBasis() {
        return List.of(scheme.axis(), SchemeFloor.settings(planner.study()));
    }

    private static Optional<Double> viewedLevel(SweepResult sweep) {
        return sweep.measurements().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.fer() - VIEWED_FER)))
                .map(Measurement::level);
    }
}
