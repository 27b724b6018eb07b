package org.holopage.app.estimate;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import org.holopage.api.estimate.Round;
import org.holopage.app.study.EstimateSettings;
import org.holopage.app.study.StopRule;

/** The work for an estimate's last round. It is settled before the batches run, so that every shard knows its share. */
interface FrameBudget {
    long FEWEST_FRAMES = 1 << 10;
    long MOST_FRAMES = 1 << 22;
    long MOST_BITS = 1L << 32;

    /** They give an interval of about ±5%. */
    double SAMPLES = 1500;

    /** A search starts with this part of the usual frames, and a rough estimate ends with the second. */
    int FIRST_PART = 64;

    int ROUGH_PART = 8;
    long MOST_FIRST_FRAMES = 1 << 13;
    long FEWEST_FOR_TAIL = 1 << 15;

    /** Plans whole batches, given the frames that the journal has. */
    StopRule stopRule(Round.Last round, long known);

    static FrameBudget of(long frames) {
        return (round, known) -> StopRule.afterFrames(whole(frames, round));
    }

    /** Returns the budget of a point that the user asked for. */
    static FrameBudget ofPoint(EstimateSettings settings, int length) {
        return (round, known) -> {
            long planned = (long) Math.min((double) usual(length), SAMPLES * round.framesPerSample());
            return new StopRule(
                    StopRule.NO_LIMIT,
                    whole(settings.frames().orElse(planned), round),
                    settings.seconds().orElse(Double.POSITIVE_INFINITY));
        };
    }

    /**
     * Returns the next budget of a search, which doubles the frames. A run that was killed first finishes the doubling
     * that it had begun, so that it decides as one that was not. A limit on a simulated point's time holds twice over.
     */
    static FrameBudget ofSearch(long moreThan, boolean rough, EstimateSettings settings, StopRule stop, int length) {
        long most =
                Math.min(settings.frames().orElse(usual(length)), rough ? usual(length) / ROUGH_PART : Long.MAX_VALUE);
        double seconds = settings.seconds()
                .orElse(settings.frames().isPresent() ? Double.POSITIVE_INFINITY : 2 * stop.seconds());
        return (round, known) -> {
            long frames =
                    whole(Math.max(FEWEST_FRAMES, Math.min(MOST_FIRST_FRAMES, usual(length) / FIRST_PART)), round);
            while (frames <= moreThan || frames < known) {
                frames *= 2;
            }
            return new StopRule(StopRule.NO_LIMIT, Math.min(frames, whole(most, round)), seconds);
        };
    }

    /** Tells whether the frames can be enough for the tail of a waterfall at a capacity's BER. */
    static boolean reachesTail(EstimateSettings settings, int length) {
        return settings.frames().isPresent() || usual(length) >= FEWEST_FOR_TAIL;
    }

    private static long usual(int length) {
        return Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, MOST_BITS / length));
    }

    private static long whole(long frames, Round round) {
        return LongMath.divide(frames, round.batchFrames(), RoundingMode.CEILING) * round.batchFrames();
    }
}
