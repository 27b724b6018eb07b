package org.holopage.ldpc.parts;

import java.util.List;
import java.util.SortedMap;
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

/** The code {@code irregular}: g(Λ,ρ) in Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error Correction". */
@Component(service = Part.class)
public final class IrregularPart implements Part<Code> {
    private static final Parameter<List<SortedMap<Integer, Double>>> LAMBDA = Parameter.of(
            "lambda",
            ValueTypes.listOf(LdpcParameters.EDGE_FRACTIONS),
            "The bits' degrees: one map, or one for each region, worst first");

    @Override
    public Declaration<Code> declaration() {
        return DrawnCodeParameters.declare(
                "irregular",
                "Any mix of degrees, for the whole word or for each region",
                LAMBDA,
                DrawnCodeParameters.RHO,
                DrawnCodeParameters.RATE);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        List<Ensemble.Group> groups = DrawnCodeParameters.groups(arguments.get(LAMBDA), LAMBDA, arguments, context);
        return new DrawnCode(
                DrawnCodeParameters.withChecks(groups, arguments), DrawnCodeParameters.request(arguments), 1);
    }
}
