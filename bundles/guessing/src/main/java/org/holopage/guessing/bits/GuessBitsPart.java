package org.holopage.guessing.bits;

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

/** Offers Algorithm D as the decoder {@code guess-bits}. */
@Component(service = Part.class)
public final class GuessBitsPart implements Part<Decoder> {
    private static final Parameter<Choice<Decoder>> INNER = ImprovedDecoder.innerParameter("sum-product");
    private static final Parameter<Integer> GUESSES = Parameter.of(
                    "guesses", ValueTypes.integer(1, 16), "Bits to guess; each doubles the restarts")
            .orElse(5);
    private static final Parameter<String> KEEP = Parameter.of(
                    "keep",
                    ValueTypes.choice("first", "likeliest"),
                    "Stop at the first codeword, or try every restart and keep the likeliest")
            .orElse("first");

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "guess-bits",
                "Restarts a failed decoder with its most doubtful bits set in every way",
                GUESSES,
                KEEP,
                INNER);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        Decoder decoder = context.create(arguments.get(INNER));
        int guesses = arguments.get(GUESSES);
        boolean likeliest = arguments.get(KEEP).equals("likeliest");
        return new ImprovedDecoder(
                decoder, (matrix, inner) -> new BitGuessing(matrix, inner, decoder.precision(), guesses, likeliest));
    }
}
