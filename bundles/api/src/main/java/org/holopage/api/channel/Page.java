package org.holopage.api.channel;

import org.holopage.api.data.Bits;

/**
 * A rectangle of pixels, numbered row by row, each in one region.
 *
 * @param reserved a one for each pixel that no frame may use, such as those that train a reader; do not change it
 * @param coupledBits each run of so many positions shares its noise, as under a {@link ConstellationChannel}
 */
public record Page(int width, int height, RegionMap regions, Bits reserved, int coupledBits) {
    public Page {
        if ((long) width * height != regions.length()) {
            throw new IllegalArgumentException(width + " x " + height + " pixels, but regions for " + regions.length());
        }
        if (reserved.length() != regions.length()) {
            throw new IllegalArgumentException(regions.length() + " pixels, but marks for " + reserved.length());
        }
    }

    public Page(int width, int height, RegionMap regions, Bits reserved) {
        this(width, height, regions, reserved, 1);
    }

    /** A page that is all free for frames. */
    public Page(int width, int height, RegionMap regions) {
        this(width, height, regions, new Bits(regions.length()));
    }

    /** Returns the number of pixels that frames may use. */
    public int freePixels() {
        return pixels() - reserved.weight();
    }

    public int pixels() {
        return regions.length();
    }
}
