package org.holopage.estimation.floor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.data.RandomStream;
import org.jspecify.annotations.Nullable;

/** A set of columns that stands for all its rotations in a quasi-cyclic code. Immutable. */
final class TrappingSet {
    /** No larger set is looked for. */
    static final int MAX_SIZE = 32;

    /** Ascending, in the rotation that sorts first. */
    final int[] columns;

    final int unsatisfied;

    /** The same for equal sets, and else as good as random, so that it breaks ties fairly. */
    final long fingerprint;

    TrappingSet(int[] members, int unsatisfied, int circulant) {
        this.unsatisfied = unsatisfied;
        int[] first = members.clone();
        Arrays.sort(first);
        int block = first[0] / circulant;
        for (int i = 0; circulant > 1 && i < members.length; i++) {
            if (members[i] / circulant == block) {
                int[] turned = rotated(members, circulant - members[i] % circulant, circulant);
                first = Arrays.compare(turned, first) < 0 ? turned : first;
            }
        }
        columns = first;
        long hash = 0;
        for (int column : columns) {
            hash = new RandomStream(hash ^ column).nextLong();
        }
        fingerprint = hash;
    }

    static int rotate(int column, int shift, int circulant) {
        return column - column % circulant + (column + shift) % circulant;
    }

    private static int[] rotated(int[] members, int shift, int circulant) {
        int[] turned = new int[members.length];
        Arrays.setAll(turned, i -> rotate(members[i], shift, circulant));
        Arrays.sort(turned);
        return turned;
    }

    /** Tells whether a check that meets a set so many times helps the decoder out of it. */
    static boolean isUnsatisfied(int meetings, boolean erasures) {
        return erasures ? meetings == 1 : meetings % 2 == 1;
    }

    /** Returns how many of its rotations differ. */
    int copies(int circulant) {
        return circulant
                / (int) IntStream.of(columns)
                        .filter(column -> column / circulant == columns[0] / circulant)
                        .filter(column -> Arrays.equals(columns, rotated(columns, column % circulant, circulant)))
                        .count();
    }

    double sum(double[] byColumn) {
        double sum = 0;
        for (int column : columns) {
            sum += byColumn[column];
        }
        return sum;
    }

    /** Returns its class, (a, b). */
    List<Integer> shape() {
        return List.of(columns.length, unsatisfied);
    }

    List<Integer> toList() {
        return IntStream.of(columns).boxed().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TrappingSet set
                && fingerprint == set.fingerprint
                && Arrays.equals(columns, set.columns);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }
}
