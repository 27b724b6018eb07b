package org.holopage.estimation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.analysis.Floor;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.estimate.Estimate.Rate;
import org.holopage.api.estimate.Estimate.Rates;
import org.holopage.api.estimate.Sums;
import org.holopage.api.scheme.BitClass;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.estimation.decode.FrameErrors;
import org.holopage.estimation.decode.Trial;
import org.holopage.estimation.noise.FrameLayout;

/** Sums the weighted errors of frames, and turns the sums into rates with intervals. */
final class WeightedErrors {
    /** With fewer effective samples, a weight that was not drawn may well outweigh all that were. */
    private static final double FEWEST_SAMPLES = 10;

    /** Under this, the squares of weights are lost in rounding. */
    private static final double LOWEST_RATE = 1e-32;

    /** The boundary's model of the waterfall may be too low by this factor. */
    private static final double MODEL_MARGIN = 3;

    /** Where a gamma distribution is as good as normal. */
    private static final double NORMAL_SHAPE = 1e6;

    private static final double TAIL = 0.025;
    private static final double Z = 1.959964;

    private static final String ANY = "any";
    private static final String WATERFALL = "waterfall ";
    private static final String FLOOR = "floor ";
    private static final String FRAMES = "frame errors";
    private static final String BITS = "bit errors";
    private static final String REGION = "region ";
    private static final String CLASS = "class ";
    private static final String SQUARED = " squared";

    private final Sums sums;
    private final FrameLayout layout;
    private final double frames;
    private final double unseen;

    /** {@code unseen} is a relative variance of the waterfall that the weights do not show. */
    WeightedErrors(Sums sums, FrameLayout layout, double unseen) {
        this.unseen = unseen;
        this.sums = sums;
        this.layout = layout;
        frames = sums.get(Sums.FRAMES);
    }

    /** A frame with errors. */
    record Failure(Trial trial, double weight, boolean floor) {}

    /** Adds failures that descend from one frame, and so are one sample. */
    static void add(List<Failure> family, ObjDoubleConsumer<String> sums) {
        Map<String, Double> totals = new HashMap<>();
        family.forEach(failure -> count(
                failure.trial,
                failure.floor,
                (name, count) -> totals.merge(name, failure.weight * count, Double::sum)));
        totals.forEach((name, total) -> {
            sums.accept(name, total);
            sums.accept(name + SQUARED, total * total);
        });
    }

    private static void count(Trial trial, boolean floor, ObjDoubleConsumer<String> add) {
        FrameErrors errors = trial.errors();

        add.accept(ANY, 1);
        for (String part : List.of("", floor ? FLOOR : WATERFALL)) {
            add.accept(part + FRAMES, Integer.signum(errors.payload()));
            add.accept(part + BITS, errors.payload());
        }
        RegionMap regions = trial.noise().slot().regions();
        long[] counts = new long[regions.regionCount()];
        BitSet.valueOf(errors.word().words()).stream().forEach(bit -> counts[regions.regionOf(bit)]++);
        for (int region = 0; region < counts.length; region++) {
            add.accept(REGION + region, (double) counts[region]);
        }
        for (int index = 0; index < errors.classes().size(); index++) {
            add.accept(CLASS + index, errors.classes().get(index));
        }
    }

    private static double effectiveSamples(Sums sums, String name) {
        double squares = sums.get(name + SQUARED);
        return squares == 0 ? 0 : sums.get(name) * sums.get(name) / squares;
    }

    double floorFer() {
        return frames == 0 ? 0 : sums.get(FLOOR + FRAMES) / frames;
    }

