package org.holopage.guessing.erasures;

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

/** Offers Algorithm C as the decoder {@code solve-erasures}. */
@Component(service = Part.class)
public final class SolveErasuresPart implements Part<Decoder> {
    private static final Parameter<Choice<Decoder>> INNER = ImprovedDecoder.innerParameter("peeling");
    private static final Parameter<Integer> GUESSES = Parameter.of(
                    "guesses",
                    ValueTypes.integer(0, 1_000_000),
                    "The most bits to take as unknowns; by default no limit, which is maximum likelihood")
            .optional();

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "solve-erasures",
                "Where peeling is stuck, takes a bit as an unknown and solves for it; never wrong",
                GUESSES,
                INNER);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        ImprovedDecoder.requireErasures(declaration(), context.channel());
        int guesses = arguments.find(GUESSES).orElse(Integer.MAX_VALUE);
        return new ImprovedDecoder(
                context.create(arguments.get(INNER)), (matrix, inner) -> new ErasureSolver(matrix, guesses));
    }
}
