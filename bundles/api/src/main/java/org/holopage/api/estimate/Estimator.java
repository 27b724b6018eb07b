package org.holopage.api.estimate;

import java.util.OptionalInt;
import org.holopage.api.channel.Channel;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that estimates error rates by importance sampling, with a scheme's own encoder and decoder. */
@ConsumerType
public interface Estimator {
    /** One scheme on one channel. Safe for all threads. */
    @ConsumerType
    interface Sampling {
        /** Tells whether the noise is that of Gaussian regions, which only stand in for the true channel. */
        boolean usesStandIn();

        /**
         * Returns the first round of an estimate.
         *
         * @param bitClass whose errors the noise should bring about; without one, those of the whole payload
         */
        Round start(double level, OptionalInt bitClass);

        /** Returns the first round of an estimate that tilts only trapping sets, and so leaves out the waterfall. */
        Round startFloor(double level);
    }

    /**
     * Prepares to estimate, which takes little time.
     *
     * @param floorFrames sets the effort for the floor, as in {@code FloorEstimator}; 0 looks for no trapping sets
     * @throws org.holopage.api.input.InputException if the method does not suit this scheme or channel
     */
    Sampling prepare(Scheme scheme, Channel channel, Placement placement, int floorFrames);
}
