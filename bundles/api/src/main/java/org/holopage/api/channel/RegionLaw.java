package org.holopage.api.channel;

import java.util.Optional;

/**
 * The noise in one region of a channel.
 *
 * @param level the region's own level on the channel's {@link Axis}
 * @param rawBer the probability that a bit is read wrong or erased
 * @param capacity in bits per pixel, or per bit of a label
 * @param llr if it is not the usual one for the axis and the level, as under a constellation
 */
public record RegionLaw(double level, double rawBer, double capacity, Optional<LlrLaw> llr) {
    public RegionLaw(double level, double rawBer, double capacity) {
        this(level, rawBer, capacity, Optional.empty());
    }
}
