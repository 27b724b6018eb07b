package org.holopage.ensembles.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses a mix of degrees for each region: a linear program for each check degree, on a grid that closes in. */
final class IrregularSearch {
    private static final int FIRST_GRID = 4;
    private static final int REFINEMENTS = 3;
    /** Denser graphs lose more at their checks than their columns gain. */
    private static final double LARGEST_MEAN = 7.5;

    private final DesignTarget target;
    private final DegreeProgram program;
    private final double lowest;
    private final double highest;
    private final Set<Double> tried = new HashSet<>();
    private final List<Candidate> found = new ArrayList<>();

    IrregularSearch(DesignTarget target) {
        this.target = target;
        program = new DegreeProgram(target, false);
        // λ'(0)ρ'(1) is a little under twice the number of columns of degree 2 for each check.
        lowest = Math.max(2.2, 3 - target.light().mostGrowth() / 2 * (1 - target.rate()));
        highest = Math.min(LARGEST_MEAN, 1.5 + target.maxDegree() / 2.0);
    }

    Candidate run() {
        double spacing = (highest - lowest) / FIRST_GRID;
        double first = lowest + spacing / 2;
        double stride = spacing;
        Candidate best = explore(IntStream.range(0, FIRST_GRID).mapToDouble(i -> first + i * stride));
        for (int round = 0; round < REFINEMENTS; round++) {
            spacing /= 2;
            double mean = best.ensemble().meanVariableDegree();
            best = explore(DoubleStream.of(mean - spacing, mean + spacing));
        }
        return best;
    }

    /** Tries some mean column degrees, and returns the best ensemble so far. */
    private Candidate explore(DoubleStream means) {
        List<Double> fresh = new ArrayList<>();
        means.map(this::snapped).forEach(mean -> {
            if (tried.add(mean)) {
                fresh.add(mean);
            }
        });
        found.addAll(fresh.parallelStream()
                .map(this::bestWith)
                .flatMap(Optional::stream)
                .toList());
        return found.stream().min(target.bestFirst()).orElseThrow(target::unmet);
    }

    /** Moves a mean column degree to where all checks have one degree, if that is allowed. */
    private double snapped(double mean) {
        double whole = Math.rint(mean / (1 - target.rate())) * (1 - target.rate());
        return whole >= lowest && whole <= highest ? whole : Math.max(lowest, Math.min(highest, mean));
    }

    Optional<Candidate> bestWith(double mean) {
        int usual = target.light().nextDegree();
        int other = mean < usual ? 2 : target.maxDegree();
        double others = other == usual ? 0 : (mean - usual) / (other - usual);
        Map<Integer, Double> columns = new TreeMap<>(Map.of(other, others));
        columns.put(usual, 1 - others);
        Optional<Candidate> best = target.judge(target.ensemble(target.groupShares().stream()
                        .map(share -> DesignTarget.group(share, columns))
                        .toList()))
                .map(program::improve);
        best.ifPresent(candidate ->
                target.report(String.format(Locale.ROOT, "Check degree %.1f", mean / (1 - target.rate())), candidate));
        return best;
    }
}
