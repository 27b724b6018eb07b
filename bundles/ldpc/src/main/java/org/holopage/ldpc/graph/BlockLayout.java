package org.holopage.ldpc.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.code.Ensemble;
import org.holopage.api.input.InputException;

/**
 * The size of a matrix to be built.
 *
 * @param base the degrees of its block columns and block rows
 * @param circulant the side of a block, Z; 1 if the matrix is not quasi-cyclic
 */
record BlockLayout(Degrees base, int circulant) {
    /** Shorter codes are asked for by their exact length, and gain little from vectors within a frame. */
    private static final int MIN_AUTO_LENGTH = 4096;

    /** The bytes in the widest vector. */
    private static final int LANES = 64;

    /** The base matrix bounds the distance however large Z is, so long codes get a larger base and not a larger Z. */
    private static final int MAX_CIRCULANT = 512;

    private static final int MIN_BLOCK_ROWS = 12;
    private static final double MAX_ROUNDING = 0.03;
    private static final double MAX_MISFIT = 0.015;

    /** Chooses a layout whose number of block columns is a multiple of {@code step}. */
    static BlockLayout of(Ensemble ensemble, int length, int step, Construction construction) {
        if (EnumSet.of(Construction.QUASI_CYCLIC, Construction.RANDOM_QUASI_CYCLIC, Construction.LIFTED_RANDOM)
                .contains(construction)) {
            return best(ensemble, length, step, wholeVectors(), true)
                    .or(() -> best(ensemble, length, step, IntStream.range(2, LANES), true))
                    .orElseThrow(() -> new InputException("no quasi-cyclic matrix of about " + length + " bits has"
                            + " these degrees. Use a longer code, or construction: edge-growth."));
        }
        Optional<BlockLayout> lifted = construction == Construction.AUTO && length >= MIN_AUTO_LENGTH
                ? best(ensemble, length, step, wholeVectors(), false)
                : Optional.empty();
        return lifted.orElseGet(() ->
                new BlockLayout(Degrees.of(ensemble, step * Math.max(1, Math.round((float) length / step))), 1));
    }

    private static IntStream wholeVectors() {
        return IntStream.rangeClosed(1, MAX_CIRCULANT / LANES).map(vectors -> vectors * LANES);
    }

    private static Optional<BlockLayout> best(
            Ensemble ensemble, int length, int step, IntStream sizes, boolean forced) {
        return sizes.boxed()
                .flatMap(size -> {
                    int nearest = Math.round((float) length / size / step);
                    int reach = Math.max(1, 10 / step);
                    return IntStream.rangeClosed(Math.max(1, nearest - reach), nearest + reach)
                            .map(steps -> steps * step)
                            .filter(columns -> Math.abs(columns * size - length) <= MAX_ROUNDING * length)
                            .mapToObj(columns -> new BlockLayout(Degrees.of(ensemble, columns), size));
                })
                .filter(layout -> layout.isFaithful() && (forced || layout.avoidsCycles()))
                // One bit more than was asked for can cost the page a whole codeword.
                .min(Comparator.comparing((BlockLayout layout) -> layout.length() != length)
                        .thenComparingDouble(layout -> layout.penalty(length)));
    }

    private boolean isFaithful() {
        return base.misfit() <= MAX_MISFIT
                && base.checks().length >= Math.max(MIN_BLOCK_ROWS, base.maxColumnDegree() + 1);
    }

    /** Tells whether degree 2 can form a forest, and whether each pair of block rows has shifts to spare. */
    private boolean avoidsCycles() {
        double rows = base.checks().length;
        double pairs = Arrays.stream(base.columns())
                .mapToDouble(degree -> degree * (degree - 1.0))
                .sum();
        return Arrays.stream(base.columns()).filter(degree -> degree == 2).count() < rows
                && pairs / (rows * (rows - 1)) <= circulant / 4.0;
    }

    /** Wrong degrees cost threshold, a rounded length only surprises, and small blocks cost a little speed. */
    private double penalty(int wantedLength) {
        return 4 * base.misfit() + Math.abs(length() - wantedLength) / (double) wantedLength + 0.25 / circulant;
    }

    int length() {
        return base.columns().length * circulant;
    }
}
