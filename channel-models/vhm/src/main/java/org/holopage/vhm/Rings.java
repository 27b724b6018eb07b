package org.holopage.vhm;

import java.util.List;
import org.holopage.api.channel.Page;

/** Cuts a page into rings around its centre. */
final class Rings {
    private Rings() {}

    /** Returns the page whose rings have these shares of its pixels, from the corners inwards. */
    static Page cut(int width, int height, List<Double> shares) {
        return new Page(
                width,
                height,
                RegionPartition.byShares(
                        width * height,
                        pixel -> {
                            // Half pitches keep the distance whole.
                            int x = 2 * (pixel % width) + 1 - width;
                            int y = 2 * (pixel / width) + 1 - height;
                            return -(x * x + y * y);
                        },
                        shares));
    }
}
