package org.holopage.estimation.tail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.RandomStream;
import org.holopage.estimation.noise.FrameNoise;

/**
 * Tilts along one direction, from none to the best. The weak ones bound every weight, and find the failures that lie
 * between waterfall and floor. Immutable.
 */
public final class TiltMixture {
    /** The tilts lie at least this many deviations apart. */
    private static final double STEP = 1.2;

    private static final int MOST_WEAKER = 8;

    /** Failures on sets too many to list are the likeliest under tilts of about so many deviations. */
    private static final double[] BETWEEN = {1.3, 2.6};

    private final Tilt plain;
    private final List<Component> components = new ArrayList<>();

    /** Each word of the frame is tilted with some probability, and is otherwise left as it is. */
    private record Component(Tilt tilt, double probability, double share) {}

    /**
     * Mixes tilts. Under an outer code, one word or all of them may be to blame.
     *
     * @param betweenShare of the frames, for the failures between waterfall and floor
     * @param weakShare of the frames, for all the tilts under the best alike
     */
    public TiltMixture(Boundary boundary, double betweenShare, double weakShare) {
        Direction direction = boundary.half().direction;
        int words = direction.layout().words();
        double best = words == 1 ? boundary.bestDistance() : boundary.half().distance();
        int weaker = (int) Math.max(1, Math.min(MOST_WEAKER, best / STEP));
        double weak = words == 1 ? weakShare : (1 - betweenShare) * weaker / (weaker + 1);
        plain = direction.atDistance(0);
        double[] probabilities = DoubleStream.iterate(
                        1.0 / words, probability -> probability < 3, probability -> 3 * probability)
                .map(probability -> Math.min(1, probability))
                .distinct()
                .toArray();
        for (int step = 0; step <= weaker; step++) {
            Tilt tilt = direction.atDistance(best * step / weaker);
            double share = step == weaker ? 1 - betweenShare - weak : weak / weaker;
            for (double probability : probabilities) {
                components.add(new Component(tilt, probability, share / probabilities.length));
            }
        }
        for (double distance : BETWEEN) {
            components.add(new Component(
                    direction.atDistance(Math.min(best, distance)), 1.0 / words, betweenShare / BETWEEN.length));
        }
    }

    public FrameNoise draw(RandomStream random) {
        int chosen = 0;
        for (double left = random.nextDouble() - components.get(0).share;
                left > 0 && chosen < components.size() - 1;
                left -= components.get(chosen).share) {
            chosen++;
        }
        Component component = components.get(chosen);
        FrameNoise frame = new FrameNoise(plain.direction.features.noise, random);
        for (int word = 0; word < plain.direction.layout().words(); word++) {
            (random.nextDouble() < component.probability ? component.tilt : plain).drawWord(frame, word, random);
        }
        return frame;
    }

    /** Returns ln(q/p) of a frame. */
    public double logRatio(FrameNoise frame) {
        double[] scores = IntStream.range(0, plain.direction.layout().words())
                .mapToDouble(word -> plain.direction.score(frame, word))
                .toArray();
        double total = Double.NEGATIVE_INFINITY;
        for (Component component : components) {
            double log = FastMath.log(component.share);
            for (int word = 0; word < scores.length; word++) {
                log += logOfSum(
                        FastMath.log(component.probability) + component.tilt.logRatio(scores[word], frame.slot(), word),
                        FastMath.log1p(-component.probability));
            }
            total = logOfSum(total, log);
        }
        return total;
    }

    private static double logOfSum(double first, double second) {
        double larger = Math.max(first, second);
        return Double.isInfinite(larger) ? larger : larger + FastMath.log1p(FastMath.exp(-Math.abs(first - second)));
    }
}
