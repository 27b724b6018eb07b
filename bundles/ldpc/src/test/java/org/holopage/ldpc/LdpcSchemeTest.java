package org.holopage.ldpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.BitClass;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;
import org.holopage.ldpc.files.MatrixFiles;
import org.holopage.ldpc.stored.StoredCode;
import org.junit.jupiter.api.Test;

class LdpcSchemeTest {
    /** Leaves the channel's values as they are. */
    private static final Decoder IDLE = matrix -> word -> new Outcome(true, 7);

    private static Bits ones(int length, int... positions) {
        Bits bits = new Bits(length);
        Arrays.stream(positions).forEach(bits::flip);
        return bits;
    }

    private static List<Frame> noiseless(Scheme scheme) {
        List<Frame> frames =
                Stream.generate(() -> new Frame(scheme.format())).limit(70).toList();
        RandomStream random = new RandomStream(1);
        frames.forEach(frame -> frame.payload().randomise(random));
        Codec codec = scheme.open();
        codec.encode(frames);
        for (Frame frame : frames) {
            IntStream.range(0, frame.sent().length())
                    .forEach(i -> frame.received().set(i, frame.sent().get(i) ? -5 : 5));
        }
        codec.decode(frames);
        return frames;
    }

    @Test
    void aDependentCheckLeavesTheRateAndIsNoted() {
        Scheme scheme =
                new LdpcScheme(new StoredCode(Fixtures.matrix("1101100", "1011010", "0111001", "0110110")), IDLE);

        assertThat(scheme.format().rate()).isEqualTo(4.0 / 7);
        assertThat(scheme.notes()).singleElement().asString().contains("3 of the 4 checks");
        assertThat(noiseless(scheme)).allSatisfy(frame -> {
            assertThat(frame.decodedPayload()).isEqualTo(new Decision(frame.payload(), new Bits(4)));
            assertThat(frame.outcome().iterations()).isEqualTo(7);
        });
    }

    @Test
    void puncturedColumnsAreNotSentAndReachTheDecoderErased() {
        Scheme scheme = new LdpcScheme(new StoredCode(Fixtures.hamming()), IDLE)
                .sending(new StoredCode(Fixtures.hamming(), ones(7, 1, 5), List.of()));

        assertThat(scheme.format().rate()).isEqualTo(4.0 / 5);
        assertThat(noiseless(scheme)).allSatisfy(frame -> {
            assertThat(frame.decodedWord()).isEqualTo(new Decision(frame.sent(), new Bits(5)));
            assertThat(frame.decodedPayload().errors(frame.payload(), 0)).isEqualTo(0b10);
        });
    }

    @Test
    void ar4jaHasRateOneHalf() {
        assertThat(new LdpcScheme(MatrixFiles.read(Fixtures.shared("AR4JA_4096_8192.qc")), IDLE)
                        .format()
                        .rate())
                .isEqualTo(0.5);
    }

    @Test
    void refusesACodeThatCarriesNothing() {
        assertThatThrownBy(new LdpcScheme(new StoredCode(Fixtures.matrix("10", "11")), IDLE)::format)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("carries nothing");
    }

    @Test
    void aClassKeepsItsColumnsAndGetsItsOwnReading() {
        Decoder erasing = matrix -> word -> {
            word.set(6, 0);
            return new Outcome(false, 0);
        };
        record Headed(ParityCheckMatrix matrix, Bits information, List<ColumnClass> classes) implements ClassedCode {}
        Bits header = ones(7, 5, 6);
        Scheme scheme = new LdpcScheme(
                new Headed(
                        Fixtures.hamming(),
                        header,
                        List.of(new ClassedCode.ColumnClass("header", header, Optional.of(inner -> erasing), 0.25))),
                IDLE);

        assertThat(scheme.format().classes()).containsExactly(new BitClass("header", ones(4, 2, 3), true, 0.25));
        assertThat(noiseless(scheme)).allSatisfy(frame -> {
            assertThat(frame.reading(0).errors(frame.payload(), 0)).isEqualTo(0b1000);
            assertThat(frame.decodedPayload().errors(frame.payload(), 0)).isZero();
        });
    }
}
