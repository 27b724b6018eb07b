package org.holopage.ensembles.design;

import org.holopage.api.input.Setting;

/**
 * The choices that make one LDPC scheme in a search. The degrees follow from them by density evolution.
 *
 * @param construction as the code {@code irregular} takes it
 * @param seed of the matrix
 */
record LdpcRecipe(Shape shape, String construction, int seed, Setting decoder) {
    /**
     * What the degrees are designed for.
     *
     * @param density the mean column degree, over the usual one for the largest degree
     * @param radius as in {@link LightColumns}; 0 allows no column of degree 2
     * @param nextDegree the lowest degree above 2
     */
    record Shape(double rate, int maxDegree, double density, double radius, int nextDegree) {
        /** The line runs through the best means of full searches: 4.2 for a largest degree of 12, and 5.7 for 40. */
        double meanDegree() {
            return Math.max(
                    nextDegree,
                    Math.min(maxDegree, density * (1.1 + 1.25 * StrictMath.log(maxDegree) + (nextDegree - 3) / 2.0)));
        }

        LightColumns light() {
            return new LightColumns(radius == 0 ? 0 : Double.POSITIVE_INFINITY, radius, nextDegree);
        }

        Shape withRate(double other) {
            return new Shape(other, maxDegree, density, radius, nextDegree);
        }

        Shape withDegrees(int largest, double otherDensity) {
            return new Shape(rate, largest, otherDensity, radius, nextDegree);
        }

        Shape withLight(double otherRadius, int otherNext) {
            return new Shape(
                    rate,
                    Math.max(maxDegree, otherNext),
                    density,
                    Math.max(0, Math.rint(100 * otherRadius) / 100),
                    otherNext);
        }
    }

    LdpcRecipe with(Shape other) {
        return new LdpcRecipe(other, construction, seed, decoder);
    }

    LdpcRecipe withMatrix(String otherConstruction, int otherSeed) {
        return new LdpcRecipe(shape, otherConstruction, otherSeed, decoder);
    }

    LdpcRecipe withDecoder(Setting other) {
        return new LdpcRecipe(shape, construction, seed, other);
    }
}
