package org.holopage.storage.image;

import java.io.IOException;

/**
 * How the stored rows lie in the picture, as TIFF's tag Orientation tells.
 *
 * @param transposed whether the stored rows are the picture's columns
 * @param fromRight whether the first stored pixel is on the right of the picture
 * @param fromBottom whether it is at the bottom
 */
record Orientation(boolean transposed, boolean fromRight, boolean fromBottom) {

    /** Values 1 to 4 put the first pixel in each corner, clockwise from the top left, and so do 5 to 8. */
    static Orientation ofTag(long value) throws IOException {
        if (value < 0 || value > 8) {
            throw new IOException("its orientation is " + value + ", and TIFF has only 1 to 8");
        }
        // Some cameras write 0 for "not set".
        long corner = Math.max(0, value - 1) % 4;
        return new Orientation(value > 4, corner == 1 || corner == 2, corner >= 2);
    }

    /** Returns the picture as a viewer shows it. */
    GreyImage upright(GreyImage stored) {
        if (!transposed && !fromRight && !fromBottom) {
            return stored;
        }
        int width = transposed ? stored.height() : stored.width();
        int height = transposed ? stored.width() : stored.height();
        float[] levels = new float[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int across = fromRight ? width - 1 - x : x;
                int down = fromBottom ? height - 1 - y : y;
                levels[y * width + x] = stored.levels()[transposed ? across * height + down : down * width + across];
            }
        }
        return new GreyImage(width, height, levels);
    }
}
