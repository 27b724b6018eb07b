package org.holopage.ldpc.graph;

import java.util.List;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.tanner.TannerGraph;

/**
 * Breaks up small stopping sets, and with them light codewords, by moving one edge of each. Degrees and quasi-cyclic
 * blocks stay, no 4-cycle is made, and columns of degree 1 or 2 are left alone.
 */
final class Expurgation {
    private static final long STEPS = 4_000_000_000L;
    private static final int ROUNDS = 100;
    private static final int TRIES = 2000;

    private final TannerGraph graph;
    private final int circulant;
    private final RandomStream random;

    private Expurgation(ParityCheckMatrix matrix, RandomStream random) {
        graph = TannerGraph.of(matrix);
        circulant = matrix.circulantSize();
        this.random = random;
    }

    /**
     * Returns a matrix in which a full search finds no stopping set of {@code size} columns or fewer.
     *
     * @throws InputException if the search would take too long, or the sets cannot be removed
     */
    static ParityCheckMatrix remove(ParityCheckMatrix matrix, int size, RandomStream random) {
        Expurgation expurgation = new Expurgation(matrix, random);
        long steps = STEPS;
        for (int round = 0; round < ROUNDS; round++) {
            SmallSets search = SmallSets.stoppingSets(matrix);
            List<int[]> sets = search.upTo(size, steps)
                    .orElseThrow(() -> new InputException("ruling out all stopping sets of up to " + size
                            + " bits takes too long for this code. Give a lower expurgate."));
            if (sets.isEmpty()) {
                return matrix;
            }
            steps = search.stepsLeft();
            if (sets.stream().filter(expurgation::breakUp).toList().isEmpty()) {
                break;
            }
            matrix = expurgation.graph.toMatrix();
        }
        throw new InputException(
                "stopping sets of up to " + size + " bits could not be removed. Give a lower expurgate,"
                        + " a longer code or fewer columns of degree 2.");
    }

    private boolean breakUp(int[] set) {
        for (int tries = 0; tries < TRIES; tries++) {
            int column = set[random.nextInt(set.length)];
            if (graph.columns.degree(column) > 2 && (circulant > 1 ? rotate(column) : exchange(column))) {
                return true;
            }
        }
        return false;
    }

    /** Gives one of the column's blocks another shift. */
    private boolean rotate(int column) {
        int check = anyCheck(column);
        int other = rotated(check, 1 + random.nextInt(circulant - 1));
        for (int i = 0; i < circulant; i++) {
            graph.disconnect(rotated(column, i), rotated(check, i));
        }
        boolean moves = !graph.closesFourCycle(column, other);
        for (int i = 0; i < circulant; i++) {
            graph.connect(rotated(column, i), rotated(moves ? other : check, i));
        }
        return moves;
    }

    private int rotated(int node, int shift) {
        return node - node % circulant + (node + shift) % circulant;
    }

    /** Swaps one of the column's checks with one of another column. */
    private boolean exchange(int column) {
        int partner = random.nextInt(graph.columns.size());
        if (graph.columns.degree(partner) <= 2) {
            return false;
        }
        int given = anyCheck(column);
        int taken = anyCheck(partner);
        if (graph.joins(column, taken) || graph.joins(partner, given)) {
            return false;
        }
        graph.disconnect(column, given);
        graph.disconnect(partner, taken);
        boolean moves = !graph.closesFourCycle(column, taken);
        graph.connect(column, taken);
        moves &= !graph.closesFourCycle(partner, given);
        graph.disconnect(column, taken);
        graph.connect(column, moves ? taken : given);
        graph.connect(partner, moves ? given : taken);
        return moves;
    }

    private int anyCheck(int column) {
        return graph.columns.of(column)[random.nextInt(graph.columns.degree(column))];
    }
}
