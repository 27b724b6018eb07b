package org.holopage.memoryless.constellation;

import java.util.function.IntToDoubleFunction;
import org.holopage.api.channel.Constellation;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers the constellation {@code qam}: quadrature amplitude modulation. */
@Component(service = Part.class)
public final class QamPart implements Part<Constellation> {
    private static final Parameter<Integer> LEVELS = ConstellationParameters.levels(16, 16, 64);

    @Override
    public Declaration<Constellation> declaration() {
        return Declaration.of(
                Kind.CONSTELLATION,
                "qam",
                "A square grid, with Gray labels along each quadrature",
                LEVELS,
                ConstellationParameters.POWER);
    }

    @Override
    public Constellation create(Arguments arguments, Context context) {
        int side = (int) Math.sqrt(arguments.get(LEVELS));
        IntToDoubleFunction amplitude = label -> side - 1 - 2 * ConstellationParameters.placeOf(label);
        return ConstellationParameters.scaled(
                side * side,
                label -> new Constellation.Field(
                        amplitude.applyAsDouble(label / side), amplitude.applyAsDouble(label % side)),
                arguments);
    }
}
