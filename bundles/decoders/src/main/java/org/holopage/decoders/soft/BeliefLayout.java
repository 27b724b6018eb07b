package org.holopage.decoders.soft;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Where a kernel finds each edge's beliefs. A <em>row</em> stands for {@code lanes} checks, and each of its edges for
 * as many adjacent beliefs: the checks of one circulant within a frame, or the same check across frames.
 *
 * <p>Within a frame, a row writes each block of beliefs in its own rotation and twice over, so that the next row can
 * read any rotation of it without wrapping round.
 *
 * @param paddedLanes {@code lanes}, rounded up to whole cache lines
 * @param mirror how far on the second copy of a block lies; 0 if there is none
 * @param size of the store of beliefs
 * @param rowStarts each row's first edge, and then the number of edges
 * @param layerStarts each layer's first row, and then the number of rows; a layer is read whole before it is written
 * @param writes for each edge, where it writes its beliefs
 * @param reads for each edge, where it reads them
 * @param firstReads the same in the first iteration, when blocks start unrotated
 * @param settled for each edge, where its beliefs lie between iterations
 * @param homes for each block of columns, where it is written
 * @param blocks for each block of columns, where it can be read unrotated between iterations
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels index these in their inner loops.
public record BeliefLayout(
        ParityCheckMatrix matrix,
        Schedule schedule,
        int lanes,
        int paddedLanes,
        int mirror,
        int size,
        int[] rowStarts,
        int[] layerStarts,
        int[] writes,
        int[] reads,
        int[] firstReads,
        int[] settled,
        int[] homes,
        int[] blocks) {
    /** Arrays keep their first element 16 bytes into the object. This many bytes more reach a cache line. */
    public static final int ALIGNMENT_BYTES = 48;

    /** Rows that share no column overlap in the processor. More than this would spill from its first cache. */
    private static final int EDGES_IN_LAYER = 128;

    static BeliefLayout withinFrame(ParityCheckMatrix matrix, int circulant, int lineLanes) {
        int rows = matrix.checks() / circulant;
        int[] rowStarts = rowStarts(matrix, circulant);
        int[] columns = IntStream.range(0, rows)
                .flatMap(row -> IntStream.of(matrix.row(row * circulant)))
                .toArray();
        int padded = (circulant + lineLanes - 1) / lineLanes * lineLanes;
        // An odd number of cache lines spreads the blocks over all sets of the cache.
        int stride = 2 * padded + lineLanes;
        int[] starts = IntStream.range(0, matrix.length() / circulant)
                .map(block -> lead(lineLanes) + block * stride)
                .toArray();

        int[] rotations = new int[starts.length];
        IntUnaryOperator readAt =
                column -> starts[column / circulant] + Math.floorMod(column - rotations[column / circulant], circulant);
        IntUnaryOperator readAndWrite = column -> {
            int at = readAt.applyAsInt(column);
            rotations[column / circulant] = column % circulant;
            return at;
        };
        int[] firstReads = IntStream.of(columns).map(readAndWrite).toArray();
        int[] reads = IntStream.of(columns).map(readAndWrite).toArray();
        return new BeliefLayout(
                matrix,
                Schedule.LAYERED,
                circulant,
                padded,
                circulant,
                lead(lineLanes) + starts.length * stride,
                rowStarts,
                IntStream.rangeClosed(0, rows).toArray(),
                IntStream.of(columns).map(column -> starts[column / circulant]).toArray(),
                reads,
                firstReads,
                IntStream.of(columns).map(readAt).toArray(),
                starts,
                IntStream.range(0, starts.length)
                        .map(block -> readAt.applyAsInt(block * circulant))
                        .toArray());
    }

    static BeliefLayout acrossFrames(ParityCheckMatrix matrix, int lanes, Schedule schedule) {
        int[] blocks = IntStream.range(0, matrix.length())
                .map(column -> lead(lanes) + column * lanes)
                .toArray();
        int[] edges = IntStream.range(0, matrix.checks())
                .flatMap(row -> IntStream.of(matrix.row(row)))
                .map(column -> blocks[column])
                .toArray();
        int[] layerStarts = schedule == Schedule.FLOODING ? new int[] {0, matrix.checks()} : disjointRuns(matrix);
        return new BeliefLayout(
                matrix,
                schedule,
                lanes,
                lanes,
                0,
                lead(lanes) + matrix.length() * lanes,
                rowStarts(matrix, 1),
                layerStarts,
                edges,
                edges,
                edges,
                edges,
                blocks,
                blocks);
    }

    public int rows() {
        return rowStarts.length - 1;
    }

    /** Returns the most rows in one layer. */
    public int layerRows() {
        return IntStream.range(1, layerStarts.length)
                .map(i -> layerStarts[i] - layerStarts[i - 1])
                .max()
                .orElse(0);
    }

    /** Returns where a scalar kernel keeps the first message of one check. The check's others follow it. */
    public int scalarMessageAt(int row, int lane) {
        return rowStarts[row] * lanes + lane * (rowStarts[row + 1] - rowStarts[row]);
    }

    private static int lead(int lineLanes) {
        return ALIGNMENT_BYTES * lineLanes / 64;
    }

    private static int[] rowStarts(ParityCheckMatrix matrix, int checksInRow) {
        int[] starts = new int[matrix.checks() / checksInRow + 1];
        for (int row = 1; row < starts.length; row++) {
            starts[row] = starts[row - 1] + matrix.row((row - 1) * checksInRow).length;
        }
        return starts;
    }

    /** Cuts the rows into runs that share no column, so that updating a run at once equals updating it in order. */
    private static int[] disjointRuns(ParityCheckMatrix matrix) {
        IntStream.Builder starts = IntStream.builder().add(0);
        int[] lastRow = new int[matrix.length()];
        Arrays.fill(lastRow, -1);
        int start = 0;
        int edges = 0;
        for (int row = 0; row < matrix.checks(); row++) {
            int latest = -1;
            for (int column : matrix.row(row)) {
                latest = Math.max(latest, lastRow[column]);
                lastRow[column] = row;
            }
            if (latest >= start || edges >= EDGES_IN_LAYER) {
                starts.add(row);
                start = row;
                edges = 0;
            }
            edges += matrix.row(row).length;
        }
        return starts.add(matrix.checks()).build().toArray();
    }
}
