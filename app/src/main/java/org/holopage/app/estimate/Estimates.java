package org.holopage.app.estimate;

import java.util.List;
import java.util.Optional;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.FloorPoint;
import org.holopage.app.results.PageView;

/**
 * What was worked out for one scheme beside its counts.
 *
 * @param regions the BER in each at the operating point; empty if it is not known
 * @param classes likewise
 * @param failure what a part threw meanwhile
 */
public record Estimates(
        ThresholdAndLimit thresholdAndLimit,
        Optional<PageView> pageView,
        List<EstimatedPoint> points,
        List<FloorPoint> floors,
        OperatingPoint operatingPoint,
        List<Estimate.Rate> regions,
        List<Estimate.Rate> classes,
        List<String> notes,
        Optional<String> failure) {
    /** Returns the estimates of a scheme that has none, with the reason for having no capacity. */
    public static Estimates none(String reason) {
        return new Estimates(
                ThresholdAndLimit.NONE,
                Optional.empty(),
                List.of(),
                List.of(),
                new OperatingPoint.Unknown(reason),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty());
    }
}
