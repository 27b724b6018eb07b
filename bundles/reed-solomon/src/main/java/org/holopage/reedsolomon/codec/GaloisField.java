package org.holopage.reedsolomon.codec;

import java.util.stream.IntStream;

/** GF(2^m), by tables of the powers and logarithms of a primitive element α. Immutable. */
public final class GaloisField {
    public static final int MIN_BITS = 3;
    public static final int MAX_BITS = 21;

    /** The primitive polynomial for each size, from {@link #MIN_BITS} on. Bit i is the coefficient of x^i. */
    private static final int[] POLYNOMIALS = {
        0xB, 0x13, 0x25, 0x43, 0x89, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B, 0x4443, 0x8003, 0x1100B, 0x20009,
        0x40081, 0x80027, 0x100009, 0x200005
    };

    private final int bits;
    private final int order;
    private final int[] powers;
    private final int[] logs;

    public GaloisField(int bits) {
        this(bits, usualPolynomial(bits));
    }

    GaloisField(int bits, int polynomial) {
        this.bits = bits;
        order = (1 << bits) - 1;
        powers = new int[4 * order + 1];
        logs = new int[order + 1];
        int value = 1;
        for (int log = 0; log < order; log++) {
            powers[log] = value;
            powers[log + order] = value;
            logs[value] = log;
            value = timesX(value, polynomial);
        }
        // Any sum with this lands among the zeros at the end of the powers, so products need no branch.
        logs[0] = 2 * order;
    }

    static int usualPolynomial(int bits) {
        return POLYNOMIALS[bits - MIN_BITS];
    }

    /** Returns the degree of a polynomial that has the coefficient of x^i in bit i. */
    public static int degree(int polynomial) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(polynomial);
    }

    /** Tells whether the powers of x modulo a polynomial are all the elements other than 0. */
    public static boolean isPrimitive(int polynomial) {
        int order = (1 << degree(polynomial)) - 1;
        return IntStream.iterate(1, value -> timesX(value, polynomial))
                                .limit(order)
                                .filter(value -> value != 0)
                                .distinct()
                                .count()
                        == order
                && polynomial % 2 == 1;
    }

    private static int timesX(int value, int polynomial) {
        return (value << 1) ^ ((value >>> (degree(polynomial) - 1)) * polynomial);
    }

    int bits() {
        return bits;
    }

    /** Returns the number of elements other than 0. */
    int order() {
        return order;
    }

    /** Returns how many symbols are packed into a long, the first one lowest. */
    int lanes() {
        return Long.SIZE / bits;
    }

    /** Returns the logarithm. That of 0 is a number that makes {@link #power} return 0. */
    int log(int value) {
        return logs[value];
    }

    /** Returns α to the power of a logarithm, or of the sum of two. */
    int power(int log) {
        return powers[log];
    }

    /** Adds two exponents, each under the order, modulo the order. */
    int addExponents(int a, int b) {
        int sum = a + b - order;
        return sum + (sum >> 31 & order);
    }

    int multiply(int a, int b) {
        return powers[logs[a] + logs[b]];
    }

    /** Divides by an element that is not 0. */
    int divide(int a, int b) {
        return powers[logs[a] + order - logs[b]];
    }

    /** Multiplies a polynomial of the given degree, lowest coefficient first, by 1 + α^log·x. */
    void multiplyByFactor(int[] polynomial, int degree, int log) {
        polynomial[degree + 1] = 0;
        for (int i = degree; i >= 0; i--) {
            polynomial[i + 1] ^= powers[logs[polynomial[i]] + log];
        }
    }

    /** Returns the fewest bits whose field tells so many positions apart. */
    public static int bitsFor(int positions) {
        return Math.max(MIN_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(positions));
    }
}
