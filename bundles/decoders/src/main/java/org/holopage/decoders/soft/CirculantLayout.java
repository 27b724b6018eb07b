package org.holopage.decoders.soft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Lays a quasi-cyclic matrix out within a frame, with a layer for each block row.
 *
 * <p>A layer writes each block of beliefs in its own rotation, and then the block's first vector is repeated after its
 * end. So the next layer can read a vector from any place without wrapping round. Lanes past the end of a circulant
 * repeat its first checks, and get the same results.
 */
final class CirculantLayout {
    /** What follows a layer's update: the repeats, and then each further circulant of a block that has several. */
    record AfterLayer(Moves repeats, List<FurtherCirculant> further) {}

    /**
     * Circulants that share a block each write a spare one. Each adds its change to the result of the one before it.
     *
     * @param earlier for each of its edges, where that result lies
     * @param then repeat the sum's first vector, or take the last sum to its own block
     */
    @SuppressWarnings("ArrayRecordComponent")
    record FurtherCirculant(int[] edges, int[] earlier, Moves then) {}

    final BeliefLayout beliefs;

    /** Where each edge reads in the first iteration, when blocks start unrotated. */
    final int[] firstReads;

    final Moves loading;
    final Moves unloading;
    final List<AfterLayer> afterLayers = new ArrayList<>();

    private final ParityCheckMatrix matrix;
    private final int size;
    private final int lanes;
    private final int lead;
    private final int vectors;
    private final int stride;

    /** For each block of columns, the one that its last writer put first. */
    private final int[] rotations;

    /** Takes the circulants' size, which is over half a vector, and the first index that starts a cache line. */
    CirculantLayout(ParityCheckMatrix matrix, int size, int lanes, int lead) {
        this.matrix = matrix;
        this.size = size;
        this.lanes = lanes;
        this.lead = lead;
        vectors = (size - 1) / lanes + 1;
        // An odd number of vectors spreads the blocks over all sets of the cache.
        stride = ((vectors + 1) | 1) * lanes;
        rotations = new int[matrix.length() / size];

        int layers = matrix.checks() / size;
        int[] rowStarts = new int[layers * vectors + 1];
        Arrays.setAll(rowStarts, row -> row == 0 ? 0 : rowStarts[row - 1] + circulants((row - 1) / vectors).length);
        int[] writes = new int[rowStarts[layers * vectors]];
        for (int layer = 0; layer < layers; layer++) {
            afterLayers.add(planWrites(circulants(layer), rowStarts[layer * vectors], writes));
        }
        firstReads = places(writes.length, true);
        int[] reads = places(writes.length, true);
        loading = loading();
        unloading = unloading();
        beliefs = new BeliefLayout(
                matrix,
                Schedule.LAYERED,
                lanes,
                Math.max(home(rotations.length), IntStream.of(writes).max().orElse(0) + 2 * lanes),
                rowStarts,
                IntStream.rangeClosed(0, layers).map(layer -> layer * vectors).toArray(),
                writes,
                reads,
                places(writes.length, false),
                unloading.from());
    }

    /** Returns every place of a column's belief, given the column of its block that lies first. */
    int[] copies(int column, int first) {
        return IntStream.iterate(Math.floorMod(column - first, size), copy -> copy < size + lanes, copy -> copy + size)
                .map(copy -> home(column / size) + copy)
                .toArray();
    }

    /** Returns the columns of a layer's first check. */
    private int[] circulants(int layer) {
        return matrix.row(layer * size);
    }

    private AfterLayer planWrites(int[] columns, int firstEdge, int[] writes) {
        int[] targets = new int[columns.length];
        List<FurtherCirculant> further = new ArrayList<>();
        for (int i = 0, spare = rotations.length; i < columns.length; i++) {
            int block = columns[i] / size;
            boolean follows = i > 0 && columns[i - 1] / size == block;
            boolean followed = i + 1 < columns.length && columns[i + 1] / size == block;
            int target = home(follows || followed ? spare++ : block);
            int[] edges = steps(firstEdge + i, columns.length);
            for (int vector = 0; vector < vectors; vector++) {
                writes[edges[vector]] = target + vector * lanes;
            }
            targets[i] = target;
            if (follows) {
                int[] earlier = IntStream.of(steps(columns[i] - columns[i - 1], lanes))
                        .map(index -> target - stride + index % size)
                        .toArray();
                further.add(
                        new FurtherCirculant(edges, earlier, followed ? repeats(target) : block(target, home(block))));
            }
        }
        return new AfterLayer(repeats(targets), further);
    }

    /** Returns a number for each vector of a circulant. */
    private int[] steps(int first, int step) {
        return IntStream.range(0, vectors).map(vector -> first + vector * step).toArray();
    }

    private Moves repeats(int... blocks) {
        return new Moves(blocks, IntStream.of(blocks).map(block -> block + size).toArray(), lanes);
    }

    private Moves block(int from, int to) {
        int[] sources = Arrays.copyOf(steps(from, lanes), vectors + 1);
        int[] targets = Arrays.copyOf(steps(to, lanes), vectors + 1);
        sources[vectors] = from;
        targets[vectors] = to + size;
        return new Moves(sources, targets, lanes);
    }

    /** Returns where each edge finds its beliefs, as the blocks are rotated now. */
    private int[] places(int edges, boolean rotating) {
        int[] places = new int[edges];
        for (int layer = 0, edge = 0; layer < matrix.checks() / size; layer++) {
            int[] columns = circulants(layer);
            for (int lane = 0; lane < size; lane += lanes) {
                for (int column : columns) {
                    places[edge++] = place(column, lane);
                }
            }
            for (int i = 0; rotating && i < columns.length; i++) {
                rotations[columns[i] / size] = columns[i] % size;
            }
        }
        return places;
    }

    private int home(int block) {
        return lead + block * stride;
    }

    private int place(int column, int lane) {
        return home(column / size) + Math.floorMod(column + lane - rotations[column / size], size);
    }

    /** Returns the first column of each move of a word. A block's last move overlaps the one before it. */
    private int[] movedColumns() {
        return IntStream.range(0, rotations.length * vectors)
                .map(move -> move / vectors * size + Math.max(0, Math.min(move % vectors * lanes, size - lanes)))
                .toArray();
    }

    private Moves loading() {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        for (int column : movedColumns()) {
            int repeats = column % size > 0 ? 0 : size < lanes ? 2 : 1;
            for (int repeat = 0; repeat <= repeats; repeat++) {
                from.add(column);
                to.add(home(column / size) + column % size + repeat * size);
            }
        }
        return new Moves(from.build().toArray(), to.build().toArray(), Math.min(size, lanes));
    }

    private Moves unloading() {
        int[] columns = movedColumns();
        return new Moves(
                IntStream.of(columns).map(column -> place(column, 0)).toArray(), columns, Math.min(size, lanes));
    }
}
