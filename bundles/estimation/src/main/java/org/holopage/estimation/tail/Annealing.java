package org.holopage.estimation.tail;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.RandomStream;

/**
 * The way from a tilt at which frames fail now and then down to the channel's own noise. Immutable.
 *
 * @param tilts falling, and the last is no tilt at all
 * @param distance of the first
 * @param roots frames that are drawn at the first tilt
 * @param population failures that are carried from tilt to tilt
 * @param moves of each failure at each tilt between the first and the last
 */
public record Annealing(List<Tilt> tilts, double distance, int roots, int population, int moves) {
    /** The first tilt lies this far short of the boundary, where about one frame in forty fails. */
    private static final double DEVIATIONS_SHORT = 2;

    private static final int STEPS = 32;

    /** A failure takes about a hundred moves to forget its score. With too few, rare heavy weights carry the sum. */
    private static final int MOVES = 8;

    private static final double LEAST_REDRAWN = 0.04;

    /** So many failures of one population are worth about one independent failure. */
    private static final double FAILURES_PER_SAMPLE = 4;

    /** Decoders of short words take up to 64 at once. */
    private static final int LANES = 64;

    private static final int FEWEST_FAILURES = 16;
    private static final int POPULATION_BITS = 1 << 18;

    public static Annealing from(Boundary boundary) {
        Direction direction = boundary.half().direction;
        int population = Integer.highestOneBit(Math.max(
                FEWEST_FAILURES,
                Math.min(
                        LANES,
                        POPULATION_BITS / direction.layout().scheme().format().length())));
        double distance = Math.max(0, boundary.half().distance() - DEVIATIONS_SHORT / boundary.correlation());
        int roots = LANES * (int) Math.ceil(population / boundary.failingAt(distance) / LANES);
        Tilt first = direction.atDistance(distance);
        return new Annealing(
                IntStream.rangeClosed(0, STEPS)
                        .mapToObj(step -> first.times(1 - (double) step / STEPS))
                        .toList(),
                distance,
                roots,
                population,
                MOVES);
    }

    /** Returns the frames that are decoded on the way. */
    public int frames() {
        return roots + (STEPS - 1) * moves * population;
    }

    /**
     * Returns the part of a failure's bits to draw anew in one move. The further it lies out in the tail, the smaller a
     * change it survives.
     */
    public double redrawnPart(int step, RandomStream random) {
        double deviations = DEVIATIONS_SHORT + distance * step / STEPS;
        return Math.max(LEAST_REDRAWN, 2 / (1 + deviations * deviations))
                * FastMath.pow(2, 2 * random.nextDouble() - 1);
    }

    /** Returns roughly how many independent failures one population is worth. */
    public double effectiveSamples() {
        return population / FAILURES_PER_SAMPLE;
    }
}
