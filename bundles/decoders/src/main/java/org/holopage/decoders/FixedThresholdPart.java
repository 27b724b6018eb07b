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

/** A hard-decision decoder whose rule for flipping a bit takes no parameter. */
public abstract class FixedThresholdPart implements Part<Decoder> {
    private final Declaration<Decoder> declaration;
    private final FlipThreshold threshold;

    /** Offers {@code gallager-a}. */
    @Component(service = Part.class)
    public static final class GallagerA extends FixedThresholdPart {
        public GallagerA() {
            super(
                    "gallager-a",
                    "Hard decisions: a bit passes on what was read, unless all its other checks disagree.",
                    FlipThreshold.UNANIMOUS);
        }
    }

    /** Offers {@code majority}. */
    @Component(service = Part.class)
    public static final class Majority extends FixedThresholdPart {
        public Majority() {
            super(
                    "majority",
                    "Hard decisions: a bit passes on the majority of what was read and its other checks.",
                    FlipThreshold.MAJORITY);
        }
    }

    private FixedThresholdPart(String name, String summary, FlipThreshold threshold) {
        declaration = Declaration.of(Kind.DECODER, name, summary, DecoderParameters.ITERATIONS);
        this.threshold = threshold;
    }

    @Override
    public Declaration<Decoder> declaration() {
        return declaration;
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        return GallagerDecoding.decoder(arguments.get(DecoderParameters.ITERATIONS), threshold);
    }
}
