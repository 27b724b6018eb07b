package org.holopage.ldpc.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.input.ValueType;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.graph.Construction;
import org.holopage.ldpc.graph.Degrees;
import org.holopage.ldpc.graph.DrawnCode;
import org.holopage.ldpc.graph.SmallSets;

/** What the codes that are drawn from an ensemble have in common. */
final class DrawnCodeParameters {
    static final ValueType<Integer> DEGREE = ValueTypes.integer(1, LdpcParameters.MAX_DEGREE);

    static final Parameter<SortedMap<Integer, Double>> RHO = Parameter.of(
                    "rho", LdpcParameters.EDGE_FRACTIONS, "The checks' degrees. Left out: as even as the rate allows")
            .optional();

    static final Parameter<Double> RATE = Parameter.of(
                    "rate", LdpcParameters.RATE.type(), "1 − checks / length. Give this or rho")
            .optional();

    static final Parameter<Integer> EXPURGATE = Parameter.of(
                    "expurgate",
                    ValueTypes.integer(0, SmallSets.MAX_SIZE),
                    "Removes all stopping sets, and so all codewords, of this many bits or fewer")
            .orElse(0);

    private static final Parameter<Construction> CONSTRUCTION = Parameter.of(
                    "construction",
                    LdpcParameters.oneOf(Construction.class),
                    "How edges are placed; auto is quasi-cyclic where that fits, and may round the length")
            .orElse("auto");

    private DrawnCodeParameters() {}

    /** Declares a code with its own parameters and the common ones. */
    static Declaration<Code> declare(String name, String help, Parameter<?>... own) {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(own));
        parameters.addAll(List.of(LdpcParameters.LENGTH, LdpcParameters.SEED, CONSTRUCTION, EXPURGATE));
        return new Declaration<>(Kind.CODE, name, help, parameters);
    }

    static DrawnCode.Request request(Arguments arguments) {
        return new DrawnCode.Request(
                arguments.get(LdpcParameters.LENGTH),
                arguments.get(LdpcParameters.SEED),
                arguments.get(CONSTRUCTION),
                arguments.get(EXPURGATE),
                arguments.given().origin());
    }

    static SortedMap<Integer, Double> only(int degree) {
        return new TreeMap<>(Map.of(degree, 1.0));
    }

    /** Gives each region its distribution. On a channel with one region, the distributions get equal runs. */
    static List<Ensemble.Group> groups(
            List<SortedMap<Integer, Double>> lambdas, Parameter<?> source, Arguments arguments, Context context) {
        int count = lambdas.size();
        List<Double> regions = count == 1 ? List.of(1.0) : shares(context.channel(), count);
        if (regions.size() != 1 && regions.size() != count) {
            throw arguments.refuse(
                    source,
                    "has " + count + " entries, but the channel has " + regions.size()
                            + (context.channel().bitsPerPixel() > 1
                                    ? " parallel channels. Give one for each, or"
                                    : " regions. Give")
                            + " one for each region, worst first, or one for all.");
        }
        return IntStream.range(0, count)
                .mapToObj(
                        i -> new Ensemble.Group(regions.size() == count ? regions.get(i) : 1.0 / count, lambdas.get(i)))
                .toList();
    }

    /** Returns the shares of the parallel channels, or of the page's regions if there is a distribution for each. */
    private static List<Double> shares(Channel channel, int distributions) {
        List<Double> shares = channel.shares();
        int bits = channel.bitsPerPixel();
        return shares.size() == distributions * bits || (shares.size() == bits && distributions != bits)
                ? IntStream.range(0, shares.size() / bits)
                        .mapToObj(region -> bits * shares.get(region * bits))
                        .toList()
                : shares;
    }

    /** Completes the columns' degrees with those of the checks, from rho or from the rate. */
    static Ensemble withChecks(List<Ensemble.Group> groups, Arguments arguments) {
        Optional<SortedMap<Integer, Double>> rho = arguments.find(RHO);
        Optional<Double> rate = arguments.find(RATE);
        if (rho.isEmpty()) {
            double wanted = rate.orElseThrow(() -> arguments.refuse(RHO, "is missing. Give it, or a rate."));
            double mean = new Ensemble(groups, only(1)).meanVariableDegree() / (1 - wanted);
            return new Ensemble(groups, Degrees.concentrated(mean));
        }
        Ensemble ensemble = new Ensemble(groups, rho.get());
        String gives = String.format(Locale.ROOT, "lambda and rho give a rate of %.4f.", ensemble.rate());
        if (ensemble.rate() < 1e-6) {
            throw arguments.refuse(RHO, "is too low: " + gives + " Checks need a higher mean degree than columns.");
        }
        if (rate.isPresent() && Math.abs(rate.get() - ensemble.rate()) > 0.005) {
            throw arguments.refuse(RATE, "is " + rate.get() + ", but " + gives + " Leave out rate or rho.");
        }
        return ensemble;
    }
}
