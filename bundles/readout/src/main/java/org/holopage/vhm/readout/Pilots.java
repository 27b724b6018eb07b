package org.holopage.vhm.readout;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    private Pilots(int width, int height, int[] pixels, IntPredicate isLit) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        lit = new Bits(pixels.length);
        IntStream.range(0, pixels.length).forEach(i -> lit.set(i, isLit.test(pixels[i])));
    }

    /**
     * Picks pilots at random from pixels that are known in some other way: up to one for so many pixels of the page,
     * and as far as possible as many lit as dark.
     *
     * @param known a one for each pixel whose value in the page is right
     */
    public static Pilots among(Bits known, Bits page, int width, int spacing) {
        int[] all = IntStream.range(0, page.length()).filter(known::get).toArray();
        double lit = (double) Arrays.stream(all).filter(page::get).count();
        double each = Math.min(page.length() / (2.0 * spacing), Math.min(lit, all.length - lit));
        RandomStream random = new RandomStream(SEED);
        return new Pilots(
                width,
                page.length() / width,
                Arrays.stream(all)
                        .filter(pixel -> random.nextDouble() * (page.get(pixel) ? lit : all.length - lit) < each)
                        .toArray(),
                page::get);
    }

    /** Returns those that lie on none of some pixels. */
    public Pilots without(Bits lost) {
        return lost.weight() == 0
                ? this
                : new Pilots(
                        width,
                        height,
                        Arrays.stream(pixels).filter(pixel -> !lost.get(pixel)).toArray(),
                        pixel -> isLit(countBefore(pixel)));
    }

    /** Returns how many pilots come before a pixel. */
    public int countBefore(int pixel) {
        int found = Arrays.binarySearch(pixels, pixel);
        return found >= 0 ? found : -found - 1;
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

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }
}
