package org.holopage.ldpc.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.analysis.CodeReport;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Searches for small codewords or stopping sets by branch and bound. A set grows from one column; while a check is
 * open, one of that check's other columns must belong to it. Work is counted in steps, so results do not depend on the
 * machine.
 */
public final class SmallSets {
    /** No larger set is looked for. */
    public static final int MAX_SIZE = 48;

    private final ParityCheckMatrix matrix;
    private final int circulant;
    private final int[] heavyFirst;

    /** A check is open if its count of members, under this mask, is 1. */
    private final int mask;

    private final int[] counts;
    private final int[] members = new int[MAX_SIZE];

    /** For each column that may not be added, the size of the set that ruled it out; else 0. */
    private final int[] barredAt;

    private final List<int[]> found = new ArrayList<>();
    private int maxSize;
    private int maxOpen;
    private int maxDegree;
    private long steps;

    private SmallSets(ParityCheckMatrix matrix, int mask) {
        this.matrix = matrix;
        this.mask = mask;
        circulant = matrix.blockSize();
        counts = new int[matrix.checks()];
        barredAt = new int[matrix.length()];
        heavyFirst = IntStream.range(0, matrix.length() / circulant)
                .mapToObj(block -> block * circulant)
                .sorted(Comparator.comparingInt(column -> -matrix.column(column).length))
                .mapToInt(column -> column)
                .toArray();
    }

    /** Looks for sets of columns that every check meets an even number of times. */
    public static SmallSets codewords(ParityCheckMatrix matrix) {
        return new SmallSets(matrix, 1);
    }

    /** Looks for sets of columns that no check meets exactly once. */
    public static SmallSets stoppingSets(ParityCheckMatrix matrix) {
        return new SmallSets(matrix, -1);
    }

    /**
     * Spends half the steps on a full search of ever larger sizes. The rest go to larger sets that can be grown with
     * few checks open at a time, as the harmful ones mostly can.
     */
    public CodeReport.SmallestSet smallest(long allowed) {
        int[] best = new int[0];
        int cleared = 0;
        steps = allowed / 2;
        while (cleared < MAX_SIZE && best.length == 0) {
            boolean complete = search(cleared + 1, Integer.MAX_VALUE, true);
            best = found.isEmpty() ? best : found.get(0);
            if (!complete || best.length > 0) {
                break;
            }
            cleared++;
        }
        long left = allowed / 2;
        for (int open = 2; open <= MAX_SIZE && left > 0; open++) {
            long share = Math.min(left, allowed / 12);
            steps = share;
            for (int size = cleared + 1; size <= (best.length == 0 ? MAX_SIZE : best.length - 1) && steps > 0; size++) {
                search(size, open, true);
                best = found.isEmpty() ? best : found.get(0);
            }
            left -= share - steps;
        }
        return new CodeReport.SmallestSet(Arrays.stream(best).sorted().boxed().toList(), cleared + 1);
    }

    /**
     * Returns some of the sets up to a size, and at least one if any exists.
     *
     * @return empty if the steps allowed did not suffice to tell
     */
    Optional<List<int[]>> upTo(int size, long allowed) {
        steps = allowed;
        return search(size, Integer.MAX_VALUE, false) || !found.isEmpty()
                ? Optional.of(List.copyOf(found))
                : Optional.empty();
    }

    long stepsLeft() {
        return steps;
    }

    /** Finds at most one set from each first column, and tells whether the steps lasted. */
    private boolean search(int size, int open, boolean stopAtFirst) {
        maxSize = size;
        maxOpen = open;
        found.clear();
        Arrays.fill(barredAt, 0);
        steps -= barredAt.length;
        for (int i = 0; i < heavyFirst.length && steps > 0 && (found.isEmpty() || !stopAtFirst); i++) {
            int root = heavyFirst[i];
            maxDegree = matrix.column(root).length;
            barredAt[root] = -1;
            tryColumn(root, 0, 0);
            // Any set with a column of this block has a rotation with its first column, and was just searched for.
            Arrays.fill(barredAt, root, root + circulant, -1);
        }
        return steps > 0;
    }

    /** Adds a column to a set of {@code size}, and tells whether that led to a set with no open check. */
    private boolean tryColumn(int column, int size, int open) {
        int[] checks = matrix.column(column);
        steps -= checks.length + 1L;
        for (int check : checks) {
            int count = counts[check] & mask;
            open += count == 0 ? 1 : count == 1 ? -1 : 0;
        }
        if (open > maxOpen || open > (long) maxDegree * (maxSize - size - 1)) {
            return false;
        }
        members[size] = column;
        if (open == 0) {
            return found.add(Arrays.copyOf(members, size + 1));
        }
        for (int check : checks) {
            counts[check]++;
        }
        boolean closed = branch(size + 1, open);
        for (int check : checks) {
            counts[check]--;
        }
        return closed;
    }

    private boolean branch(int size, int open) {
        int[] row = matrix.row(oldestOpenCheck(size));
        boolean closed = false;
        for (int i = 0; i < row.length && !closed && steps > 0; i++) {
            if (barredAt[row[i]] == 0) {
                barredAt[row[i]] = size;
                closed = tryColumn(row[i], size, open);
            }
        }
        for (int column : row) {
            if (barredAt[column] == size) {
                barredAt[column] = 0;
            }
        }
        steps -= row.length + (long) size;
        return closed;
    }

    private int oldestOpenCheck(int size) {
        for (int i = 0; i < size; i++) {
            for (int check : matrix.column(members[i])) {
                if ((counts[check] & mask) == 1) {
                    return check;
                }
            }
        }
        throw new IllegalStateException("no check is open");
    }
}
