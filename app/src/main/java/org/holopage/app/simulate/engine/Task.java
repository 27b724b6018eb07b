package org.holopage.app.simulate.engine;

import java.util.Optional;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.holopage.app.plan.Plan;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Tally;

/**
 * A pipeline with a seed: all that its counts depend on, apart from the level.
 *
 * @param key the same for two tasks only if they give the same counts
 * @param recipe a study from which another machine builds the same task; without one, it runs on this machine
 * @param shard which of the batches it takes
 * @param sampled present if the frames are those of an estimate, in place of the channel's own
 */
public record Task(
        String key, Pipeline pipeline, long seed, Optional<String> recipe, Shard shard, Optional<Sampled> sampled) {
    /** A round of an estimate, and the way to it. */
    record Sampled(Round round, RoundPath path) {}

    public Task(String key, Pipeline pipeline, long seed) {
        this(key, pipeline, seed, Optional.empty(), Shard.WHOLE, Optional.empty());
    }

    public static Task of(Plan plan) {
        return new Task(
                plan.key(), plan.pipeline(), plan.seed(), Optional.of(plan.recipe()), Shard.WHOLE, Optional.empty());
    }

    /**
     * Returns a round of an estimate of this task's error rates.
     *
     * @param estimator changes with the estimator's code
     */
    public Task sampled(String estimator, Round round, RoundPath path) {
        return new Task(
                key + "/estimate-" + estimator + "-" + path.key(),
                pipeline,
                seed,
                recipe,
                shard,
                Optional.of(new Sampled(round, path)));
    }

    Task in(Shard share) {
        return new Task(key, pipeline, seed, recipe, share, sampled);
    }

    /** Returns the name of its counts in the journal. */
    String label() {
        return shard.count() == 1 ? key : key + "/" + shard.index() + "/" + shard.count();
    }

    int batchFrames() {
        return sampled.map(known -> known.round.batchFrames()).orElse(pipeline.batchFrames());
    }

    Tally noCounts() {
        return sampled.isPresent()
                ? Tally.of(Sums.NONE)
                : Tally.empty(
                        pipeline.channel().shares().size(),
                        pipeline.scheme().format().classes().size());
    }
}
