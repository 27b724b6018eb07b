package org.holopage.guessing.osd;

import org.holopage.api.code.Decoder;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.guessing.ImprovedDecoder;
import org.osgi.service.component.annotations.Component;

/** Offers ordered-statistics decoding as the decoder {@code osd}. */
@Component(service = Part.class)
public final class OsdPart implements Part<Decoder> {
    /** More than this would take seconds for each failed word. */
    private static final double MAX_CANDIDATES = 1e7;

    private static final Parameter<Choice<Decoder>> INNER = ImprovedDecoder.innerParameter("sum-product");
    private static final Parameter<Integer> GUESSES = Parameter.of(
                    "guesses",
                    ValueTypes.integer(0, 10_000),
                    "How many of the least reliable information bits may be flipped")
            .orElse(64);
    private static final Parameter<Integer> ORDER = Parameter.of(
                    "order", ValueTypes.integer(0, 8), "How many of those may be flipped at once")
            .orElse(2);

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "osd",
                "After a failed decoder, encodes again from the most reliable bits (ordered statistics)",
                GUESSES,
                ORDER,
                INNER);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        int guesses = arguments.get(GUESSES);
        int order = arguments.get(ORDER);
        double ways = 1;
        for (int flips = 1; flips <= order; flips++) {
            ways *= (guesses - flips + 1.0) / flips;
            if (ways > MAX_CANDIDATES) {
                throw arguments.refuse(
                        ORDER,
                        "is " + order + ", which with " + guesses + " guesses gives over ten million candidates for"
                                + " each failed word. Lower order or guesses.");
            }
        }
        return new ImprovedDecoder(
                context.create(arguments.get(INNER)),
                (matrix, inner) -> new OrderedStatistics(matrix, guesses, order),
                OrderedStatistics::checkLimits);
    }
}
