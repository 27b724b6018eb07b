package org.holopage.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.estimation.decode.Trial;
import org.holopage.estimation.floor.SetMixture;
import org.holopage.estimation.floor.SetRatios;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.tail.Annealing;
import org.holopage.estimation.tail.Boundary;
import org.holopage.estimation.tail.TiltMixture;

/**
 * The round that gives the figures. A batch has frames with all bits tilted, for the waterfall, frames with a trapping
 * set tilted, for the floor, and far out in the tail a population of failures. Each failure is shared among these by
 * how often each would find it, so none counts twice. That is the balance heuristic of Veach and Guibas, "Optimally
 * Combining Sampling Techniques for Monte Carlo Rendering".
 */
final class LastRound implements Round.Last {
    private static final double MOST_UNLISTED = 2;

    /**
     * The failures of a population share its luck, which their own weights do not show. This relative variance for each
     * population made 95% intervals cover the truth on a (3,6) code of 256 bits.
     */
    private static final double POPULATION_VARIANCE = 0.2;

    private final SampledPoint point;
    private final Optional<Tail> tail;
    private final Optional<SetSampler> sets;
    private final BatchPlan plan;

    /** How often a batch's population finds any one failure, over that failure's probability. */
    private final double byAnnealing;

    /** With no tail, it estimates the floor alone. */
    LastRound(SampledPoint point, Optional<Tail> tail, Optional<SetSampler> sets) {
        this.point = point;
        this.tail = tail;
        this.sets = sets;
        double floor = sets.map(SetSampler::roughFer).orElse(0.0);
        plan = tail.map(known -> BatchPlan.of(point.layout(), known.boundary(), floor))
                .orElse(BatchPlan.ofFloor(point.layout()));
        byAnnealing =
                plan.annealing().map(way -> way.effectiveSamples() / roughFer()).orElse(0.0);
    }

    @Override
    public double roughFer() {
        return tail.map(known -> known.boundary().roughFer()).orElse(0.0)
                + sets.map(SetSampler::roughFer).orElse(0.0);
    }

    @Override
    public double framesPerSample() {
        return plan.framesPerSample();
    }

    @Override
    public int batchFrames() {
        return plan.frames();
    }

    @Override
    public Sums run(long seed, long index) {
        return point.run(this, DirectionRound.ROUNDS + SetRound.ROUNDS + 1, seed, index, batch -> {
            Consumer<Roulette.Kept> add = kept -> WeightedErrors.add(
                    List.of(weighed(
                            kept.trial(), 1 / kept.chance(), kept.drawn().set(), batch)),
                    batch.sums());
            plan.tilts().ifPresent(tilts -> runTilts(tilts, batch, add));
            sets.ifPresent(sampler -> sampler.run(plan.setFrames(), batch, add));
            plan.annealing().ifPresent(way -> anneal(way, batch));
        });
    }

    private void runTilts(TiltMixture tilts, SampledPoint.Batch batch, Consumer<Roulette.Kept> sink) {
        Boundary boundary = tail.orElseThrow().boundary();
        Supplier<Roulette.Drawn> source = () -> {
            FrameNoise noise = tilts.draw(batch.random());
            return new Roulette.Drawn(noise, tilts.logRatio(noise), Optional.empty());
        };
        // An outer code's tail is not the model's, so nothing is known to be light there.
        double light = point.layout().words() > 1 ? 0 : boundary.roughFer() * boundary.leastVariance();
        Roulette.run(plan.tiltFrames(), source, light, batch, sink);
    }

    private void anneal(Annealing way, SampledPoint.Batch batch) {
        Map<Integer, List<WeightedErrors.Failure>> families = new TreeMap<>();
        for (FailurePopulation.Member member : new FailurePopulation(point, way, batch).run()) {
            families.computeIfAbsent(member.root(), root -> new ArrayList<>())
                    .add(weighed(member.trial(), member.weight() * byAnnealing, Optional.empty(), batch));
        }
        families.values().forEach(family -> WeightedErrors.add(family, batch.sums()));
    }

    /** Takes how many finds a frame stands for, and divides by how many of it all the samplers would make. */
    private WeightedErrors.Failure weighed(
            Trial trial, double finds, Optional<SetMixture.Draw> set, SampledPoint.Batch batch) {
        double byOthers = byAnnealing
                + plan.tilts()
                        .map(tilts -> plan.tiltFrames() * FastMath.exp(tilts.logRatio(trial.noise())))
                        .orElse(0.0);
        SetRatios ratios = sets.filter(unused -> plan.setFrames() > 0)
                .map(sampler -> sampler.mixture().ratios(trial.noise(), set, FastMath.log(byOthers / plan.setFrames())))
                .orElse(SetRatios.NONE);
        double bySets = plan.setFrames() * ratios.total();
        double weight = batchFrames() * finds / (byOthers + bySets);
        if (point.hasFailed(trial)) {
            batch.sums().accept(Sums.FAILURES, 1);
            SetMixture.addShapes(ratios.split(weight * bySets / (byOthers + bySets)), batch.sums());
        }
        // A failure that the sets explain is the floor's, even if the decoder ran off to many wrong bits.
        return new WeightedErrors.Failure(
                trial, weight, bySets > byOthers || trial.errors().areFew(point.layout()));
    }

    @Override
    public Estimate estimate(Sums sums) {
        WeightedErrors errors = new WeightedErrors(
                sums,
                point.layout(),
                plan.annealing().isPresent()
                        ? POPULATION_VARIANCE * batchFrames() / Math.max(1, sums.get(Sums.FRAMES))
                        : 0);
        return errors.estimate(
                point.level(),
                tail.map(Tail::expected).orElse(new ErrorRates(0, 0)),
                unlisted(errors.floorFer(), sums.get(Sums.FRAMES)),
                sets.map(sampler -> sampler.mixture().classes(sums)).orElse(List.of()));
    }

    /**
     * Returns how much sets that were not listed may add to a floor, as a part of it. Next to the waterfall they have
     * been seen to add nearly twice the floor, and far from it nothing. Weak tilts find them if they are common enough.
     */
    private double unlisted(double floor, double frames) {
        if (tail.isEmpty() || sets.isEmpty() || floor == 0) {
            return 0;
        }
        double deviations = tail.get().boundary().deviationsBeyond(floor);
        return Math.min(
                MOST_UNLISTED * FastMath.exp(-Math.max(0, deviations) / 2), 1 / (frames * plan.plainShare() * floor));
    }
}
