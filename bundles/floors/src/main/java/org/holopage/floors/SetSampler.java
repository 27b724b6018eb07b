package org.holopage.floors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;

/** Sends random payloads through the scheme's own codec and channel, with one set tilted in each. For one thread. */
final class SetSampler {
    /** Fast encoders and decoders take this many frames at once. */
    static final int BATCH = 64;

    private final PlacedCode code;
    private final Codec codec;
    private final Link link;
    private final List<Frame> frames;

    /** What each frame received, which its decoder may overwrite. */
    private final List<SoftWord> read;

    private final FrameLlrs llrs;

    /**
     * A frame that was decoded wrong.
     *
     * @param contributions its weight, split among the cells
     * @param bitErrors in the payload
     * @param errorSet the wrong columns, if they are few
     */
    record Failure(Map<SetMixture.Cell, Double> contributions, int bitErrors, Optional<TrappingSet> errorSet) {
        double weight() {
            return contributions.values().stream().mapToDouble(part -> part).sum();
        }
    }

    SetSampler(PlacedCode code, double level) {
        this.code = code;
        codec = code.scheme.open();
        link = code.channel.open(level);
        FrameFormat format = code.scheme.format();
        frames = Stream.generate(() -> new Frame(format)).limit(BATCH).toList();
        read = Stream.generate(() -> new SoftWord(format.length(), format.precision()))
                .limit(BATCH)
                .toList();
        llrs = new FrameLlrs(code, level);
    }

    /** Returns the failures of one batch. They depend on the arguments alone. */
    List<Failure> run(SetMixture mixture, RandomStream random) {
        frames.forEach(frame -> frame.payload().randomise(random));
        codec.encode(frames);
        link.restart(new RandomStream(random.nextLong()));
        RegionMap[] regions = new RegionMap[BATCH];
        SetMixture.Draw[] draws = new SetMixture.Draw[BATCH];
        for (int i = 0; i < BATCH; i++) {
            Bits sent = frames.get(i).sent();
            SoftWord received = frames.get(i).received();
            regions[i] = code.placement.regions(random.nextInt(code.placement.slots()));
            link.transmit(sent, regions[i], received);
            draws[i] = mixture.tilt(regions[i], random, (bit, llr) -> received.set(bit, sent.get(bit) ? 0 - llr : llr));
            received.copyTo(0, read.get(i), 0, received.length());
        }
        codec.decode(frames);

        List<Failure> failures = new ArrayList<>();
        for (int i = 0; i < BATCH; i++) {
            Frame frame = frames.get(i);
            int bitErrors = errors(frame.decodedPayload(), frame.payload()).weight();
            if (bitErrors > 0) {
                llrs.read(read.get(i), frame.sent(), regions[i]);
                failures.add(new Failure(mixture.weigh(draws[i], llrs, regions[i]), bitErrors, errorSet(frame)));
            }
        }
        return failures;
    }

    private Optional<TrappingSet> errorSet(Frame frame) {
        Bits wrong = errors(frame.decodedWord(), frame.sent());
        if (wrong.weight() == 0 || wrong.weight() > TrappingSet.MAX_SIZE) {
            return Optional.empty();
        }
        int[] columns = BitSet.valueOf(wrong.words()).stream()
                .map(bit -> code.columnOf[bit])
                .toArray();
        Map<Integer, Integer> meetings = new HashMap<>();
        IntStream.of(columns)
                .flatMap(column -> IntStream.of(code.matrix.column(column)))
                .forEach(check -> meetings.merge(check, 1, Integer::sum));
        // Erasures that stay are a stopping set, though its columns that were never sent cannot be seen here.
        long unsatisfied = code.erases()
                ? 0
                : meetings.values().stream().filter(count -> count % 2 == 1).count();
        return Optional.of(new TrappingSet(columns, (int) unsatisfied, code.circulant));
    }

    private static Bits errors(Decision decision, Bits truth) {
        Bits errors = new Bits(truth.length());
        Arrays.setAll(errors.words(), word -> decision.errors(truth, word));
        return errors;
    }
}
