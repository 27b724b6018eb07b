package org.holopage.ensembles.density;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.holopage.api.channel.LlrLaw;

/**
 * The law of a sum-product message, quantised. Such a law is symmetric, p(−x) = exp(−x)·p(x), so the magnitudes say it
 * all. They lie on a grid whose last point is infinity. A magnitude between two points is shared between them so that
 * the entropy is kept, or beyond the last finite point the Bhattacharyya parameter, which decides stability. That
 * leaves an error of second order in the step, where rounding leaves one of first order, and lets the grid be coarse.
 * Immutable.
 */
public final class Density {
    private static final double STEP = 0.25;
    private static final int CERTAIN = 64;
    private static final int GAUSSIAN_SAMPLES = 1200;
    /** Smaller masses are dropped, since their products would be subnormal, and slow. */
    private static final double TINY = 1e-100;

    /** Eight to a step of the grid. */
    private static final double[] FINE_EDGES = IntStream.rangeClosed(-16 * CERTAIN, 16 * CERTAIN)
            .mapToDouble(edge -> edge * STEP / 8)
            .toArray();

    private static final double[] BHATTACHARYYA = tabulate(Density::bhattacharyyaOf);
    private static final double[] ERROR = tabulate(llr -> 1 / (1 + StrictMath.exp(llr)));
    private static final double[] ENTROPY = tabulate(Density::entropyOf);
    private static final double[][] DISAGREE = new double[CERTAIN][CERTAIN];
    private static final int[][] CHECK_POINT = new int[CERTAIN][CERTAIN];
    private static final double[][] CHECK_SHARE = new double[CERTAIN][CERTAIN];
    private static final double[] OVERFLOW_SHARE = IntStream.range(0, 2 * CERTAIN)
            .mapToDouble(point -> shareBelow(point * STEP))
            .toArray();

    static {
        for (int i = 0; i < CERTAIN; i++) {
            for (int j = 0; j <= i; j++) {
                double disagree = ERROR[i] * (1 - ERROR[j]) + ERROR[j] * (1 - ERROR[i]);
                double llr = Math.max(0, StrictMath.log((1 - disagree) / disagree));
                DISAGREE[i][j] = disagree;
                CHECK_POINT[i][j] = pointBelow(llr);
                CHECK_SHARE[i][j] = shareBelow(llr);
            }
        }
    }

    public static final Density UNKNOWN = erasure(1);
    public static final Density KNOWN = erasure(0);
    /** No mass at all: the start of a weighted sum. */
    public static final Density NONE = new Density(new double[CERTAIN + 1]);

    private final double[] mass;

    private Density(double[] mass) {
        this.mass = mass;
    }

    /** Returns the law of a binary symmetric channel's LLR. */
    public static Density symmetric(double crossover) {
        double[] mass = new double[CERTAIN + 1];
        deposit(mass, Math.abs(StrictMath.log((1 - crossover) / crossover)), 1);
        return new Density(mass);
    }

    public static Density erasure(double probability) {
        double[] mass = new double[CERTAIN + 1];
        mass[0] = probability;
        mass[CERTAIN] = 1 - probability;
        return new Density(mass);
    }

    /** Returns the law of a Gaussian LLR with this mean, and twice that variance. */
    public static Density gaussian(double mean) {
        double[] mass = new double[CERTAIN + 1];
        for (int sample = 0; sample < GAUSSIAN_SAMPLES; sample++) {
            double z = 18.0 * (sample + 0.5) / GAUSSIAN_SAMPLES - 10;
            deposit(mass, Math.abs(mean + z * Math.sqrt(2 * mean)), StrictMath.exp(-z * z / 2));
        }
        return new Density(mass).normalised();
    }

    /** Returns any law on the grid. What lies beyond twice its last finite point counts as certain. */
    public static Density of(LlrLaw law) {
        double[] bins = law.histogram(FINE_EDGES);
        double[] mass = new double[CERTAIN + 1];
        for (int bin = 1; bin < FINE_EDGES.length; bin++) {
            deposit(mass, Math.abs(FINE_EDGES[bin - 1] + FINE_EDGES[bin]) / 2, bins[bin]);
        }
        mass[CERTAIN] += bins[0] + bins[FINE_EDGES.length];
        return new Density(mass).normalised();
    }

