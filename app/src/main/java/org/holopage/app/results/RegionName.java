package org.holopage.app.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What results call a region, or under a constellation one bit of the label in it.
 *
 * @param pageRegion counted from 1, like the bit. Both are null where a pixel holds one bit
 */
public record RegionName(
        String name, @Nullable Integer pageRegion, @Nullable Integer labelBit) {
    private static final String BIT = " bit ";

    public static boolean hasBit(String name) {
        return name.contains(BIT);
    }

    /** Names a parallel channel, counted from 0, given {@link Channel#labelBits}. */
    public static RegionName of(int index, List<Integer> labelBits) {
        int region = index / labelBits.size() + 1;
        int bit = labelBits.get(index % labelBits.size()) + 1;
        return labelBits.size() == 1
                ? new RegionName(Integer.toString(region), null, null)
                : new RegionName(region + BIT + bit, region, bit);
    }
}
