package org.holopage.ldpc.encode;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;

/**
 * Solves the triangle with the gap's columns at zero, sets those columns from the checks that then fail, and solves the
 * triangle again: Arslan, "Low Density Parity Check Codes", eq. 4.1 and 4.2. The information bits are summed only once.
 */
final class RichardsonUrbanke implements ParitySolver {
    private final GapInverse inverse;
    private final XorProgram informationSums;
    private final XorProgram triangle;
    private final XorProgram gapSums;
    private final int checks;
    private final int firstGapSum;

    RichardsonUrbanke(ParityCheckMatrix matrix, Triangulation form, GapInverse inverse, Positions information) {
        this.inverse = inverse;
        int length = matrix.length();
        checks = matrix.checks();
        int firstSum = length + 1;
        firstGapSum = firstSum + checks;
        IntPredicate isParity = column -> !information.contains(column);
        informationSums = new XorProgram(
                length,
                IntStream.range(firstSum, firstGapSum).toArray(),
                check -> XorProgram.terms(matrix.row(check), information::contains),
                false);
        triangle = new XorProgram(
                length,
                form.pivots(),
                i -> XorProgram.terms(
                        matrix.row(form.checks()[i]),
                        column -> isParity.test(column) && column != form.pivots()[i],
                        firstSum + form.checks()[i]),
                false);
        gapSums = new XorProgram(
                length,
                IntStream.range(firstGapSum, firstGapSum + form.gap().length).toArray(),
                i -> XorProgram.terms(matrix.row(form.gap()[i]), isParity, firstSum + form.gap()[i]),
                false);
    }

    @Override
    public int scratch() {
        return checks + inverse.size();
    }

    @Override
    public Consumer<long[]> open() {
        long[] scratch = new long[inverse.size()];
        long[] tables = new long[BitBlocks.TABLES];
        return slices -> {
            informationSums.assign(slices);
            triangle.assign(slices);
            gapSums.assign(slices);
            inverse.solve(slices, firstGapSum, scratch, tables);
            triangle.assign(slices);
        };
    }
}
