package org.holopage.estimation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.estimate.Estimator;
import org.holopage.api.estimate.Round;
import org.holopage.api.scheme.InnerWords;
import org.holopage.api.scheme.Modulation;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.floor.PlacedCode;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.ModulationStandIn;

/** One scheme on its channel, or on the Gaussian regions that stand in for it. Safe for all threads. */
final class SchemeSampling implements Estimator.Sampling {
    private final Channel channel;
    private final Optional<Modulation> modulation;
    private final FrameLayout layout;
    private final Optional<PlacedCode> code;
    private final Queue<BatchDecoder> idle = new ConcurrentLinkedQueue<>();

    SchemeSampling(Scheme scheme, Channel channel, Placement placement, int floorFrames) {
        this.channel = channel;
        modulation = scheme.innerWords().flatMap(InnerWords::modulation);
        Scheme sampled =
                modulation.isPresent() ? scheme.innerWords().orElseThrow().scheme() : scheme;
        layout = new FrameLayout(
                sampled,
                IntStream.range(0, placement.slots())
                        .mapToObj(placement::regions)
                        .map(pixels -> modulation
                                .map(blocks -> ModulationStandIn.regions(
                                        pixels, blocks, sampled.format().length()))
                                .orElse(pixels))
                        .toList());
        code = layout.code()
                .filter(unused -> floorFrames > 0)
                .map(unused -> new PlacedCode(
                        noise(levelOfSearch(channel, scheme.format().rate())), floorFrames));
    }

    /** One search serves all levels. It is made where the capacity is halfway from the rate to 1, near most floors. */
    private static double levelOfSearch(Channel channel, double rate) {
        boolean gaussian = channel.axis() == Axis.SNR_DB;
        double bad = gaussian ? -30 : channel.axis() == Axis.ERASURE ? 1 : 0.5;
        double good = gaussian ? 10 + 4 * channel.bitsPerPixel() : 0;
        if (!channel.independentPixels() && channel.page().isPresent() && !(channel instanceof ConstellationChannel)) {
            // Each level of such a channel has to be measured.
            return gaussian ? channel.fixedLevel().orElse(3) : bad / 10;
        }
        for (int step = 0; step < 8; step++) {
            double middle = (bad + good) / 2;
            if (channel.capacity(middle) < (1 + rate) / 2) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        return bad;
    }

    @Override
    public boolean usesStandIn() {
        return modulation.isPresent()
                || ((channel.page().isPresent() || channel instanceof ConstellationChannel)
                        && !channel.independentPixels());
    }

    @Override
    public Round start(double level, OptionalInt bitClass) {
        return new RangeRound(new SampledPoint(level, bitClass, noise(level), code, idle));
    }

    @Override
    public Round startFloor(double level) {
        return SetRound.first(new SampledPoint(level, OptionalInt.empty(), noise(level), code, idle), Optional.empty());
    }

    private ChannelNoise noise(double level) {
        // A channel refuses a level that it does not have only when it is opened.
        if (channel.independentPixels()) {
            channel.open(level);
        }
        List<RegionLaw> laws = channel.laws(level);
        return modulation
                .map(blocks -> new ModulationStandIn(blocks, layout))
                .map(standIn -> new ChannelNoise(
                        layout,
                        Axis.SNR_DB,
                        laws.stream()
                                .map(law -> standIn.of(channel.axis(), law))
                                .toList()))
                .orElseGet(() -> new ChannelNoise(layout, channel.axis(), laws));
    }
}
