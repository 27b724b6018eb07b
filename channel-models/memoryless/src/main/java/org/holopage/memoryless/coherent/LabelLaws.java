package org.holopage.memoryless.coherent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.channel.LlrLaw;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.data.ByteLaw;

/**
 * The law of each bit of a subconstellation's label, at any SNR. Searches ask for thousands of SNRs, so raw BER and
 * capacity are integrated at every half dB, and interpolated by cubics. Safe for all threads.
 */
final class LabelLaws {
    private static final double STEP_DB = 0.5;

    /** Under anything that the rays can show. It keeps a logarithm finite. */
    private static final double LEAST_RAW_BER = 1e-40;

    private static final int RAYS_KEPT = 16;

    private final Subconstellation points;
    private final Map<Integer, Knot> knots = new ConcurrentHashMap<>();

    /** By SNR, with the last used at the end. */
    private final Map<Double, NoiseRays> recent = new LinkedHashMap<>(RAYS_KEPT, 1, true);

    private record Knot(List<Double> logRawBers, List<Double> capacities, double wholeCapacity) {}

    LabelLaws(Subconstellation points) {
        this.points = points;
    }

    /** Returns 1/σ of each quadrature, where σ² = 1 / (4·10^(snrDb/10)). */
    static double gain(double snrDb) {
        return 2 * StrictMath.pow(10, snrDb / 20);
    }

    /** Returns the law of a bit of the whole label, and gives it a level of its own. */
    RegionLaw law(int labelBit, double snrDb, double level) {
        int bit = labelBit % points.bits();
        return new RegionLaw(
                level,
                Math.min(0.5, FastMath.exp(interpolate(snrDb, knot -> knot.logRawBers.get(bit)))),
                Math.max(0, Math.min(1, interpolate(snrDb, knot -> knot.capacities.get(bit)))),
                Optional.of(new LlrLaw() {
                    @Override
                    public double[] histogram(double[] edges) {
                        return rays(snrDb).histogram(bit, edges);
                    }

                    @Override
                    public double mean(DoubleUnaryOperator function) {
                        return rays(snrDb).mean(bit, function);
                    }
                }));
    }

    /** Returns the law of a bit's 8-bit LLR given its value, negated if that is 1. */
    ByteLaw bytes(int labelBit, boolean one, double snrDb) {
        int bit = labelBit % points.bits();
        return new ByteLaw(ByteLaw.ofLlrs(edges ->
                rays(snrDb).histogram(bit, label -> ((label & points.mask(bit)) != 0) == one, edges)));
    }

    /** Returns the capacity of a whole pixel, in bits. */
    double pixelCapacity(double snrDb) {
        return points.copies() * Math.max(0, Math.min(points.bits(), interpolate(snrDb, Knot::wholeCapacity)));
    }

    private synchronized NoiseRays rays(double snrDb) {
        NoiseRays rays = recent.computeIfAbsent(snrDb, unused -> new NoiseRays(points, gain(snrDb)));
        if (recent.size() > RAYS_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return rays;
    }

    private double interpolate(double snrDb, ToDoubleFunction<Knot> value) {
        int first = (int) Math.floor(snrDb / STEP_DB) - 1;
        double[] places = new double[4];
        double[] values = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = (first + i) * STEP_DB;
            values[i] = value.applyAsDouble(knots.computeIfAbsent(first + i, this::integrate));
        }
        return PolynomialFunctionLagrangeForm.evaluate(places, values, snrDb);
    }

    /** A bit's capacity is 1 − E[log2(1 + e^−LLR)]. */
    private Knot integrate(int index) {
        NoiseRays rays = new NoiseRays(points, gain(index * STEP_DB));
        DoubleUnaryOperator lostBits = llr -> FastMath.log1p(FastMath.exp(-llr)) / FastMath.log(2);
        return new Knot(
                IntStream.range(0, points.bits())
                        .mapToObj(bit -> FastMath.log(LEAST_RAW_BER + rays.histogram(bit, new double[] {0})[0]))
                        .toList(),
                IntStream.range(0, points.bits())
                        .mapToObj(bit -> 1 - rays.mean(bit, lostBits))
                        .toList(),
                rays.capacity());
    }
}
