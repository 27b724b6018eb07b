package org.holopage.app.capacity;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a scheme stores if each page is read in some time. A shorter exposure reads faster, and stores less.
 *
 * @param readGbps payload in Gbit/s, with no pause between pages
 */
public record ReadRate(double exposureMs, double readGbps, long pages, double gbit) {
    private static final int STEPS_PER_DECADE = 4;
    private static final int DECADES = 2;

    /** Returns the rates around the medium's own, from the slowest, or none if it has no read time. */
    public static List<ReadRate> curve(Medium medium, double snrDb, long bitsPerPage) {
        return medium.law().readSeconds().stream()
                .flatMap(own -> IntStream.rangeClosed(-DECADES * STEPS_PER_DECADE, DECADES * STEPS_PER_DECADE)
                        .mapToDouble(step -> own * StrictMath.pow(10, (double) -step / STEPS_PER_DECADE)))
                .mapToObj(seconds -> {
                    Medium other = medium.with(medium.law().readIn(seconds));
                    return new ReadRate(
                            1e3 * seconds,
                            gbps(bitsPerPage, seconds),
                            other.wholePagesAt(snrDb),
                            other.gbit(snrDb, bitsPerPage));
                })
                .toList();
    }

    public static double gbps(long bitsPerPage, double seconds) {
        return bitsPerPage / seconds / 1e9;
    }
}
