package org.holopage.decoders;

import org.holopage.api.code.Decoder;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.holopage.decoders.hard.FlipThreshold;
import org.holopage.decoders.hard.GallagerDecoding;
import org.osgi.service.component.annotations.Component;

/** Offers {@code gallager-a}. */
@Component(service = Part.class)
public final class GallagerAPart implements Part<Decoder> {
    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "gallager-a",
                "Hard decisions: a bit passes on what was read, unless all its other checks disagree.",
                DecoderParameters.ITERATIONS);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        return GallagerDecoding.decoder(arguments.get(DecoderParameters.ITERATIONS), FlipThreshold.UNANIMOUS);
    }
}
