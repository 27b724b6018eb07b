package org.holopage.ldpc.tanner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/** A Tanner graph under construction, in which each node has room for its final degree. */
public final class TannerGraph {
    public final Side columns;
    public final Side checks;

    /** The nodes of one side, with their neighbours in one flat array. */
    public static final class Side extends Nodes {
        public final int[] starts;
        public final int[] ends;
        public final int[] neighbours;

        public Side(int[] degrees) {
            starts = new int[degrees.length + 1];
            for (int node = 0; node < degrees.length; node++) {
                starts[node + 1] = starts[node] + degrees[node];
            }
            ends = Arrays.copyOf(starts, degrees.length);
            neighbours = new int[starts[degrees.length]];
        }

        @Override
        public int size() {
            return ends.length;
        }

        @Override
        public int finalDegree(int node) {
            return starts[node + 1] - starts[node];
        }

        public int degree(int node) {
            return ends[node] - starts[node];
        }

        public int free(int node) {
            return starts[node + 1] - ends[node];
        }

        public int[] of(int node) {
            return Arrays.copyOfRange(neighbours, starts[node], ends[node]);
        }

        @Override
        int spread(int node, double weight, NodeWeights weights) {
            int count = weights.count;
            for (int edge = starts[node], end = ends[node]; edge < end; edge++) {
                count = weights.add(count, neighbours[edge], weight);
            }
            weights.count = count;
            return degree(node);
        }

        /** Returns where a neighbour is stored, or -1. */
        int find(int node, int neighbour) {
            for (int i = starts[node]; i < ends[node]; i++) {
                if (neighbours[i] == neighbour) {
                    return i;
                }
            }
            return -1;
        }

        /** Returns the nodes by rising final degree. */
        public int[] lightFirst() {
            return IntStream.range(0, size())
                    .mapToLong(node -> ((long) finalDegree(node) << 32) | node)
                    .sorted()
                    .mapToInt(key -> (int) key)
                    .toArray();
        }

        public void add(int node, int neighbour) {
            neighbours[ends[node]++] = neighbour;
        }

        private void remove(int node, int neighbour) {
            int at = find(node, neighbour);
            System.arraycopy(neighbours, at + 1, neighbours, at, --ends[node] - at);
        }
    }

    public TannerGraph(int[] columnDegrees, int[] checkDegrees) {
        columns = new Side(columnDegrees);
        checks = new Side(checkDegrees);
    }

    public static TannerGraph of(ParityCheckMatrix matrix) {
        TannerGraph graph = new TannerGraph(
                IntStream.range(0, matrix.length())
                        .map(column -> matrix.column(column).length)
                        .toArray(),
                IntStream.range(0, matrix.checks())
                        .map(check -> matrix.row(check).length)
                        .toArray());
        for (int check = 0; check < matrix.checks(); check++) {
            for (int column : matrix.row(check)) {
                graph.connect(column, check);
            }
        }
        return graph;
    }

    public int edges() {
        return columns.neighbours.length;
    }

    public void connect(int column, int check) {
        columns.add(column, check);
        checks.add(check, column);
    }

    public void disconnect(int column, int check) {
        columns.remove(column, check);
        checks.remove(check, column);
    }

    public boolean joins(int column, int check) {
        return columns.find(column, check) >= 0;
    }

    /** Tells whether an edge that is not yet there would close a 4-cycle. */
    public boolean closesFourCycle(int column, int check) {
        for (int i = checks.starts[check]; i < checks.ends[check]; i++) {
            for (int j = columns.starts[column]; j < columns.ends[column]; j++) {
                if (joins(checks.neighbours[i], columns.neighbours[j])) {
                    return true;
                }
            }
        }
        return false;
    }

    public ParityCheckMatrix toMatrix() {
        return new ParityCheckMatrix(
                columns.size(),
                IntStream.range(0, checks.size()).mapToObj(checks::of).toArray(int[][]::new));
    }
}
