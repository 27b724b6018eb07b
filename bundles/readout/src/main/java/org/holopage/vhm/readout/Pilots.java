package org.holopage.vhm.readout;

import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;

/**
 * The known pixels that train a reader: one at a random place in each run of so many pixels, lit at random. They lie
 * among the data, so they meet the same neighbours. Stored pages depend on the pattern, so it must never change.
 */
public final class Pilots {
    private static final long SEED = 0x70696c6f7473L;

    private final int width;
    private final int height;
    private final int[] pixels;
    private final Bits lit;

    public Pilots(int width, int height, int spacing) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height / spacing];
        lit = new Bits(pixels.length);
        RandomStream random = new RandomStream(SEED);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = i * spacing + random.nextInt(spacing);
            lit.set(i, random.nextLong() < 0);
        }
    }

    public int count() {
        return pixels.length;
    }

    /** Returns a pilot's pixel. They rise with the index. */
    public int pixel(int index) {
        return pixels[index];
    }

    public boolean isLit(int index) {
        return lit.get(index);
    }

    /** Returns a one for each pixel of the page that is a pilot. */
    public Bits places() {
        Bits places = new Bits(width * height);
        for (int pixel : pixels) {
            places.flip(pixel);
        }
        return places;
    }

    public void writeTo(Bits page) {
        for (int i = 0; i < pixels.length; i++) {
            page.set(pixels[i], lit.get(i));
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }
}
