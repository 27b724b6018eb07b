package org.holopage.ensembles.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.code.Ensemble;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;

/**
 * Chooses the degrees of the information columns of an eIRA code, as in Yang, Ryan and Li, "Design of Efficiently
 * Encodable Moderate-Length High-Rate Irregular LDPC Codes", Section V: differential evolution under the Gaussian
 * approximation, with as many columns of degree 2 as checks. A linear program then fits the degrees to the regions, by
 * density evolution itself.
 */
final class EiraSearch {
    private static final int POPULATION = 24;
    private static final int GENERATIONS = 60;
    private static final double DIFFERENCE_WEIGHT = 0.6;
    private static final double CROSSOVER = 0.8;

    /**
     * One of the population.
     *
     * @param weights of the degrees from 3 up. A negative one counts as 0, which lets a degree die out
     */
    @SuppressWarnings("ArrayRecordComponent") // Members are never compared.
    private record Member(double[] weights, double cost) {}

    private final DesignTarget target;
    private final List<Integer> degrees;
    /** The approximation needs a Gaussian channel. Degrees that are good there are good on the BSC too. */
    private final ParallelChannels model;

    private final SplittableRandom random = new SplittableRandom(1);

    EiraSearch(DesignTarget target) {
        this.target = target;
        degrees = IntStream.rangeClosed(3, target.maxDegree()).boxed().toList();
        model = target.channels().axis() == Axis.CROSSOVER ? ParallelChannels.uniform(Axis.SNR_DB) : target.channels();
    }

    Candidate run() {
        List<Member> population = judge(IntStream.range(0, POPULATION)
                .mapToObj(member -> degrees.stream()
                        .mapToDouble(degree -> degree == 3 ? 1 : random.nextDouble(-1, 1) / degrees.size())
                        .toArray())
                .toList());
        for (int generation = 1; generation <= GENERATIONS; generation++) {
            List<Member> parents = population;
            List<Member> trials =
                    judge(parents.stream().map(parent -> trial(parent, parents)).toList());
            population = IntStream.range(0, POPULATION)
                    .mapToObj(i -> trials.get(i).cost() <= parents.get(i).cost() ? trials.get(i) : parents.get(i))
                    .toList();
            if (generation % 10 == 0) {
                target.progress().accept("Generation " + generation + " of " + GENERATIONS);
            }
        }
        Candidate evolved =
                target.judge(ensemble(fittest(population).weights())).orElseThrow(target::unmet);
        target.report("Differential evolution", evolved);
        return new DegreeProgram(target, true).improve(evolved);
    }

    private double[] trial(Member parent, List<Member> population) {
        double[] base = fittest(population).weights();
        double[] plus = population.get(random.nextInt(POPULATION)).weights();
        double[] minus = population.get(random.nextInt(POPULATION)).weights();
        double[] weights = parent.weights().clone();
        for (int i = 0; i < weights.length; i++) {
            if (random.nextDouble() < CROSSOVER) {
                weights[i] += DIFFERENCE_WEIGHT * (base[i] - weights[i] + plus[i] - minus[i]);
            }
        }
        return weights;
    }

    private static Member fittest(List<Member> population) {
        return Collections.min(population, Comparator.comparingDouble(Member::cost));
    }

    private List<Member> judge(List<double[]> trials) {
        return trials.parallelStream()
                .map(weights -> new Member(weights, cost(weights)))
                .toList();
    }

    private double cost(double[] weights) {
        Profile laid = target.profile(ensemble(weights));
        Profile profile = model.axis() == target.channels().axis() ? laid : laid.mixed(model.shares());
        return model.axis() == Axis.ERASURE
                ? -Evolution.sumProduct(profile, model).threshold().orElse(0)
                : Evolution.gaussianApproximation(profile, model).threshold().orElse(Double.POSITIVE_INFINITY);
    }

    private Ensemble ensemble(double[] weights) {
        Map<Integer, Double> columns = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            // Degree 3 never dies out, so that there is always some degree.
            columns.put(degrees.get(i), Math.max(weights[i], i == 0 ? 1e-6 : 0));
        }
        double information =
                columns.values().stream().mapToDouble(weight -> weight).sum();
        columns.put(2, information * (1 - target.rate()) / target.rate());
        return target.ensemble(target.groupShares().stream()
                .map(share -> DesignTarget.group(share, columns))
                .toList());
    }
}
