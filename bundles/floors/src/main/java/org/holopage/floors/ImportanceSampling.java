package org.holopage.floors;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.holopage.api.analysis.FloorEstimator;
import org.holopage.api.channel.Channel;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.osgi.service.component.annotations.Component;

/** Estimates floors for the host: a {@link SetSearch} once, and a {@link FloorEstimation} at each level. */
@Component(service = FloorEstimator.class)
public final class ImportanceSampling implements FloorEstimator {
    /** A visit to a column in the search takes about as long as decoding this many edges of a frame. */
    private static final double EDGES_PER_VISIT = 12;

    /** Visits are slower in a matrix that outgrows the cache. */
    private static final double MOST_VISITS_PER_FRAME = 2e5;

    private static final double FEWEST_VISITS = 5e6;

    /** Each failure is weighed against all the sets kept, so only the most harmful are. */
    private static final int FEWEST_SETS = 2000;

    private static final int FRAMES_PER_SET = 4;

    @Override
    public Sets search(Scheme scheme, Channel channel, Placement placement, double level, int frames) {
        PlacedCode code = new PlacedCode(scheme, channel, placement);
        double edges = code.matrix.edges();
        double visitsPerFrame = Math.min(MOST_VISITS_PER_FRAME, edges / EDGES_PER_VISIT);
        List<TrappingSet> found = new SetSearch(code.matrix, code.erases(), code.strengths(level))
                .run(Math.max(FEWEST_VISITS, frames * visitsPerFrame));
        int mostSets = Math.max(FEWEST_SETS, frames / FRAMES_PER_SET);
        return (at, seed, threads) -> {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                return new FloorEstimation(code, found, mostSets, at, seed).run(frames, pool);
            } finally {
                pool.shutdownNow();
            }
        };
    }
}
