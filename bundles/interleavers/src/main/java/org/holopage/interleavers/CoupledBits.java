package org.holopage.interleavers;

import java.util.Arrays;
import java.util.stream.Stream;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.scheme.Placement;

/**
 * Moves the bits of a label that share their noise into different frames. Each frame then meets independent parallel
 * channels, as analysis, closed forms and estimates assume.
 */
final class CoupledBits {
    private CoupledBits() {}

    /**
     * Returns a placement in which each bit keeps its parallel channel. Frame after frame takes the next pixels of that
     * channel, and each bit of a label starts at another place. That parts them if the page has more frames than a
     * label has such bits.
     */
    static Placement apart(Placement placement) {
        int coupled = placement.page().coupledBits();
        if (coupled == 1 || placement.slots() < coupled) {
            return placement;
        }
        RegionMap regions = placement.page().regions();
        int[][] positions = new int[regions.regionCount()][];
        Arrays.setAll(positions, region -> new int[regions.size(region)]);
        int[] counts = new int[positions.length];
        for (int position = 0; position < regions.length(); position++) {
            positions[regions.regionOf(position)][counts[regions.regionOf(position)]++] = position;
        }
        int[] next = Stream.of(positions)
                .mapToInt(own -> own.length == 0 ? 0 : (int) ((long) own.length * (own[0] % coupled) / coupled))
                .toArray();
        int[][] moved = new int[placement.slots()][];
        for (int slot = 0; slot < moved.length; slot++) {
            moved[slot] = new int[placement.pixels(slot).length];
            for (int bit = 0; bit < moved[slot].length; bit++) {
                int region = placement.regions(slot).regionOf(bit);
                moved[slot][bit] = positions[region][next[region]++ % positions[region].length];
            }
        }
        return new Placement(placement.page(), moved);
    }
}
