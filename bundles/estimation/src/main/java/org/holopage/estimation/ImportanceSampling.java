package org.holopage.estimation;

import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Floor;
import org.holopage.api.analysis.FloorEstimator;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.code.Code;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.estimate.Estimator;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.estimation.noise.FrameLayout;
import org.osgi.service.component.annotations.Component;

/** Offers the estimates to the host. */
@Component(service = {Estimator.class, FloorEstimator.class})
public final class ImportanceSampling implements Estimator, FloorEstimator {
    /** Every tilt of a waterfall has tables for each region. A floor alone needs few tilts, and has no limit. */
    private static final int MAX_REGIONS = 256;

    @Override
    public Sampling prepare(Scheme scheme, Channel channel, Placement placement, int floorFrames) {
        if (placement.page().regions().regionCount() > MAX_REGIONS) {
            throw new InputException("Error rates are estimated on at most " + MAX_REGIONS + " regions. Use fewer.");
        }
        return new SchemeSampling(scheme, channel, placement, floorFrames);
    }

    @Override
    public Sets search(Scheme scheme, Channel channel, Placement placement, double level, int frames) {
        Code code = scheme.code()
                .orElseThrow(() -> new InputException(
                        "A floor comes from small sets in a parity-check matrix, and this scheme has none."));
        if (channel instanceof ConstellationChannel && !channel.independentPixels()) {
            throw new InputException("A floor alone is estimated only where no frame has two bits that share their"
                    + " noise. Use a page with the matched interleaver, or 'holopage estimate'.");
        }
        if (channel.page().isPresent() && !channel.independentPixels()) {
            throw new InputException("A floor is estimated only where each pixel has its own noise. Use a channel of"
                    + " regions with the SNRs that this one shows.");
        }
        if (FrameLayout.sentColumns(code).length != scheme.format().length()) {
            throw new InputException("A floor is estimated only where each pixel holds one column of the code. Leave"
                    + " out the modulation.");
        }
        SchemeSampling sampling = new SchemeSampling(scheme, channel, placement, frames);
        return (at, seed, threads) -> {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                return floor(sampling.startFloor(at), frames, seed, pool);
            } finally {
                pool.shutdownNow();
            }
        };
    }

    /** The last round takes the frames that the pilots leave. */
    private static Floor floor(Round first, int frames, long seed, ForkJoinPool pool) {
        Round round = first;
        int used = 0;
        while (round instanceof Round.Pilot pilot) {
            used += pilot.batches() * pilot.batchFrames();
            round = pilot.next(run(pilot, pilot.batches(), seed, pool));
        }
        int batches = Math.max(1, (frames - used) / round.batchFrames());
        Estimate estimate = ((Round.Last) round).estimate(run(round, batches, seed, pool));
        return new Floor(
                estimate.level(),
                used + estimate.frames(),
                estimate.failures(),
                lowerEstimate(estimate.total().fer()),
                lowerEstimate(estimate.total().ber()),
                estimate.sets());
    }

    private static Sums run(Round round, int batches, long seed, ForkJoinPool pool) {
        return pool.submit(() -> IntStream.range(0, batches)
                        .parallel()
                        .mapToObj(batch -> round.run(seed, batch))
                        .reduce(Sums.NONE, Sums::plus))
                .join();
    }

    /** A floor says of itself that it may be too low, so it has an interval however few weights carry it. */
    private static Floor.Rate lowerEstimate(Estimate.Rate rate) {
        Estimate.Rate bounded = rate.trusted()
                ? rate
                : WeightedErrors.rate(rate.value(), rate.effectiveSamples(), 1 / rate.effectiveSamples());
        return new Floor.Rate(bounded.value(), bounded.low(), bounded.high());
    }
}
