package org.holopage.decoders.hard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GallagerDecodingTest {
    /** An array code has no 4-cycles, so with four checks a bit, one vote corrects any two errors. */
    private static final ParityCheckMatrix ARRAY = new ParityCheckMatrix(
            49,
            IntStream.range(0, 28)
                    .mapToObj(check -> IntStream.range(0, 7)
                            .map(block -> 7 * block + (check + check / 7 * block) % 7)
                            .toArray())
                    .toArray(int[][]::new));

    static Stream<FlipThreshold> thresholds() {
        return Stream.of(
                FlipThreshold.UNANIMOUS, FlipThreshold.MAJORITY, FlipThreshold.LIKELIEST, FlipThreshold.fixed(2));
    }

    @ParameterizedTest
    @MethodSource("thresholds")
    void correctsAnyTwoErrorsOrAnErrorAndAnErasure(FlipThreshold threshold) {
        Decoding decoding = new GallagerDecoding(ARRAY, 10, threshold);
        for (int pair = 0; pair < 49 * 49; pair++) {
            for (int second : new int[] {-1, 0}) {
                SoftWord word = new SoftWord(49, Precision.BYTE);
                Arrays.fill(word.bytes(), (byte) 5);
                word.set(pair / 49, -1);
                word.set(pair % 49, second);
                assertThat(decoding.decode(word).converged()).isTrue();
                assertThat(IntStream.range(0, 49)).allMatch(i -> word.get(i) > 0);
            }
        }
    }

    /** Of five other checks, by each rule's definition. */
    @Test
    void thresholdsFollowTheirRules() {
        assertThat(FlipThreshold.UNANIMOUS.of(5, 1)).isEqualTo(5);
        assertThat(FlipThreshold.MAJORITY.of(5, 9)).isEqualTo(4);
        assertThat(FlipThreshold.LIKELIEST.of(5, 0.5)).isEqualTo(3);
        assertThat(FlipThreshold.LIKELIEST.of(5, 2.5)).isEqualTo(4);
        assertThat(FlipThreshold.LIKELIEST.of(5, 40)).isEqualTo(5);
    }
}
