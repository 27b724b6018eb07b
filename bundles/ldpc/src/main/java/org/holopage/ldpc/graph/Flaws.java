package org.holopage.ldpc.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.ldpc.tanner.DegreeTwoForest;

/** Finds the cycles that a construction should have avoided. */
public final class Flaws {
    private Flaws() {}

    /** Returns a sentence for each kind of forbidden cycle that a matrix has. */
    public static List<String> of(ParityCheckMatrix matrix) {
        List<String> notes = new ArrayList<>();
        if (hasFourCycle(matrix)) {
            notes.add("The matrix has 4-cycles: none without was found for these degrees at " + matrix.length()
                    + " bits. A longer code or lower degrees avoid them.");
        }
        DegreeTwoForest forest = new DegreeTwoForest(matrix.checks());
        int columns = 0;
        int cycles = 0;
        for (int column = 0; column < matrix.length(); column++) {
            int[] checks = matrix.column(column);
            if (checks.length == 2) {
                columns++;
                cycles += forest.join(checks[0], checks[1]) ? 0 : 1;
            }
        }
        if (cycles > 0) {
            notes.add("The " + columns + " columns of degree 2 close " + cycles + " independent cycles, each of them a"
                    + " codeword. " + matrix.checks() + " checks can hold at most " + (matrix.checks() - 1)
                    + " such columns without a cycle.");
        }
        return notes;
    }

    static boolean hasFourCycle(ParityCheckMatrix matrix) {
        int[] seenFrom = new int[matrix.checks()];
        Arrays.fill(seenFrom, -1);
        int step = matrix.circulantSize();
        for (int check = 0; check < matrix.checks(); check += step) {
            for (int column : matrix.row(check)) {
                for (int other : matrix.column(column)) {
                    if (other != check && seenFrom[other] == check) {
                        return true;
                    }
                    seenFrom[other] = check;
                }
            }
        }
        return false;
    }
}
