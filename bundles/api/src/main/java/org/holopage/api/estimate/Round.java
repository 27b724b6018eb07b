package org.holopage.api.estimate;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Batches of frames that are all drawn by one fixed rule. Pilot rounds choose the rule of the next, and only the last
 * round gives figures, so these have no bias. Safe for all threads.
 */
public sealed interface Round {
    /** Returns the frames of each batch, which it counts as {@link Sums#FRAMES}. */
    int batchFrames();

    /** Returns the sums of one batch. They depend only on the arguments and on the sums of the rounds before. */
    Sums run(long seed, long batch);

    /** A round that only steers the next. */
    @ConsumerType
    non-sealed interface Pilot extends Round {
        int batches();

        /** Returns the round that follows, given the sums of all its batches. */
        Round next(Sums sums);
    }

    /** The round that gives the figures. It takes any number of batches. */
    @ConsumerType
    non-sealed interface Last extends Round {
        /** Returns the FER that the pilots point to, which may be ten times off. */
        double roughFer();

        /** Returns roughly how many frames it needs for each effective sample. */
        double framesPerSample();

        /** Returns what some batches show. Of none, nothing is trusted. */
        Estimate estimate(Sums sums);
    }
}
