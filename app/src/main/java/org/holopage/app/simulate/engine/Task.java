package org.holopage.app.simulate.engine;

import java.util.Optional;
import org.holopage.app.plan.Plan;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Tally;

/**
 * A pipeline with a seed: all that its counts depend on, apart from the level.
 *
 * @param key the same for two tasks only if they give the same counts
 * @param recipe a study from which another machine builds the same task; without one, it runs on this machine
 * @param shard which of the batches it takes
 */
public record Task(String key, Pipeline pipeline, long seed, Optional<String> recipe, Shard shard) {
    public Task(String key, Pipeline pipeline, long seed) {
        this(key, pipeline, seed, Optional.empty(), Shard.WHOLE);
    }

    public static Task of(Plan plan) {
        return new Task(plan.key(), plan.pipeline(), plan.seed(), Optional.of(plan.recipe()), Shard.WHOLE);
    }

    Task in(Shard share) {
        return new Task(key, pipeline, seed, recipe, share);
    }

    /** Returns the name of its counts in the journal. */
    String label() {
        return shard.count() == 1 ? key : key + "/" + shard.index() + "/" + shard.count();
    }

    Tally noCounts() {
        return Tally.empty(
                pipeline.channel().shares().size(),
                pipeline.scheme().format().classes().size());
    }
}
