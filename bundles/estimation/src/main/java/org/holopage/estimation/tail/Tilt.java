package org.holopage.estimation.tail;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holopage.api.data.RandomStream;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.noise.TiltedBins;

/** Draws each LLR of a word from p(L)·e^(θ·g(L)), normalised. Immutable. */
public final class Tilt {
    final Direction direction;
    final List<TiltedBins> groups;
    private final double theta;

    Tilt(Direction direction, double theta) {
        this.direction = direction;
        this.theta = theta;
        groups = IntStream.range(0, direction.values.length)
                .mapToObj(group -> new TiltedBins(
                        direction.features.noise.ofGroup(group), bin -> theta * direction.values[group][bin]))
                .toList();
    }

    /**
     * Returns √(2·D), where D is the Kullback-Leibler divergence of a tilted word from a true one, in nats. In a long
     * word, that is the number of deviations by which the score has moved.
     */
    public double distance() {
        return Math.sqrt(2
                * Math.max(
                        0,
                        theta * meanScore(direction)
                                - overWord(group -> groups.get(group).logMoment())));
    }

    /** Returns a word's mean score along any direction. */
    double meanScore(Direction along) {
        return overWord(group -> groups.get(group).mean(bin -> along.values[group][bin]));
    }

    private double overWord(IntToDoubleFunction ofBit) {
        double sum = 0;
        for (int group = 0; group < groups.size(); group++) {
            sum += direction.layout().meanCount(group) * ofBit.applyAsDouble(group);
        }
        return sum;
    }

    void drawWord(FrameNoise frame, int word, RandomStream random) {
        frame.drawWord(word, groups, random);
    }

    public FrameNoise draw(RandomStream random) {
        FrameNoise frame = new FrameNoise(direction.features.noise, random);
        for (int word = 0; word < direction.layout().words(); word++) {
            drawWord(frame, word, random);
        }
        return frame;
    }

    /** Returns ln(q/p) of a word with a score. */
    double logRatio(double score, FrameLayout.Slot slot, int word) {
        double log = theta * score;
        for (int group = 0; group < groups.size(); group++) {
            log -= slot.count(word, group) * groups.get(group).logMoment();
        }
        return log;
    }

    /** Returns the tilt with a part of this one's θ. */
    Tilt times(double factor) {
        return new Tilt(direction, factor * theta);
    }

    /** Returns ln of how much likelier a frame of one word is under this tilt than under another of its direction. */
    public double logRatioTo(Tilt other, FrameNoise frame) {
        double score = direction.score(frame, 0);
        return logRatio(score, frame.slot(), 0) - other.logRatio(score, frame.slot(), 0);
    }

    /** Returns a copy of a frame of one word, in which about so large a part of the bits is drawn anew. */
    public FrameNoise redraw(FrameNoise frame, double part, RandomStream random) {
        FrameNoise copy = frame.copy();
        int length = direction.layout().wordLength();
        for (int left = (int) Math.ceil(part * length); left > 0; left--) {
            int index = random.nextInt(length);
            copy.drawBit(index, groups.get(frame.slot().groupOf(index)), random);
        }
        return copy;
    }
}
