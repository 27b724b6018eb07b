package org.holopage.app.results;

import org.jspecify.annotations.Nullable;

/**
 * A scheme that {@code holopage best} tried. Its figures only rank it, and the best of many such is too high.
 *
 * @param stage the last that it passed: {@code formula}, {@code screened}, {@code checked} or {@code finalist}
 * @param waterfallGbit what it would store with no error floor
 * @param floorBer at the waterfall's SNR for the target; null if the floor was not estimated
 * @param recipe as a study gives it
 */
public record JudgedScheme(
        String scheme,
        String family,
        String stage,
        double rate,
        int length,
        double snrDb,
        double gbit,
        double waterfallGbit,
        @Nullable Double floorBer,
        String recipe) {}
