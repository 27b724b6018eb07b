package org.holopage.app.simulate.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.holopage.api.estimate.Estimator;
import org.holopage.api.estimate.Round;
import org.holopage.api.estimate.Sums;
import org.jspecify.annotations.Nullable;

/**
 * The way to one round of an estimate, by which another machine reaches the same round.
 *
 * @param floorFrames as {@link Estimator#prepare} takes it
 * @param floorAlone whether the waterfall is left out
 * @param bitClass that the estimate aims at; null for the whole payload
 * @param pilots the sums of each round before
 */
public record RoundPath(
        int floorFrames, boolean floorAlone, @Nullable Integer bitClass, List<Sums> pilots) {
    public RoundPath then(Sums sums) {
        return new RoundPath(
                floorFrames,
                floorAlone,
                bitClass,
                Stream.concat(pilots.stream(), Stream.of(sums)).toList());
    }

    public Round follow(Estimator.Sampling sampling, double level) {
        OptionalInt aim = bitClass == null ? OptionalInt.empty() : OptionalInt.of(bitClass);
        Round round = floorAlone ? sampling.startFloor(level) : sampling.start(level, aim);
        for (Sums sums : pilots) {
            round = ((Round.Pilot) round).next(sums);
        }
        return round;
    }

    /** The pilots' sums need no place in it, since they follow from the plan, the estimator and the level. */
    String key() {
        return floorFrames + "-" + (floorAlone ? "floor" : bitClass == null ? "all" : bitClass) + "-" + pilots.size();
    }
}
