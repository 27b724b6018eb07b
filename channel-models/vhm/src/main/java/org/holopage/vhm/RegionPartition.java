package org.holopage.vhm;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.holopage.api.channel.RegionMap;

/** Cuts a page into regions by a quality of its pixels, worst first. */
public final class RegionPartition {
    private RegionPartition() {}

    /** Returns regions with these shares of the pixels. Among equal qualities, the earlier pixel counts as worse. */
    static RegionMap byShares(int pixels, IntUnaryOperator quality, List<Double> shares) {
        long[] worstFirst = new long[pixels];
        Arrays.setAll(worstFirst, pixel -> (long) quality.applyAsInt(pixel) << 32 | pixel);
        Arrays.sort(worstFirst);
        int[] ranks = new int[pixels];
        for (int rank = 0; rank < pixels; rank++) {
            ranks[(int) worstFirst[rank]] = rank;
        }
        RegionMap byRank = RegionMap.ofRuns(pixels, shares);
        return new RegionMap(pixels, shares.size(), pixel -> byRank.regionOf(ranks[pixel]));
    }

    /** Takes qualities between −100 and 100. */
    public static RegionMap equalAreas(float[] qualities, int regions) {
        return byShares(
                qualities.length, pixel -> (int) (qualities[pixel] * 1e7), Collections.nCopies(regions, 1.0 / regions));
    }
}
