package org.holopage.reedsolomon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.data.RandomStream;
import org.holopage.reedsolomon.codec.RootConvention;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReedSolomonCodecTest {
    private final RandomStream random = new RandomStream(1);

    @Test
    void parityEqualsThatOfLibfec() {
        // From encode_rs_char, after init_rs_char(8, 0x11d, 1, 1, 32, 0), on the bytes 0 to 222.
        String expected = "66d474a49f3de52711f4f543fd129cd973491fae1b8c459f68dbfebbada90a74";
        Word word = new Word(255, 223, 8);
        for (int i = 0; i < 223; i++) {
            word.frame.payload().write(8 * i, 8, i);
        }
        word.send();
        assertThat(IntStream.range(223, 255)
                        .mapToObj(i -> HexFormat.of()
                                .toHexDigits((byte) word.frame.sent().read(8 * i, 8)))
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "3,2,3",
        "7,1,3",
        "15,10,4",
        "31,17,5",
        "63,20,6",
        "100,61,7",
        "255,223,8",
        "255,254,8",
        "255,1,8",
        "511,413,9",
        "560,514,10",
        "2047,2000,11",
        "4095,3900,12",
        "9,4,12"
    })
    void correctsUpToTheDistanceAndNoErasureMore(int n, int k, int bits) {
        assertCorrectsUpToTheDistance(new Word(n, k, bits), n, k, bits);
    }

    @ParameterizedTest
    @CsvSource({
        "255,239,0x11d,0,false",
        "255,223,0x187,112,true",
        "26,16,0x11d,0,true",
        "15,3,0x19,14,false",
        "4095,4000,0x1053,4096,false"
    })
    void anyPolynomialAndFirstRootCorrectAsMuch(int n, int k, int polynomial, int firstRoot, boolean msbFirst) {
        RootConvention roots = new RootConvention(polynomial, firstRoot, msbFirst);
        assertCorrectsUpToTheDistance(new Word(n, k, roots), n, k, roots.symbolBits());
    }

    private void assertCorrectsUpToTheDistance(Word word, int n, int k, int bits) {
        int[] positions = IntStream.range(0, n).toArray();
        for (int trial = 0; trial < 40; trial++) {
            int erasures = trial < 10 ? 0 : trial == 10 ? n - k : random.nextInt(n - k + 1);
            int most = (n - k - erasures) / 2;
            int errors = trial % 2 == 0 ? most : random.nextInt(most + 1);
            word.send(random);
            random.shuffle(positions);
            for (int i = 0; i < erasures + errors; i++) {
                word.spoil(positions[i], 1 + random.nextInt((1 << bits) - 1));
                if (i < erasures) {
                    word.erase(positions[i], random.nextInt(bits));
                }
            }
            assertThat(word.recovers())
                    .as("%d errors, %d erasures", errors, erasures)
                    .isTrue();
        }
        word.send(random);
        IntStream.rangeClosed(0, n - k).forEach(i -> word.erase(positions[i], 0));
        assertThat(word.failsAndIsLeftAsRead()).isTrue();
    }

    @Test
    void correctsEveryMixOfErrorsAndErasuresAtEveryPosition() {
        Word word = new Word(7, 3, 3);
        for (int wrong = 0; wrong < 128; wrong++) {
            for (int erased = 0; erased < 128; erased++) {
                if ((wrong & erased) != 0 || 2 * Integer.bitCount(wrong) + Integer.bitCount(erased) > 4) {
                    continue;
                }
                for (int values = 0; values < 49; values++) {
                    word.send(random);
                    for (int symbol = 0, rest = values; symbol < 7; symbol++) {
                        if ((wrong >> symbol & 1) != 0) {
                            word.spoil(symbol, 1 + rest % 7);
                            rest /= 7;
                        } else if ((erased >> symbol & 1) != 0) {
                            word.erase(symbol, values % 3);
                        }
                    }
                    assertThat(word.recovers()).isTrue();
                }
            }
        }
    }

    @Test
    void threeErrorsEndInAFailureOrInAnotherCodeword() {
        Word word = new Word(7, 3, 3);
        Word again = new Word(7, 3, 3);
        int miscorrected = 0;
        for (int pattern = 0; pattern < 1 << 21; pattern++) {
            if (Integer.bitCount((pattern | pattern >> 1 | pattern >> 2) & 0b1_001_001_001_001_001_001) != 3) {
                continue;
            }
            word.send(random);
            for (int symbol = 0; symbol < 7; symbol++) {
                word.spoil(symbol, pattern >> (3 * symbol) & 7);
            }
            if (!word.failsAndIsLeftAsRead()) {
                miscorrected++;
                word.frame.decodedPayload().bits().copyTo(0, again.frame.payload(), 0, 9);
                again.send();
                assertThat(word.frame.outcome().converged()).isTrue();
                assertThat(word.frame.decodedWord().bits()).isEqualTo(again.frame.sent());
            }
        }
        // The code has C(7,5)·7 words of weight 5, and each lies 2 symbols from C(5,3) patterns of weight 3.
        assertThat(miscorrected).isEqualTo(21 * 7 * 10);
    }

    @Test
    void aRootInTheShortenedPartIsAFailure() {
        // This parity is 23 symbols from a word of the full code, and one of the 23 is the first that was removed.
        Word full = new Word(561, 515, 10);
        full.frame.payload().write(0, 10, 77);
        full.send();
        Word word = new Word(560, 514, 10);
        word.send(random);
        for (int symbol = 514; symbol < 560; symbol++) {
            word.spoil(symbol, (int) full.frame.sent().read(10 * (symbol + 1), 10));
        }
        IntStream.range(0, 22).forEach(symbol -> word.spoil(symbol, 5));
        assertThat(word.failsAndIsLeftAsRead()).isTrue();
    }
}
