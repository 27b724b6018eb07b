package org.holopage.ensembles.design;

/**
 * Limits on the columns of low degree, which improve a threshold and cause an error floor.
 *
 * @param mostGrowth the largest λ'(0)ρ'(1)
 * @param mostRadius the largest spectral radius at the threshold. It counts columns of degree 2 by how noisy their
 *     regions are, and under 1 it moves them to the better ones
 * @param nextDegree the lowest degree above 2
 */
record LightColumns(double mostGrowth, double mostRadius, int nextDegree) {
    static LightColumns upTo(double growth) {
        return new LightColumns(growth, Double.POSITIVE_INFINITY, 3);
    }

    boolean allow(int degree) {
        return degree == 2 ? mostGrowth > 0 : degree >= nextDegree;
    }
}
