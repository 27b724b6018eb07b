package org.holopage.app.estimate;

import java.util.List;
import java.util.Optional;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.results.PageView;

/**
 * What was worked out for one scheme beside its counts.
 *
 * @param failure what a part threw meanwhile
 */
public record Estimates(
        ThresholdAndLimit thresholdAndLimit,
        Optional<PageView> pageView,
        List<FloorPoint> floors,
        OperatingPoint operatingPoint,
        List<String> notes,
        Optional<String> failure) {

    /** Returns the estimates of a scheme that has none, with the reason for having no capacity. */
    public static Estimates none(String reason) {
        return new Estimates(
                ThresholdAndLimit.NONE,
                Optional.empty(),
                List.of(),
                new OperatingPoint.Unknown(reason),
                List.of(),
                Optional.empty());
    }
}
