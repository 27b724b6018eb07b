package org.holopage.ldpc.tanner;

/** Positive weights on a few of many nodes, cleared in the time it took to add them. */
final class NodeWeights {
    final double[] weights;

    /** Those that have a weight, in the order in which they got it. */
    final int[] nodes;

    int count;

    NodeWeights(int size) {
        weights = new double[size];
        nodes = new int[size + 1];
    }

    void add(int node, double weight) {
        count = add(count, node, weight);
    }

    /** Adds a weight, for a loop that keeps the count itself, and returns the new count. */
    int add(int count, int node, double weight) {
        double before = weights[node];
        nodes[count] = node;
        weights[node] = before + weight;
        // The weights are never negative, so this adds 1 only for a 0, and with no branch.
        return count + (int) ((Double.doubleToRawLongBits(before) - 1) >>> 63);
    }

    void addAll(NodeWeights other) {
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
