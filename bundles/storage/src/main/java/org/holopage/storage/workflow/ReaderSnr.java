package org.holopage.storage.workflow;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.Bits;

/**
 * Measures the SNR that the reader gets in each cell: that of the Gaussian channel whose LLRs lose as much information,
 * E[log2(1 + e^−L)] bits for each pixel. Ten Brink, "Convergence Behavior of Iteratively Decoded Parallel Concatenated
 * Codes", equation 14.
 */
final class ReaderSnr {
    /** At a high SNR errors are too rare to show a loss, so the levels of the equaliser's output take over. */
    private static final double ERRORS_UP_TO_DB = 5;

    private static final double LEVELS_FROM_DB = 8;

    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 10;
    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(40);

    private final SnrMeasurement levels;
    private final double[] counts;
    private final double[] losses;
    private final double[] errors;

    /** Takes the cells, to which the equaliser's output is added. */
    ReaderSnr(SnrMeasurement levels) {
        this.levels = levels;
        counts = new double[levels.columns() * levels.rows()];
        losses = counts.clone();
        errors = counts.clone();
    }

    void add(Bits lit, float[] llrs, int[] pixels) {
        for (int pixel : pixels) {
            double llr = lit.get(pixel) ? -llrs[pixel] : llrs[pixel];
            int cell = levels.cellOf(pixel);
            counts[cell]++;
            losses[cell] += loss(llr);
            errors[cell] += (1 - Math.signum(llr)) / 2;
        }
    }

    private static double loss(double llr) {
        return FastMath.log1p(FastMath.exp(-llr)) / FastMath.log(2);
    }

    double rawBer(int cell) {
        return errors[cell] / counts[cell];
    }

    /** Returns a cell's SNR, or NaN if it has too few lit or dark pixels. */
    double snrDb(int cell) {
        double byLevels = levels.snrDb(cell);
        if (Double.isNaN(byLevels)) {
            return byLevels;
        }
        double loss =
                Math.max(gaussianLoss(HIGHEST_DB), Math.min(gaussianLoss(LOWEST_DB), losses[cell] / counts[cell]));
        double byLoss = new BrentSolver(1e-9, 1e-4, 1e-15)
                .solve(100, snrDb -> gaussianLoss(snrDb) - loss, LOWEST_DB - 1, HIGHEST_DB + 1);
        double share = (Math.min(byLoss, byLevels) - ERRORS_UP_TO_DB) / (LEVELS_FROM_DB - ERRORS_UP_TO_DB);
        return byLoss + Math.max(0, Math.min(1, share)) * (byLevels - byLoss);
    }

    /** There the LLR has the mean 4·Es/N0, and twice that as its variance. */
    private static double gaussianLoss(double snrDb) {
        double mean = 4 * FastMath.pow(10, snrDb / 10);
        return HERMITE.integrate(node -> loss(mean + 2 * Math.sqrt(mean) * node)) / Math.sqrt(Math.PI);
    }
}
