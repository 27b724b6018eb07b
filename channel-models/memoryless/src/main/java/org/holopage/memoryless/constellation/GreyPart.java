package org.holopage.memoryless.constellation;

import org.holopage.api.channel.Constellation;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers the constellation {@code grey}. */
@Component(service = Part.class)
public final class GreyPart implements Part<Constellation> {
    private static final Parameter<Integer> LEVELS = ConstellationParameters.levels(4, 4, 8);

    @Override
    public Declaration<Constellation> declaration() {
        return Declaration.of(
                Kind.CONSTELLATION,
                "grey",
                "Evenly spaced amplitudes from 0, with Gray labels",
                LEVELS,
                ConstellationParameters.POWER);
    }

    @Override
    public Constellation create(Arguments arguments, Context context) {
        return ConstellationParameters.scaled(
                arguments.get(LEVELS),
                label -> new Constellation.Field(ConstellationParameters.placeOf(label), 0),
                arguments);
    }
}
