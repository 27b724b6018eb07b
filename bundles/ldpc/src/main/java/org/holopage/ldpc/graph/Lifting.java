package org.holopage.ldpc.graph;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.ldpc.tanner.CirculantGraph;
import org.holopage.ldpc.tanner.CycleWeights;

/** Turns each one of a base matrix into a rotated identity, with the shift that closes the least harmful cycles. */
final class Lifting {
    private final int size;
    private final CirculantGraph graph;
    private final CycleWeights walks;
    private final RandomStream random;

    private Lifting(int[][] blockRowsOf, int blockRows, int size, RandomStream random) {
        this.size = size;
        this.random = random;
        int[] checkDegrees = new int[blockRows];
        Stream.of(blockRowsOf).flatMapToInt(IntStream::of).forEach(row -> checkDegrees[row]++);
        graph = new CirculantGraph(
                Stream.of(blockRowsOf).mapToInt(rows -> rows.length).toArray(), checkDegrees, size);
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
        // A block's columns are all alike, so the first stands for them.
        IntStream.range(0, blockRowsOf.length)
                .boxed()
                .sorted(Comparator.comparing(block -> blockRowsOf[block].length))
                .forEach(block -> lifting.place(block * size, blockRowsOf[block], effort));
        return lifting.graph.toMatrix();
    }

    private void place(int column, int[] blockRows, long effort) {
        walks.clear();
        for (int i = 0; i < blockRows.length; i++) {
            int first = blockRows[i] * size;
            int check = first + bestShift(column, first, CycleWeights.weight(blockRows.length));
            graph.connect(column, check);
            if (i + 1 < blockRows.length) {
                walks.add(column, check, effort);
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
            if (cost < lowest && IntStream.of(graph.checksOf(column)).noneMatch(check -> check == first + shift)) {
                best = shift;
                lowest = cost;
            }
        }
        return best;
    }
}
