package org.holopage.ldpc.tanner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/** A quasi-cyclic Tanner graph under construction. It holds only the shifts, so that a walk stays in the cache. */
public final class CirculantGraph {
    final Blocks columns;
    final Blocks checks;
    private final int size;
    private final int edges;

    /** The nodes of one side. */
    static final class Blocks extends Nodes {
        private final int blockSize;
        private final int[] finalDegrees;

        /** For each block and circulant: the other block's first node, and the shift. */
        private final int[][] circulants;

        Blocks(int[] finalDegrees, int blockSize) {
            this.blockSize = blockSize;
            this.finalDegrees = finalDegrees;
            circulants = new int[finalDegrees.length][0];
        }

        private void add(int block, int otherBlock, int shift) {
            int[] more = Arrays.copyOf(circulants[block], circulants[block].length + 2);
            more[more.length - 2] = otherBlock * blockSize;
            more[more.length - 1] = shift;
            circulants[block] = more;
        }

        private int[] of(int node) {
            int[] own = circulants[node / blockSize];
            int[] neighbours = new int[own.length / 2];
            for (int i = 0; i < own.length; i += 2) {
                neighbours[i / 2] = own[i] + rotated(node % blockSize, own[i + 1]);
            }
            return neighbours;
        }

        private int rotated(int index, int shift) {
            int past = index + shift - blockSize;
            return past + (blockSize & (past >> 31));
        }

        @Override
        int size() {
            return circulants.length * blockSize;
        }

        @Override
        int finalDegree(int node) {
            return finalDegrees[node / blockSize];
        }

        @Override
        int spread(int node, double weight, NodeWeights neighbours) {
            int block = node / blockSize;
            int index = node - block * blockSize;
            int[] own = circulants[block];
            int count = neighbours.count;
            for (int i = 0; i < own.length; i += 2) {
                count = neighbours.add(count, own[i] + rotated(index, own[i + 1]), weight);
            }
            neighbours.count = count;
            return own.length / 2;
        }
    }

    /** Takes the final degree of each block's nodes, and the circulants' size. */
    public CirculantGraph(int[] columnDegrees, int[] checkDegrees, int size) {
        this.size = size;
        columns = new Blocks(columnDegrees, size);
        checks = new Blocks(checkDegrees, size);
        edges = IntStream.of(columnDegrees).sum() * size;
    }

    /** Returns the final number of edges. */
    public int edges() {
        return edges;
    }

    /** Joins the first column of a block to a check, and each next one to the next check of that block. */
    public void connect(int column, int check) {
        columns.add(column / size, check / size, check % size);
        checks.add(check / size, column / size, size - check % size);
    }

    /** Returns a column's checks so far. */
    public int[] checksOf(int column) {
        return columns.of(column);
    }

    public ParityCheckMatrix toMatrix() {
        return new ParityCheckMatrix(
                columns.size(),
                IntStream.range(0, checks.size()).mapToObj(checks::of).toArray(int[][]::new));
    }
}
