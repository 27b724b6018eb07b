package org.holopage.decoders;

import org.holopage.api.code.Decoder;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.decoders.hard.FlipThreshold;
import org.holopage.decoders.hard.GallagerDecoding;
import org.osgi.service.component.annotations.Component;

/** Offers {@code gallager-b}. */
@Component(service = Part.class)
public final class GallagerBPart implements Part<Decoder> {
    private static final Parameter<Integer> THRESHOLD = Parameter.of(
                    "threshold",
                    ValueTypes.integer(1, 1000),
                    "How many must disagree; if left out, the best number for each iteration.")
            .optional();

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "gallager-b",
                "Hard decisions: a bit passes on what was read, unless enough of its other checks disagree.",
                DecoderParameters.ITERATIONS,
                THRESHOLD);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        FlipThreshold threshold =
                arguments.find(THRESHOLD).map(FlipThreshold::fixed).orElse(FlipThreshold.LIKELIEST);
        return GallagerDecoding.decoder(arguments.get(DecoderParameters.ITERATIONS), threshold);
    }
}
