package org.holopage.estimation.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * A beam search for trapping sets. A set without leaves is a cycle with ears added one by one, so the search starts
 * from single columns and adds ears to the cheapest sets of each size. A set costs the strength of its columns, in
 * units of the mean, and a fixed amount for each unsatisfied check. Work is counted in visits to columns, so the result
 * does not depend on the machine.
 */
final class SetSearch {
    /** An unsatisfied check protects a set about as well as this many more columns. */
    private static final double CHECK_COST = 2;

    /** Paths are ordered by whole costs, in these parts of a column. */
    private static final int COST_STEPS = 8;

    /** From this size on the beam narrows, since large sets seldom make a floor. */
    private static final double FULL_WIDTH_SIZE = 8;

    /** Trees of c·√checks columns meet about c² times. They also get room for c whole rows. */
    private static final double TREE_FACTOR = 8;

    private static final int MAX_WIDTH = 200_000;

    private final ParityCheckMatrix matrix;
    private final int circulant;
    private final boolean erasures;
    private final double[] weights;
    private final List<Beam> beams = new ArrayList<>();

    private record Entry(double cost, TrappingSet set) {}

    /** The cheapest sets of one size. */
    private static final class Beam {
        final TreeSet<Entry> entries = new TreeSet<>(
                Comparator.comparingDouble(Entry::cost).thenComparingLong(entry -> entry.set().fingerprint));
        final int width;
        double bar = Double.POSITIVE_INFINITY;

        Beam(int width) {
            this.width = width;
        }

        void add(Entry entry) {
            if (entries.add(entry) && entries.size() > width) {
                entries.pollLast();
                bar = entries.last().cost();
            }
        }
    }

    /** Takes the sets that grow from one. */
    private final class Growth implements EarSearch.Sink {
        private final Entry parent;

        Growth(Entry parent) {
            this.parent = parent;
        }

        @Override
        public void accept(int[] members, int size, int unsatisfied) {
            offer(members, size, unsatisfied);
        }

        /** An ear closes two checks. Each of its columns' costs may have been rounded up by half a step. */
        @Override
        public boolean wants(int columns, int cost) {
            int size = parent.set().columns.length + columns;
            return size <= beams.size()
                    && parent.cost() + (cost - columns / 2.0) / COST_STEPS - 2 * CHECK_COST < beams.get(size - 1).bar;
        }
    }

    /** Takes each column's strength, as {@link PlacedCode#strengths} gives it. */
    SetSearch(ParityCheckMatrix matrix, boolean erasures, double[] strengths) {
        this.matrix = matrix;
        this.erasures = erasures;
        circulant = matrix.circulantSize();
        double mean = Math.max(1e-9, Arrays.stream(strengths).average().orElseThrow());
        // Coarse binary fractions add up exactly, so a set has one cost in whatever order it was grown.
        weights = Arrays.stream(strengths)
                .map(strength -> Math.rint(64 * strength / mean) / 64)
                .toArray();
    }

    /** Returns the sets found in about so many visits: under erasures the stopping sets, and else all. Call it once. */
    List<TrappingSet> run(double visits) {
        int tree = (int) (TREE_FACTOR * (Math.sqrt(matrix.checks()) + (double) matrix.edges() / matrix.checks()));
        double shares = IntStream.rangeClosed(2, TrappingSet.MAX_SIZE)
                .mapToDouble(SetSearch::share)
                .sum();
        int roots = matrix.length() / circulant;
        beams.add(new Beam(roots));
        for (int size = 2; size <= TrappingSet.MAX_SIZE; size++) {
            beams.add(new Beam((int) Math.min(MAX_WIDTH, 16 + 0.75 * visits / tree * share(size) / shares)));
        }
        for (int column = 0; column < matrix.length(); column += circulant) {
            offer(new int[] {column}, 1, matrix.column(column).length);
        }

        EarSearch ears = new EarSearch(matrix, erasures, pathCosts());
        // All else grows from cycles, so their trees may be larger.
        int rootTree = (int) Math.max(tree, Math.min(8.0 * tree, 0.25 * visits / roots));
        List<TrappingSet> found = new ArrayList<>();
        for (Beam beam : beams) {
            for (Entry entry : beam.entries) {
                TrappingSet set = entry.set();
                ears.grow(set.columns, set.columns.length == 1 ? rootTree : tree, new Growth(entry));
                if (!erasures || set.unsatisfied == 0) {
                    found.add(set);
                }
            }
        }
        return found;
    }

    private static double share(int size) {
        double narrowing = Math.min(1, FULL_WIDTH_SIZE / size);
        return narrowing * narrowing;
    }

    /** A column on a path uses two of its checks, and leaves the others unsatisfied. */
    private int[] pathCosts() {
        return IntStream.range(0, matrix.length())
                .map(column -> (int) Math.max(
                        1,
                        Math.round(COST_STEPS * (weights[column] + CHECK_COST * (matrix.column(column).length - 2)))))
                .toArray();
    }

    private void offer(int[] members, int size, int unsatisfied) {
        double cost = CHECK_COST * unsatisfied;
        for (int i = 0; i < size; i++) {
            cost += weights[members[i]];
        }
        Beam beam = beams.get(size - 1);
        if (cost < beam.bar) {
            beam.add(new Entry(cost, new TrappingSet(Arrays.copyOf(members, size), unsatisfied, circulant)));
        }
    }
}
