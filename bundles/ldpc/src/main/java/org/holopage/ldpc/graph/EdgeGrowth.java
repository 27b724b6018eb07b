package org.holopage.ldpc.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.tanner.CycleWeights;
import org.holopage.ldpc.tanner.DegreeTwoForest;
import org.holopage.ldpc.tanner.TannerGraph;

/**
 * Progressive edge growth with exact degrees. Columns are joined one edge at a time, lowest degree first, each to the
 * check that closes the least harmful cycles. It avoids 4-cycles and cycles among columns of degree 2 where it can;
 * {@link Flaws} tells where it could not. Use an instance once.
 */
public final class EdgeGrowth {
    /** Edge visits spent on weighing cycles, about a second's worth. Longer codes look less far from each edge. */
    static final long EFFORT = 200_000_000;

    private static final int CANDIDATES = 256;
    private static final int FURTHEST_CANDIDATE = 4096;
    private static final int EXCHANGE_TRIES = 20_000;

    private final TannerGraph graph;
    private final RandomStream random;
    private final CycleWeights walks;
    private final DegreeTwoForest forest;
    private final int[] givenEdges;
    private long effort;
    private int candidates;
    private int evenRounds = Integer.MAX_VALUE;
    private boolean avoidFourCycles = true;
    private boolean avoidPairCycles = true;
    private int failedExchangesLeft = 16;
    private int spacingDivisor;

    /**
     * A check for each edge that is still to be made, from {@link #used} on, in the order in which they are offered.
     */
    private int[] sockets = new int[0];

    private int used;

    /** Takes the final degree of each node. Both sides must have the same number of edges. */
    public EdgeGrowth(int[] columnDegrees, int[] checkDegrees, RandomStream random) {
        graph = new TannerGraph(columnDegrees, checkDegrees);
        if (graph.edges() != graph.checks.neighbours.length) {
            throw new IllegalArgumentException("the columns and the checks have different numbers of edges");
        }
        this.random = random;
        walks = new CycleWeights(graph);
        forest = new DegreeTwoForest(checkDegrees.length);
        givenEdges = new int[columnDegrees.length];
        effort = EFFORT / Math.max(1, graph.edges());
        candidates = (int) Math.min(Math.min(CANDIDATES, 8 + effort / 8), checkDegrees.length);
    }

    /** Makes an edge that growth leaves in place. */
    public void connect(int column, int check) {
        if (graph.columns.free(column) == 0 || graph.checks.free(check) == 0 || graph.joins(column, check)) {
            throw new IllegalArgumentException("no room for an edge from column " + column + " to check " + check);
        }
        join(column, check);
        givenEdges[column]++;
    }

    /** Takes any free check that closes no forbidden cycle, which gives a typical code of the ensemble. */
    EdgeGrowth atRandom() {
        effort = 0;
        candidates = 1;
        evenRounds = 0;
        return this;
    }

    /** As {@link #atRandom}, but no check gets a second edge until all have one, so the lightest columns stay apart. */
    EdgeGrowth atRandomAfterOneRound() {
        atRandom();
        evenRounds = 1;
        return this;
    }

    /** Only weighs 4-cycles, as suits a base graph: lifting will break them. */
    EdgeGrowth allowingFourCycles() {
        avoidFourCycles = false;
        effort = Math.min(effort, 2000);
        return this;
    }

    /** Avoids double edges and nothing else. */
    EdgeGrowth allowingAllCycles() {
        avoidPairCycles = false;
        return allowingFourCycles();
    }

    /** Keeps the ones of a column of degree d at least checks / (divisor · d) rows apart where it can. */
    EdgeGrowth spreadingOnes(int divisor) {
        spacingDivisor = divisor;
        return this;
    }

    /**
     * Makes the remaining edges.
     *
     * @throws InputException if no graph was found that has these degrees and no double edge
     */
    public ParityCheckMatrix grow() {
        sockets = freeSockets();
        int[] order = graph.columns.lightFirst();
        for (int done = 0; done < order.length; done++) {
            int column = order[done];
            int weighed = 0;
            walks.clear();
            while (graph.columns.free(column) > 0) {
                for (int[] checks = graph.columns.of(column); weighed < checks.length; weighed++) {
                    walks.add(column, checks[weighed], effort);
                }
                if (!addEdge(column, order, done)) {
                    walks.clear();
                    weighed = 0;
                }
            }
        }
        return graph.toMatrix();
    }

