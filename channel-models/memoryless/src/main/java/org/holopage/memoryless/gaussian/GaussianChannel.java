package org.holopage.memoryless.gaussian;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.data.Bits;
import org.holopage.api.data.ByteLaw;
import org.holopage.api.data.RandomStream;

/**
 * Regions of independent Gaussian noise.
 *
 * @param offsetsDb each region's Es/N0 above the channel's level
 */
public record GaussianChannel(
        List<Double> offsetsDb, List<Double> shares, Optional<Page> page, OptionalDouble fixedLevel)
        implements Channel {
    /** Returns a single region, with no page. */
    public static GaussianChannel uniform() {
        return new GaussianChannel(List.of(0.0), List.of(1.0), Optional.empty(), OptionalDouble.empty());
    }

    /** Returns a page's channel. Its shares are those of the pixels as they really lie. */
    public static GaussianChannel on(Page page, List<Double> offsetsDb, OptionalDouble fixedLevel) {
        List<Double> shares = IntStream.range(0, offsetsDb.size())
                .mapToObj(region -> (double) page.regions().size(region) / page.pixels())
                .toList();
        return new GaussianChannel(offsetsDb, shares, Optional.of(page), fixedLevel);
    }

    @Override
    public Axis axis() {
        return Axis.SNR_DB;
    }

    @Override
    public List<RegionLaw> laws(double level) {
        return offsetsDb.stream().map(offset -> GaussianLaw.at(level + offset)).toList();
    }

    @Override
    public boolean independentPixels() {
        return true;
    }

    @Override
    public Link open(double level) {
        double[] snrsDb =
                offsetsDb.stream().mapToDouble(offset -> level + offset).toArray();
        return new QuantisedLink(
                () -> DoubleStream.of(snrsDb)
                        .mapToObj(snrDb -> new ByteLaw(ByteLaw.ofLlrs(edges -> GaussianLaw.histogram(snrDb, edges))))
                        .toList(),
                Optional.empty(),
                new GaussianLink(snrsDb, NoiseKernel::fastest));
    }

    /** A link's LLRs stop growing where no noise is left, so the laws that scale them back must stop there too. */
    @Override
    public float[] photograph(Bits written, double level, RandomStream random) {
        double most = GaussianLink.NOISELESS_DB - level;
        if (offsetsDb.stream().noneMatch(offset -> offset > most)) {
            return Channel.super.photograph(written, level, random);
        }
        List<Double> held =
                offsetsDb.stream().map(offset -> Math.min(offset, most)).toList();
        return new GaussianChannel(held, shares, page, fixedLevel).photograph(written, level, random);
    }
}
