package org.holopage.ldpc.tanner;

import java.util.stream.IntStream;

/**
 * Weighs the cycles that a column's next edge would close, for every check at once. A walk from the column weighs the
 * product of the weights of the columns on it, and a column weighs less the more edges lead off the cycle. So short
 * cycles of low extrinsic degree cost most: trapping sets and light codewords are made of them.
 */
public final class CycleWeights {
    private static final int MAX_DEPTH = 24;

    private final TannerGraph graph;
    private final double[] columnWeights;
    private final Tally costs;
    private final Tally nearCosts;
    private final Tally atChecks;
    private final Tally atColumns;

    /** Positive weights on a few of many nodes, cleared in the time it took to add them. */
    private static final class Tally {
        final double[] weights;
        final int[] nodes;
        int count;

        Tally(int size) {
            weights = new double[size];
            nodes = new int[size + 1];
        }

        void add(int node, double weight) {
            nodes[count] = node;
            count += Double.doubleToRawLongBits(weights[node]) == 0 ? 1 : 0;
            weights[node] += weight;
        }

        /** Adds a weight to each of a node's neighbours, and returns their number. */
        int spread(TannerGraph.Side side, int node, double weight) {
            int[] neighbours = side.neighbours;
            int end = side.ends[node];
            int filled = count;
            for (int edge = side.starts[node]; edge < end; edge++) {
                int neighbour = neighbours[edge];
                nodes[filled] = neighbour;
                // The weights are never negative, so this adds 1 only for a 0, and with no branch.
                filled += (int) ((Double.doubleToRawLongBits(weights[neighbour]) - 1) >>> 63);
                weights[neighbour] += weight;
            }
            count = filled;
            return side.degree(node);
        }

        void addAll(Tally other) {
            for (int i = 0; i < other.count; i++) {
                add(other.nodes[i], other.weights[other.nodes[i]]);
            }
        }

        void clear() {
            for (int i = 0; i < count; i++) {
                weights[nodes[i]] = 0;
            }
            count = 0;
        }
    }

    public CycleWeights(TannerGraph graph) {
        this.graph = graph;
        columnWeights = IntStream.range(0, graph.columns.size())
                .mapToDouble(column -> weight(graph.columns.finalDegree(column)))
                .toArray();
        costs = new Tally(graph.checks.size());
        nearCosts = new Tally(graph.checks.size());
        atChecks = new Tally(graph.checks.size());
        atColumns = new Tally(graph.columns.size());
    }

    /** A column of degree 2 adds no edge that could break a trapping set, so it weighs far more than the rest. */
    public static double weight(int degree) {
        return degree <= 2 ? 0x1p-3 : Math.scalb(0.5, -2 * Math.min(degree, 12));
    }

    public void clear() {
        costs.clear();
        nearCosts.clear();
    }

    /** Returns the weight of all walks to a check. */
    public double cost(int check) {
        return costs.weights[check];
    }

    /** Returns the weight of the walks through one other column. An edge closes a 4-cycle unless this is 0. */
    public double nearCost(int check) {
        return nearCosts.weights[check];
    }

    /**
     * Adds the walks that leave a column by one of its checks.
     *
     * @param effort about how many edges may be visited; walks through one column are always followed
     */
    public void add(int column, int check, long effort) {
        atChecks.add(check, 1);
        long spent = 0;
        boolean everywhere = false;
        for (int depth = 1; depth <= MAX_DEPTH; depth++) {
            int from = atChecks.count;
            long work = step(column);
            costs.addAll(atChecks);
            if (depth == 1) {
                nearCosts.addAll(atChecks);
            }
            spent += work;
            double next = Math.min(2.0 * graph.edges(), (double) work * atChecks.count / from);
            if (everywhere || atChecks.count <= from || spent + next > effort) {
                break;
            }
            everywhere = atChecks.count > 0.9 * graph.checks.size();
        }
        atChecks.clear();
    }

    /** Moves the walks on by one column, and returns the number of edges visited. */
    private long step(int origin) {
        long work = 0;
        for (int i = 0; i < atChecks.count; i++) {
            int check = atChecks.nodes[i];
            work += atColumns.spread(graph.checks, check, atChecks.weights[check]);
        }
        atChecks.clear();
        for (int i = 0; i < atColumns.count; i++) {
            int column = atColumns.nodes[i];
            if (column != origin) {
                work += atChecks.spread(graph.columns, column, atColumns.weights[column] * columnWeights[column]);
            }
        }
        atColumns.clear();
        return work;
    }
}