    /** Returns the law of the sum of two independent LLRs, as a variable node forms it. */
    public Density atVariable(Density other) {
        double[] a = mass;
        double[] b = other.mass;
        double[] wide = new double[2 * CERTAIN];
        double finiteA = 0;
        double finiteB = 0;
        for (int i = 0; i < CERTAIN; i++) {
            double[] disagree = DISAGREE[i];
            for (int j = 0; j <= i; j++) {
                double both = j == i ? a[i] * b[i] : a[i] * b[j] + a[j] * b[i];
                double opposed = both * disagree[j];
                wide[i + j] += both - opposed;
                wide[i - j] += opposed;
            }
            finiteA += a[i];
            finiteB += b[i];
        }
        double[] sum = Arrays.copyOf(wide, CERTAIN + 1);
        sum[CERTAIN] = a[CERTAIN] * (finiteB + b[CERTAIN]) + finiteA * b[CERTAIN];
        for (int point = CERTAIN; point < wide.length; point++) {
            sum[CERTAIN - 1] += wide[point] * OVERFLOW_SHARE[point];
            sum[CERTAIN] += wide[point] * (1 - OVERFLOW_SHARE[point]);
        }
        return new Density(sum);
    }

    /** Returns the law of the LLR of the parity of two independent bits, as a check node forms it. */
    public Density atCheck(Density other) {
        double[] a = mass;
        double[] b = other.mass;
        double[] parity = new double[CERTAIN + 1];
        for (int i = 0; i < CERTAIN; i++) {
            int[] point = CHECK_POINT[i];
            double[] share = CHECK_SHARE[i];
            for (int j = 0; j <= i; j++) {
                double both = j == i ? a[i] * b[i] : a[i] * b[j] + a[j] * b[i];
                double below = both * share[j];
                parity[point[j]] += below;
                parity[point[j] + 1] += both - below;
            }
            parity[i] += a[i] * b[CERTAIN] + a[CERTAIN] * b[i];
        }
        parity[CERTAIN] += a[CERTAIN] * b[CERTAIN];
        return new Density(parity);
    }

    /** Returns this plus a multiple of another. */
    public Density plus(double weight, Density other) {
        double[] sum = mass.clone();
        for (int point = 0; point <= CERTAIN; point++) {
            sum[point] += weight * other.mass[point];
        }
        return new Density(sum);
    }

    /** Scales the mass to 1. Without this, each iteration would multiply the rounding error by the degrees. */
    public Density normalised() {
        double total = 0;
        for (double each : mass) {
            total += each;
        }
        double[] scaled = new double[CERTAIN + 1];
        for (int point = 0; point <= CERTAIN; point++) {
            scaled[point] = mass[point] < TINY ? 0 : mass[point] / total;
        }
        return new Density(scaled);
    }

    public double bhattacharyya() {
        return mean(BHATTACHARYYA);
    }

    /** Returns the probability of a wrong sign, with a tie counted as half. */
    public double error() {
        return mean(ERROR);
    }

    /** Returns what is still unknown about the bit, in bits. */
    public double entropy() {
        return mean(ENTROPY);
    }

    /** Returns the entropy, in bits, of a bit whose LLR has this magnitude. */
    public static double entropyOf(double magnitude) {
        double odds = StrictMath.exp(-magnitude);
        return odds == 0 ? 0 : (StrictMath.log1p(odds) + magnitude * odds / (1 + odds)) / StrictMath.log(2);
    }

    private double mean(double[] values) {
        double sum = 0;
        for (int point = 0; point < CERTAIN; point++) {
            sum += mass[point] * values[point];
        }
        return sum;
    }

    private static void deposit(double[] mass, double llr, double weight) {
        double below = weight * shareBelow(llr);
        mass[pointBelow(llr)] += below;
        mass[pointBelow(llr) + 1] += weight - below;
    }

    private static int pointBelow(double llr) {
        return (int) Math.min(llr / STEP, CERTAIN - 1);
    }

    private static double shareBelow(double llr) {
        int point = pointBelow(llr);
        return point == CERTAIN - 1
                ? bhattacharyyaOf(llr) / BHATTACHARYYA[point]
                : (entropyOf(llr) - ENTROPY[point + 1]) / (ENTROPY[point] - ENTROPY[point + 1]);
    }

    private static double bhattacharyyaOf(double llr) {
        double root = StrictMath.exp(-llr / 2);
        return 2 * root / (1 + root * root);
    }

    private static double[] tabulate(DoubleUnaryOperator ofLlr) {
        return IntStream.rangeClosed(0, CERTAIN)
                .mapToDouble(point -> ofLlr.applyAsDouble(point == CERTAIN ? Double.POSITIVE_INFINITY : point * STEP))
                .toArray();
    }
}
