package org.holopage.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.holopage.api.data.RandomStream;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.decode.Trial;
import org.holopage.estimation.floor.PlacedCode;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.FrameNoise;

/**
 * What all the rounds of one estimate share.
 *
 * @param bitClass whose errors are aimed at, in place of the whole payload's
 * @param code present if its trapping sets are to be tilted
 * @param idle decoders that no thread is using
 */
record SampledPoint(
        double level, OptionalInt bitClass, ChannelNoise noise, Optional<PlacedCode> code, Queue<BatchDecoder> idle) {
    /** What one batch works with. */
    record Batch(BatchDecoder decoder, RandomStream random, ObjDoubleConsumer<String> sums) {
        List<Trial> decode(List<FrameNoise> noises) {
            return decoder.run(noises, random);
        }

        /** Decodes as many frames as the decoder takes at once. */
        List<Trial> decodeAll(IntFunction<FrameNoise> noise) {
            return decode(
                    IntStream.range(0, BatchDecoder.FRAMES).mapToObj(noise).toList());
        }
    }

    FrameLayout layout() {
        return noise.layout();
    }

    /** Returns the batches of a pilot round that hold about so many bits, within limits. */
    int batchesOf(long bits, int fewest, int most) {
        return (int) Math.max(
                fewest,
                Math.min(
                        most,
                        bits / BatchDecoder.FRAMES / layout().scheme().format().length()));
    }

    /** Tells whether a frame has the errors that are aimed at. */
    boolean hasFailed(Trial trial) {
        return (bitClass.isPresent()
                        ? trial.errors().classes().get(bitClass.getAsInt())
                        : trial.errors().payload())
                > 0;
    }

    /** Runs one batch of the round with a number. */
    Sums run(Round round, int number, long seed, long batch, Consumer<Batch> work) {
        RandomStream random =
                RandomStream.of(seed, Double.doubleToLongBits(level + 0.0), bitClass.orElse(-1), number, batch);
        Map<String, Double> totals = new HashMap<>(Map.of(Sums.FRAMES, (double) round.batchFrames()));
        BatchDecoder decoder = Objects.requireNonNullElseGet(idle.poll(), () -> new BatchDecoder(layout().scheme()));
        work.accept(new Batch(decoder, random, (name, value) -> totals.merge(name, value, Double::sum)));
        idle.add(decoder);
        return Sums.of(totals);
    }
}
