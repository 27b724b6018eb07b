package org.holopage.ldpc.parts;

import java.util.List;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.graph.DrawnCode;
import org.osgi.service.component.annotations.Component;

/** The code {@code semiregular}: g(D,ρ) in Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error Correction". */
@Component(service = Part.class)
public final class SemiregularPart implements Part<Code> {
    private static final Parameter<List<Integer>> DEGREES = Parameter.of(
            "degrees", ValueTypes.listOf(DrawnCodeParameters.DEGREE), "The bits' degree in each region, worst first");

    @Override
    public Declaration<Code> declaration() {
        return DrawnCodeParameters.declare(
                "semiregular", "One degree for the bits of each region", DEGREES, LdpcParameters.RATE);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        List<Ensemble.Group> groups = DrawnCodeParameters.groups(
                arguments.get(DEGREES).stream().map(DrawnCodeParameters::only).toList(), DEGREES, arguments, context);
        return new DrawnCode(
                DrawnCodeParameters.withChecks(groups, arguments), DrawnCodeParameters.request(arguments), 1);
    }
}
