package org.holopage.pipeline.layers;

import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.scheme.Modulation;
import org.holopage.api.scheme.Scheme;

/** The parameters that wrap any scheme. A payload passes the outer code, the scheme and the modulation, in order. */
public final class Layers {
    public static final Parameter<Choice<Modulation>> MODULATION = Parameter.part(
                    "modulation", Kind.MODULATION, "Shapes the pixels; left out, each bit is one pixel.")
            .optional();
    public static final Parameter<Choice<Scheme>> OUTER = Parameter.part(
                    "outer", Kind.SCHEME, "A second code, whose words are this one's payload; none if left out.")
            .optional();

    private Layers() {}

    /** Returns a scheme inside the layers that its arguments ask for. */
    public static Scheme around(Scheme scheme, Arguments arguments, Context context) {
        if (arguments.find(MODULATION).isPresent() && context.channel() instanceof ConstellationChannel) {
            throw arguments.refuse(MODULATION, "shapes on-off pixels, and these are others. Remove it, or 'pixels'.");
        }
        Scheme coded = arguments
                .find(OUTER)
                .<Scheme>map(outer -> new ConcatenatedScheme(settled(context.create(outer)), settled(scheme)))
                .orElse(scheme);
        return arguments
                .find(MODULATION)
                .<Scheme>map(modulation -> new ModulatedScheme(settled(coded), context.create(modulation)))
                .orElse(coded);
    }

    private static Scheme settled(Scheme scheme) {
        if (!scheme.candidates().isEmpty()) {
            throw new InputException("no formula ranks the codes under a modulation or with an outer code. Give a"
                    + " number in place of 'best', or try several with 'each'.");
        }
        return scheme;
    }
}
