package org.holopage.app.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.holopage.api.channel.Channel;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.capacity.Crossing;
import org.holopage.app.capacity.EstimatedCurve;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.PlannedScheme;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.sweep.WaterfallProbe;
import org.holopage.app.simulate.sweep.WaterfallSearch;
import org.holopage.app.statistics.Measurement;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;

/** One pass over a scheme's estimates: at the points that the study asks for, and on the way to its capacity. */
final class EstimateSweeper {
    /** For the regions at an operating point that no estimate lies near. */
    private static final int DIRECT_FRAMES = 50_000;

    private final PlannedScheme scheme;
    private final Plan plan;
    private final Planner planner;
    private final Study study;
    private final SharedSampling shared;
    private final Engine engine;
    private final Progress progress;
    private final List<EstimatedPoint> points = new ArrayList<>();
    private final Map<Double, FloorPoint> floors = new TreeMap<>();
    private final boolean floorAlone;
    private boolean unfinished;

    EstimateSweeper(PlannedScheme scheme, Planner planner, SharedSampling shared, Engine engine, Progress progress) {
        this.scheme = scheme;
        this.planner = planner;
        this.shared = shared;
        this.engine = engine;
        this.progress = progress;
        plan = scheme.plan().orElseThrow();
        study = planner.study();
        floorAlone = !FrameBudget.reachesTail(
                study.estimate(), plan.pipeline().scheme().format().length());
    }

    /** Estimates at the points of a sweep, or else from the top of the waterfall down. */
    EstimatedPoints sweep(Optional<Sweep> sweep) {
        try {
            sweep.ifPresentOrElse(this::follow, this::walk);
        } catch (HaltedException e) {
            unfinished = true;
        }
        return result(Optional.empty(), List.of(), List.of());
    }

    private void follow(Sweep sweep) {
        for (double value : sweep.values()) {
            Plan here = sweep.setsLevel() ? plan : planner.plan(scheme.entry(), sweep, value);
            estimate(here, SweepPosition.of(sweep, value, here.pipeline().channel(), here.rate(), study.medium()));
        }
    }

    private void walk() {
        Channel channel = plan.pipeline().channel();
        WaterfallSearch.Top top = new WaterfallProbe(scheme.name(), plan, engine, progress)
                .findTop()
                .orElseThrow(HaltedException::new);
        EstimateLevels levels = new EstimateLevels(channel.axis(), top);
        PointEstimator.Sampled sampled;
        do {
            sampled = estimate(plan, SweepPosition.atLevel(channel, levels.level()));
        } while (levels.advance(sampled.roughFer()));
    }

    private PointEstimator.Sampled estimate(Plan here, SweepPosition position) {
        return estimate(
                here,
                position,
                FrameBudget.ofPoint(
                        study.estimate(), here.pipeline().scheme().format().length()));
    }

    private PointEstimator.Sampled estimate(Plan here, SweepPosition position, FrameBudget budget) {
        SharedSampling sampling = here.key().equals(plan.key()) ? shared : SharedSampling.of(planner, here);
        return keep(
                here,
                position,
                new PointEstimator(scheme.name(), here, sampling, engine, progress).withClasses(position, budget));
    }

    /**
     * Finds the operating point beyond the simulated points, and the BER of each region and class there.
     *
     * @param known the operating point if it needs no estimate
     */
    EstimatedPoints capacity(List<Measurement> simulated, Optional<OperatingPoint.Known> known) {
        try {
            EstimatedCurve.Finding finding = known.map(point -> new EstimatedCurve.Finding(point, Optional.empty()))
                    .orElseGet(() -> new EstimatedCurve(
                                    study.medium(), shared.sampling().usesStandIn(), floorAlone)
                            .operatingPoint(simulated, this::search));
            long pages = finding.point()
                    .known()
                    .map(point -> study.medium().wholePagesAt(point.snrDb()))
                    .orElse(0L);
            return pages == 0
                    ? result(Optional.of(finding.point()), List.of(), List.of())
                    : atOperatingPoint(finding, study.medium().snrDb((double) pages));
        } catch (HaltedException e) {
            unfinished = true;
            return result(Optional.empty(), List.of(), List.of());
        }
    }

