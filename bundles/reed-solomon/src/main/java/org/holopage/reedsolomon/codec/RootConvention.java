package org.holopage.reedsolomon.codec;

/**
 * Picks one among the Reed-Solomon codes of a size, which all have the same error rates. The generator's roots are
 * α^firstRoot and the next powers of α, which is a root of the polynomial.
 *
 * @param polynomial primitive, with the coefficient of x^i in bit i
 * @param msbFirst whether a symbol starts with its highest bit
 */
public record RootConvention(int polynomial, int firstRoot, boolean msbFirst) {
    /** Returns the default for symbols of so many bits. */
    public static RootConvention usual(int symbolBits) {
        return new RootConvention(GaloisField.usualPolynomial(symbolBits), 1, false);
    }

    public int symbolBits() {
        return GaloisField.degree(polynomial);
    }
}
