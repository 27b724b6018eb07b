package org.holopage.app.estimate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.holopage.api.channel.Axis;
import org.holopage.app.simulate.sweep.WaterfallSearch;
import org.holopage.app.statistics.Gaussian;

/** Chooses round levels from the top of a waterfall down to FER 1e-15, a few decades apart. */
final class EstimateLevels {
    private static final double LOWEST_FER = 1e-15;
    private static final double LAST_Z = Gaussian.inverseTail(LOWEST_FER / 10);
    private static final int MAX_POINTS = 16;

    /** The step aimed at, in Q⁻¹(FER). */
    private static final double STEP = 1.2;

    private static final double LONGEST_GROWTH = 3;

    private final Axis axis;

    /** On a scale in dB on which higher is better: the SNR itself, or −10·log10 of a probability. */
    private double place;

    private double step;
    private double lastZ = Double.NaN;
    private int points;

    EstimateLevels(Axis axis, WaterfallSearch.Top top) {
        this.axis = axis;
        boolean gaussian = axis == Axis.SNR_DB;
        step = STEP * (gaussian ? top.width() : 10 / Math.log(10) * top.width() / top.level());
        place = (gaussian ? top.level() : -10 * StrictMath.log10(top.level())) + step;
    }

    /** Returns the level to estimate at now, with as few digits as the step allows. */
    double level() {
        double exact = axis == Axis.SNR_DB ? place : StrictMath.pow(10, -place / 10);
        double spacing = axis == Axis.SNR_DB ? step : exact * -StrictMath.expm1(-step * Math.log(10) / 10);
        int decimals = (int) Math.ceil(-StrictMath.log10(Math.min(spacing, axis == Axis.SNR_DB ? 1 : exact) / 3));
        return BigDecimal.valueOf(exact)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Takes the FER at the present level, and moves on unless it is low enough. */
    boolean advance(double fer) {
        if (fer < LOWEST_FER || ++points == MAX_POINTS) {
            return false;
        }
        double z = Gaussian.inverseTail(Math.min(0.5, fer));
        if (!Double.isNaN(lastZ)) {
            double wanted = Math.min(STEP, LAST_Z - z);
            step *= Math.max(0.5, wanted / Math.max(STEP / LONGEST_GROWTH, z - lastZ));
        }
        lastZ = z;
        place += step;
        return place < 100;
    }
}
