package org.holopage.ldpc.graph;

import java.util.stream.IntStream;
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

    private Lifting(ParityCheckMatrix base, int size, RandomStream random) {
        this.size = size;
        this.random = random;
        graph = new TannerGraph(
                IntStream.range(0, base.length() * size)
                        .map(i -> base.column(i / size).length)
                        .toArray(),
                IntStream.range(0, base.checks() * size)
                        .map(i -> base.row(i / size).length)
                        .toArray());
        walks = new CycleWeights(graph);
    }

    /** Returns a matrix made of blocks of {@code size} × {@code size}. */
    static ParityCheckMatrix lift(ParityCheckMatrix base, int size, RandomStream random) {
        Lifting lifting = new Lifting(base, size, random);
        for (int column : lifting.graph.columns.lightFirst()) {
            // A block's columns are all alike, so the first stands for them.
            if (column % size == 0) {
                lifting.place(column, base.column(column / size), EdgeGrowth.EFFORT / base.edges());
            }
        }
        return lifting.graph.toMatrix();
    }

    private void place(int column, int[] blockRows, long effort) {
        walks.clear();
        for (int blockRow : blockRows) {
            int first = blockRow * size;
            int shift = bestShift(first, CycleWeights.weight(blockRows.length));
            for (int i = 0; i < size; i++) {
                graph.connect(column + i, first + (shift + i) % size);
            }
            if (graph.columns.free(column) > 0) {
                walks.add(column, first + shift, effort);
            }
        }
    }

    private int bestShift(int first, double ownWeight) {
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
            if (cost < lowest) {
                best = shift;
                lowest = cost;
            }
        }
        return best;
    }
}
