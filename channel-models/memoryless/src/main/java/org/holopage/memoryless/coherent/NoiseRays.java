package org.holopage.memoryless.coherent;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * The LLRs of a subconstellation at one SNR, along rays of noise from each of its points. The noise's distance has a
 * closed form, so the probability beyond a threshold is accurate far into the tail: Craig, "A New, Simple and Exact
 * Result for Calculating the Probability of Error for Two-Dimensional Signal Constellations", eq. 13. Immutable.
 */
final class NoiseRays {
    /** In deviations. Under 1e-36 of the noise lies further out. */
    private static final int REACH = 13;

    private static final Distances ON_A_LINE = new Distances(2, 16);
    private static final Distances IN_THE_PLANE = new Distances(48, 4);

    /** Keeps the logarithm of a sum of likelihoods finite. */
    private static final double TINY = 1e-300;

    private final Distances distances;

    /** By bit of the label, ray and node. The rays of one point come after those of another. */
    private final double[][][] llrs;

    private final double capacity;

    /** The nodes on a ray. */
    private static final class Distances {
        final int rays;
        final double step;

        /** By Simpson's rule. They sum to 1. */
        final double[] weights;

        Distances(int rays, int stepsPerDeviation) {
            this.rays = rays;
            step = 1.0 / stepsPerDeviation;
            double[] shares = IntStream.rangeClosed(0, REACH * stepsPerDeviation)
                    .mapToDouble(node -> (node == 0 ? 1 : 2 + 2 * (node % 2))
                            * (rays == 2 ? 1 : node)
                            * FastMath.exp(-node * step * node * step / 2))
                    .toArray();
            double total = DoubleStream.of(shares).sum();
            weights = DoubleStream.of(shares).map(share -> share / total).toArray();
        }

        /** Returns the probability that noise along a ray passes a place, given in steps. */
        double beyond(double place) {
            double distance = place * step;
            return rays == 2 ? Erf.erfc(distance / Math.sqrt(2)) : FastMath.exp(-distance * distance / 2);
        }
    }

    /** Takes 1/σ of each quadrature. */
    NoiseRays(Subconstellation points, double gain) {
        distances = points.isPlanar() ? IN_THE_PLANE : ON_A_LINE;
        int rays = points.size() * distances.rays;
        llrs = new double[points.bits()][rays][distances.weights.length];
        double lostNats = 0;
        for (int ray = 0; ray < rays; ray++) {
            lostNats += follow(points, gain, ray) / rays;
        }
        capacity = points.bits() - lostNats / FastMath.log(2);
    }

    /** Fills a ray's LLRs, and returns the mean of −ln of the sent point's probability along it. */
    private double follow(Subconstellation points, double gain, int ray) {
        int sent = ray / distances.rays;
        double angle = 2 * Math.PI * (ray % distances.rays) / distances.rays;
        double cos = FastMath.cos(angle);
        double sin = FastMath.sin(angle);
        double[] likelihoods = new double[points.size()];
        double lostNats = 0;
        for (int node = 0; node < distances.weights.length; node++) {
            double total = 0;
            for (int label = 0; label < likelihoods.length; label++) {
                double dx = gain * (points.xs()[sent] - points.xs()[label]);
                double dy = points.isPlanar() ? gain * (points.ys()[sent] - points.ys()[label]) : 0;
                // Over the sent point's likelihood, which no other exceeds by more than e^(REACH²/2).
                likelihoods[label] =
                        FastMath.exp(-(dx * dx + dy * dy) / 2 - node * distances.step * (dx * cos + dy * sin));
                total += likelihoods[label];
            }
            lostNats += distances.weights[node] * FastMath.log(total);
            for (int bit = 0; bit < llrs.length; bit++) {
                llrs[bit][ray][node] = llr(likelihoods, sent, points.mask(bit));
            }
        }
        return lostNats;
    }

    private static double llr(double[] likelihoods, int sent, int mask) {
        double right = 0;
        double wrong = TINY;
        for (int label = 0; label < likelihoods.length; label++) {
            if (((label ^ sent) & mask) == 0) {
                right += likelihoods[label];
            } else {
                wrong += likelihoods[label];
            }
        }
        return -FastMath.log(Math.max(TINY, wrong / right));
    }

    /** Returns the capacity of the whole label, in bits. */
    double capacity() {
        return capacity;
    }

    double mean(int bit, DoubleUnaryOperator function) {
        double sum = 0;
        for (double[] ray : llrs[bit]) {
            for (int node = 0; node < ray.length; node++) {
                sum += distances.weights[node] * function.applyAsDouble(ray[node]);
            }
        }
        return sum / llrs[bit].length;
    }

    /** Takes the LLR to be linear from node to node. See {@link LlrLaw#histogram}. */
    double[] histogram(int bit, double[] edges) {
        return histogram(bit, label -> true, edges);
    }

    /** The same, given that the label sent is one of some. */
    double[] histogram(int bit, IntPredicate sent, double[] edges) {
        double[] bins = new double[edges.length + 1];
        List<double[]> rays = IntStream.range(0, llrs[bit].length)
                .filter(ray -> sent.test(ray / distances.rays))
                .mapToObj(ray -> llrs[bit][ray])
                .toList();
        double share = 1.0 / rays.size();
        for (double[] ray : rays) {
            int found = Arrays.binarySearch(edges, ray[0]);
            int bin = found < 0 ? -found - 1 : found;
            double left = 1;
            for (int node = 1; node < ray.length; node++) {
                boolean rising = ray[node] > ray[node - 1];
                while (rising ? bin < edges.length && ray[node] > edges[bin] : bin > 0 && ray[node] < edges[bin - 1]) {
                    double edge = edges[rising ? bin : bin - 1];
                    double beyond = distances.beyond(node - (ray[node] - edge) / (ray[node] - ray[node - 1]));
                    bins[bin] += share * Math.max(0, left - beyond);
                    left = beyond;
                    bin += rising ? 1 : -1;
                }
            }
            bins[bin] += share * left;
        }
        return bins;
    }
}
