package org.holopage.estimation.tail;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.estimate.Sums;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.noise.LlrBins;
import org.holopage.estimation.noise.TiltedBins;

/**
 * Improves a direction by regressing failure on the {@link Features} of frames that were drawn at one tilt. Their
 * covariance is known exactly. Features are added one by one, for as long as they are significant. Immutable.
 */
public final class DirectionFit {
    private static final String SCORE = "failed score";
    private static final String RESIDUAL = "squared residual";
    private static final String FEATURE = "feature ";

    /** Failure is compared with a smooth step of the score, this steep, which takes most of the noise out. */
    private static final double STEEPNESS = 3.5;

    private static final double SIGNIFICANT = 2.5;
    private static final int MOST_ADDED = 8;

    /** A feature that is seen fewer times than this could seem significant by chance, so it is damped. */
    private static final double RIDGE = 20;

    private static final int FEWEST_OF_A_KIND = 8;
    private static final double LONGEST_STEP = 3;
    private static final double LOWEST_CORRELATION = 0.3;

    private final Boundary boundary;
    private final Tilt tilt;
    private final Features features;
    private final FrameLayout layout;

    /** Of one bit, by group and function. */
    private final double[][] means;

    /** Of the features' sums over a frame. */
    private final RealMatrix covariance;

    private final RealVector current;
    private final double deviation;

    public DirectionFit(Boundary boundary) {
        this.boundary = boundary;
        tilt = boundary.half();
        features = tilt.direction.features;
        layout = tilt.direction.layout();
        means = new double[features.groups()][Features.COUNT];
        covariance = MatrixUtils.createRealMatrix(features.size(), features.size());
        for (int group = 0; group < means.length; group++) {
            addGroup(group);
        }
        current = MatrixUtils.createRealVector(tilt.direction.coefficients);
        deviation = Math.sqrt(Math.max(1e-300, current.dotProduct(covariance.operate(current))));
    }

    private void addGroup(int group) {
        TiltedBins bins = tilt.groups.get(group);
        double[] mean = means[group];
        Arrays.setAll(mean, function -> bins.mean(bin -> features.values(group, function)[bin]));
        for (int i = 0; i < Features.COUNT; i++) {
            for (int j = 0; j < Features.COUNT; j++) {
                double[] first = features.values(group, i);
                double[] second = features.values(group, j);
                covariance.addToEntry(
                        features.index(group, i),
                        features.index(group, j),
                        layout.words()
                                * layout.meanCount(group)
                                * (bins.mean(bin -> first[bin] * second[bin]) - mean[i] * mean[j]));
            }
        }
    }

    /** Adds what one frame shows to the sums. */
    public void observe(FrameNoise frame, boolean failed, ObjDoubleConsumer<String> sums) {
        double[] centred = centredFeatures(frame);
        double score = current.dotProduct(new ArrayRealVector(centred, false)) / deviation;
        double residual = (failed ? 1 : 0) - 1 / (1 + FastMath.exp(-STEEPNESS * score));
        sums.accept(SCORE, failed ? score / 2 : -score / 2);
        sums.accept(RESIDUAL, residual * residual);
        for (int i = 0; i < centred.length; i++) {
            sums.accept(FEATURE + i, residual * centred[i]);
        }
    }

    private double[] centredFeatures(FrameNoise frame) {
        int[][] counts = new int[means.length][LlrBins.COUNT];
        for (int index = 0; index < layout.scheme().format().length(); index++) {
            counts[frame.slot().groupOf(index)][frame.bin(index)]++;
        }
        double[] centred = new double[features.size()];
        for (int group = 0; group < means.length; group++) {
            for (int function = 0; function < Features.COUNT; function++) {
                double[] values = features.values(group, function);
                double sum = 0;
                for (int bin = 0; bin < LlrBins.COUNT; bin++) {
                    sum += counts[group][bin] * (values[bin] - means[group][function]);
                }
                centred[features.index(group, function)] += sum;
            }
        }
        return centred;
    }

    /** Returns the boundary that the observed frames point to. */
    public Boundary improved(Sums sums) {
        double frames = sums.get(Sums.FRAMES);
        double failures = sums.get(Sums.FAILURES);
        double slope = sums.get(SCORE) / frames;
        if (Math.min(failures, frames - failures) < FEWEST_OF_A_KIND || slope <= 0) {
            double step = Math.copySign(LONGEST_STEP, frames / 2 - failures) / Math.sqrt(layout.words());
            return new Boundary(tilt.direction.atDistance(tilt.distance() + step), boundary.correlation());
        }
        RealVector fitted = current.mapMultiply(slope / deviation).add(correction(sums));
        double spread = Math.sqrt(fitted.dotProduct(covariance.operate(fitted)));
        double threshold = Boundary.NORMAL.inverseCumulativeProbability(1 - failures / frames);
        double correlation = Math.max(LOWEST_CORRELATION, Math.min(1, spread / Boundary.NORMAL.density(threshold)));
        double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, threshold / correlation));
        Direction next = new Direction(features, fitted.toArray());
        double wanted = tilt.meanScore(next) + step * spread / layout.words();
        return new Boundary(next.solve(other -> other.meanScore(next), wanted), correlation);
    }

    /** Forward selection, with each candidate made orthogonal to those before it. */
    private RealVector correction(Sums sums) {
        double frames = sums.get(Sums.FRAMES);
        RealMatrix damped = covariance.add(
                MatrixUtils.createRealIdentityMatrix(features.size()).scalarMultiply(RIDGE / frames));
        RealVector products = new ArrayRealVector(IntStream.range(0, features.size())
                .mapToDouble(i -> sums.get(FEATURE + i) / frames)
                .toArray());
        double noise = Math.sqrt(sums.get(RESIDUAL)) / frames;
        RealVector correction = new ArrayRealVector(features.size());
        List<RealVector> candidates = candidates();
        RealVector taken = current;
        for (int added = 0; added < MOST_ADDED; added++) {
            RealVector image = covariance.operate(taken);
            RealVector scaled = taken.mapDivide(Math.max(1e-300, taken.dotProduct(image)));
            candidates = candidates.stream()
                    .map(other -> other.subtract(scaled.mapMultiply(other.dotProduct(image))))
                    .toList();
            taken = candidates.stream()
                    .map(other -> other.mapDivide(Math.sqrt(other.dotProduct(damped.operate(other)) + 1e-12)))
                    .max(Comparator.comparingDouble(unit -> Math.abs(unit.dotProduct(products))))
                    .orElseThrow();
            double coefficient = taken.dotProduct(products);
            if (Math.abs(coefficient) < SIGNIFICANT * noise) {
                break;
            }
            correction = correction.add(taken.mapMultiply(coefficient));
        }
        return correction;
    }

    /** Returns each function in all classes, the present direction in each class, and each function in each class. */
    private List<RealVector> candidates() {
        int count = Features.COUNT;
        return Stream.of(
                        IntStream.range(0, count).mapToObj(function -> vector(i -> i % count == function ? 1 : 0)),
                        IntStream.range(0, features.size() / count)
                                .mapToObj(one -> vector(
                                        i -> i / count == one ? current.getEntry(i) / current.getLInfNorm() : 0)),
                        IntStream.range(0, features.size()).mapToObj(one -> vector(i -> i == one ? 1 : 0)))
                .flatMap(vectors -> vectors)
                .toList();
    }

    private RealVector vector(IntToDoubleFunction entry) {
        return new ArrayRealVector(
                IntStream.range(0, features.size()).mapToDouble(entry).toArray(), false);
    }
}
