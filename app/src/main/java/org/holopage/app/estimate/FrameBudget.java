package org.holopage.app.estimate;

import org.holopage.api.estimate.Round;
import org.holopage.app.study.EstimateSettings;
import org.holopage.app.study.StopRule;

/**
 * The work for an estimate's last round. It is settled before the first batch, so that every shard knows its share.
 *
 * @param frames the most
 * @param samples the effective samples to plan for; infinite to take all the frames
 * @param seconds the most wall time; infinite for no limit
 */
record FrameBudget(long frames, double samples, double seconds) {
    private static final long FEWEST_FRAMES = 1 << 10;
    private static final long MOST_FRAMES = 1 << 22;
    private static final long MOST_FIRST_FRAMES = 1 << 13;
    private static final long FEWEST_FOR_TAIL = 1 << 15;
    private static final long BITS = 1L << 32;

    /** They give an interval of about ±5%. */
    private static final double SAMPLES = 1500;

    /** A search starts with this part of a point's frames, and doubles that in each stage. */
    private static final double FIRST_STAGE = 1.0 / 64;

    /** Returns the budget of a point that the user asked for. */
    static FrameBudget ofPoint(EstimateSettings settings, int length) {
        return new FrameBudget(
                settings.frames().orElse(usual(length)),
                settings.frames().isPresent() ? Double.POSITIVE_INFINITY : SAMPLES,
                settings.seconds().orElse(Double.POSITIVE_INFINITY));
    }

    /** Returns the budget of one stage of a search. A limit on a simulated point's time holds for it twice over. */
    static FrameBudget ofStage(int stage, EstimateSettings settings, StopRule stop, int length) {
        double frames = Math.min(
                Math.scalb(Math.max(FEWEST_FRAMES, Math.min(MOST_FIRST_FRAMES, FIRST_STAGE * usual(length))), stage),
                (double) ofPoint(settings, length).frames);
        return new FrameBudget(
                (long) frames,
                Double.POSITIVE_INFINITY,
                settings.seconds()
                        .orElse(settings.frames().isPresent() ? Double.POSITIVE_INFINITY : 2 * stop.seconds()));
    }

    /** Tells whether the frames can be enough for the tail of a waterfall at a capacity's BER. */
    static boolean reachesTail(EstimateSettings settings, int length) {
        return settings.frames().isPresent() || usual(length) >= FEWEST_FOR_TAIL;
    }

    private static long usual(int length) {
        return Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, BITS / length));
    }

    /** Plans whole batches. */
    StopRule stopRule(Round.Last round) {
        double batches = Math.ceil(Math.min((double) frames, samples * round.framesPerSample()) / round.batchFrames());
        return new StopRule(StopRule.NO_LIMIT, (long) (batches * round.batchFrames()), seconds);
    }
}
