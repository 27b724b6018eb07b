package org.holopage.ldpc.graph;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holopage.api.analysis.CodeReport;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.ldpc.tanner.TannerGraph;

/** Finds the girth of a Tanner graph and counts its shortest cycles. */
public final class Cycles {
    private final ParityCheckMatrix matrix;
    private final int circulant;

    /** Columns are nodes 0 to n − 1, and the checks follow. */
    private final TannerGraph.Side nodes;

    public Cycles(ParityCheckMatrix matrix) {
        this.matrix = matrix;
        circulant = matrix.blockSize();
        int length = matrix.length();
        nodes = new TannerGraph.Side(IntStream.range(0, length + matrix.checks())
                .map(node -> (node < length ? matrix.column(node) : matrix.row(node - length)).length)
                .toArray());
        for (int check = 0; check < matrix.checks(); check++) {
            for (int column : matrix.row(check)) {
                nodes.add(column, length + check);
                nodes.add(length + check, column);
            }
        }
    }

    /** Returns the length of the shortest cycle, if there is a cycle. */
    public OptionalInt girth() {
        int[] left = IntStream.range(0, nodes.size()).map(nodes::degree).toArray();
        int[] queue = new int[nodes.size()];
        int[] depths = new int[nodes.size()];
        for (int node = 0; node < left.length; node++) {
            if (left[node] == 1) {
                remove(node, left, queue);
            }
        }
        int girth = Integer.MAX_VALUE;
        for (int root = matrix.length(); root < left.length && girth > 4; root += circulant) {
            girth = shortestFrom(root, girth, left, depths, queue);
            for (int copy = root; copy < root + circulant; copy++) {
                remove(copy, left, queue);
            }
        }
        return girth == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(girth);
    }

    /** Removes a node, and then all that no cycle passes, so that long chains are walked only once. */
    private void remove(int first, int[] left, int[] stack) {
        int count = left[first] > 0 ? 1 : 0;
        stack[0] = first;
        left[first] = 0;
        while (count > 0) {
            int node = stack[--count];
            for (int edge = nodes.starts[node]; edge < nodes.ends[node]; edge++) {
                int next = nodes.neighbours[edge];
                if (left[next] > 0 && --left[next] <= 1) {
                    left[next] = 0;
                    stack[count++] = next;
                }
            }
        }
    }

    /** Searches breadth first until two paths meet. Depths count from 1, and are 0 again afterwards. */
    private int shortestFrom(int root, int shortest, int[] left, int[] depths, int[] queue) {
        int count = left[root] > 0 ? 1 : 0;
        queue[0] = root;
        depths[root] = count;
        for (int i = 0; i < count && 2 * depths[queue[i]] < shortest; i++) {
            int node = queue[i];
            for (int edge = nodes.starts[node]; edge < nodes.ends[node]; edge++) {
                int next = nodes.neighbours[edge];
                if (depths[next] > depths[node]) {
                    shortest = 2 * depths[node];
                } else if (depths[next] == 0 && left[next] > 0) {
                    depths[next] = depths[node] + 1;
                    queue[count++] = next;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            depths[queue[i]] = 0;
        }
        return shortest;
    }

    /**
     * Counts the cycles of a length below twice the girth. If the steps allowed do not suffice for all checks, the
     * count is scaled up from a random sample of them; if they do not suffice for one, there is none.
     */
    public Optional<CodeReport.CycleCount> count(int length, long steps) {
        int[] roots = IntStream.range(0, matrix.checks() / circulant)
                .map(block -> matrix.length() + block * circulant)
                .toArray();
        new RandomStream(length).shuffle(roots);
        Halves halves = new Halves(steps);
        long pairs = 0;
        int done = 0;
        while (done < roots.length && halves.follow(roots[done], length / 2)) {
            pairs = halves.pairs;
            done++;
        }
        // Each cycle is met once from each of its checks.
        long cycles = Math.round((double) pairs * matrix.checks() / done / (length / 2.0));
        return done == 0
                ? Optional.empty()
                : Optional.of(new CodeReport.CycleCount(length, cycles, done == roots.length));
    }

    /** Counts pairs of paths from a root that leave by different edges and reach one node by different edges. */
    private final class Halves {
        /** For each node and then each edge, the paths that end there: of this branch, and of the earlier ones. */
        private final int[] current = new int[nodes.size() + nodes.neighbours.length];

        private final int[] earlier = new int[current.length];
        private final int[] branchOf = new int[current.length];
        private int firstBranch;
        private int branch;
        private long steps;
        private long pairs;

        Halves(long steps) {
            this.steps = steps;
        }

        boolean follow(int root, int depth) {
            firstBranch = branch + 1;
            for (int edge = nodes.starts[root]; edge < nodes.ends[root]; edge++) {
                branch++;
                walk(root, edge, depth - 1);
            }
            return steps >= 0;
        }

        private void walk(int from, int edge, int depth) {
            int node = nodes.neighbours[edge];
            steps--;
            if (depth == 0) {
                pairs += arrive(node) - arrive(nodes.size() + edge);
                return;
            }
            for (int next = nodes.starts[node]; next < nodes.ends[node] && steps >= 0; next++) {
                if (nodes.neighbours[next] != from) {
                    walk(node, next, depth - 1);
                }
            }
        }

        /** Returns the paths of the root's earlier branches that end here. */
        private int arrive(int at) {
            if (branchOf[at] != branch) {
                earlier[at] = branchOf[at] < firstBranch ? 0 : earlier[at] + current[at];
                current[at] = 0;
                branchOf[at] = branch;
            }
            current[at]++;
            return earlier[at];
        }
    }
}
