package org.holopage.ldpc.parts;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.graph.LiftedCode;
import org.osgi.service.component.annotations.Component;

/**
 * The code {@code coupled}: the terminated chain of Kudekar, Richardson and Urbanke, "Threshold Saturation via Spatial
 * Coupling", Section II-A. Each column has dv adjacent checks, and the band moves on by dv checks in dc columns.
 */
@Component(service = Part.class)
public final class CoupledPart implements Part<Code> {
    private static final Parameter<Integer> VARIABLE_DEGREE =
            Parameter.of("variable_degree", ValueTypes.integer(2, 32), "Checks on each bit");
    private static final Parameter<Integer> CHECK_DEGREE =
            Parameter.of("check_degree", ValueTypes.integer(3, 256), "Bits in each check, away from the chain's ends");
    private static final Parameter<Integer> POSITIONS = Parameter.of(
            "positions",
            ValueTypes.integer(2, 1000),
            "The chain's length. Its ends lower the rate less in a longer one");

    @Override
    public Declaration<Code> declaration() {
        return Declaration.of(
                Kind.CODE,
                "coupled",
                "A spatially coupled chain of regular protographs",
                VARIABLE_DEGREE,
                CHECK_DEGREE,
                POSITIONS,
                LdpcParameters.LENGTH,
                LdpcParameters.SEED);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        int variable = arguments.get(VARIABLE_DEGREE);
        int check = arguments.get(CHECK_DEGREE);
        if (check <= variable) {
            throw arguments.refuse(
                    CHECK_DEGREE, "is " + check + ", which leaves no rate. Give more than " + variable + ".");
        }
        int positions = arguments.get(POSITIONS);
        int columns = positions
                * check
                / BigInteger.valueOf(variable).gcd(BigInteger.valueOf(check)).intValue();
        int checks = (columns - 1) * variable / check + variable;
        if (checks >= columns) {
            throw arguments.refuse(
                    POSITIONS, "is " + positions + ", so few that the checks at the ends leave no rate. Give more.");
        }
        int length = arguments.get(LdpcParameters.LENGTH);
        int lifting = Math.round((float) length / columns);
        if (lifting < 2) {
            throw arguments.refuse(
                    LdpcParameters.LENGTH,
                    "is " + length + ", and the chain's base matrix has " + columns
                            + " columns. Give at least twice that, or fewer positions.");
        }
        int[][] checksOf = IntStream.range(0, columns)
                .map(column -> column * variable / check)
                .mapToObj(first -> IntStream.range(first, first + variable).toArray())
                .toArray(int[][]::new);
        return LiftedCode.chain(
                new LiftedCode.Plan(
                        checksOf, checks, lifting, LiftedCode.prelift(lifting, 1), arguments.get(LdpcParameters.SEED)),
                positions,
                lifting * columns == length
                        ? List.of()
                        : List.of("The length was rounded from " + length + " to " + lifting * columns
                                + ", a multiple of the chain's " + columns + " base columns."));
    }
}
