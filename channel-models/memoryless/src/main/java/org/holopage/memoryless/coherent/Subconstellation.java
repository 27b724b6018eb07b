package org.holopage.memoryless.coherent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holopage.api.channel.Constellation;

/**
 * The points that a run of a label's bits chooses among, apart from the other bits. A square grid with a label for each
 * quadrature is two copies of one row of points, which are far quicker to work with.
 *
 * @param xs the in-phase amplitude of each label
 * @param ys the other quadrature of each, or nothing if all lie on one line
 */
@SuppressWarnings("ArrayRecordComponent")
record Subconstellation(double[] xs, double[] ys, int copies) {
    private static final double ROUNDING = 1e-12;

    static Subconstellation of(Constellation whole) {
        double[] xs = whole.points().stream()
                .mapToDouble(Constellation.Field::inPhase)
                .toArray();
        double[] ys = whole.points().stream()
                .mapToDouble(Constellation.Field::quadrature)
                .toArray();
        if (DoubleStream.of(ys).allMatch(y -> Math.abs(y) < ROUNDING)) {
            return new Subconstellation(xs, new double[0], 1);
        }
        return row(xs, ys)
                .or(() -> row(ys, xs))
                .map(row -> new Subconstellation(row, new double[0], 2))
                .orElseGet(() -> new Subconstellation(xs, ys, 1));
    }

    /** Returns the row from which each half of a label picks one quadrature, if there is one. */
    private static Optional<double[]> row(double[] byFirstHalf, double[] bySecondHalf) {
        int side = (int) Math.sqrt(byFirstHalf.length);
        double[] row = Arrays.copyOf(bySecondHalf, side);
        return Optional.of(row)
                .filter(unused -> side * side == byFirstHalf.length
                        && IntStream.range(0, side * side)
                                .allMatch(label -> Math.abs(byFirstHalf[label] - row[label / side]) < ROUNDING
                                        && Math.abs(bySecondHalf[label] - row[label % side]) < ROUNDING));
    }

    int size() {
        return xs.length;
    }

    int bits() {
        return Integer.numberOfTrailingZeros(xs.length);
    }

    boolean isPlanar() {
        return ys.length > 0;
    }

    /** Returns the mask that picks a bit of the whole label out of this one's. */
    int mask(int labelBit) {
        return size() >> (1 + labelBit % bits());
    }
}
