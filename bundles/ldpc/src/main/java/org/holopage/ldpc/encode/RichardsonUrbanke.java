package org.holopage.ldpc.encode;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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
        IntFunction<IntStream> parityAndSum = check -> IntStream.concat(
                Arrays.stream(matrix.row(check)).filter(column -> !information.contains(column)),
                IntStream.of(firstSum + check));
        informationSums = new XorProgram(
                length,
                IntStream.range(firstSum, firstGapSum).toArray(),
                check -> Arrays.stream(matrix.row(check)).filter(information::contains),
                false);
        triangle = new XorProgram(
                length,
                form.pivots(),
                i -> parityAndSum.apply(form.checks()[i]).filter(term -> term != form.pivots()[i]),
                false);
        gapSums = new XorProgram(
                length,
                IntStream.range(firstGapSum, firstGapSum + form.gap().length).toArray(),
                i -> parityAndSum.apply(form.gap()[i]),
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
