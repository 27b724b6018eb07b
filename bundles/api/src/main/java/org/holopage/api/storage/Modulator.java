package org.holopage.api.storage;

import java.util.Optional;

/**
 * How a spatial light modulator shows a page.
 *
 * @param scale its pixels for a page pixel, each way
 * @param frame its own size, in whose centre the page is shown; without one, it is just as large as the page
 */
public record Modulator(int scale, Optional<ImageSize> frame) {
    public static final Modulator PIXEL_MATCHED = new Modulator(1, Optional.empty());
}