    /**
     * Offers the checks in rounds, so that all fill at the same pace and each gets its share of every column degree.
     */
    private int[] freeSockets() {
        long[] keys = new long
                [IntStream.range(0, graph.checks.size()).map(graph.checks::free).sum()];
        int count = 0;
        for (int check = 0; check < graph.checks.size(); check++) {
            int free = graph.checks.free(check);
            for (int i = 0; i < free; i++) {
                double chance = random.nextDouble();
                double turn = i < evenRounds ? (i + chance) / free : evenRounds + chance;
                keys[count++] = ((long) (turn * 0x1p30) << 32) | check;
            }
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** Gives a column one more edge, and tells whether all other edges stayed where they were. */
    private boolean addEdge(int column, int[] order, int done) {
        if (takeBest(column, avoidFourCycles, avoidPairCycles)) {
            return true;
        }
        if (avoidFourCycles && failedExchangesLeft > 0) {
            if (exchange(column, order, done, true)) {
                return false;
            }
            failedExchangesLeft--;
        }
        if (takeBest(column, false, true) || takeBest(column, false, false)) {
            return true;
        }
        if (exchange(column, order, done, false)) {
            return false;
        }
        throw new InputException("no matrix of " + graph.checks.size() + " × " + graph.columns.size()
                + " with these degrees was found. Use a longer code or lower degrees.");
    }

    private boolean takeBest(int column, boolean noFourCycle, boolean keepForest) {
        boolean inForest = keepForest && closesPair(column) && !forest.isOneTree();
        int end = inForest ? sockets.length : Math.min(sockets.length, used + FURTHEST_CANDIDATE);
        int best = -1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = used; i < end && lowest > 0 && (best < 0 || i < used + candidates); i++) {
            int check = sockets[i];
            double cost = walks.cost(check) + crowding(column, check);
            if (cost < lowest
                    && !(noFourCycle && walks.nearCost(check) > 0)
                    && !graph.joins(column, check)
                    && !(inForest && forest.connects(firstCheck(column), check))) {
                best = i;
                lowest = cost;
            }
        }
        if (best >= 0) {
            join(column, sockets[best]);
            System.arraycopy(sockets, used, sockets, used + 1, best - used);
            used++;
        }
        return best >= 0;
    }

    private double crowding(int column, int check) {
        if (spacingDivisor == 0) {
            return 0;
        }
        int spacing = graph.checks.size() / (spacingDivisor * graph.columns.finalDegree(column));
        int shortfall = 0;
        for (int edge = graph.columns.starts[column]; edge < graph.columns.ends[column]; edge++) {
            shortfall += Math.max(0, spacing - Math.abs(graph.columns.neighbours[edge] - check));
        }
        return shortfall;
    }

    /** Takes over an edge of a finished column, which gets a free check that this column could not use. */
    private boolean exchange(int column, int[] order, int done, boolean strict) {
        for (int tries = 0; tries < EXCHANGE_TRIES && done > 0; tries++) {
            // Recent columns come first, since their degrees are highest and their cycles do least harm.
            int donor = order[done - 1 - random.nextInt(Math.min(done, 16 + tries))];
            int movable = graph.columns.degree(donor) - givenEdges[donor];
            if (movable == 0 || (graph.columns.degree(donor) == 2 && (strict || tries < EXCHANGE_TRIES / 2))) {
                continue;
            }
            int taken = graph.columns.neighbours[graph.columns.ends[donor] - 1 - random.nextInt(movable)];
            int socket = used + random.nextInt(Math.min(CANDIDATES, sockets.length - used));
            int free = sockets[socket];
            boolean closesCycle =
                    walks.nearCost(taken) > 0 || (closesPair(column) && forest.connects(firstCheck(column), taken));
            if (graph.joins(column, taken) || graph.joins(donor, free) || (strict && closesCycle)) {
                continue;
            }
            graph.disconnect(donor, taken);
            graph.connect(column, taken);
            boolean flawed = strict && graph.closesFourCycle(donor, free);
            graph.disconnect(column, taken);
            graph.connect(donor, flawed ? taken : free);
            if (!flawed) {
                join(column, taken);
                sockets[socket] = sockets[used++];
                return true;
            }
        }
        return false;
    }

    private void join(int column, int check) {
        if (closesPair(column)) {
            forest.join(firstCheck(column), check);
        }
        graph.connect(column, check);
    }

    private boolean closesPair(int column) {
        return graph.columns.finalDegree(column) == 2 && graph.columns.degree(column) == 1;
    }

    private int firstCheck(int column) {
        return graph.columns.neighbours[graph.columns.starts[column]];
    }
}
