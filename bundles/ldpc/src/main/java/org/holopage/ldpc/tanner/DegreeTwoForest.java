package org.holopage.ldpc.tanner;

import java.util.stream.IntStream;

/**
 * The trees into which columns of degree 2 join the checks. A column within one tree closes a cycle of such columns.
 */
public final class DegreeTwoForest {
    private final int[] parents;
    private int trees;

    public DegreeTwoForest(int checks) {
        parents = IntStream.range(0, checks).toArray();
        trees = checks;
    }

    public boolean isOneTree() {
        return trees == 1;
    }

    public boolean connects(int first, int second) {
        return root(first) == root(second);
    }

    /** Joins two checks, and tells whether that left the forest free of a new cycle. */
    public boolean join(int first, int second) {
        if (connects(first, second)) {
            return false;
        }
        parents[root(first)] = root(second);
        trees--;
        return true;
    }

    private int root(int check) {
        while (parents[check] != check) {
            parents[check] = parents[parents[check]];
            check = parents[check];
        }
        return check;
    }
}
