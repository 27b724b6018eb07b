package org.holopage.ldpc.graph;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.tanner.TannerGraph;

/**
 * Extended irregular repeat-accumulate codes: Yang, Ryan and Li, "Design of Efficiently Encodable Moderate-Length
 * High-Rate Irregular LDPC Codes", eq. 5 and Section V. The parity columns form a dual diagonal.
 */
public final class Eira {
    /** The paper's own rate-1/2 degrees have 1% more columns of degree 2 than checks. */
    private static final double TOLERANCE = 0.03;

    /** The ones of a column stay a quarter of their mean distance apart, so that single inputs give heavy words. */
    private static final int SPACING_DIVISOR = 4;

    private Eira() {}

    /**
     * Describes a code. The ensemble counts the one column of degree 1 among those of degree 2.
     *
     * @param parityLast whether the dual diagonal takes the last columns, or lies where the ensemble has its degree 2
     * @throws InputException if the ensemble does not have a column of degree 2 for each check
     */
    public static Code code(Ensemble ensemble, DrawnCode.Request request, boolean parityLast) {
        double perCheck = ensemble.groups().stream()
                        .mapToDouble(group -> group.share()
                                * group.meanDegree()
                                * group.lambda().getOrDefault(2, 0.0)
                                / 2)
                        .sum()
                / (1 - ensemble.rate());
        if (Math.abs(perCheck - 1) > TOLERANCE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "an eIRA code has one column of degree 2 for each check, but these"
                            + " degrees give %.3f. Correct lambda, give column_weight instead, or use type: irregular.",
                    perCheck));
        }
        return new DrawnCode(ensemble, request, () -> layout(ensemble, request.length(), parityLast), Eira::build);
    }

    private static BlockLayout layout(Ensemble ensemble, int length, boolean parityLast) {
        Degrees nominal = Degrees.of(ensemble, length);
        int checks = nominal.checks().length;
        int[] columns = nominal.columns();
        int lightest = Arrays.stream(columns).filter(degree -> degree > 2).min().orElse(3);
        int[] lightFirst = new TannerGraph.Side(columns).lightFirst();
        for (int i = 0; i < length; i++) {
            columns[lightFirst[i]] = i < checks ? 2 : Math.max(lightest, columns[lightFirst[i]]);
        }
        if (parityLast) {
            columns = IntStream.concat(
                            Arrays.stream(columns).filter(degree -> degree > 2),
                            IntStream.generate(() -> 2).limit(checks))
                    .toArray();
        }
        int last = length - 1;
        while (columns[last] != 2) {
            last--;
        }
        columns[last] = 1;
        int[] checkDegrees =
                Degrees.checks(ensemble.rho(), checks, Arrays.stream(columns).sum());
        return new BlockLayout(new Degrees(columns, checkDegrees, nominal.misfit()), 1);
    }

    private static ParityCheckMatrix build(BlockLayout layout, RandomStream random) {
        int[] columns = layout.base().columns();
        if (Arrays.stream(layout.base().checks()).anyMatch(degree -> degree < 2)) {
            throw new InputException("the dual diagonal needs checks of degree 2 or more. Correct rho.");
        }
        EdgeGrowth growth = new EdgeGrowth(columns, layout.base().checks(), random);
        int check = 0;
        for (int column = 0; column < columns.length; column++) {
            if (columns[column] <= 2) {
                growth.connect(column, check++);
            }
            if (columns[column] == 2) {
                growth.connect(column, check);
            }
        }
        return growth.spreadingOnes(SPACING_DIVISOR).grow();
    }
}
