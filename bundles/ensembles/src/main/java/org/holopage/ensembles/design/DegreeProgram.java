package org.holopage.ensembles.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.holopage.api.code.Ensemble;
import org.holopage.ensembles.evolution.NodeClass;
import org.holopage.ensembles.evolution.Transfer;
import org.holopage.ensembles.solve.LinearProgram;

/**
 * Improves an ensemble's column degrees and keeps its checks and rate. At the threshold, the decoder's transfer chart
 * touches the diagonal. A linear program finds the degrees that open the narrowest place widest, which moves the
 * threshold, and so on. The chart comes from density evolution itself, so no approximation is optimised.
 */
final class DegreeProgram {
    private static final int MOST_ROUNDS = 25;
    private static final int MOST_PIVOTS = 5000;
    /** The chart holds only near its ensemble, so where a whole step fails, a part of it is tried. */
    private static final double[] STEPS = {1, 0.5, 0.2};

    /** One unknown: the share of a group's columns that have a degree. */
    private record Unknown(int group, int degree) {}

    private final DesignTarget target;
    /** Whether the number of columns of degree 2 must stay as it is. */
    private final boolean keepsDegreeTwo;

    private final List<Double> shares;
    private final List<Unknown> unknowns = new ArrayList<>();
    /** For each unknown, how its columns lie in the regions, in shares of all columns. */
    private final List<List<NodeClass>> places = new ArrayList<>();

    DegreeProgram(DesignTarget target, boolean keepsDegreeTwo) {
        this.target = target;
        this.keepsDegreeTwo = keepsDegreeTwo;
        shares = target.groupShares();
        for (int group = 0; group < shares.size(); group++) {
            for (int degree = target.minDegree(); degree <= target.maxDegree(); degree++) {
                if (target.light().allow(degree)) {
                    unknowns.add(new Unknown(group, degree));
                    places.add(place(group, degree));
                }
            }
        }
    }

    Candidate improve(Candidate start) {
        Candidate best = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Candidate rival = best;
            Optional<Candidate> next = solve(rival).flatMap(goal -> step(rival, goal));
            if (next.isEmpty()) {
                break;
            }
            best = next.get();
        }
        return best;
    }

    private Optional<Candidate> step(Candidate from, double[] goal) {
        return Arrays.stream(STEPS)
                .mapToObj(step -> target.challenge(toward(from.ensemble(), goal, step), from))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The unknowns are followed by one more: the largest ratio of output to input, which is minimised. */
    private Optional<double[]> solve(Candidate at) {
        Ensemble ensemble = at.ensemble();
        double meanDegree = ensemble.meanVariableDegree();
        double rhoSlope = target.profile(ensemble).rhoSlope();
        LinearProgram program = new LinearProgram(MOST_PIVOTS);
        for (int group = 0; group < shares.size(); group++) {
            int own = group;
            program.requireEqual(row(unknown -> unknown.group() == own ? 1 : 0), 1);
        }
        double[] edges = row(unknown -> shares.get(unknown.group()) * unknown.degree() / meanDegree);
        program.requireEqual(edges, 1);
        double[] growth =
                row(unknown -> unknown.degree() == 2 ? 2 * shares.get(unknown.group()) / meanDegree * rhoSlope : 0);
        if (keepsDegreeTwo) {
            program.requireEqual(growth, target.profile(ensemble).degreeTwoGrowth());
        } else if (Double.isFinite(target.light().mostGrowth())) {
            program.requireAtMost(growth, target.light().mostGrowth());
        }
        double[] stability = lessRatio(node -> node.degree() == 2
                ? 2 / meanDegree * rhoSlope * target.channels().bhattacharyya(at.threshold(), node.region())
                : 0);
        program.requireAtMost(stability, 0);
        if (Double.isFinite(target.light().mostRadius())) {
            program.requireAtMost(
                    Arrays.copyOf(Arrays.copyOf(stability, unknowns.size()), stability.length),
                    target.light().mostRadius());
        }
        List<NodeClass> classes = places.stream().flatMap(List::stream).toList();
        Map<NodeClass, Integer> index = new HashMap<>();
        IntStream.range(0, classes.size()).forEach(i -> index.put(classes.get(i), i));
        for (Transfer point : target.evolution(ensemble).transfers(at.threshold(), classes)) {
            program.requireAtMost(
                    lessRatio(node -> node.degree()
                            / meanDegree
                            * point.outputs().get(index.getOrDefault(node, 0))
                            / point.input()),
                    0);
        }
        double[] ratio = row(unknown -> 0);
        ratio[unknowns.size()] = 1;
        return program.minimise(ratio);
    }

    /** Returns the row of a sum over all columns, less the ratio that is minimised. */
    private double[] lessRatio(ToDoubleFunction<NodeClass> ofColumn) {
        double[] row = new double[unknowns.size() + 1];
        for (int i = 0; i < unknowns.size(); i++) {
            for (NodeClass node : places.get(i)) {
                row[i] += node.share() * ofColumn.applyAsDouble(node);
            }
        }
        row[unknowns.size()] = -1;
        return row;
    }

    private double[] row(ToDoubleFunction<Unknown> coefficient) {
        return Arrays.copyOf(unknowns.stream().mapToDouble(coefficient).toArray(), unknowns.size() + 1);
    }

    private Ensemble toward(Ensemble from, double[] goal, double step) {
        List<Ensemble.Group> groups = new ArrayList<>();
        for (Ensemble.Group group : from.groups()) {
            Map<Integer, Double> columns = new TreeMap<>();
            for (int i = 0; i < unknowns.size(); i++) {
                int degree = unknowns.get(i).degree();
                if (unknowns.get(i).group() == groups.size()) {
                    double now = group.lambda().getOrDefault(degree, 0.0) * group.meanDegree() / degree;
                    columns.put(degree, now + step * (goal[i] - now));
                }
            }
            if (columns.values().stream().noneMatch(share -> share > 1e-6)) {
                return from;
            }
            groups.add(DesignTarget.group(group.share(), columns));
        }
        return target.ensemble(groups);
    }

    private List<NodeClass> place(int group, int degree) {
        List<Double> regions = target.channels().shares();
        return IntStream.range(0, regions.size())
                .filter(region -> target.blind() || region == group)
                .mapToObj(region -> new NodeClass(regions.get(region), degree, region))
                .toList();
    }
}
