package org.holopage.decoders.soft;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/** Works out the {@link BeliefLayout} of a quasi-cyclic matrix within a frame. */
final class CirculantLayout {
    private final ParityCheckMatrix matrix;
    private final int size;
    private final int lanes;
    private final int lead;
    private final int vectors;
    private final int stride;

    /** For each block of columns, the one that its last writer put first. */
    private final int[] rotations;

    private CirculantLayout(ParityCheckMatrix matrix, int size, int lanes, int lead) {
        this.matrix = matrix;
        this.size = size;
        this.lanes = lanes;
        this.lead = lead;
        vectors = (size - 1) / lanes + 1;
        // An odd number of vectors spreads the blocks over all sets of the cache.
        stride = ((vectors + 1) | 1) * lanes;
        rotations = new int[matrix.length() / size];
    }

    /** Takes the circulants' size, which is over half a vector, and the first index that starts a cache line. */
    static BeliefLayout of(ParityCheckMatrix matrix, int size, int lanes, int lead) {
        return new CirculantLayout(matrix, size, lanes, lead).build();
    }

    private BeliefLayout build() {
        int layers = matrix.checks() / size;
        int[] rowStarts = new int[layers * vectors + 1];
        Arrays.setAll(
                rowStarts, row -> row == 0 ? 0 : rowStarts[row - 1] + matrix.row((row - 1) / vectors * size).length);
        int edges = rowStarts[layers * vectors];
        int[] writes = places(edges, (column, lane) -> home(column) + lane, false);
        int[] firstReads = places(edges, this::place, true);
        int[] reads = places(edges, this::place, true);
        return new BeliefLayout(
                matrix,
                Schedule.LAYERED,
                lanes,
                size,
                lead + rotations.length * stride,
                rowStarts,
                IntStream.rangeClosed(0, layers).map(layer -> layer * vectors).toArray(),
                writes,
                reads,
                firstReads,
                places(edges, this::place, false),
                loading(),
                unloading());
    }

    /** Returns a place for each edge, from the column of its layer's first check and from its vector's first lane. */
    private int[] places(int edges, IntBinaryOperator place, boolean rotating) {
        int[] places = new int[edges];
        for (int check = 0, edge = 0; check < matrix.checks(); check += size) {
            for (int lane = 0; lane < size; lane += lanes) {
                for (int column : matrix.row(check)) {
                    places[edge++] = place.applyAsInt(column, lane);
                }
            }
            for (int i = 0; rotating && i < matrix.row(check).length; i++) {
                rotations[matrix.row(check)[i] / size] = matrix.row(check)[i] % size;
            }
        }
        return places;
    }

    private int home(int column) {
        return lead + column / size * stride;
    }

    private int place(int column, int lane) {
        return home(column) + Math.floorMod(column + lane - rotations[column / size], size);
    }

    /** Returns the first column of each move of a word. A block's last move overlaps the one before it. */
    private int[] movedColumns() {
        return IntStream.range(0, rotations.length * vectors)
                .map(move -> move / vectors * size + Math.max(0, Math.min(move % vectors * lanes, size - lanes)))
                .toArray();
    }

    private BeliefLayout.Moves loading() {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        for (int column : movedColumns()) {
            int repeats = column % size > 0 ? 0 : size < lanes ? 2 : 1;
            for (int repeat = 0; repeat <= repeats; repeat++) {
                from.add(column);
                to.add(home(column) + column % size + repeat * size);
            }
        }
        return new BeliefLayout.Moves(from.build().toArray(), to.build().toArray(), Math.min(size, lanes));
    }

    private BeliefLayout.Moves unloading() {
        int[] columns = movedColumns();
        return new BeliefLayout.Moves(
                IntStream.of(columns).map(column -> place(column, 0)).toArray(), columns, Math.min(size, lanes));
    }
}
