package org.holopage.api.channel;

import org.holopage.api.data.RandomStream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A channel whose pixels are not on-off. Each bit of the label in each region is a parallel channel, and stands as a
 * region of its own in {@link #shares}, {@link #laws} and the page. The page has a position for each bit, so that a row
 * of pixels is {@link #bitsPerPixel} times as long.
 *
 * <p>While {@link #independentPixels} holds, a link takes each bit to lie in a pixel of its own, whose other bits
 * belong to other frames.
 */
@ProviderType
public interface ConstellationChannel extends Channel {
    /** Returns the same channel, but its links take whole pixels, in the order of the page. */
    ConstellationChannel inWholePixels();

    /** Returns a row of pixels that holds so many bits, where there is no page. */
    Page row(int bits);

    /** Returns the mean capacity if the bits of a pixel are decoded together, in bits per pixel. */
    double pixelCapacity(double level);

    /** Returns the field that is detected from a pixel with a label, in a region of the page counted from 0. */
    Constellation.Field detect(int label, int region, double level, RandomStream random);
}
