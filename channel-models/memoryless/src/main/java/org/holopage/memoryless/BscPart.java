package org.holopage.memoryless;

import org.holopage.api.channel.Channel;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers {@code bsc}. */
@Component(service = Part.class)
public final class BscPart implements Part<Channel> {
    @Override
    public Declaration<Channel> declaration() {
        return Declaration.of(
                Kind.CHANNEL,
                "bsc",
                "Flips bits at random: one or more binary symmetric channels.",
                BinaryChannel.WEIGHTS);
    }

    @Override
    public Channel create(Arguments arguments, Context context) {
        return BinaryChannel.of(BinaryChannelType.SYMMETRIC, arguments);
    }
}
