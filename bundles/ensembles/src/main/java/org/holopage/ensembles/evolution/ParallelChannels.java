package org.holopage.ensembles.evolution;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionLaw;
import org.holopage.ensembles.density.Density;

/** A channel as analysis sees it: parallel channels with soft values, or with flips, or with erasures. */
public final class ParallelChannels {
    private static final double LOWEST_SNR_DB = -30;
    private static final double HIGHEST_SNR_DB = 40;

    private final Axis axis;
    private final List<Double> shares;
    private final DoubleFunction<List<RegionLaw>> source;
    /** A channel may have to measure its laws, and a search asks for the same levels again and again. */
    private final Map<Double, List<RegionLaw>> known = new ConcurrentHashMap<>();

    private final Map<Double, List<Density>> densities = new ConcurrentHashMap<>();

    private ParallelChannels(Axis axis, List<Double> shares, DoubleFunction<List<RegionLaw>> source) {
        this.axis = axis;
        this.shares = List.copyOf(shares);
        this.source = source;
    }

    public static ParallelChannels of(Channel channel) {
        return new ParallelChannels(channel.axis(), channel.shares(), channel::laws);
    }

    /** Returns one region whose own level is the channel's. */
    public static ParallelChannels uniform(Axis axis) {
        return equalRegions(axis, axis == Axis.SNR_DB ? 0 : 1);
    }

    /** Returns regions of equal share, given by their offsets in dB, or by weights that are scaled to a mean of 1. */
    public static ParallelChannels equalRegions(Axis axis, double... offsetsOrWeights) {
        double[] each = offsetsOrWeights.clone();
        double mean = Arrays.stream(each).sum() / each.length;
        return new ParallelChannels(
                axis,
                Collections.nCopies(each.length, 1.0 / each.length),
                level -> Arrays.stream(each)
                        .mapToObj(own -> law(axis, axis == Axis.SNR_DB ? level + own : level * own / mean))
                        .toList());
    }

    public Axis axis() {
        return axis;
    }

    public List<Double> shares() {
        return shares;
    }

    public List<RegionLaw> laws(double level) {
        return known.computeIfAbsent(level, source::apply);
    }

    /** Returns the entropy, in bits, of a bit whose LLR is Gaussian with this mean and twice that variance. */
    public static double gaussianEntropy(double meanLlr) {
        return Phi.expectation(meanLlr, llr -> Density.entropyOf(Math.abs(llr)));
    }

    /** Returns the law of each region's LLR. */
    public List<Density> densities(double level) {
        return densities.computeIfAbsent(
                level,
                key -> laws(key).stream()
                        .map(law -> switch (axis) {
                            case SNR_DB ->
                                law.llr().map(Density::of).orElseGet(() -> Density.gaussian(meanLlr(law.level())));
                            case CROSSOVER -> Density.symmetric(law.level());
                            case ERASURE -> Density.erasure(law.level());
                        })
                        .toList());
    }

    /** Returns the mean capacity, in bits per bit sent. */
    public double capacity(double level) {
        List<RegionLaw> laws = laws(level);
        return IntStream.range(0, laws.size())
                .mapToDouble(region -> shares.get(region) * laws.get(region).capacity())
                .sum();
    }

    /** Returns a region's Bhattacharyya parameter E[exp(−LLR/2)]. That of {@link NodeClass#PUNCTURED} is 1. */
    public double bhattacharyya(double level, int region) {
        if (region == NodeClass.PUNCTURED) {
            return 1;
        }
        RegionLaw law = laws(level).get(region);
        double own = law.level();
        return switch (axis) {
            case SNR_DB ->
                law.llr().isPresent()
                        ? densities(level).get(region).bhattacharyya()
                        : StrictMath.exp(-meanLlr(own) / 4);
            case CROSSOVER -> 2 * Math.sqrt(own * (1 - own));
            case ERASURE -> own;
        };
    }

    /** Returns the Bhattacharyya parameter of the mixture of the regions. */
    public double meanBhattacharyya(double level) {
        return IntStream.range(0, shares.size())
                .mapToDouble(region -> shares.get(region) * bhattacharyya(level, region))
                .sum();
    }

    /** Returns the level at which the capacity equals a rate, unless it never does. */
    public OptionalDouble shannonLimit(double rate) {
        DoubleUnaryOperator spare = level -> capacity(level) - rate;
        if (rate >= 1 || spare.applyAsDouble(noisiest()) > 0 || spare.applyAsDouble(cleanest()) <= 0) {
            return OptionalDouble.empty();
        }
        double low = Math.min(noisiest(), cleanest());
        double high = Math.max(noisiest(), cleanest());
        return OptionalDouble.of(
                new BrentSolver(axis == Axis.SNR_DB ? 1e-5 : 1e-9).solve(500, spare::applyAsDouble, low, high));
    }

    /** Returns the worst level that a search tries. */
    public double noisiest() {
        return switch (axis) {
            case SNR_DB -> LOWEST_SNR_DB;
            case CROSSOVER -> 0.5;
            case ERASURE -> 1;
        };
    }

    /** Returns the best level that a search tries. */
    public double cleanest() {
        return axis == Axis.SNR_DB ? HIGHEST_SNR_DB : 1e-7;
    }

    /**
     * Returns a level that is better by some dB, or worse if they are negative. A probability moves 1.2% for 0.1 dB.
     */
    public double improved(double level, double db) {
        return axis == Axis.SNR_DB
                ? Math.max(level + db, noisiest())
                : Math.min(level * StrictMath.pow(10, -db / 20), noisiest());
    }

    /** Returns the mean LLR 2/σ² of a Gaussian channel with this Es/N0 in dB. */
    public static double meanLlr(double snrDb) {
        return 4 * StrictMath.pow(10, snrDb / 10);
    }

    private static RegionLaw law(Axis axis, double level) {
        return switch (axis) {
            case SNR_DB -> {
                double mean = meanLlr(level);
                double loss = gaussianEntropy(mean);
                yield new RegionLaw(level, Erf.erfc(Math.sqrt(mean) / 2) / 2, 1 - loss);
            }
            case CROSSOVER -> {
                double flips = Math.min(level, 0.5);
                yield new RegionLaw(flips, flips, 1 - Density.entropyOf(StrictMath.log((1 - flips) / flips)));
            }
            case ERASURE -> new RegionLaw(Math.min(level, 1), Math.min(level, 1), Math.max(1 - level, 0));
        };
    }
}
