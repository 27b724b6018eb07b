package org.holopage.memoryless.constellation;

import org.holopage.api.channel.Constellation;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers the constellation {@code on-off}. */
@Component(service = Part.class)
public final class OnOffPart implements Part<Constellation> {
    private static final Parameter<Integer> LEVELS = ConstellationParameters.levels(2, 2);

    @Override
    public Declaration<Constellation> declaration() {
        return Declaration.of(
                Kind.CONSTELLATION,
                "on-off",
                "Dark and lit pixels. Both powers give the same",
                LEVELS,
                ConstellationParameters.POWER);
    }

    @Override
    public Constellation create(Arguments arguments, Context context) {
        return ConstellationParameters.scaled(
                arguments.get(LEVELS), label -> new Constellation.Field(label, 0), arguments);
    }
}
