package org.holopage.memoryless;

import org.holopage.api.channel.Channel;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers {@code bec}. */
@Component(service = Part.class)
public final class BecPart implements Part<Channel> {
    @Override
    public Declaration<Channel> declaration() {
        return Declaration.of(
                Kind.CHANNEL,
                "bec",
                "Erases bits at random: one or more binary erasure channels.",
                BinaryChannel.WEIGHTS);
    }

    @Override
    public Channel create(Arguments arguments, Context context) {
        return BinaryChannel.of(BinaryChannelType.ERASURE, arguments);
    }
}
