package org.holopage.ldpc.graph;

/** How a matrix is drawn from an ensemble. */
public enum Construction {
    /** Quasi-cyclic where a base matrix fits the length and the degrees closely, else edge growth. */
    AUTO,
    /** A base matrix from edge growth, lifted by rotated identities. The length may be rounded. */
    QUASI_CYCLIC,
    /**
     * A random base matrix, lifted likewise. Edge growth gives all checks the same mix of column degrees, which lowers
     * the floor. Here the mix varies, as density evolution assumes, so a long code comes closer to its threshold.
     */
    RANDOM_QUASI_CYCLIC,
    /**
     * A base matrix of {@link #RANDOM} edges, lifted. Columns of degree 2 may share checks, which gains threshold and
     * raises the floor.
     */
    LIFTED_RANDOM,

    /** Progressive edge growth on the whole matrix. */
    EDGE_GROWTH,
    /** Random edges that close no forbidden cycle. */
    RANDOM,
    /** Random edges that may close any cycle. This is what papers mean by a code chosen at random from an ensemble. */
    UNCONSTRAINED
}
