package org.holopage.app.store;

import java.nio.file.Path;
import java.util.List;
import org.holopage.app.results.Results;
import org.jspecify.annotations.Nullable;

/**
 * Where one point of a finished run had failures.
 *
 * @param value on the axis that was swept, whose key in the results is {@code axis}
 * @param frames simulated
 * @param key of the scheme's counts, if the results have it
 */
public record SavedFailures(
        String scheme,
        String axis,
        double value,
        long frames,
        long frameErrors,
        List<Long> batches,
        @Nullable String key) {
    /** Reads the points with failures from a results.json. */
    public static List<SavedFailures> read(Path file) {
        return ResultsJson.read(file, SavedFailures::of);
    }

    private static List<SavedFailures> of(Results results) {
        return results.schemes().stream()
                .flatMap(scheme -> results.pointsOf(scheme).stream()
                        .filter(point -> !point.failedBatches().isEmpty())
                        .map(point -> new SavedFailures(
                                point.scheme(),
                                scheme.axis(),
                                point.on(scheme.axis()),
                                point.frames(),
                                point.frameErrors(),
                                point.failedBatches(),
                                scheme.key())))
                .toList();
    }
}
