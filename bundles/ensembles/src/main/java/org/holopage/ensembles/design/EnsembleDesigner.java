package org.holopage.ensembles.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Designer;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.holopage.ensembles.analysis.ThresholdFigures;
import org.holopage.ensembles.bounds.LinearDistance;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.NodeClass;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;
import org.osgi.service.component.annotations.Component;

/** Designs ensembles by density evolution. */
@Component(service = Designer.class)
public final class EnsembleDesigner implements Designer {
    /** The theorem asks for less than 1. This leaves room for the rounding of degrees in a finite code. */
    private static final double LINEAR_GROWTH = 0.9;

    private static final double LOWEST_RATE = 0.05;
    private static final double HIGHEST_RATE = 0.99;
    static final int LARGEST_DEGREE = 50;
    static final int MOST_REGIONS = 32;

    /** From this length on, a random base matrix fits any degrees, and gains more than its floor costs. */
    private static final int SHORTEST_RANDOM = 1 << 16;

    /**
     * The lengths from which the floors that were estimated fell under BER 1e-12, with few columns of degree 2 and with
     * none.
     */
    private static final int SHORTEST_CLEAN_TWO = 1 << 18;

    private static final int SHORTEST_CLEAN_THREE = 1 << 15;

    @Override
    public Design design(Goal goal, Channel channel, Consumer<String> progress) {
        return design(goal, ParallelChannels.of(channel), progress);
    }

    Design design(Goal goal, ParallelChannels channels, Consumer<String> progress) {
        EnsembleFamily family = EnsembleFamily.named(goal.family());
        check(goal, family, channels);
        double mostGrowth =
                switch (goal.degreeTwo().orElse(family == EnsembleFamily.EIRA ? DegreeTwo.ANY : DegreeTwo.FEW)) {
                    case ANY -> Double.POSITIVE_INFINITY;
                    case FEW -> LINEAR_GROWTH;
                    case NONE -> 0;
                };
        DesignTarget target = new DesignTarget(
                channels, goal.rate(), goal.maxDegree(), LightColumns.upTo(mostGrowth), goal.blind(), progress);
        Ensemble ensemble = EnsembleYaml.rounded(family.search(target).ensemble());
        List<String> notes = new ArrayList<>();
        if (ensemble.groups().size() > 1) {
            notes.add("The threshold holds with interleaver: matched, the default.");
        }
        Profile profile = target.profile(ensemble);
        floorWarning(profile, goal.length()).ifPresent(notes::add);
        return new Design(
                code(family, ensemble, goal.rate(), goal.length()),
                describe(profile, channels).and(new Findings(List.of(), List.of(), notes)));
    }

    @Override
    public Design linearize(Code code, int length, Channel channel) {
        return linearize(code, length, ParallelChannels.of(channel));
    }

    Design linearize(Code code, int length, ParallelChannels channels) {
        Profile before = Profile.of(code, channels.shares());
        if (before.hasLightColumns() || before.share(NodeClass::punctured) > 0) {
            throw new InputException("this code has columns that are not sent or have degree 1, and moving edges from"
                    + " degree 2 to 3 does not mend those. Name a scheme with another code.");
        }
        Profile moved = LinearDistance.impose(before, LINEAR_GROWTH);
        if (moved.rate() <= 0) {
            throw new InputException("with linear distance this code would carry nothing. Start from a higher rate.");
        }
        Ensemble ensemble = EnsembleYaml.rounded(laidOut(moved, channels.shares()));
        Profile after = Profile.of(ensemble, channels.shares());
        OptionalDouble threshold = Evolution.sumProduct(before, channels).threshold();
        List<Figure> cost = List.of(
                Figure.of("original_rate", "Original rate", before.rate()),
                Figure.of("original_threshold", "Original threshold" + ThresholdFigures.unit(channels), threshold),
                Figure.of("original_gap", "Original gap", ThresholdFigures.gap(before.rate(), threshold, channels)),
                Figure.of("original_degree_two_growth", "Original λ'(0)ρ'(1)", before.degreeTwoGrowth()));
        List<String> notes = before.degreeTwoGrowth() <= LINEAR_GROWTH
                ? List.of("The distance already grows linearly, so the degrees are unchanged.")
                : List.of();
        return new Design(
                code(EnsembleFamily.IRREGULAR, ensemble, after.rate(), length),
                describe(after, channels).and(new Findings(cost, List.of(), notes)));
    }

