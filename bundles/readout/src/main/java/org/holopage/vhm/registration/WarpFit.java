package org.holopage.vhm.registration;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Corrects a first guess of a warp by the places where tiles were found. It is Bayesian least squares, so it also knows
 * how far off it may still be at any place. Bishop, "Pattern Recognition and Machine Learning", equations 3.50, 3.51
 * and 3.59.
 */
final class WarpFit {
    /** How far a term of each degree may be from the guess, as a share of half the page's side. */
    private static final double[] PRIOR_DEVIATIONS = {0.03, 0.02, 0.015, 0.012, 0.002, 0.001};

    private final Warp guess;
    private final RealMatrix precision = MatrixUtils.createRealMatrix(Warp.TERMS, Warp.TERMS);
    private final RealVector sumX = new ArrayRealVector(Warp.TERMS);
    private final RealVector sumY = new ArrayRealVector(Warp.TERMS);
    private DecompositionSolver solver;

    /** Takes the page's longer side, in its own pixels. */
    WarpFit(Warp guess, int side) {
        this.guess = guess;
        for (int term = 0; term < Warp.TERMS; term++) {
            double deviation = PRIOR_DEVIATIONS[Warp.degreeOf(term)] * side / 2;
            precision.setEntry(term, term, 1 / (deviation * deviation));
        }
        solver = new CholeskyDecomposition(precision).getSolver();
    }

    void add(Tile tile, Tile.Match match) {
        double[] terms = tile.terms();
        double weight = 1 / (match.deviation() * match.deviation());
        Point off = match.place().minus(guess.at(terms));
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j < terms.length; j++) {
                precision.addToEntry(i, j, terms[i] * terms[j] * weight);
            }
            sumX.addToEntry(i, weight * terms[i] * off.x());
            sumY.addToEntry(i, weight * terms[i] * off.y());
        }
        solver = new CholeskyDecomposition(precision).getSolver();
    }

    Warp warp() {
        return guess.plus(solver.solve(sumX).toArray(), solver.solve(sumY).toArray());
    }

    /** Returns the standard deviation of a tile's place, in page pixels. */
    double deviation(Tile tile) {
        RealVector terms = new ArrayRealVector(tile.terms());
        return Math.sqrt(terms.dotProduct(solver.solve(terms)));
    }
}
