package org.holopage.reedsolomon.codec;

/**
 * Evaluates a polynomial at α, α², α³ and so on, four longs of packed values at a time. This gives the syndromes, and
 * it is the Chien search. A term's values are linear in its coefficient, so each half of that picks a row of a table.
 * For one thread.
 */
final class PolynomialEvaluator {
    private static final int BLOCK = RowKernel.WIDTH;

    private final GaloisField field;
    private final RowKernel kernel;
    private final int points;
    private final int halfBits;

    /** For each degree j and each value c of either half of a coefficient: c·α^j, c·α^2j and so on. */
    private final long[] table;

    /** For each degree, the logarithm of the factor that moves its term on to the next block of points. */
    private final int[] strides;

    private final long highBits;
    private final long lowBits;
    private final int[] terms;
    private final int[] rows;
    private final long[] values = new long[BLOCK];

    PolynomialEvaluator(GaloisField field, int maxDegree, RowKernel kernel) {
        this.kernel = kernel;
        this.field = field;
        points = BLOCK * field.lanes();
        halfBits = (field.bits() + 1) / 2;
        terms = new int[maxDegree + 1];
        rows = new int[2 * terms.length];
        strides = new int[maxDegree + 1];
        table = new long[((2 * terms.length) << halfBits) * BLOCK];
        for (int degree = 0; degree <= maxDegree; degree++) {
            strides[degree] = degree * points % field.order();
            for (int half = 0; half < 1 << halfBits; half++) {
                tabulate(row(2 * degree, half), degree, half);
                tabulate(row(2 * degree + 1, half), degree, (half << halfBits) & field.order());
            }
        }
        long ones = 0;
        for (int lane = 0; lane < field.lanes(); lane++) {
            ones |= 1L << (lane * field.bits());
        }
        highBits = ones << (field.bits() - 1);
        lowBits = highBits - ones;
    }

    private void tabulate(int row, int degree, int coefficient) {
        for (int point = 0; point < points; point++) {
            long value = field.power(field.log(coefficient) + degree * (point + 1) % field.order());
            table[row + point / field.lanes()] |= value << (point % field.lanes() * field.bits());
        }
    }

    private int row(int group, int half) {
        return ((group << halfBits) + half) * BLOCK;
    }

    /** Fills {@code logs[i]} with the logarithm of the value at α^(i+1). Coefficients come lowest first. */
    void evaluate(int[] coefficients, int[] logs) {
        System.arraycopy(coefficients, 0, terms, 0, coefficients.length);
        int bits = field.bits();
        for (int done = 0; done < logs.length; ) {
            nextBlock(coefficients.length);
            for (long packed : values) {
                for (int shift = 0; shift + bits <= Long.SIZE && done < logs.length; shift += bits) {
                    logs[done++] = field.log((int) (packed >>> shift) & field.order());
                }
            }
        }
    }

    /**
     * Finds the exponents d under {@code limit} for which α^d is a root of Σ c[j]·x^(degree − j), where c[0] is 1.
     *
     * @return whether there are as many as the degree
     */
    boolean findRoots(int[] c, int degree, int limit, int[] exponents) {
        // Putting x/α for x makes the first point α^0.
        for (int j = 0; j <= degree; j++) {
            terms[j] = field.power(field.log(c[degree - j]) + field.order() - j);
        }
        int found = 0;
        for (int first = 0; first < limit && found < degree; first += points) {
            nextBlock(degree + 1);
            for (int i = 0; i < BLOCK; i++) {
                long zeros = ~(((values[i] & lowBits) + lowBits) | values[i]) & highBits;
                for (; zeros != 0; zeros &= zeros - 1) {
                    int exponent = first + i * field.lanes() + Long.numberOfTrailingZeros(zeros) / field.bits();
                    if (exponent < limit) {
                        exponents[found++] = exponent;
                    }
                }
            }
        }
        return found == degree;
    }

    private void nextBlock(int count) {
        int mask = (1 << halfBits) - 1;
        for (int degree = 0; degree < count; degree++) {
            int term = terms[degree];
            rows[2 * degree] = row(2 * degree, term & mask);
            rows[2 * degree + 1] = row(2 * degree + 1, term >>> halfBits);
            terms[degree] = field.power(field.log(term) + strides[degree]);
        }
        kernel.sum(table, rows, 2 * count, values);
    }
}
