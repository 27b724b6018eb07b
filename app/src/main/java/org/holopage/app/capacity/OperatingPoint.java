package org.holopage.app.capacity;

import java.util.Optional;
import org.holopage.app.statistics.Interval;

/** The lowest SNR at which a scheme meets the target BER, or why that cannot be told. */
public sealed interface OperatingPoint {
    /** How an SNR is known. */
    enum Basis {
        ANALYTIC,
        MEASURED,
        ESTIMATED,
        EXTRAPOLATED
    }

    /**
     * What an extrapolation rests on.
     *
     * @param lowestBer measured
     * @param goodness how often points that follow the fitted line would fit this badly or worse
     * @param rejected whether the points reject a straight line
     * @param slope of Q⁻¹(FER), per dB
     * @param wrongShare of the bits in a failed frame
     */
    record Fit(int points, double lowestBer, double goodness, boolean rejected, double slope, double wrongShare) {}

    /**
     * The floor's part of the last estimate.
     *
     * @param waterfallSnrDb where the line through the simulated points meets the target
     * @param ber 0 if no floor was found
     */
    record FloorCheck(double waterfallSnrDb, double ber) {}

    /** The part of a BER curve that meets the target. */
    enum Limit {
        WATERFALL,
        FLOOR
    }

    /**
     * An SNR in dB. One from a formula has no interval.
     *
     * @param notEstimated why an extrapolation stands in place of an estimate
     */
    record Known(
            double snrDb,
            Basis basis,
            Optional<Interval> interval,
            Optional<Fit> fit,
            Optional<FloorCheck> floor,
            Limit limit,
            Optional<String> notEstimated)
            implements OperatingPoint {
        Known(double snrDb, Basis basis, Optional<Interval> interval, Optional<Fit> fit) {
            this(snrDb, basis, interval, fit, Optional.empty(), Limit.WATERFALL, Optional.empty());
        }
    }

    /** A sentence that gives the cause and the remedy. */
    record Unknown(String reason) implements OperatingPoint {}

    default Optional<Known> known() {
        return this instanceof Known known ? Optional.of(known) : Optional.empty();
    }

    /** Returns this point, which if it is extrapolated says why it is not estimated. */
    default OperatingPoint withReason(String reason) {
        return this instanceof Known known && known.basis == Basis.EXTRAPOLATED
                ? new Known(
                        known.snrDb,
                        known.basis,
                        known.interval,
                        known.fit,
                        known.floor,
                        known.limit,
                        Optional.of(reason))
                : this;
    }
}
