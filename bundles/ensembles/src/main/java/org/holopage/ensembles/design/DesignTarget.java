package org.holopage.ensembles.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.holopage.api.code.Ensemble;
import org.holopage.api.input.InputException;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;

/**
 * What a search must meet, and how it judges an ensemble.
 *
 * @param blind whether every column sees the mixture of the regions
 */
record DesignTarget(
        ParallelChannels channels,
        double rate,
        int maxDegree,
        LightColumns light,
        boolean blind,
        Consumer<String> progress) {
    /** A smaller gain is lost in the quantisation. */
    private static final double GAIN_DB = 0.001;

    private static final double WHOLE = 1e-9;

    int minDegree() {
        return light.mostGrowth() == 0 ? light.nextDegree() : 2;
    }

    /** Returns the shares of the runs of columns that may have degrees of their own. */
    List<Double> groupShares() {
        return blind ? List.of(1.0) : channels.shares();
    }

    /** Completes an ensemble with the checks that give the rate: of one degree, or of the two next to their mean. */
    Ensemble ensemble(List<Ensemble.Group> groups) {
        double mean = groups.stream()
                        .mapToDouble(group -> group.share() * group.meanDegree())
                        .sum()
                / (1 - rate);
        int low = (int) (mean + WHOLE);
        double above = (low + 1) * (mean - low) / mean;
        return new Ensemble(
                groups, new TreeMap<>(mean - low < WHOLE ? Map.of(low, 1.0) : Map.of(low, 1 - above, low + 1, above)));
    }

    /** Returns a group with numbers of columns in proportion to these weights of their degrees. */
    static Ensemble.Group group(double share, Map<Integer, Double> columns) {
        SortedMap<Integer, Double> lambda = new TreeMap<>(columns);
        lambda.values().removeIf(weight -> weight < WHOLE);
        lambda.replaceAll((degree, weight) -> degree * weight);
        double total = lambda.values().stream().mapToDouble(edges -> edges).sum();
        lambda.replaceAll((degree, edges) -> edges / total);
        return new Ensemble.Group(share, lambda);
    }

    Profile profile(Ensemble ensemble) {
        Profile laid = Profile.of(ensemble, channels.shares());
        return blind ? laid.mixed(channels.shares()) : laid;
    }

    Evolution evolution(Ensemble ensemble) {
        return Evolution.sumProduct(profile(ensemble), channels);
    }

    boolean allows(Ensemble ensemble) {
        return profile(ensemble).degreeTwoGrowth() <= light.mostGrowth() + 1e-6;
    }

    /** Finds the threshold of an ensemble, if it is allowed and has one. */
    Optional<Candidate> judge(Ensemble ensemble) {
        return allows(ensemble) ? candidate(ensemble, evolution(ensemble).threshold()) : Optional.empty();
    }

    /** Finds the threshold of an ensemble, if it is allowed and clearly better than a rival. */
    Optional<Candidate> challenge(Ensemble ensemble, Candidate rival) {
        double level = channels.improved(rival.threshold(), -GAIN_DB);
        return level != rival.threshold() && allows(ensemble)
                ? candidate(ensemble, evolution(ensemble).thresholdBeyond(level))
                : Optional.empty();
    }

    Comparator<Candidate> bestFirst() {
        double sign = channels.axis().higherIsBetter() ? 1 : -1;
        return Comparator.comparingDouble(candidate -> sign * candidate.threshold());
    }

    void report(String stage, Candidate best) {
        progress.accept(String.format(
                Locale.ROOT, "%s: best %s %.4f", stage, channels.axis().key(), best.threshold()));
    }

    InputException unmet() {
        return new InputException("no ensemble of rate " + rate + " with degrees up to " + maxDegree
                + " decodes on this channel at any level. Lower the rate, or allow larger degrees.");
    }

    private static Optional<Candidate> candidate(Ensemble ensemble, OptionalDouble threshold) {
        return threshold.stream()
                .mapToObj(level -> new Candidate(ensemble, level))
                .findFirst();
    }
}
