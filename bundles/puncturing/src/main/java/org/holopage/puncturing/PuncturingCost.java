package org.holopage.puncturing;

import java.util.Arrays;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Tells how much losing each column would delay decoding. It passes erasure probabilities along the matrix's own edges
 * for a few rounds, and adds up the erasures left after each, weighted by the square of the round. The derivative of
 * that sum by every column's erasure probability takes one more pass, backwards. Where there are no short cycles the
 * sum is linear in each, so the derivative is the whole effect of puncturing the column. For one thread.
 */
final class PuncturingCost {
    static final int ROUNDS = 25;

    /** Keeps probabilities off 0 and 1, so that one factor can be divided out of a product. */
    private static final double MARGIN = 1e-6;

    private final ParityCheckMatrix matrix;

    /** Edges are numbered check by check. */
    private final int[] starts;

    private final int[][] edgesOfColumn;
    private final double[][] toChecks;
    private final double[][] toColumns;
    private final double[] slopes;

    PuncturingCost(ParityCheckMatrix matrix) {
        this.matrix = matrix;
        starts = new int[matrix.checks() + 1];
        edgesOfColumn = new int[matrix.length()][];
        Arrays.setAll(edgesOfColumn, column -> new int[matrix.column(column).length]);
        int[] filled = new int[matrix.length()];
        int edge = 0;
        for (int check = 0; check < matrix.checks(); check++) {
            for (int column : matrix.row(check)) {
                edgesOfColumn[column][filled[column]++] = edge++;
            }
            starts[check + 1] = edge;
        }
        toChecks = new double[ROUNDS][matrix.edges()];
        toColumns = new double[ROUNDS + 1][matrix.edges()];
        Arrays.fill(toColumns[0], 1);
        slopes = new double[matrix.edges()];
    }

    /** Returns the derivative for each column, at these erasure probabilities. */
    double[] of(double[] erasures) {
        for (int round = 0; round < ROUNDS; round++) {
            columnsForward(erasures, toColumns[round], toChecks[round]);
            checksForward(toChecks[round], toColumns[round + 1]);
        }
        double[] costs = new double[matrix.length()];
        Arrays.fill(slopes, 0);
        for (int round = ROUNDS; round > 0; round--) {
            columnsBackward(erasures, toColumns[round], round * round, costs);
            checksBackward(toChecks[round - 1], toColumns[round]);
        }
        columnsBackward(erasures, toColumns[0], 0, costs);
        return costs;
    }

    private void columnsForward(double[] erasures, double[] heard, double[] said) {
        for (int column = 0; column < erasures.length; column++) {
            double left = erasures[column] * unrecovered(column, heard);
            for (int edge : edgesOfColumn[column]) {
                said[edge] = Math.min(1 - MARGIN, left / heard[edge]);
            }
        }
    }

    private void checksForward(double[] heard, double[] said) {
        for (int check = 0; check < matrix.checks(); check++) {
            double allKnown = 1;
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                allKnown *= 1 - heard[edge];
            }
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                said[edge] = Math.max(MARGIN, 1 - allKnown / (1 - heard[edge]));
            }
        }
    }

    /** Turns the slopes by what the columns say into those by what they heard. */
    private void columnsBackward(double[] erasures, double[] heard, double importance, double[] costs) {
        for (int column = 0; column < erasures.length; column++) {
            double unrecovered = unrecovered(column, heard);
            double weight = importance;
            for (int edge : edgesOfColumn[column]) {
                slopes[edge] /= heard[edge];
                weight += slopes[edge];
            }
            costs[column] += weight * unrecovered;
            for (int edge : edgesOfColumn[column]) {
                slopes[edge] = (weight - slopes[edge]) * erasures[column] * unrecovered / heard[edge];
            }
        }
    }

    /** Turns the slopes by what the checks say into those by what they heard. */
    private void checksBackward(double[] heard, double[] said) {
        for (int check = 0; check < matrix.checks(); check++) {
            double weight = 0;
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                slopes[edge] *= 1 - said[edge];
                weight += slopes[edge];
            }
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                slopes[edge] = (weight - slopes[edge]) / (1 - heard[edge]);
            }
        }
    }

    private double unrecovered(int column, double[] heard) {
        double product = 1;
        for (int edge : edgesOfColumn[column]) {
            product *= heard[edge];
        }
        return product;
    }
}
