package org.holopage.memoryless.coherent;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Constellation;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.ByteLaw;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.memoryless.gaussian.GaussianChannel;
import org.holopage.memoryless.gaussian.QuantisedLink;

/** Gaussian regions whose pixels send the points of a constellation. */
public final class CoherentChannel implements ConstellationChannel {
    /** The parameter of a channel with a page. */
    public static final Parameter<Choice<Constellation>> PIXELS = Parameter.part(
                    "pixels", Kind.CONSTELLATION, "What a pixel can send; on-off if left out.")
            .optional();

    /** Twice as many as the largest page of on-off pixels has. */
    private static final int MAX_PAGE_BITS = 1 << 25;

    /** Bits are ranked at an SNR this far above 3 dB for each bit of the label, where all carry some data. */
    private static final double RANKING_DB = -5;

    private static final double ROUNDING = 1e-9;

    private final GaussianChannel regions;
    private final Constellation constellation;
    private final Subconstellation points;
    private final LabelLaws laws;
    private final List<Integer> labelBits;
    private final Optional<Page> page;
    private final double shiftDb;
    private final boolean wholePixels;

    private CoherentChannel(GaussianChannel regions, Constellation constellation, double shiftDb) {
        this.regions = regions;
        this.constellation = constellation;
        this.shiftDb = shiftDb;
        points = Subconstellation.of(constellation);
        laws = new LabelLaws(points);
        wholePixels = false;
        double snrDb = 3 * constellation.bits() + RANKING_DB;
        labelBits = IntStream.range(0, constellation.bits())
                .boxed()
                .sorted(Comparator.comparingLong(
                        bit -> Math.round(1e3 * laws.law(bit, snrDb, snrDb).capacity())))
                .toList();
        page = regions.page().map(this::withBits);
    }

    private CoherentChannel(CoherentChannel other) {
        regions = other.regions;
        constellation = other.constellation;
        shiftDb = other.shiftDb;
        points = other.points;
        laws = other.laws;
        labelBits = other.labelBits;
        page = other.page;
        wholePixels = true;
    }

    /** Returns a page's channel with the {@link #PIXELS} that its arguments ask for. */
    public static Channel of(GaussianChannel onOff, Arguments arguments, Context context) {
        return arguments
                .find(PIXELS)
                .map(choice -> context.create(choice))
                .filter(constellation -> !isOnOff(constellation))
                .<Channel>map(constellation -> new CoherentChannel(onOff, constellation, 0))
                .orElse(onOff);
    }

    /** Returns uniform noise whose level is Es/N0 of a symbol, so that σ² = Es / (2·10^(level/10)). */
    public static Channel uniform(Constellation constellation) {
        return new CoherentChannel(GaussianChannel.uniform(), constellation.atMeanPower(), -10 * StrictMath.log10(2));
    }

    private static boolean isOnOff(Constellation constellation) {
        List<Constellation.Field> points = constellation.points();
        return points.size() == 2
                && points.get(0).power() < ROUNDING
                && Math.abs(points.get(1).power() - 2) < ROUNDING;
    }

    private Page withBits(Page pixels) {
        int bits = constellation.bits();
        if ((long) pixels.pixels() * bits > MAX_PAGE_BITS) {
            throw new InputException("a page of " + pixels.width() + " x " + pixels.height() + " pixels of " + bits
                    + " bits is past the limit of " + MAX_PAGE_BITS + " bits. Use a smaller page.");
        }
        if (pixels.regions().regionCount() * bits > RegionMap.MAX_REGIONS) {
            throw new InputException("with " + bits + " bits in a pixel, a page has at most "
                    + RegionMap.MAX_REGIONS / bits + " regions. Use fewer.");
        }
        return page(pixels.width() * bits, pixels.height(), pixels.regions());
    }

    /** Takes the width in bits, and the region of each pixel. */
    private Page page(int width, int height, RegionMap pixels) {
        int bits = constellation.bits();
        int[] ranks = IntStream.range(0, bits).map(labelBits::indexOf).toArray();
        RegionMap channels = new RegionMap(
                width * height,
                pixels.regionCount() * bits,
                bit -> pixels.regionOf(bit / bits) * bits + ranks[bit % bits]);
        return new Page(width, height, channels, new Bits(channels.length()), points.bits());
    }

    @Override
    public Axis axis() {
        return Axis.SNR_DB;
    }

    @Override
    public OptionalDouble fixedLevel() {
        return regions.fixedLevel();
    }

    @Override
    public List<Double> shares() {
        return regions.shares().stream()
                .flatMap(share -> labelBits.stream().map(unused -> share / labelBits.size()))
                .toList();
    }

    @Override
    public List<RegionLaw> laws(double level) {
        return regions.offsetsDb().stream()
                .flatMap(offset ->
                        labelBits.stream().map(bit -> laws.law(bit, level + offset + shiftDb, level + offset)))
                .toList();
    }

    @Override
    public Optional<Page> page() {
        return page;
    }

    @Override
    public boolean independentPixels() {
        return !wholePixels;
    }

    @Override
    public List<Integer> labelBits() {
        return labelBits;
    }

    @Override
    public Link open(double level) {
        List<CoherentLink.ParallelChannel> channels = regions.offsetsDb().stream()
                .flatMap(offset ->
                        labelBits.stream().map(bit -> new CoherentLink.ParallelChannel(level + offset + shiftDb, bit)))
                .toList();
        Link detecting = new CoherentLink(points, channels, wholePixels, DemapKernel.fastest());
        Function<Boolean, Supplier<List<ByteLaw>>> given = one -> () -> channels.stream()
                .map(channel -> laws.bytes(channel.labelBit(), one, channel.snrDb()))
                .toList();
        // Rays in the plane only sample the noise's direction, so there the noise is drawn and demapped.
        return wholePixels || points.isPlanar()
                ? detecting
                : new QuantisedLink(given.apply(false), Optional.of(given.apply(true)), detecting);
    }

    @Override
    public float[] photograph(Bits written, double level, RandomStream random) {
        throw new InputException("an image holds only on-off pixels. Remove 'pixels' from the study.");
    }

    @Override
    public ConstellationChannel inWholePixels() {
        return new CoherentChannel(this);
    }

    @Override
    public Page row(int bits) {
        return page(bits, 1, RegionMap.ofRuns(bits / constellation.bits() + 1, regions.shares()));
    }

    @Override
    public double pixelCapacity(double level) {
        return IntStream.range(0, regions.shares().size())
                .mapToDouble(region -> regions.shares().get(region)
                        * laws.pixelCapacity(level + regions.offsetsDb().get(region) + shiftDb))
                .sum();
    }

    /** The noise is by Box and Muller. */
    @Override
    public Constellation.Field detect(int label, int region, double level, RandomStream random) {
        double radius = Math.sqrt(-2 * StrictMath.log1p(-random.nextDouble()))
                / LabelLaws.gain(level + regions.offsetsDb().get(region) + shiftDb);
        double angle = 2 * Math.PI * random.nextDouble();
        Constellation.Field sent = constellation.points().get(label);
        return new Constellation.Field(
                sent.inPhase() + radius * StrictMath.cos(angle), sent.quadrature() + radius * StrictMath.sin(angle));
    }
}