    /** The rates of the last estimate are moved along the curve to the SNR of a full medium, if that is near. */
    private EstimatedPoints atOperatingPoint(EstimatedCurve.Finding finding, double snrDb) {
        Optional<Crossing> crossing = finding.crossing();
        if (crossing.map(found -> !found.isFound() || !found.estimate().trusted())
                .orElse(floorAlone)) {
            return result(Optional.of(finding.point()), List.of(), List.of());
        }
        Optional<Crossing> near = crossing.filter(
                found -> found.snrDb() == finding.point().known().orElseThrow().snrDb());
        Estimate whole = near.map(Crossing::estimate)
                .orElseGet(() -> estimate(
                                plan,
                                SweepPosition.atLevel(plan.pipeline().channel(), snrDb),
                                budget(DIRECT_FRAMES, true))
                        .estimate());
        Estimate estimate = near.isEmpty() || floorAlone || whole.classes().isEmpty()
                ? whole
                : estimate(
                                plan,
                                SweepPosition.atLevel(plan.pipeline().channel(), whole.level()),
                                budget(whole.frames() - 1, false))
                        .estimate();
        double factor = near.map(found -> found.factorAt(snrDb)).orElse(1.0);
        return result(
                Optional.of(finding.point()), scaled(estimate.regions(), factor), scaled(estimate.classes(), factor));
    }

    private static List<Estimate.Rate> scaled(List<Estimate.Rate> rates, double factor) {
        return rates.stream()
                .map(rate -> new Estimate.Rate(
                        factor * rate.value(),
                        factor * rate.low(),
                        Math.min(1, Math.max(rate.trusted() ? 0 : rate.high(), factor * rate.high())),
                        rate.effectiveSamples(),
                        rate.trusted()))
                .toList();
    }

    private Estimate search(double snrDb, long moreThan, boolean rough) {
        SweepPosition position = SweepPosition.atLevel(plan.pipeline().channel(), snrDb);
        FrameBudget budget = budget(moreThan, rough);
        PointEstimator estimator = new PointEstimator(scheme.name(), plan, shared, engine, progress);
        PointEstimator.Sampled sampled =
                floorAlone ? estimator.floorAt(position, budget) : keep(plan, position, estimator.at(position, budget));
        if (!sampled.finished()) {
            throw new HaltedException();
        }
        floors.put(
                snrDb,
                FloorPoint.of(scheme.name(), coordinates(plan, position), sampled.estimate(), sampled.seconds()));
        return sampled.estimate();
    }

    private FrameBudget budget(long moreThan, boolean rough) {
        return FrameBudget.ofSearch(
                moreThan,
                rough,
                study.estimate(),
                scheme.entry().stop(),
                plan.pipeline().scheme().format().length());
    }

    private PointEstimator.Sampled keep(Plan here, SweepPosition position, PointEstimator.Sampled sampled) {
        Map<String, Double> at = coordinates(here, position);
        unfinished |= !sampled.finished();
        points.removeIf(old -> old.at().equals(at));
        points.add(EstimatedPoint.of(
                scheme.name(),
                here.pipeline().scheme().format(),
                here.pipeline().channel().labelBits(),
                at,
                sampled.estimate(),
                shared.sampling().usesStandIn(),
                sampled.seconds()));
        return sampled;
    }

    private Map<String, Double> coordinates(Plan here, SweepPosition position) {
        return position.alsoOn(scheme.axis(), study.medium())
                .coordinates(here.pipeline().channel().axis(), here.pixelRate());
    }

    private EstimatedPoints result(
            Optional<OperatingPoint> point, List<Estimate.Rate> regions, List<Estimate.Rate> classes) {
        return new EstimatedPoints(
                List.copyOf(points),
                floors.values().stream()
                        .filter(floor -> !floor.sets().isEmpty())
                        .toList(),
                point,
                regions,
                classes,
                unfinished ? List.of("Unfinished: not every estimate has its frames yet.") : List.of(),
                unfinished);
    }
}
