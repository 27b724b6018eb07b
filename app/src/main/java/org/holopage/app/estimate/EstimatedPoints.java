package org.holopage.app.estimate;

import java.util.List;
import java.util.Optional;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.FloorPoint;

/**
 * The estimates of one scheme, and what they say of its capacity.
 *
 * @param regions the BER in each at the operating point, if it is known
 * @param classes likewise
 * @param unfinished whether the run was halted before all had their frames
 */
public record EstimatedPoints(
        List<EstimatedPoint> points,
        List<FloorPoint> floors,
        Optional<OperatingPoint> operatingPoint,
        List<Estimate.Rate> regions,
        List<Estimate.Rate> classes,
        List<String> notes,
        boolean unfinished) {
    static final EstimatedPoints NONE =
            new EstimatedPoints(List.of(), List.of(), Optional.empty(), List.of(), List.of(), List.of(), false);
}
