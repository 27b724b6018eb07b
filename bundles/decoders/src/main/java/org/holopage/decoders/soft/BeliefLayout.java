package org.holopage.decoders.soft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Where a kernel finds each edge's beliefs. A <em>row</em> stands for one vector of checks, and each of its edges for
 * as many adjacent beliefs: adjacent checks of a circulant within a frame, or the same check across frames.
 *
 * <p>Within a frame, a layer writes each block of beliefs in its own rotation, and repeats the block's first vector
 * after its end. So the next layer can read a vector from any place without wrapping round. Lanes past the end of a
 * circulant repeat its first checks, and get the same results.
 *
 * @param lanes in a vector
 * @param mirror how far on the repeat of a block lies; 0 if there is none
 * @param size of the store of beliefs
 * @param rowStarts each row's first edge, and then the number of edges
 * @param layerStarts each layer's first row, and then the number of rows; a layer is read whole before it is written
 * @param writes for each edge, where it writes its beliefs
 * @param reads for each edge, where it reads them
 * @param firstReads the same in the first iteration, when blocks start unrotated
 * @param settled for each edge, where its beliefs lie between iterations
 * @param loading from a word to the store; empty across frames
 * @param unloading from the store to a word, between iterations. Its sources cover all beliefs
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels index these in their inner loops.
public record BeliefLayout(
        ParityCheckMatrix matrix,
        Schedule schedule,
        int lanes,
        int mirror,
        int size,
        int[] rowStarts,
        int[] layerStarts,
        int[] writes,
        int[] reads,
        int[] firstReads,
        int[] settled,
        Moves loading,
        Moves unloading) {
    /** Arrays keep their first element 16 bytes into the object. This many bytes more reach a cache line. */
    public static final int ALIGNMENT_BYTES = 48;

    /** Rows that share no column overlap in the processor. More than this would spill from its first cache. */
    private static final int EDGES_IN_LAYER = 128;

    /** Copies of {@code count} adjacent values each, to be made in order. */
    public record Moves(int[] from, int[] to, int count) {}

    /** Takes the index of the first value that starts a cache line. */
    static BeliefLayout acrossFrames(ParityCheckMatrix matrix, int lanes, int lead, Schedule schedule) {
        int[] places = IntStream.range(0, matrix.length())
                .map(column -> lead + column * lanes)
                .toArray();
        int[] rowStarts = new int[matrix.checks() + 1];
        int[] edges = new int[matrix.edges()];
        for (int check = 0, edge = 0; check < matrix.checks(); rowStarts[++check] = edge) {
            for (int column : matrix.row(check)) {
                edges[edge++] = places[column];
            }
        }
        return new BeliefLayout(
                matrix,
                schedule,
                lanes,
                0,
                lead + matrix.length() * lanes,
                rowStarts,
                schedule == Schedule.FLOODING ? new int[] {0, matrix.checks()} : disjointRuns(matrix),
                edges,
                edges,
                edges,
                edges,
                new Moves(new int[0], new int[0], 0),
                new Moves(places, new int[0], 0));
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
