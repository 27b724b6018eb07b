package org.holopage.memoryless;

import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Constellation;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.memoryless.coherent.CoherentChannel;
import org.holopage.memoryless.gaussian.GaussianChannel;
import org.osgi.service.component.annotations.Component;

/** Offers {@code awgn}. */
@Component(service = Part.class)
public final class AwgnPart implements Part<Channel> {
    private static final Parameter<Choice<Constellation>> PIXELS = Parameter.part(
                    "pixels", Kind.CONSTELLATION, "The symbols, whose Es/N0 is snr_db; ±1 if left out.")
            .optional();

    @Override
    public Declaration<Channel> declaration() {
        return Declaration.of(
                Kind.CHANNEL, "awgn", "Uniform Gaussian noise, on ±1 signals or on a constellation.", PIXELS);
    }

    @Override
    public Channel create(Arguments arguments, Context context) {
        return arguments
                .find(PIXELS)
                .map(choice -> context.create(choice))
                .map(CoherentChannel::uniform)
                .orElseGet(GaussianChannel::uniform);
    }
}
