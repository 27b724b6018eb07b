package org.holopage.uep.design;

import java.util.List;
import java.util.Optional;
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
import org.holopage.ldpc.graph.Limits;
import org.osgi.service.component.annotations.Component;

/** The code {@code uep}: the ensemble g(λ,ρ,h,dv,dc). The published degrees are those of Section V-B. */
@Component(service = Part.class)
public final class UepPart implements Part<Code> {
    private static final int MAX_DEGREE = 100;
    private static final HeaderTree PUBLISHED = new HeaderTree(2, 12, 5);
    private static final int PUBLISHED_BODY_CHECK_DEGREE = 8;

    /** The published degrees are for rate 1/2, and for a header that takes at most this share of the checks. */
    private static final double PUBLISHED_SHARE = 0.6;

    private static final double RATE_TOLERANCE = 0.05;

    private static final Parameter<Double> RATE = LdpcParameters.RATE.orElse(0.5);
    private static final Parameter<Integer> HEADER_BITS = Parameter.of(
                    "header_bits", ValueTypes.integer(1, Limits.MAX_NODES), "Payload bits that are better protected")
            .orElse(50);
    private static final Parameter<Integer> DEPTH = Parameter.of(
                    "depth", ValueTypes.integer(2, 6), "h: how far the header's degrees reach into the graph; even")
            .orElse(2);
    private static final Parameter<Integer> VARIABLE_DEGREE = Parameter.of(
                    "variable_degree",
                    ValueTypes.integer(2, MAX_DEGREE),
                    "dv: checks at a header bit. Left out: 12 where the published degrees fit, else derived")
            .optional();
    private static final Parameter<Integer> CHECK_DEGREE = Parameter.of(
                    "check_degree",
                    ValueTypes.integer(2, LdpcParameters.MAX_DEGREE),
                    "dc: columns at one of those checks. Left out: 5 where the published degrees fit, else derived")
            .optional();
    private static final Parameter<List<Integer>> BODY_DEGREES = Parameter.of(
                    "body_degrees",
                    ValueTypes.listOf(ValueTypes.integer(2, MAX_DEGREE)),
                    "Two or three degrees, whose shares are optimised. Left out: 2, 3, 8 up to rate 0.55, else 3, 8")
            .optional();
    private static final Parameter<Integer> BODY_CHECK_DEGREE = Parameter.of(
                    "body_check_degree",
                    ValueTypes.integer(2, LdpcParameters.MAX_DEGREE),
                    "Columns at the other checks. Left out: 8 where the published degrees fit, else optimised")
            .optional();

    @Override
    public Declaration<Code> declaration() {
        return Declaration.of(
                Kind.CODE,
                "uep",
                "A header that is better protected than the body, and can be read on its own",
                LdpcParameters.LENGTH,
                RATE,
                HEADER_BITS,
                DEPTH,
                VARIABLE_DEGREE,
                CHECK_DEGREE,
                BODY_DEGREES,
                BODY_CHECK_DEGREE,
                LdpcParameters.SEED);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        return create(arguments);
    }

    static HeaderedCode create(Arguments arguments) {
        int length = arguments.get(LdpcParameters.LENGTH);
        int checks = (int) Math.round(length * (1 - arguments.get(RATE)));
        int headerBits = arguments.get(HEADER_BITS);
        if (headerBits >= length - checks) {
            throw arguments.refuse(
                    HEADER_BITS,
                    "is " + headerBits + ", but the whole payload has " + (length - checks)
                            + " bits. Use fewer, or a longer code.");
        }
        if (arguments.get(DEPTH) % 2 != 0) {
            throw arguments.refuse(DEPTH, "is odd, but the header's trees must end at columns. Give 2, 4 or 6.");
        }
        boolean published = Math.abs(arguments.get(RATE) - 0.5) < RATE_TOLERANCE + 1e-9
                && headerBits * PUBLISHED.checks() <= PUBLISHED_SHARE * checks + 1e-9
                && PUBLISHED.equals(givenTree(arguments));
        DegreeSearch search = new DegreeSearch(
                length,
                checks,
                headerBits,
                bodyDegrees(arguments),
                arguments
                        .find(BODY_CHECK_DEGREE)
                        .or(() -> Optional.of(PUBLISHED_BODY_CHECK_DEGREE)
                                .filter(degree -> published
                                        && arguments.find(BODY_DEGREES).isEmpty())));
        UepDegrees degrees =
                search.around(published ? PUBLISHED : tree(arguments, search)).orElseThrow(search::noBody);
        Limits.check(length, checks, degrees.edges(), arguments.given().origin());
        return new HeaderedCode(
                degrees, arguments.get(LdpcParameters.SEED), arguments.given().origin());
    }

    /** Returns the tree that was asked for, with the published degrees for those left out. */
    private static HeaderTree givenTree(Arguments arguments) {
        return new HeaderTree(
                arguments.get(DEPTH),
                arguments.find(VARIABLE_DEGREE).orElse(PUBLISHED.variableDegree()),
                arguments.find(CHECK_DEGREE).orElse(PUBLISHED.checkDegree()));
    }

    private static HeaderTree tree(Arguments arguments, DegreeSearch search) {
        Optional<Integer> variableDegree = arguments.find(VARIABLE_DEGREE);
        Optional<Integer> checkDegree = arguments.find(CHECK_DEGREE);
        if (variableDegree.isEmpty() || checkDegree.isEmpty()) {
            // Up to the degree that the checks would have if all columns had degree 4.
            int widest = Math.min(4 * search.length() / Math.max(1, search.checks()), LdpcParameters.MAX_DEGREE);
            return search.derive(
                    arguments.get(DEPTH),
                    variableDegree
                            .map(List::of)
                            .orElse(IntStream.rangeClosed(3, PUBLISHED.variableDegree())
                                    .boxed()
                                    .toList()),
                    checkDegree
                            .map(List::of)
                            .orElse(DegreeSearch.ladder(3, widest).boxed().toList()));
        }
        HeaderTree tree = givenTree(arguments);
        if (!search.hasRoom(tree)) {
            throw arguments.refuse(
                    HEADER_BITS,
                    "is " + search.headerBits() + ", and at these degrees each takes "
                            + Math.round(tree.checks()) + " of the code's " + search.checks()
                            + " checks. Use fewer, a longer"
                            + " code, or lower degrees or depth.");
        }
        return tree;
    }

    private static List<Integer> bodyDegrees(Arguments arguments) {
        List<Integer> degrees = arguments
                .find(BODY_DEGREES)
                .orElse(arguments.get(RATE) <= 0.5 + RATE_TOLERANCE ? List.of(2, 3, 8) : List.of(3, 8))
                .stream()
                .distinct()
                .sorted()
                .toList();
        if (degrees.size() < 2 || degrees.size() > 3) {
            throw arguments.refuse(BODY_DEGREES, "is " + degrees + ". Give two or three different degrees.");
        }
        return degrees;
    }
}
