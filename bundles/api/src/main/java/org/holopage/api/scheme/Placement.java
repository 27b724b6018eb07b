package org.holopage.api.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.SoftWord;

/** Where frames lie on a page. Each of its slots holds one frame, and pixels in no slot are waste. Immutable. */
public final class Placement {
    private final Page page;
    private final int[][] pixels;
    private final List<RegionMap> regions;

    /**
     * Checks and keeps a placement.
     *
     * @param pixels for each slot, the pixel of each bit; not copied
     */
    public Placement(Page page, int[][] pixels) {
        this.page = page;
        this.pixels = pixels;
        Bits taken = new Bits(page.pixels());
        for (int[] slot : pixels) {
            for (int pixel : slot) {
                if (taken.get(pixel) || page.reserved().get(pixel)) {
                    throw new IllegalArgumentException("pixel " + pixel + " is reserved, or used twice");
                }
                taken.flip(pixel);
            }
        }
        RegionMap onPage = page.regions();
        Map<RegionMap, RegionMap> distinct = new HashMap<>();
        regions = Arrays.stream(pixels)
                .map(slot -> new RegionMap(slot.length, onPage.regionCount(), bit -> onPage.regionOf(slot[bit])))
                .map(map -> distinct.computeIfAbsent(map, Function.identity()))
                .toList();
    }

    public Page page() {
        return page;
    }

    /** Returns the number of frames on a page. */
    public int slots() {
        return pixels.length;
    }

    /** Returns the pixel of each bit of a slot. The array is shared: do not change it. */
    public int[] pixels(int slot) {
        return pixels[slot];
    }

    /** Writes a frame's bits to the pixels of a slot. */
    public void scatter(int slot, Bits frame, Bits wholePage) {
        int[] targets = pixels[slot];
        long[] from = frame.words();
        long[] to = wholePage.words();
        for (int bit = 0; bit < targets.length; bit++) {
            int pixel = targets[bit];
            to[pixel >>> 6] ^= (((to[pixel >>> 6] >>> pixel) ^ (from[bit >>> 6] >>> bit)) & 1) << pixel;
        }
    }

    /** Reads a frame's soft values from the pixels of a slot. */
    public void gather(int slot, SoftWord wholePage, SoftWord frame) {
        wholePage.gather(pixels[slot], frame, 0);
    }

    /** Returns the region of each bit of a slot. Slots that are alike share one instance. */
    public RegionMap regions(int slot) {
        return regions.get(slot);
    }
}
