package org.holopage.ldpc.parts;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.graph.Eira;
import org.osgi.service.component.annotations.Component;

/** The code {@code eira}. */
@Component(service = Part.class)
public final class EiraPart implements Part<Code> {
    private static final Parameter<List<SortedMap<Integer, Double>>> LAMBDA = Parameter.of(
                    "lambda",
                    ValueTypes.listOf(LdpcParameters.EDGE_FRACTIONS),
                    "The bits' degrees, parity included: one map, or one for each region. Give this or column_weight")
            .optional();

    private static final Parameter<Integer> COLUMN_WEIGHT = Parameter.of(
                    "column_weight",
                    ValueTypes.integer(3, LdpcParameters.MAX_DEGREE),
                    "The degree of all information bits; needs rate")
            .optional();

    /** Papers list the single column of degree 1, with a fraction under this. */
    private static final double SINGLE_COLUMN = 0.005;

    @Override
    public Declaration<Code> declaration() {
        return Declaration.of(
                Kind.CODE,
                "eira",
                "An extended irregular repeat-accumulate code, encoded by an accumulator",
                LAMBDA,
                COLUMN_WEIGHT,
                DrawnCodeParameters.RHO,
                DrawnCodeParameters.RATE,
                LdpcParameters.LENGTH,
                LdpcParameters.SEED,
                DrawnCodeParameters.EXPURGATE);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        if (arguments.find(LAMBDA).isPresent() == arguments.find(COLUMN_WEIGHT).isPresent()) {
            throw arguments.refuse(LAMBDA, "or column_weight sets the degrees. Give exactly one of them.");
        }
        List<SortedMap<Integer, Double>> lambdas =
                arguments.find(LAMBDA).orElseGet(() -> List.of(ofColumnWeight(arguments)));
        List<Ensemble.Group> groups = DrawnCodeParameters.groups(
                lambdas.stream()
                        .map(lambda -> withoutDegreeOne(lambda, arguments))
                        .toList(),
                LAMBDA,
                arguments,
                context);
        boolean orderIsFree = groups.size() == 1 && context.channel().shares().size() == 1;
        return Eira.code(
                DrawnCodeParameters.withChecks(groups, arguments), DrawnCodeParameters.request(arguments), orderIsFree);
    }

    private static SortedMap<Integer, Double> ofColumnWeight(Arguments arguments) {
        int weight = arguments.get(COLUMN_WEIGHT);
        double rate = arguments.get(DrawnCodeParameters.RATE);
        double edges = 2 * (1 - rate) + weight * rate;
        return new TreeMap<>(Map.of(2, 2 * (1 - rate) / edges, weight, weight * rate / edges));
    }

    /** Counts the column of degree 1 as one of degree 2, since density evolution never converges with it. */
    private static SortedMap<Integer, Double> withoutDegreeOne(SortedMap<Integer, Double> lambda, Arguments arguments) {
        double single = lambda.getOrDefault(1, 0.0);
        if (single > SINGLE_COLUMN) {
            throw arguments.refuse(
                    LAMBDA,
                    "gives degree 1 a fraction of " + single
                            + ", but an eIRA code has one such column. Leave degree 1 out.");
        }
        SortedMap<Integer, Double> rest = new TreeMap<>(lambda);
        if (rest.remove(1) != null) {
            rest.merge(2, 2 * single, Double::sum);
        }
        rest.replaceAll((degree, fraction) -> fraction / (1 + single));
        return rest;
    }
}
