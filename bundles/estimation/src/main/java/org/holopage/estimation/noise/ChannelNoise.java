package org.holopage.estimation.noise;

import java.util.List;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.data.Precision;

/** The channel's true noise on a scheme's frames, at one level. Immutable. */
public final class ChannelNoise {
    private final FrameLayout layout;
    private final Axis axis;
    private final List<LlrBins> regions;

    public ChannelNoise(FrameLayout layout, Axis axis, List<RegionLaw> laws) {
        this.layout = layout;
        this.axis = axis;
        Precision precision = layout.scheme().format().precision();
        regions = laws.stream().map(law -> new LlrBins(axis, law, precision)).toList();
    }

    public FrameLayout layout() {
        return layout;
    }

    public boolean erases() {
        return axis == Axis.ERASURE;
    }

    public LlrBins ofRegion(int region) {
        return regions.get(region);
    }

    public LlrBins ofGroup(int group) {
        return regions.get(layout.groups().get(group).region());
    }
}
