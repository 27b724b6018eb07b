package org.holopage.app.capacity;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.holopage.api.estimate.Estimate;
import org.holopage.app.statistics.Interval;

/**
 * Where a scheme's estimated BER meets the target.
 *
 * @param estimate the last one
 * @param ber against the SNR, near the estimate; absent if the search gave up, and the SNR is only the estimate's
 */
public record Crossing(
        double snrDb, Interval interval, boolean isOnFloor, Estimate estimate, Optional<DoubleUnaryOperator> ber) {
    static Crossing notFound(Estimate last) {
        return new Crossing(last.level(), new Interval(last.level(), last.level()), false, last, Optional.empty());
    }

    public boolean isFound() {
        return ber.isPresent();
    }

    /** Returns the factor by which the BER at a nearby SNR differs from the estimate's. */
    public double factorAt(double nearbySnrDb) {
        return ber.orElseThrow().applyAsDouble(nearbySnrDb)
                / estimate.total().ber().value();
    }
}
