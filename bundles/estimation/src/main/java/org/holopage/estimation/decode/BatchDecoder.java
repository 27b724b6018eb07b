package org.holopage.estimation.decode;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Scheme;
import org.holopage.estimation.noise.FrameNoise;

/** Sends payloads through the scheme's own encoder and decoder, with noise of any choice. For one thread. */
public final class BatchDecoder {
    /** Fast encoders and decoders take this many frames at once. */
    public static final int FRAMES = 64;

    private final FrameFormat format;
    private final Codec codec;
    private final List<Frame> buffers;

    public BatchDecoder(Scheme scheme) {
        format = scheme.format();
        codec = scheme.open();
        buffers = Stream.generate(() -> new Frame(format)).limit(FRAMES).toList();
    }

    /** Tries a random payload with each noise. */
    public List<Trial> run(List<FrameNoise> noises, RandomStream random) {

        List<Frame> frames = buffers.subList(0, noises.size());
        frames.forEach(frame -> frame.payload().randomise(random));
        codec.encode(frames);
        List<FrameErrors> errors = decode(frames, noises);
        return IntStream.range(0, frames.size())
                .mapToObj(i -> new Trial(
                        copy(frames.get(i).payload()), copy(frames.get(i).sent()), noises.get(i), errors.get(i)))
                .toList();
    }

    /** Tries the codeword of each earlier trial with another noise. */
    public List<Trial> again(List<Trial> earlier, List<FrameNoise> noises) {
        List<Frame> frames = buffers.subList(0, noises.size());
        for (int i = 0; i < frames.size(); i++) {
            earlier.get(i).payload().copyTo(0, frames.get(i).payload(), 0, format.payloadBits());
            earlier.get(i).sent().copyTo(0, frames.get(i).sent(), 0, format.length());
        }
        List<FrameErrors> errors = decode(frames, noises);
        return IntStream.range(0, frames.size())
                .mapToObj(
                        i -> new Trial(earlier.get(i).payload(), earlier.get(i).sent(), noises.get(i), errors.get(i)))
                .toList();
    }

    private List<FrameErrors> decode(List<Frame> frames, List<FrameNoise> noises) {
        for (int i = 0; i < frames.size(); i++) {
            noises.get(i).deliver(frames.get(i));
        }
        codec.decode(frames);
        return frames.stream().map(frame -> FrameErrors.of(frame, format)).toList();
    }

    private static Bits copy(Bits bits) {
        Bits copy = new Bits(bits.length());
        bits.copyTo(0, copy, 0, bits.length());
        return copy;
    }
}
