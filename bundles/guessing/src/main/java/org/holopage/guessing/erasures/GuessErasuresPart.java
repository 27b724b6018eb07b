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

/** Offers Algorithm B as the decoder {@code guess-erasures}. */
@Component(service = Part.class)
public final class GuessErasuresPart implements Part<Decoder> {
    private static final Parameter<Choice<Decoder>> INNER = ImprovedDecoder.innerParameter("peeling");
    private static final Parameter<Integer> GUESSES = Parameter.of(
                    "guesses", ValueTypes.integer(0, 20), "The most bits to guess; each may double the work")
            .orElse(6);

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER, "guess-erasures", "Where peeling is stuck, tries both values of a bit", GUESSES, INNER);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        ImprovedDecoder.requireErasures(declaration(), context.channel());
        int guesses = arguments.get(GUESSES);
        return new ImprovedDecoder(
                context.create(arguments.get(INNER)), (matrix, inner) -> new ErasureSearch(matrix, guesses));
    }
}
