package org.holopage.guessing.bits;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Decision;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.Gf2;

/**
 * Picks the bits that Algorithm D guesses: those in the most unsatisfied checks (Section II-B). Bits of which nothing
 * was read come first, and weak ones are preferred, which are those of a region of low capacity (Section III).
 */
final class UnreliableBits {
    /** A bit read with this many nats more, or believed with twice as many, needs one more unsatisfied check. */
    private static final double NATS_PER_CHECK = 2;

    private UnreliableBits() {}

    /** Returns up to {@code count} bits, the least reliable first. */
    static int[] of(ParityCheckMatrix matrix, FailedWord word, int count) {
        double[] unsatisfied = unsatisfied(matrix, word);
        Comparator<Integer> unreadFirst =
                Comparator.comparing(bit -> word.received().get(bit) != 0);
        return IntStream.range(0, matrix.length())
                .filter(bit -> unsatisfied[bit] > 0)
                .boxed()
                .sorted(unreadFirst.thenComparingDouble(bit -> strength(word, bit) / NATS_PER_CHECK - unsatisfied[bit]))
                .limit(count)
                .mapToInt(bit -> bit)
                .toArray();
    }

    private static double strength(FailedWord word, int bit) {
        return Math.abs(word.received().get(bit)) + Math.abs(word.beliefs().get(bit)) / 2;
    }

    /** A check with erased bits is unsatisfied too, but counts for less the more guesses it needs to give another. */
    private static double[] unsatisfied(ParityCheckMatrix matrix, FailedWord word) {
        Decision decided = new Decision(matrix.length());
        word.beliefs().decide(decided);
        double[] unsatisfied = new double[matrix.length()];
        for (int check = 0; check < matrix.checks(); check++) {
            int erased = 0;
            for (int bit : matrix.row(check)) {
                erased += decided.erased().get(bit) ? 1 : 0;
            }
            if (erased > 0 || Gf2.violated(matrix, check, decided.bits())) {
                for (int bit : matrix.row(check)) {
                    unsatisfied[bit] += 1.0 / Math.max(1, erased - 1);
                }
            }
        }
        word.spend(matrix.edges());
        return unsatisfied;
    }
}
