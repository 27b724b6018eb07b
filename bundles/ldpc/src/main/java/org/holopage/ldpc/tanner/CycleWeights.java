package org.holopage.ldpc.tanner;

/**
 * Weighs the cycles that a column's next edge would close, for every check at once. A walk from the column weighs the
 * product of the weights of the columns on it, and a column weighs less the more edges lead off the cycle. So short
 * cycles of low extrinsic degree cost most: trapping sets and light codewords are made of them.
 */
public final class CycleWeights {
    private static final int MAX_DEPTH = 24;

    private final Nodes columns;
    private final Nodes checks;
    private final int edges;

    /** Powers of 2, which a float holds exactly. */
    private final float[] columnWeights;

    private final NodeWeights costs;
    private final NodeWeights nearCosts;
    private final NodeWeights atChecks;
    private final NodeWeights atColumns;

    public CycleWeights(TannerGraph graph) {
        this(graph.columns, graph.checks, graph.edges());
    }

    public CycleWeights(CirculantGraph graph) {
        this(graph.columns, graph.checks, graph.edges());
    }

    private CycleWeights(Nodes columns, Nodes checks, int edges) {
        this.columns = columns;
        this.checks = checks;
        this.edges = edges;
        columnWeights = new float[columns.size()];
        for (int column = 0; column < columnWeights.length; column++) {
            columnWeights[column] = (float) weight(columns.finalDegree(column));
        }
        costs = new NodeWeights(checks.size());
        nearCosts = new NodeWeights(checks.size());
        atChecks = new NodeWeights(checks.size());
        atColumns = new NodeWeights(columns.size());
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
            double next = Math.min(2.0 * edges, (double) work * atChecks.count / from);
            if (everywhere || atChecks.count <= from || spent + next > effort) {
                break;
            }
            everywhere = atChecks.count > 0.9 * checks.size();
        }
        atChecks.clear();
    }

    /** Moves the walks on by one column, and returns the number of edges visited. */
    private long step(int origin) {
        long work = 0;
        for (int i = 0; i < atChecks.count; i++) {
            int check = atChecks.nodes[i];
            work += checks.spread(check, atChecks.weights[check], atColumns);
        }
        atChecks.clear();
        for (int i = 0; i < atColumns.count; i++) {
            int column = atColumns.nodes[i];
            if (column != origin) {
                work += columns.spread(column, atColumns.weights[column] * columnWeights[column], atChecks);
            }
        }
        atColumns.clear();
        return work;
    }
}
