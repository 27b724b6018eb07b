package org.holopage.app.simulate.engine;

import org.holopage.api.estimate.Round;
import org.holopage.pipeline.Tally;

/** Runs batches: a pipeline's {@link Worker}, or a round of an estimate. */
public interface BatchSource {
    /** Takes the arguments of {@link Worker#run}. */
    Tally run(double level, long seed, long batch, int frames);

    /** A round has its own level, and only whole batches. */
    static BatchSource of(Round round) {
        return (level, seed, batch, frames) -> Tally.of(round.run(seed, batch));
    }
}
