package org.holopage.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.decode.Trial;
import org.holopage.estimation.floor.SetMixture;
import org.holopage.estimation.noise.FrameNoise;

/**
 * Decodes drawn frames, but light ones only by chance: Russian roulette. Most frames that fail under a tilt weigh next
 * to nothing, and they cost the most to decode.
 */
final class Roulette {
    private Roulette() {}

    /**
     * A frame's noise.
     *
     * @param logRatio at most ln(q/p), so that the frame weighs no more than the reciprocal
     * @param set that was tilted, if any
     */
    record Drawn(FrameNoise noise, double logRatio, Optional<SetMixture.Draw> set) {}

    /** A frame with errors, and the chance with which it was kept. */
    record Kept(Drawn drawn, Trial trial, double chance) {}

    /**
     * Draws so many frames, and passes on those with errors.
     *
     * @param light a frame that weighs less is kept in proportion
     */
    static void run(int frames, Supplier<Drawn> source, double light, SampledPoint.Batch batch, Consumer<Kept> sink) {
        ToDoubleFunction<Drawn> chance = drawn -> 1 / Math.max(1, FastMath.exp(FastMath.log(light) + drawn.logRatio));
        List<Drawn> waiting = new ArrayList<>();
        for (int left = frames; left > 0; left--) {
            Drawn drawn = source.get();
            if (batch.random().nextDouble() < chance.applyAsDouble(drawn)) {
                waiting.add(drawn);
            }
            if (waiting.size() == BatchDecoder.FRAMES || (left == 1 && !waiting.isEmpty())) {
                List<Trial> trials =
                        batch.decode(waiting.stream().map(Drawn::noise).toList());
                IntStream.range(0, trials.size())
                        .filter(i -> trials.get(i).errors().any())
                        .forEach(i -> sink.accept(
                                new Kept(waiting.get(i), trials.get(i), chance.applyAsDouble(waiting.get(i)))));
                waiting.clear();
            }
        }
    }
}
