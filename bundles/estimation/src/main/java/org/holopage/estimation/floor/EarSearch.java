package org.holopage.estimation.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Finds the ears of a set: paths of further columns that leave it by an unsatisfied check and come back to it, or to
 * themselves. Trees grow from all those checks at once, cheapest columns first, and each meeting of two branches is an
 * ear. For one thread.
 */
final class EarSearch {
    private static final int NONE = -1;
    private static final int MAX_COST = 1024;

    private final ParityCheckMatrix matrix;
    private final boolean erasures;
    private final int[] costs;
    private final int[][] cheapFirst;

    /** How often the set in hand meets each check. */
    private final int[] meetings;

    /** These hold the number of the last call that reached a node, which spares clearing them. */
    private final int[] checkSeen;

    private final int[] columnSeen;
    private int call;

    /** For each check of a tree: the column and check that it hangs from, its path's cost and its next column. */
    private final int[] viaColumn;

    private final int[] viaCheck;
    private final int[] pathCost;
    private final int[] nextColumn;

    /** For each check of a tree: its path's number of columns, and the set's check that it starts from. */
    private final int[] depth;

    private final int[] root;

    /** A queue of checks for each cost at which their next column is reached. */
    private final int[] heads = new int[MAX_COST];

    private final int[] behind;

    private final int[] members = new int[TrappingSet.MAX_SIZE];
    private int size;
    private int unsatisfied;

    /** Takes each set that was grown. */
    interface Sink {
        /** The first {@code size} members are the set's columns. The array is reused. */
        void accept(int[] members, int size, int unsatisfied);

        /** Tells whether a plain ear of this many columns, whose costs have this sum, is worth a closer look. */
        boolean wants(int columns, int cost);
    }

    /** Takes each column's cost, which is 1 or more. */
    EarSearch(ParityCheckMatrix matrix, boolean erasures, int[] costs) {
        this.matrix = matrix;
        this.erasures = erasures;
        this.costs = costs;
        int checks = matrix.checks();
        cheapFirst = IntStream.range(0, checks)
                .mapToObj(check -> IntStream.of(matrix.row(check))
                        .boxed()
                        .sorted(Comparator.comparingInt(column -> costs[column]))
                        .mapToInt(column -> column)
                        .toArray())
                .toArray(int[][]::new);
        meetings = new int[checks];
        checkSeen = new int[checks];
        columnSeen = new int[matrix.length()];
        viaColumn = new int[checks];
        viaCheck = new int[checks];
        pathCost = new int[checks];
        nextColumn = new int[checks];
        depth = new int[checks];
        root = new int[checks];
        behind = new int[checks];
    }

    /** Passes on the set with each ear that is found within so many visits to columns. */
    void grow(int[] set, int visits, Sink sink) {
        call++;
        Arrays.fill(heads, NONE);
        for (int column : set) {
            columnSeen[column] = call;
            add(column);
        }
        for (int column : set) {
            for (int check : matrix.column(column)) {
                if (checkSeen[check] != call) {
                    reach(check, NONE, NONE, TrappingSet.isUnsatisfied(meetings[check], erasures) ? 0 : MAX_COST);
                }
            }
        }
        for (int cost = 0; cost < MAX_COST && visits > 0; cost++) {
            for (; heads[cost] != NONE && visits > 0; visits--) {
                int check = heads[cost];
                heads[cost] = behind[check];
                int column = cheapFirst[check][nextColumn[check]++];
                enqueue(check);
                if (columnSeen[column] != call) {
                    visit(column, check, cost, sink);
                }
            }
        }
        shrinkTo(0);
    }

    private void visit(int column, int from, int cost, Sink sink) {
        columnSeen[column] = call;
        int[] checks = matrix.column(column);
        if (checks.length == 1) {
            close(column, from, from, sink);
        }
        for (int check : checks) {
            if (checkSeen[check] != call) {
                reach(check, column, from, cost);
            } else if (check != from && isPromising(from, check, cost, sink)) {
                close(column, from, check, sink);
            }
        }
    }

    /** The sum of costs misjudges only an ear that is one column, loops back or ends on a satisfied check. */
    private boolean isPromising(int left, int right, int leftCost, Sink sink) {
        int columns = depth[left] + 1 + depth[right];
        return columns == 1
                || root[left] == root[right]
                || pathCost[right] == MAX_COST
                || sink.wants(columns, leftCost + pathCost[right]);
    }

    private void reach(int check, int column, int from, int cost) {
        checkSeen[check] = call;
        viaColumn[check] = column;
        viaCheck[check] = from;
        pathCost[check] = cost;
        depth[check] = from == NONE ? 0 : depth[from] + 1;
        root[check] = from == NONE ? check : root[from];
        nextColumn[check] = 0;
        enqueue(check);
    }

    private void enqueue(int check) {
        int[] row = cheapFirst[check];
        int cost = nextColumn[check] < row.length ? pathCost[check] + costs[row[nextColumn[check]]] : MAX_COST;
        if (cost < MAX_COST) {
            behind[check] = heads[cost];
            heads[cost] = check;
        }
    }

    private void close(int column, int left, int right, Sink sink) {
        int before = size;
        if (addNew(column, before) && addPath(left, before) && addPath(right, before)) {
            sink.accept(members, size, unsatisfied);
        }
        shrinkTo(before);
    }

    private boolean addPath(int end, int earStart) {
        for (int check = end; viaColumn[check] != NONE; check = viaCheck[check]) {
            if (!addNew(viaColumn[check], earStart)) {
                return false;
            }
        }
        return true;
    }

    /** Adds a column unless the ear has it already, and tells whether there was room. */
    private boolean addNew(int column, int earStart) {
        for (int i = earStart; i < size; i++) {
            if (members[i] == column) {
                return true;
            }
        }
        if (size == members.length) {
            return false;
        }
        add(column);
        return true;
    }

    private void add(int column) {
        members[size++] = column;
        count(column, 1);
    }

    private void shrinkTo(int wanted) {
        while (size > wanted) {
            count(members[--size], -1);
        }
    }

    private void count(int column, int change) {
        for (int check : matrix.column(column)) {
            unsatisfied -= TrappingSet.isUnsatisfied(meetings[check], erasures) ? 1 : 0;
            meetings[check] += change;
            unsatisfied += TrappingSet.isUnsatisfied(meetings[check], erasures) ? 1 : 0;
        }
    }
}
