package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;

/** Tries a scheme. Its decoder gets frames of its own, which hold nothing of what was sent but the soft values. */
record SchemeContract(Scheme scheme, Axis axis) {
    /** More than the 64 that fast codecs take at once, and no multiple of it. */
    private static final int FRAMES = 67;

    void check(Violations clauses) {
        clauses.check("return each payload from a clean read, whatever the buffers held", this::roundTrips)
                .check("keep the bits past the end of a row 0", this::staysInBounds)
                .check("encode a frame in the same way alone and among others", this::encodesAlone)
                .check("decode a frame in the same way alone and among others", this::decodesAlone)
                .check(
                        "share no state between threads",
                        () -> Violations.requireSameOnTwoThreads(() -> readings(noisy(), Codec::decode)));
    }

    private void roundTrips() {
        List<Frame> written = encoded();
        List<Frame> read = dirty(2);
        for (int i = 0; i < FRAMES; i++) {
            SampleWords.clean(written.get(i).sent(), read.get(i).received());
        }
        scheme.open().decode(read);
        List<Frame> untouched = dirty(1);
        for (int i = 0; i < FRAMES; i++) {
            Bits payload = untouched.get(i).payload();
            require(written.get(i).payload().equals(payload), "encode changes the payload");
            require(SampleWords.isExactly(read.get(i).decodedPayload(), payload), "a decoded payload differs");
            require(
                    SampleWords.isExactly(
                            read.get(i).decodedWord(), written.get(i).sent()),
                    "a decoded word differs");
        }
    }

    private void staysInBounds() {
        List<Frame> read = noisy();
        scheme.open().decode(read);
        Stream<Bits> decided = read.stream()
                .flatMap(frame -> Stream.of(frame.decodedWord(), frame.decodedPayload()))
                .flatMap(decision -> Stream.of(decision.bits(), decision.erased()));
        Stream.concat(encoded().stream().map(Frame::sent), decided).forEach(row -> {
            int weight = row.weight();
            row.trim();
            require(row.weight() == weight, "it sets some");
        });
    }

    private void encodesAlone() {
        List<Frame> together = encoded();
        List<Frame> alone = dirty(1);
        Codec codec = scheme.open();
        for (int i = FRAMES - 1; i >= 0; i--) {
            alone.get(i).sent().clear();
            codec.encode(alone.subList(i, i + 1));
            require(alone.get(i).sent().equals(together.get(i).sent()), "frame " + i + " differs");
        }
    }

    private void decodesAlone() {
        List<String> alone = readings(noisy(), (codec, frames) -> {
            for (int i = FRAMES - 1; i >= 0; i--) {
                codec.decode(frames.subList(i, i + 1));
            }
        });
        require(alone.equals(readings(noisy(), Codec::decode)), "the results differ");
    }

    private List<String> readings(List<Frame> frames, BiConsumer<Codec, List<Frame>> decode) {
        decode.accept(scheme.open(), frames);
        return frames.stream()
                .map(frame -> SampleWords.text(frame.decodedPayload())
                        + SampleWords.text(frame.decodedWord())
                        + frame.outcome())
                .toList();
    }

    /** Returns the same frames each time, from clean to hopeless. */
    private List<Frame> noisy() {
        List<Frame> written = encoded();
        List<Frame> read = dirty(2);
        RandomStream random = new RandomStream(3);
        for (int i = 0; i < FRAMES; i++) {
            double damage = (axis == Axis.ERASURE ? 0.7 : 0.2) * Math.pow((double) i / FRAMES, 2);
            SampleWords.noisy(written.get(i).sent(), read.get(i).received(), axis, damage, random);
        }
        return read;
    }

    private List<Frame> encoded() {
        List<Frame> frames = dirty(1);
        scheme.open().encode(frames);
        return frames;
    }

    /** Returns frames with random bits in all their buffers, as after an earlier batch. */
    private List<Frame> dirty(long seed) {
        RandomStream random = new RandomStream(seed);
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < FRAMES; i++) {
            Frame frame = new Frame(scheme.format());
            frame.payload().randomise(random);
            frame.sent().randomise(random);
            for (Decision decision : List.of(frame.decodedWord(), frame.decodedPayload())) {
                decision.bits().randomise(random);
                decision.erased().randomise(random);
            }
            frames.add(frame);
        }
        return frames;
    }
}
