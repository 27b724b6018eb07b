package org.holopage.app.best;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.holopage.app.capacity.LengthLimit;
import org.holopage.app.statistics.Gaussian;

/**
 * A waterfall by the scaling law: Q⁻¹(FER) is a straight line in the SNR.
 *
 * @param top the SNR in dB at which half the frames fail
 * @param width the dB that raise Q⁻¹(FER) by 1
 */
record Waterfall(double top, double width) {
    /** Floors fall by about so many nats in a dB. */
    private static final double FLOOR_SLOPE = 4;

    /** Returns the line through a point. */
    static Waterfall through(double snrDb, double z, double width) {
        return new Waterfall(snrDb - z * width, width);
    }

    /**
     * Returns the SNR in dB at which Q⁻¹(FER) is z, rounded so that it reads well and names the same counts each time.
     */
    double at(double z) {
        return Math.rint(1e4 * (top + z * width)) / 1e4;
    }

    double atBer(double ber) {
        return at(LengthLimit.deviations(ber));
    }

    /** Returns the SNR at which it and a floor together meet a BER. The floor's BER is known at one SNR. */
    double atBer(double ber, double floorBer, double floorSnrDb) {
        double alone = atBer(ber);
        double fer = Gaussian.tail((alone - top) / width);
        UnivariateFunction excess = snrDb -> Gaussian.tail(Math.min(30, (snrDb - top) / width)) / fer
                + floorBer / ber * StrictMath.exp(-FLOOR_SLOPE * (snrDb - floorSnrDb))
                - 1;
        return new BrentSolver(1e-5).solve(500, excess, alone - width, Math.max(alone + width * 10, floorSnrDb) + 20);
    }
}