    /**
     * Edge growth gives all checks one mix of degrees, which density evolution does not assume. A long code shows that.
     */
    private static Setting code(EnsembleFamily family, Ensemble ensemble, double rate, int length) {
        Map<String, Object> code = EnsembleYaml.code(family, ensemble, rate, length);
        if (family != EnsembleFamily.EIRA) {
            code.put(
                    "construction",
                    family == EnsembleFamily.IRREGULAR && length >= SHORTEST_RANDOM ? "random-quasi-cyclic" : "auto");
        }
        return Setting.of(code);
    }

    private static Optional<String> floorWarning(Profile profile, int length) {
        double degreeThree = profile.share(node -> node.degree() == 3);
        String cause = profile.degreeTwoGrowth() > LINEAR_GROWTH + 0.01
                        || (profile.degreeTwoGrowth() > 0 && length < SHORTEST_CLEAN_TWO)
                ? "its columns of degree 2"
                : degreeThree > 0.5 && length < SHORTEST_CLEAN_THREE ? "its many columns of degree 3" : "";
        return Optional.of(cause)
                .filter(text -> !text.isEmpty())
                .map(text -> "At " + length + " bits, " + text
                        + " are likely to cause an error floor above BER 1e-12. 'holopage"
                        + " estimate' finds it, and 'holopage best' designs around it.");
    }

    /** Keeps the columns in their order, and cuts them anew into the regions, whose shares the lemma has changed. */
    private static Ensemble laidOut(Profile profile, List<Double> shares) {
        List<Ensemble.Group> runs = IntStream.range(0, shares.size())
                .mapToObj(region -> columnsIn(profile, region))
                .flatMap(Optional::stream)
                .toList();
        Profile cut = Profile.of(new Ensemble(runs, profile.rho()), shares);
        return new Ensemble(
                IntStream.range(0, shares.size())
                        .mapToObj(region -> columnsIn(cut, region).orElse(DesignTarget.group(0, Map.of(3, 1.0))))
                        .toList(),
                profile.rho());
    }

    private static Optional<Ensemble.Group> columnsIn(Profile profile, int region) {
        Map<Integer, Double> columns = profile.nodes().stream()
                .filter(node -> node.region() == region)
                .collect(Collectors.toMap(NodeClass::degree, NodeClass::share));
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(DesignTarget.group(profile.share(node -> node.region() == region), columns));
    }

    private static Findings describe(Profile profile, ParallelChannels channels) {
        List<Figure> figures = new ArrayList<>(ThresholdFigures.distance(Optional.of(profile)));
        figures.add(Figure.of("mean_variable_degree", "Mean column degree", profile.meanVariableDegree()));
        figures.add(Figure.of("mean_check_degree", "Mean check degree", profile.meanCheckDegree()));
        return ThresholdFigures.of(
                        profile.rate(), Evolution.sumProduct(profile, channels).threshold(), channels)
                .and(new Findings(figures, List.of(), List.of()));
    }

    private static void check(Goal goal, EnsembleFamily family, ParallelChannels channels) {
        if (!(goal.rate() >= LOWEST_RATE && goal.rate() <= HIGHEST_RATE)) {
            throw new InputException("rate " + goal.rate() + " cannot be designed for. Give a number from "
                    + LOWEST_RATE + " to " + HIGHEST_RATE + ".");
        }
        if (goal.maxDegree() < 3 || goal.maxDegree() > LARGEST_DEGREE) {
            throw new InputException("a largest degree of " + goal.maxDegree() + " cannot be designed for. Give one"
                    + " from 3, the least with a linear distance, to " + LARGEST_DEGREE + ".");
        }
        if (family == EnsembleFamily.EIRA && goal.degreeTwo().orElse(DegreeTwo.ANY) != DegreeTwo.ANY) {
            throw new InputException("an eIRA code has a column of degree 2 for each check, so its distance never grows"
                    + " linearly. Allow any number of them, or choose another family.");
        }
        if (!goal.blind() && channels.shares().size() > MOST_REGIONS) {
            throw new InputException("the channel has " + channels.shares().size() + " regions, and a design takes at"
                    + " most " + MOST_REGIONS + ". Use fewer, or design blind to them.");
        }
        double best = channels.capacity(channels.cleanest());
        if (best <= goal.rate()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "rate %s is out of reach: at its best this channel carries %.4f bits a pixel. Lower the rate.",
                    goal.rate(),
                    best));
        }
    }
}
