package org.holopage.decoders.soft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Where a kernel finds each edge's beliefs. A <em>row</em> stands for one vector of checks, and each of its edges for
 * as many adjacent beliefs: adjacent checks of a circulant within a frame, or the same check across frames.
 *
 * @param lanes in a vector
 * @param size of the store of beliefs
 * @param rowStarts each row's first edge, and then the number of edges
 * @param layerStarts each layer's first row, and then the number of rows; a layer is read whole before it is written
 * @param writes for each edge, where it writes its beliefs
 * @param reads for each edge, where it reads them
 * @param settled for each edge, where its beliefs lie between iterations
 * @param covering the places of vectors that hold every belief between iterations
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels index these in their inner loops.
public record BeliefLayout(
        ParityCheckMatrix matrix,
        Schedule schedule,
        int lanes,
        int size,
        int[] rowStarts,
        int[] layerStarts,
        int[] writes,
        int[] reads,
        int[] settled,
        int[] covering) {
    /** Arrays keep their first element 16 bytes into the object. This many bytes more reach a cache line. */
    public static final int ALIGNMENT_BYTES = 48;

    /** Rows that share no column overlap in the processor. More than this would spill from its first cache. */
    private static final int EDGES_IN_LAYER = 128;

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
                lead + matrix.length() * lanes,
                rowStarts,
                schedule == Schedule.FLOODING ? new int[] {0, matrix.checks()} : disjointRuns(matrix),
                edges,
                edges,
                edges,
                places);
    }

    public int rows() {
        return rowStarts.length - 1;
    }

    public int layers() {
        return layerStarts.length - 1;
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
