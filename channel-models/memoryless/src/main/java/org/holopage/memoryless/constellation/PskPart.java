package org.holopage.memoryless.constellation;

import org.holopage.api.channel.Constellation;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers the constellation {@code psk}: phase-shift keying. */
@Component(service = Part.class)
public final class PskPart implements Part<Constellation> {
    private static final Parameter<Integer> LEVELS = ConstellationParameters.levels(4, 2, 4, 8, 16);

    @Override
    public Declaration<Constellation> declaration() {
        return Declaration.of(
                Kind.CONSTELLATION,
                "psk",
                "Evenly spaced phases, with Gray labels",
                LEVELS,
                ConstellationParameters.POWER);
    }

    @Override
    public Constellation create(Arguments arguments, Context context) {
        int levels = arguments.get(LEVELS);
        // With 4 points, half a step puts one bit on each quadrature.
        double first = levels == 2 ? 0 : 0.5;
        return ConstellationParameters.scaled(
                levels,
                label -> {
                    double phase = 2 * Math.PI * (first + ConstellationParameters.placeOf(label)) / levels;
                    return new Constellation.Field(StrictMath.cos(phase), StrictMath.sin(phase));
                },
                arguments);
    }
}
