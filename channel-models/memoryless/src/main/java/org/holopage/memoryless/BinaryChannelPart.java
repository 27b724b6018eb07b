package org.holopage.memoryless;

import org.holopage.api.channel.Channel;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers one type of binary channel. */
public abstract class BinaryChannelPart implements Part<Channel> {
    private final Declaration<Channel> declaration;
    private final BinaryChannelType type;

    /** Offers {@code bec}. */
    @Component(service = Part.class)
    public static final class Bec extends BinaryChannelPart {
        public Bec() {
            super("bec", "Erases bits at random: one or more binary erasure channels.", BinaryChannelType.ERASURE);
        }
    }

    /** Offers {@code bsc}. */
    @Component(service = Part.class)
    public static final class Bsc extends BinaryChannelPart {
        public Bsc() {
            super("bsc", "Flips bits at random: one or more binary symmetric channels.", BinaryChannelType.SYMMETRIC);
        }
    }

    private BinaryChannelPart(String name, String summary, BinaryChannelType type) {
        declaration = Declaration.of(Kind.CHANNEL, name, summary, BinaryChannel.WEIGHTS);
        this.type = type;
    }

    @Override
    public Declaration<Channel> declaration() {
        return declaration;
    }

    @Override
    public Channel create(Arguments arguments, Context context) {
        return BinaryChannel.of(type, arguments);
    }
}
