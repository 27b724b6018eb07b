package org.holopage.vhm.readout;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Corrects LLRs that assume Gaussian noise. Real noise is stronger on lit pixels, and dust gives it long tails. The
 * correction is a broken line, fitted to the pilots by logistic regression. Where they say little, it keeps a slope of
 * 1.
 */
final class Calibration {
    /** A page's pilots are too few to vouch for longer odds, and one dead pixel must not outvote its checks. */
    private static final float MAX_NATS = 12;

    private static final int REACH = 24;
    private static final double[] KNOTS = {-REACH, -16, -11, -8, -6, -4.5, -3, -1.5, 0, 1.5, 3, 4.5, 6, 8, 11, 16, REACH
    };
    private static final int BINS_PER_NAT = 4;
    private static final int BINS = 2 * REACH * BINS_PER_NAT + 1;
    private static final double SLOPE_VARIANCE = 0.25;
    private static final int NEWTON_STEPS = 20;
    private static final double MAX_STEP_NATS = 2;

    /** The corrected LLR at the centre of each bin, and one more to interpolate towards. */
    private final float[] table = new float[BINS + 1];

    /** Takes the uncorrected LLR of each pilot. */
    Calibration(Pilots pilots, float[] llrs) {
        int[] dark = new int[BINS];
        int[] lit = new int[BINS];
        for (int i = 0; i < llrs.length; i++) {
            (pilots.isLit(i) ? lit : dark)[Math.round(place(llrs[i]))]++;
        }
        RealVector corrections = new ArrayRealVector(KNOTS.length);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            RealVector change = newtonStep(corrections, dark, lit);
            corrections = corrections.add(change.mapDivide(Math.max(1, change.getLInfNorm() / MAX_STEP_NATS)));
        }
        for (int bin = 0; bin < BINS; bin++) {
            double llr = centre(bin) + weights(bin).dotProduct(corrections);
            table[bin] = (float) Math.max(-MAX_NATS, Math.min(MAX_NATS, llr));
        }
    }

    /** Corrects a row, and stores it from an index on. */
    void correct(float[] row, float[] llrs, int from) {
        for (int x = 0; x < row.length; x++) {
            row[x] = place(row[x]);
        }
        for (int x = 0; x < row.length; x++) {
            int bin = (int) row[x];
            llrs[from + x] = table[bin] + (row[x] - bin) * (table[bin + 1] - table[bin]);
        }
    }

    private static float place(float llr) {
        return Math.max(0f, Math.min(BINS - 1f, (llr + REACH) * BINS_PER_NAT));
    }

    private static double centre(int bin) {
        return (double) bin / BINS_PER_NAT - REACH;
    }

    /** Returns each knot's share in a bin. */
    private static RealVector weights(int bin) {
        int knot = 0;
        while (KNOTS[knot + 1] < centre(bin)) {
            knot++;
        }
        double share = (centre(bin) - KNOTS[knot]) / (KNOTS[knot + 1] - KNOTS[knot]);
        RealVector weights = new ArrayRealVector(KNOTS.length);
        weights.setEntry(knot, 1 - share);
        weights.setEntry(knot + 1, share);
        return weights;
    }

    private static RealVector newtonStep(RealVector corrections, int[] dark, int[] lit) {
        RealMatrix curvature = prior();
        RealVector slope = curvature.operate(corrections).mapMultiply(-1);
        for (int bin = 0; bin < BINS; bin++) {
            int count = dark[bin] + lit[bin];
            if (count > 0) {
                RealVector weights = weights(bin);
                double darkChance = 1 / (1 + StrictMath.exp(-centre(bin) - weights.dotProduct(corrections)));
                slope.combineToSelf(1, dark[bin] - count * darkChance, weights);
                curvature = curvature.add(weights.mapMultiply(count * darkChance * (1 - darkChance))
                        .outerProduct(weights));
            }
        }
        return new LUDecomposition(curvature).getSolver().solve(slope);
    }

    /** Returns the inverse covariance of the corrections: each slope is near 1, and the one at 0 is a nat or so. */
    private static RealMatrix prior() {
        RealMatrix prior = MatrixUtils.createRealMatrix(KNOTS.length, KNOTS.length);
        prior.setEntry(KNOTS.length / 2, KNOTS.length / 2, 1);
        for (int knot = 0; knot + 1 < KNOTS.length; knot++) {
            double gap = KNOTS[knot + 1] - KNOTS[knot];
            double stiffness = 1 / (SLOPE_VARIANCE * gap * gap);
            prior.addToEntry(knot, knot, stiffness);
            prior.addToEntry(knot + 1, knot + 1, stiffness);
            prior.addToEntry(knot, knot + 1, -stiffness);
            prior.addToEntry(knot + 1, knot, -stiffness);
        }
        return prior;
    }
}
