package org.holopage.reedsolomon.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowKernelTwinsTest {
    /** Returns the words that were sent and decoded, for a number of frames that is no multiple of the group. */
    private static List<Object> run(int n, int k, int bits, RowKernel kernel) {
        RandomStream random = new RandomStream(1);
        FrameFormat format = new FrameFormat(k * bits, n * bits, bits, Precision.BYTE);
        List<Frame> frames = Stream.generate(() -> new Frame(format)).limit(37).toList();
        Codec codec = new ReedSolomonCodec(n, k, RootConvention.usual(bits), kernel);
        frames.forEach(frame -> frame.payload().randomise(random));
        codec.encode(frames);
        for (Frame frame : frames) {
            for (int bit = 0; bit < format.length(); bit++) {
                boolean flipped = random.nextInt(2 * format.length()) < n - k;
                frame.received().set(bit, frame.sent().get(bit) == flipped ? 1 : -1);
            }
        }
        codec.decode(frames);
        assertThat(frames)
                .map(frame -> frame.decodedWord().bits().equals(frame.sent()))
                .contains(true, false);
        return frames.stream()
                .<Object>map(frame -> List.of(frame.sent(), frame.decodedWord(), frame.outcome()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"7,3,3", "255,223,8", "511,413,9", "1500,1400,12"})
    void theTwinsGiveTheSameWords(int n, int k, int bits) {
        assertThat(run(n, k, bits, new RowVectorKernel())).isEqualTo(run(n, k, bits, new RowScalarKernel()));
    }
}
