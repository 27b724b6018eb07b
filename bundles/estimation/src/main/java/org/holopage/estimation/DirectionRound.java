package org.holopage.estimation;

import java.util.Optional;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.decode.Trial;
import org.holopage.estimation.tail.Boundary;
import org.holopage.estimation.tail.DirectionFit;

/** A pilot round at the tilt where half the frames fail. It learns which noise makes them fail. */
final class DirectionRound implements Round.Pilot {
    static final int ROUNDS = 3;

    private static final String BURSTS = "bursts";
    private static final String BURST_BITS = "burst bits";

    private final SampledPoint point;
    private final Boundary boundary;
    private final int number;
    private final DirectionFit fit;

    DirectionRound(SampledPoint point, Boundary boundary, int number) {
        this.point = point;
        this.boundary = boundary;
        this.number = number;
        fit = new DirectionFit(boundary);
    }

    @Override
    public int batchFrames() {
        return BatchDecoder.FRAMES;
    }

    /** The first round's tilt may be far off, so it is the shortest. */
    @Override
    public int batches() {
        return number * point.batchesOf(1 << 23, 2, 16);
    }

    @Override
    public Sums run(long seed, long index) {
        return point.run(this, number, seed, index, batch -> {
            for (Trial trial : batch.decodeAll(unused -> boundary.half().draw(batch.random()))) {
                fit.observe(trial.noise(), point.hasFailed(trial), batch.sums());
                batch.sums().accept(Sums.FAILURES, point.hasFailed(trial) ? 1 : 0);
                if (trial.errors().payload() > 0 && !trial.errors().areFew(point.layout())) {
                    batch.sums().accept(BURSTS, 1);
                    batch.sums().accept(BURST_BITS, trial.errors().payload());
                }
            }
        });
    }

    @Override
    public Round next(Sums sums) {
        Boundary improved = fit.improved(sums);
        if (number < ROUNDS) {
            return new DirectionRound(point, improved, number + 1);
        }
        double weight = improved.roughFer() / Math.max(1, sums.get(Sums.FAILURES));
        ErrorRates bursts = new ErrorRates(
                weight * sums.get(BURSTS),
                weight * sums.get(BURST_BITS) / point.layout().scheme().format().payloadBits());
        return SetRound.first(point, Optional.of(new Tail(improved, bursts)));
    }
}
