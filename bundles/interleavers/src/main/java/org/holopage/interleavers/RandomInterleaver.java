package org.holopage.interleavers;

import java.util.stream.IntStream;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Interleaver;
import org.osgi.service.component.annotations.Component;

/** Scatters whole symbols over the page. The placement is drawn once, and serves every page. */
@Component(service = Part.class)
public final class RandomInterleaver implements Part<Interleaver> {
    private static final Parameter<Long> SEED = Parameter.of(
                    "seed", ValueTypes.count(0, Long.MAX_VALUE), "Picks the placement; the study's seed does not")
            .orElse(1);

    @Override
    public Declaration<Interleaver> declaration() {
        return Declaration.of(Kind.INTERLEAVER, "random", "Puts each symbol at a random place on the page", SEED);
    }

    @Override
    public Interleaver create(Arguments arguments, Context context) {
        long seed = arguments.get(SEED);

        return (page, format) -> {
            Cells cells = Cells.byRegions(page, format);
            int[] order = IntStream.range(0, cells.count()).toArray();
            RandomStream.of(seed).shuffle(order);
            return CoupledBits.apart(cells.fill((slot, symbol) -> order[slot * cells.symbols() + symbol]));
        };
    }
}
