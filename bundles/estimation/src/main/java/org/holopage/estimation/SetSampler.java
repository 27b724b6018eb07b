package org.holopage.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.holopage.api.estimate.Sums;
import org.holopage.estimation.floor.SetHistory;
import org.holopage.estimation.floor.SetMixture;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.noise.Once;
import org.holopage.estimation.tail.Direction;
import org.holopage.estimation.tail.Tilt;

/** Draws frames with one trapping set tilted in each. Safe for all threads. */
final class SetSampler {
    /** A frame under this part of the weight that carries the variance is light. */
    private static final double LIGHT = 0.25;

    private final SampledPoint point;
    private final SetHistory history;

    private final List<Pilot> pilots;

    private final Supplier<SetMixture> mixture;
    private final Tilt plain;

    /**
     * What one pilot round gave.
     *
     * @param heavy Σw² / Σw over the weights of its failures
     */
    record Pilot(double fer, double heavy) {}

    SetSampler(SampledPoint point, SetHistory history, List<Pilot> pilots) {
        this.point = point;
        this.history = history;
        this.pilots = pilots;
        plain = Direction.first(point.noise()).atDistance(0);
        // The search for sets takes seconds, and belongs to the threads that run batches.
        mixture = new Once<>(() -> new SetMixture(history, point.noise()));
    }

    /** Returns the sampler that has learnt from one more round. */
    SetSampler after(Sums sums, Pilot pilot) {
        return new SetSampler(
                point,
                history.plus(sums),
                Stream.concat(pilots.stream(), Stream.of(pilot)).toList());
    }

    int rounds() {
        return pilots.size();
    }

    double roughFer() {
        return median(Pilot::fer);
    }

    /**
     * Takes the lower median of the rounds that saw a failure, since one heavy weight can make a round far too high.
     */
    private double median(ToDoubleFunction<Pilot> value) {
        double[] seen = pilots.stream()
                .mapToDouble(value)
                .filter(each -> each > 0)
                .sorted()
                .toArray();
        return seen.length == 0 ? 0 : seen[(seen.length - 1) / 2];
    }

    SetHistory history() {
        return history;
    }

    SetMixture mixture() {
        return mixture.get();
    }

    /** Draws so many frames, and passes on those with errors. */
    void run(int frames, SampledPoint.Batch batch, Consumer<Roulette.Kept> sink) {
        SetMixture sets = mixture.get();
        Roulette.run(
                sets.isEmpty() ? 0 : frames,
                () -> {
                    FrameNoise noise = plain.draw(batch.random());
                    SetMixture.Draw draw = sets.tilt(noise, batch.random());
                    return new Roulette.Drawn(noise, sets.logTerm(draw, noise), Optional.of(draw));
                },
                LIGHT * median(Pilot::heavy),
                batch,
                sink);
    }
}
