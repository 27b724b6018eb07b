package org.holopage.interleavers;

import org.holopage.api.channel.Page;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Placement;
import org.osgi.service.component.annotations.Component;

/** Gives every frame its share of each region, in whole symbols. A frame's bits fill the regions in order. */
@Component(service = Part.class)
public final class MatchedInterleaver implements Part<Interleaver> {
    @Override
    public Declaration<Interleaver> declaration() {
        return Declaration.of(
                Kind.INTERLEAVER, "matched", "Spreads each frame evenly over the regions, its first bits in the worst");
    }

    @Override
    public Interleaver create(Arguments arguments, Context context) {

        return new Interleaver() {
            @Override
            public Placement place(Page page, FrameFormat format) {
                return CoupledBits.apart(Cells.byRegions(page, format).deal());
            }

            @Override
            public boolean fillsRegionsInOrder() {
                return true;
            }
        };
    }
}
