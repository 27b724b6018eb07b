package org.holopage.reedsolomon.codec;

import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;

/**
 * Corrects a word from its remainder, if 2·errors + erasures ≤ r: syndromes, Berlekamp-Massey started from the
 * erasures, Chien search, and Forney's formula. A symbol's exponent is the power of x that it stands at, so the last
 * symbol has 0. For one thread.
 */
final class ErrorsAndErasuresDecoder {
    private final GaloisField field;
    private final int length;
    private final int parity;
    private final PolynomialEvaluator evaluator;
    private final BerlekampMassey solver;

    /** Multiplying the symbol at exponent d by α^(twist·d) gives a word of the code whose first root is α. */
    private final int twist;

    private final int[] exponents;
    private final int[] magnitudeLogs;

    ErrorsAndErasuresDecoder(GaloisField field, int length, int parity, int firstRoot, RowKernel kernel) {
        twist = Math.floorMod(firstRoot - 1, field.order());
        this.field = field;
        this.length = length;
        this.parity = parity;
        evaluator = new PolynomialEvaluator(field, parity, kernel);
        solver = new BerlekampMassey(field, parity);
        exponents = new int[parity];
        magnitudeLogs = new int[parity];
    }

    /** Turns the word into a codeword with nothing erased, or returns false and leaves it as it is. */
    boolean correct(Decision word, int[] remainder) {
        int erasures = locateErasures(word.erased());
        if (erasures > parity) {
            return false;
        }
        for (int i = 1; twist != 0 && i < remainder.length; i++) {
            remainder[i] = field.power(field.log(remainder[i]) + twist * i % field.order());
        }
        evaluator.evaluate(remainder, solver.syndromeLogs);
        int degree = solver.locateErrors(erasures);
        // A root beyond the length lies in the part that shortening removed, where nothing can be wrong.
        if (2 * degree - erasures > parity || !evaluator.findRoots(solver.locator, degree, length, exponents)) {
            return false;
        }
        mend(word.bits(), degree);
        if (erasures > 0) {
            word.erased().clear();
        }
        return true;
    }

    /** Starts the locator from the symbols with an erased bit, and counts them, up to one too many. */
    private int locateErasures(Bits erased) {
        solver.clear();
        long[] words = erased.words();
        int count = 0;
        int last = -1;
        for (int i = 0; i < words.length; i++) {
            for (long rest = words[i]; rest != 0; rest &= rest - 1) {
                int symbol = (64 * i + Long.numberOfTrailingZeros(rest)) / field.bits();
                if (symbol != last) {
                    if (count == parity) {
                        return count + 1;
                    }
                    field.multiplyByFactor(solver.locator, count++, length - 1 - symbol);
                    last = symbol;
                }
            }
        }
        return count;
    }

    /** Forney's formula: the symbol at exponent d is off by Ω(α^−d) / Λ'(α^−d), where Ω = S·Λ mod x^r. */
    private void mend(Bits word, int degree) {
        for (int i = 0; i < degree; i++) {
            magnitudeLogs[i] = field.log(solver.convolve(i, i));
        }
        int bits = field.bits();
        for (int root = 0; root < degree; root++) {
            int inverse = field.addExponents(field.order() - 1 - exponents[root], 1);
            int magnitude = 0;
            int derivative = 0;
            for (int i = 0, log = 0; i < degree; i++, log = field.addExponents(log, inverse)) {
                magnitude ^= field.power(magnitudeLogs[i] + log);
                // In characteristic 2 only the odd powers have a derivative.
                derivative ^= field.power(solver.locatorLogs[i + 1] + log) & ((i & 1) - 1);
            }
            int at = (length - 1 - exponents[root]) * bits;
            int twisted = twist == 0
                    ? derivative
                    : field.multiply(derivative, field.power(twist * exponents[root] % field.order()));
            word.write(at, bits, word.read(at, bits) ^ field.divide(magnitude, twisted));
        }
    }
}