    /**
     * Returns the rates.
     *
     * @param expected the model's waterfall. If the frames say too little of it, it must be clearly too small
     * @param unlisted the part of the floor by which the intervals reach higher, for failures that no frame showed
     */
    Estimate estimate(double level, ErrorRates expected, double unlisted, List<Floor.SetClass> sets) {
        FrameFormat format = layout.scheme().format();
        Rate fer = raised(total(FRAMES, 1, expected.fer()), unlisted * floorShare(FRAMES));
        double more = unlisted * floorShare(BITS);
        Rate ber = raised(total(BITS, format.payloadBits(), expected.ber()), more);
        boolean sound = fer.trusted() && ber.trusted();
        double most = sound
                ? raised(read(ANY, 1, 1, true), unlisted * floorShare(FRAMES)).high()
                : 1;
        BiFunction<String, Double, Rates> part = (name, added) -> new Rates(
                raised(read(name + FRAMES, 1, fer.high(), true), added),
                raised(read(name + BITS, format.payloadBits(), ber.high(), true), added));
        return new Estimate(
                level,
                (long) frames,
                (long) sums.get(Sums.FAILURES),
                new Rates(fer, ber),
                part.apply(WATERFALL, 0.0),
                part.apply(FLOOR, unlisted),
                IntStream.range(0, layout.regionCount())
                        .mapToObj(region -> raised(read(REGION + region, meanBits(region), most, sound), more))
                        .toList(),
                IntStream.range(0, format.classes().size())
                        .mapToObj(index -> {
                            BitClass bitClass = format.classes().get(index);
                            return raised(
                                    read(
                                            CLASS + index,
                                            bitClass.members().weight(),
                                            bitClass.ownReading() ? 1 : fer.high(),
                                            true),
                                    more);
                        })
                        .toList(),
                sets);
    }

    private double floorShare(String name) {
        return sums.get(name) == 0 ? 0 : sums.get(FLOOR + name) / sums.get(name);
    }

    private static Rate raised(Rate rate, double part) {
        return new Rate(
                rate.value(),
                rate.low(),
                Math.min(1, rate.high() + part * rate.value()),
                rate.effectiveSamples(),
                rate.trusted());
    }

    private Rate total(String name, double bits, double expectedTail) {
        boolean tailKnown = effectiveSamples(sums, WATERFALL + name) >= FEWEST_SAMPLES
                || MODEL_MARGIN * expectedTail < sums.get(name) / frames / bits;
        return read(name, bits, 1, tailKnown);
    }

    private double meanBits(int region) {
        return layout.slots().stream()
                .mapToInt(slot -> slot.regions().size(region))
                .average()
                .orElseThrow();
    }

    /**
     * Returns one rate.
     *
     * @param bits of a frame among which its errors were counted
     * @param most that the rate can be, which is all that is said of one that is not trusted
     */
    private Rate read(String name, double bits, double most, boolean sound) {
        double value = bits == 0 || frames == 0 ? 0 : sums.get(name) / frames / bits;
        if (value < LOWEST_RATE) {
            return new Rate(0, 0, most, 0, false);
        }
        double samples = effectiveSamples(sums, name);
        return sound && samples >= FEWEST_SAMPLES
                ? rate(
                        value,
                        samples,
                        Math.max(0, 1 / samples - 1 / frames)
                                + (name.startsWith(FLOOR) ? 0 : unseen * FastMath.pow(1 - floorShare(BITS), 2)))
                : new Rate(Math.min(1, value), 0, Math.min(1, Math.max(most, value)), samples, false);
    }

    /**
     * Takes the sum of the weights to be gamma distributed, with the mean seen and a variance relative to its square.
     * The upper end allows for one more heavy weight: Fay and Feuer, "Confidence Intervals for Directly Standardized
     * Rates: A Method Based on the Gamma Distribution".
     */
    static Rate rate(double value, double samples, double variance) {
        if (value == 0) {
            return new Rate(0, 0, 0, 0, false);
        }
        double heavy = 1 / samples;
        return new Rate(
                Math.min(1, value),
                Math.min(1, value * quantile(1, variance + heavy * heavy / 4, TAIL)),
                Math.min(1, value * quantile(1 + heavy, variance + heavy * heavy, 1 - TAIL)),
                samples,
                true);
    }

    private static double quantile(double mean, double variance, double probability) {
        double shape = mean * mean / variance;
        return shape > NORMAL_SHAPE
                ? mean + Math.copySign(Z, probability - 0.5) * Math.sqrt(variance)
                : new GammaDistribution(null, shape, variance / mean).inverseCumulativeProbability(probability);
    }
}
