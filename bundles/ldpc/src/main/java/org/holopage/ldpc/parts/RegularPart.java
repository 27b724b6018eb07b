package org.holopage.ldpc.parts;

import java.math.BigInteger;
import java.util.List;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.graph.DrawnCode;
import org.osgi.service.component.annotations.Component;

/** The code {@code regular}. */
@Component(service = Part.class)
public final class RegularPart implements Part<Code> {
    private static final Parameter<Integer> VARIABLE_DEGREE =
            Parameter.of("variable_degree", DrawnCodeParameters.DEGREE, "Checks on each bit");
    private static final Parameter<Integer> CHECK_DEGREE =
            Parameter.of("check_degree", DrawnCodeParameters.DEGREE, "Bits in each check");

    @Override
    public Declaration<Code> declaration() {
        return DrawnCodeParameters.declare(
                "regular", "One degree for all bits and one for all checks", VARIABLE_DEGREE, CHECK_DEGREE);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        int variable = arguments.get(VARIABLE_DEGREE);
        int check = arguments.get(CHECK_DEGREE);
        if (check <= variable) {
            throw arguments.refuse(
                    CHECK_DEGREE,
                    "is " + check + ", which leaves no rate: that is 1 − variable_degree /"
                            + " check_degree. Give more than " + variable + ".");
        }
        Ensemble ensemble = new Ensemble(
                List.of(new Ensemble.Group(1, DrawnCodeParameters.only(variable))), DrawnCodeParameters.only(check));
        int common = BigInteger.valueOf(variable).gcd(BigInteger.valueOf(check)).intValue();
        return new DrawnCode(ensemble, DrawnCodeParameters.request(arguments), check / common);
    }
}
