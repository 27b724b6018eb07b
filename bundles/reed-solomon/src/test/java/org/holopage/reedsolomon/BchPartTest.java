package org.holopage.reedsolomon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Arguments;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BchPartTest {
    private static final Regions CHANNEL = Regions.gaussian(0);

    private static Scheme bch(int n, int t) {
        return new BchPart().create(Arguments.of(Map.of("n", n, "t", t)), CHANNEL);
    }

    /** Lin and Costello, "Error Control Coding", Table 6.1. */
    @ParameterizedTest
    @CsvSource({"7,1,4", "15,3,5", "63,7,24", "127,10,64", "255,8,191", "255,18,131", "1023,10,923", "1023,57,513"})
    void hasThePublishedDimension(int n, int t, int k) {
        assertThat(bch(n, t).format().payloadBits()).isEqualTo(k);
    }

    /** ISO/IEC 18004, Annex C: the format information of a QR code, before its mask. */
    @Test
    void encodesThePublishedWord() {
        Scheme scheme = bch(15, 3);
        Frame frame = new Frame(scheme.format());
        frame.payload().flip(2);
        frame.payload().flip(4);
        scheme.open().encode(List.of(frame));
        assertThat(frame.sent()).hasToString("001010011011100");
    }

    /** Each field is used at its full length, where a polynomial that is not primitive would confuse two bits. */
    @ParameterizedTest
    @CsvSource({
        "7,1",
        "50,4",
        "255,18",
        "7168,12",
        "8191,5",
        "16383,5",
        "32767,5",
        "65535,12",
        "131071,5",
        "262143,5",
        "524287,5",
        "1048575,24",
        "2097151,4"
    })
    void correctsErrorsAndErasuresUpToItsDistanceAndFlagsMore(int n, int t) {
        Scheme scheme = bch(n, t);
        Codec codec = scheme.open();
        Frame frame = new Frame(scheme.format());
        RandomStream random = RandomStream.of(n);
        for (int errors : List.of(0, t / 2, t, t + 1)) {
            int erasures = 2 * Math.max(0, t - errors);
            frame.payload().randomise(random);
            codec.encode(List.of(frame));
            frame.received().assume(new Decision(frame.sent(), new Bits(n)), 1);
            int[] hit = IntStream.generate(() -> random.nextInt(n))
                    .distinct()
                    .limit(errors + erasures)
                    .toArray();
            IntStream.range(0, hit.length)
                    .forEach(i -> frame.received()
                            .set(hit[i], i < errors ? -frame.received().get(hit[i]) : 0));
            codec.decode(List.of(frame));
            boolean right = frame.decodedWord().equals(new Decision(frame.sent(), new Bits(n)));
            assertThat(right).as("%d errors and %d erasures", errors, erasures).isEqualTo(errors <= t);
            if (right || t > 10) {
                assertThat(frame.outcome().converged()).isEqualTo(right);
            }
        }
    }

    /** A bit stays wrong if it is wrong and so are t of the other n − 1. The tail is commons-math's. */
    @Test
    void itsClosedFormIsTheBinomialTail() {
        double raw = CHANNEL.laws(6).get(0).rawBer();
        assertThat(CHANNEL.closedForm(bch(1023, 15), 1).apply(6).ber())
                .isCloseTo(raw * Beta.regularizedBeta(raw, 15, 1023 - 15), withinPercentage(1e-4));
    }

    @Test
    void aCodeWithNoPayloadIsRefused() {
        assertThatThrownBy(() -> bch(15, 8)).isInstanceOf(InputException.class).hasMessageContaining("no payload");
        assertThatThrownBy(() -> bch(20, 7)).hasMessageContaining("no payload");
    }
}
