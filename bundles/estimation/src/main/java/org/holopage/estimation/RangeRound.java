package org.holopage.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.noise.Once;
import org.holopage.estimation.tail.Boundary;
import org.holopage.estimation.tail.Direction;
import org.holopage.estimation.tail.Tilt;

/** The first pilot round. It tries weak and strong tilts alike, to find roughly where half the frames fail. */
final class RangeRound implements Round.Pilot {
    private static final double STEP = 1.5;

    /** Beyond these, the waterfall is far under any FER that could matter. */
    private static final int TILTS = 16;

    /** Nearer than this, plain frames fail often enough. */
    private static final double NEAREST = 1;

    private static final double USUAL_CORRELATION = 0.9;

    private final SampledPoint point;
    private final Direction direction;
    private final Supplier<List<Tilt>> tilts;

    RangeRound(SampledPoint point) {
        this.point = point;
        direction = Direction.first(point.noise());
        tilts = new Once<>(() -> IntStream.range(0, TILTS)
                .mapToObj(i -> direction.atDistance(i * STEP))
                .toList());
    }

    @Override
    public int batchFrames() {
        return BatchDecoder.FRAMES;
    }

    @Override
    public int batches() {
        return point.batchesOf(1 << 22, 2, 6);
    }

    @Override
    public Sums run(long seed, long number) {
        return point.run(
                this,
                0,
                seed,
                number,
                batch -> batch.sums().accept(Sums.FAILURES, (double)
                        batch.decodeAll(i -> tilts.get().get(i % TILTS).draw(batch.random())).stream()
                                .filter(point::hasFailed)
                                .count()));
    }

    /** The Spearman-Kärber estimate of the median, from the share of all frames that were decoded. */
    @Override
    public Round next(Sums sums) {
        double distance = STEP * (TILTS * (1 - sums.get(Sums.FAILURES) / sums.get(Sums.FRAMES)) - 0.5);
        Boundary boundary = new Boundary(direction.atDistance(distance), USUAL_CORRELATION);
        if (distance > STEP * (TILTS - 1)) {
            return SetRound.first(point, Optional.empty());
        }
        return distance < NEAREST
                ? new LastRound(point, Optional.of(new Tail(boundary, new ErrorRates(0, 0))), Optional.empty())
                : new DirectionRound(point, boundary, 1);
    }
}
