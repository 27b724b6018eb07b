package org.holopage.ldpc.tanner;

/** One side of a graph, as {@link CycleWeights} walks it. */
abstract class Nodes {
    abstract int size();

    abstract int finalDegree(int node);

    /**
     * Adds a weight to each of a node's neighbours, in the order in which they were joined, and returns their number.
     */
    abstract int spread(int node, double weight, NodeWeights neighbours);
}
