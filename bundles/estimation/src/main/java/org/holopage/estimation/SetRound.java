package org.holopage.estimation;

import java.util.List;
import java.util.Optional;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.floor.SetHistory;
import org.holopage.estimation.floor.SetRatios;

/** A pilot round that tilts trapping sets, and learns which of them matter. */
final class SetRound implements Round.Pilot {
    static final int ROUNDS = 4;

    /** Each takes this part of the floor's frames. */
    private static final double SHARE = 0.1;

    /** From the second round on, a floor this far under the waterfall needs no more of them. */
    private static final double NEGLIGIBLE = 0.02;

    private static final String WEIGHT = "weight";
    private static final String SQUARED = "weight squared";

    private final SampledPoint point;
    private final Optional<Tail> tail;
    private final SetSampler sampler;

    private SetRound(SampledPoint point, Optional<Tail> tail, SetSampler sampler) {
        this.point = point;
        this.tail = tail;
        this.sampler = sampler;
    }

    /** Returns the first of them, or the last round if there are no sets to tilt. */
    static Round first(SampledPoint point, Optional<Tail> tail) {
        return point.code()
                .<Round>map(code -> new SetRound(
                        point, tail, new SetSampler(point, new SetHistory(code, point.noise()), List.of())))
                .orElseGet(() -> new LastRound(point, tail, Optional.empty()));
    }

    @Override
    public int batchFrames() {
        return BatchDecoder.FRAMES;
    }

    @Override
    public int batches() {
        return Math.max(1, (int) (SHARE * point.code().orElseThrow().frames() / batchFrames()));
    }

    @Override
    public Sums run(long seed, long index) {
        return point.run(
                this,
                DirectionRound.ROUNDS + 1 + sampler.rounds(),
                seed,
                index,
                batch -> sampler.run(batchFrames(), batch, kept -> {
                    if (point.hasFailed(kept.trial())) {
                        SetRatios ratios = sampler.mixture()
                                .ratios(
                                        kept.trial().noise(),
                                        kept.drawn().set(),
                                        kept.drawn().logRatio());
                        double weight = 1 / ratios.total() / kept.chance();
                        batch.sums().accept(Sums.FAILURES, 1);
                        batch.sums().accept(WEIGHT, weight);
                        batch.sums().accept(SQUARED, weight * weight);
                        sampler.history()
                                .observe(
                                        ratios.split(weight),
                                        kept.trial().errors().word(),
                                        batch.sums());
                    }
                }));
    }

    @Override
    public Round next(Sums sums) {
        double fer = sums.get(WEIGHT) / sums.get(Sums.FRAMES);
        SetSampler next =
                sampler.after(sums, new SetSampler.Pilot(fer, fer == 0 ? 0 : sums.get(SQUARED) / sums.get(WEIGHT)));
        boolean negligible = next.rounds() > 1
                && fer < NEGLIGIBLE * tail.map(known -> known.expected().fer()).orElse(0.0);
        return next.rounds() < ROUNDS && !negligible
                ? new SetRound(point, tail, next)
                : new LastRound(point, tail, Optional.of(next));
    }
}
