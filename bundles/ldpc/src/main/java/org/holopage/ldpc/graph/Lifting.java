package org.holopage.ldpc.graph;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.ldpc.tanner.CycleWeights;
import org.holopage.ldpc.tanner.TannerGraph;

/** Turns each one of a base matrix into a rotated identity, with the shift that closes the least harmful cycles. */
final class Lifting {
    private final int size;
    private final TannerGraph graph;
    private final CycleWeights walks;
    private final RandomStream random;

    private Lifting(int[][] blockRowsOf, int blockRows, int size, RandomStream random) {
        this.size = size;
        this.random = random;
        int[] checkDegrees = new int[blockRows];
        Stream.of(blockRowsOf).flatMapToInt(IntStream::of).forEach(row -> checkDegrees[row]++);
        graph = new TannerGraph(
                IntStream.range(0, blockRowsOf.length * size)
                        .map(i -> blockRowsOf[i / size].length)
                        .toArray(),
                IntStream.range(0, blockRows * size)
                        .map(i -> checkDegrees[i / size])
                        .toArray());
        walks = new CycleWeights(graph);
    }

    /** Returns a matrix made of blocks of {@code size} × {@code size}. */
    static ParityCheckMatrix lift(ParityCheckMatrix base, int size, RandomStream random) {
        return lift(
                IntStream.range(0, base.length()).mapToObj(base::column).toArray(int[][]::new),
                base.checks(),
                size,
                random);
    }

    /** Takes each block column's block rows. One that is named several times gets a sum of so many circulants. */
    static ParityCheckMatrix lift(int[][] blockRowsOf, int blockRows, int size, RandomStream random) {
        Lifting lifting = new Lifting(blockRowsOf, blockRows, size, random);
        long effort = EdgeGrowth.EFFORT / (lifting.graph.edges() / size);
        for (int column : lifting.graph.columns.lightFirst()) {
            // A block's columns are all alike, so the first stands for them.
            if (column % size == 0) {
                lifting.place(column, blockRowsOf[column / size], effort);
            }
        }
        return lifting.graph.toMatrix();
    }

    private void place(int column, int[] blockRows, long effort) {
        walks.clear();
        for (int blockRow : blockRows) {
            int first = blockRow * size;
            int shift = bestShift(column, first, CycleWeights.weight(blockRows.length));
            for (int i = 0; i < size; i++) {
                graph.connect(column + i, first + (shift + i) % size);
            }
            if (graph.columns.free(column) > 0) {
                walks.add(column, first + shift, effort);
            }
        }
    }

    private int bestShift(int column, int first, double ownWeight) {
        int start = random.nextInt(size);
        int best = start;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            int shift = (start + i) % size;
            double cost = walks.cost(first + shift) + (walks.nearCost(first + shift) > 0 ? 1e6 : 0);
            if (size % 2 == 0) {
                // A walk that ends half a block away closes a cycle when it is gone through twice.
                double half = walks.cost(first + (shift + size / 2) % size);
                cost += half * half * ownWeight;
            }
            if (cost < lowest && !graph.joins(column, first + shift)) {
                best = shift;
                lowest = cost;
            }
        }
        return best;
    }
}
