package org.holopage.guessing.erasures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.ImprovedDecoder;
import org.holopage.guessing.PostProcessor;
import org.holopage.guessing.SmallCode;
import org.junit.jupiter.api.Test;

class ErasureDecodersTest {
    private static final int LENGTH = 60;

    private final RandomStream random = new RandomStream(1);

    private static SoftWord receive(long sent, long erased) {
        SoftWord word = new SoftWord(LENGTH, Precision.FLOAT);
        for (int bit = 0; bit < LENGTH; bit++) {
            word.set(bit, (erased >> bit & 1) != 0 ? 0 : FailedWord.certainty((sent >> bit & 1) != 0));
        }
        return word;
    }

    private static Outcome decode(SmallCode code, PostProcessor postProcessor, SoftWord word) {
        return new ImprovedDecoder(SmallCode.HELPLESS, (matrix, inner) -> postProcessor)
                .open(code.matrix())
                .decode(word);
    }

    private long erasures() {
        double share = 0.25 + 0.35 * random.nextDouble();
        return IntStream.range(0, LENGTH)
                .mapToLong(bit -> random.nextDouble() < share ? 1L << bit : 0)
                .sum();
    }

    @Test
    void solvingWithNoLimitEqualsGaussianEliminationBitForBit() {
        int solved = 0;
        for (int trial = 0; trial < 5000; trial++) {
            SmallCode code = SmallCode.random(LENGTH, 30, random);
            long sent = code.randomCodeword(random);
            long erased = erasures();
            long open = code.kernel(erased).stream().reduce(0L, (a, b) -> a | b);
            SoftWord word = receive(sent, erased);
            Outcome outcome = decode(code, new ErasureSolver(code.matrix(), Integer.MAX_VALUE), word);
            assertThat(SmallCode.erased(word)).isEqualTo(open);
            assertThat(SmallCode.ones(word)).isEqualTo(sent & ~open);
            assertThat(outcome.converged()).isEqualTo(open == 0);
            solved += open == 0 ? 1 : 0;
        }
        assertThat(solved).as("both kinds of pattern occur").isBetween(1000, 4000);
    }

    @Test
    void solvingHandlesMoreUnknownsThanALongHolds() {
        // Dense checks leave nothing to peel. With 40 to spare they lack full rank once in 2^40.
        int[][] rows = Stream.generate(() -> IntStream.range(0, 151)
                        .filter(bit -> random.nextLong() < 0)
                        .toArray())
                .map(row -> row.length % 2 == 0 ? row : Arrays.copyOf(row, row.length - 1))
                .limit(190)
                .toArray(int[][]::new);
        ParityCheckMatrix matrix = new ParityCheckMatrix(151, rows);
        SoftWord allOnes = new SoftWord(151, Precision.BYTE);
        allOnes.set(0, -1);
        FailedWord word = new FailedWord(allOnes, new SoftWord(151, Precision.BYTE), new Outcome(false, 0));
        assertThat(PeelingPlan.of(matrix, word, 100)).isEmpty();
        new ErasureSolver(matrix, Integer.MAX_VALUE).attempt(List.of(word));
        assertThat(IntStream.range(0, 151)).allMatch(bit -> word.beliefs().get(bit) < 0);
    }

    @Test
    void searchingFindsAFittingCodewordAndIsWrongOnlyWhereSolvingGivesUp() {
        int[] decodedByLimit = new int[4];
        for (int trial = 0; trial < 2000; trial++) {
            SmallCode code = SmallCode.random(LENGTH, 30, random);
            long sent = code.randomCodeword(random);
            long erased = erasures();
            for (int limit = 0; limit < decodedByLimit.length; limit++) {
                SoftWord word = receive(sent, erased);
                boolean found = decode(code, new ErasureSearch(code.matrix(), limit), word)
                        .converged();
                boolean solved = decode(code, new ErasureSolver(code.matrix(), limit), receive(sent, erased))
                        .converged();
                long wrong = SmallCode.ones(word) ^ sent;
                assertThat(solved).isEqualTo(found && code.kernel(erased).isEmpty());
                assertThat(SmallCode.erased(word)).isEqualTo(found ? 0 : erased);
                assertThat(wrong & ~erased).isZero();
                if (found) {
                    assertThat(code.rows()).allMatch(row -> Long.bitCount(row & wrong) % 2 == 0);
                    decodedByLimit[limit]++;
                }
            }
        }
        assertThat(decodedByLimit).isSorted().doesNotHaveDuplicates();
    }
}
