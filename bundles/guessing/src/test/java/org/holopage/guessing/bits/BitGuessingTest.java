package org.holopage.guessing.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.ImprovedDecoder;
import org.holopage.guessing.SmallCode;
import org.holopage.guessing.SoftWords;
import org.junit.jupiter.api.Test;

class BitGuessingTest {
    private static final int LENGTH = 12;

    private final RandomStream random = new RandomStream(1);

    private static Decoding restarts(ParityCheckMatrix matrix, int guesses, boolean likeliest) {
        return new ImprovedDecoder(
                        SmallCode.HELPLESS,
                        (same, inner) -> new BitGuessing(matrix, inner, Precision.FLOAT, guesses, likeliest))
                .open(matrix);
    }

    @Test
    void theLikeliestRestartIsTheBestCodewordThatDiffersOnlyInTheGuessedBits() {
        int decoded = 0;
        for (int trial = 0; trial < 300; trial++) {
            SmallCode code = SmallCode.random(LENGTH, 5, random);
            SoftWord received = SoftWords.noise(LENGTH, random);
            FailedWord failure = new FailedWord(received, received, new Outcome(false, 0));
            long guessed = Arrays.stream(UnreliableBits.of(code.matrix(), failure, 7))
                    .mapToLong(bit -> 1L << bit)
                    .sum();
            long read = SmallCode.ones(received);
            Optional<Long> best = code.codewords().stream()
                    .filter(codeword -> ((codeword ^ read) & ~guessed) == 0)
                    .min(Comparator.comparingDouble(codeword -> SoftWords.cost(codeword, received)));
            SoftWord word = SoftWords.copy(received);
            assertThat(restarts(code.matrix(), 7, true).decode(word).converged())
                    .isEqualTo(best.isPresent());
            assertThat(SmallCode.ones(word)).isEqualTo(best.orElse(read));
            decoded += best.isPresent() ? 1 : 0;
        }
        assertThat(decoded).isGreaterThan(100);
    }

    @Test
    void sharingTheLanesChangesNeitherWordsNorWork() {
        ParityCheckMatrix matrix = SmallCode.random(LENGTH, 5, random).matrix();
        List<SoftWord> together = Stream.generate(() -> SoftWords.noise(LENGTH, random))
                .limit(150)
                .toList();
        List<SoftWord> alone = together.stream().map(SoftWords::copy).toList();
        Outcome[] outcomes = new Outcome[150];
        restarts(matrix, 5, false).decodeAll(together, outcomes);
        for (int i = 0; i < outcomes.length; i++) {
            assertThat(restarts(matrix, 5, false).decode(alone.get(i))).isEqualTo(outcomes[i]);
            assertThat(alone.get(i).floats()).isEqualTo(together.get(i).floats());
        }
        // One pass picks the bits to guess, and each of the 32 restarts takes one more.
        assertThat(Arrays.stream(outcomes).map(Outcome::extraWork))
                .contains(0L, 33L)
                .allMatch(work -> work <= 33);
    }

    @Test
    void puncturedBitsAreGuessedFirstAndThenWeakOnes() {
        ParityCheckMatrix matrix = new ParityCheckMatrix(6, new int[][] {{0, 1, 2, 3}, {4, 5}});
        SoftWord received = new SoftWord(6, Precision.FLOAT);
        SoftWord beliefs = new SoftWord(6, Precision.FLOAT);
        System.arraycopy(new float[] {-9, 1, 0, 4, 0, 1}, 0, received.floats(), 0, 6);
        System.arraycopy(new float[] {-2, 2, 2, 2, 2, 2}, 0, beliefs.floats(), 0, 6);
        assertThat(UnreliableBits.of(matrix, new FailedWord(received, beliefs, new Outcome(false, 1)), 5))
                .containsExactly(2, 1, 3, 0);
    }
}
