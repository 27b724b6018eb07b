package org.holopage.estimation;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.tail.Annealing;
import org.holopage.estimation.tail.Boundary;
import org.holopage.estimation.tail.TiltMixture;

/**
 * How the last round shares out the frames of a batch.
 *
 * @param tilts with the frames that they get
 * @param setFrames with a trapping set tilted
 * @param annealing present in the far tail of a waterfall
 * @param framesPerSample roughly, for each effective sample
 * @param plainShare how many plain frames one frame is worth, in finding a failure on a set that was not listed
 */
record BatchPlan(
        Optional<TiltMixture> tilts,
        int tiltFrames,
        int setFrames,
        Optional<Annealing> annealing,
        double framesPerSample,
        double plainShare) {
    /** Roulette leaves a part of these to decode, which should still fill the decoder. */
    private static final int BITS = 1 << 22;

    private static final int MOST_FRAMES = 1024;

    /** Neither tilts nor sets get less, since the pilots may be far off. */
    private static final double LEAST_SHARE = 0.06;

    /**
     * The usual variance of a frame's weighted error, over the square of the FER: in a floor, and at best in a tail.
     */
    private static final double FLOOR_VARIANCE = 225;

    private static final double TAIL_VARIANCE = 30;

    /** A real tail's variance exceeds the model's by about so many times that. */
    private static final double TAIL_EXCESS = 6;

    /** From this variance of the best tilt on, annealing does better. */
    private static final double ANNEAL_ABOVE = 300;

    /** So it does under this FER if a floor is near, which makes the tail heavier than the model has it. */
    private static final double ANNEAL_BELOW_FER = 1e-5;

    /** A floor whose FER is over this for each bit of a frame comes within reach of weak tilts. */
    private static final double WITHIN_REACH = 2e-12;

    /** They then get this part of the frames, to find the failures on sets that were not listed. */
    private static final double BETWEEN_SHARE = 0.6;

    /** They find such a failure about this many times as often as plain frames would. */
    private static final double BETWEEN_GAIN = 3;

    private static final double WEAK_SHARE = 0.15;

    static BatchPlan ofFloor(FrameLayout layout) {
        return new BatchPlan(Optional.empty(), 0, usualFrames(layout), Optional.empty(), FLOOR_VARIANCE, 0);
    }

    /** {@code floor} is roughly the FER on trapping sets, and 0 if there are none. */
    static BatchPlan of(FrameLayout layout, Boundary boundary, double floor) {
        double ofTail = boundary.roughFer() * Math.sqrt(TAIL_VARIANCE + boundary.leastVariance());
        double ofFloor = floor * Math.sqrt(FLOOR_VARIANCE);
        // Neyman's allocation: frames in proportion to each part's deviation.
        double setShare =
                floor == 0 ? 0 : Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, ofFloor / (ofFloor + ofTail)));
        double between = floor > WITHIN_REACH * layout.scheme().format().length() ? BETWEEN_SHARE : 0;
        double tiltShare = between + (1 - between) * (1 - setShare);
        boolean hard =
                boundary.leastVariance() > ANNEAL_ABOVE || (between > 0 && boundary.roughFer() < ANNEAL_BELOW_FER);
        Optional<Annealing> annealing = hard && ofTail > ofFloor && layout.words() == 1
                ? Optional.of(Annealing.from(boundary))
                : Optional.empty();
        int frames = annealing.map(Annealing::frames).orElse(usualFrames(layout));
        int tiltFrames = (int) Math.round(tiltShare * frames);
        double fer = boundary.roughFer() + floor;
        double variance = FastMath.pow((ofTail + ofFloor) / fer, 2)
                + TAIL_EXCESS * boundary.leastVariance() * FastMath.pow(boundary.roughFer() / fer, 2)
                + (between > 0 ? floor / BETWEEN_GAIN / fer / fer : 0);
        return new BatchPlan(
                Optional.of(new TiltMixture(boundary, between / tiltShare, WEAK_SHARE * (1 - between / tiltShare))),
                tiltFrames,
                frames - tiltFrames,
                annealing,
                Math.min(variance, 1 / fer),
                BETWEEN_GAIN * between / (annealing.isPresent() ? 2 : 1));
    }

    private static int usualFrames(FrameLayout layout) {
        return BatchDecoder.FRAMES
                * Math.max(
                        1, Math.min(MOST_FRAMES, BITS / layout.scheme().format().length()) / BatchDecoder.FRAMES);
    }

    int frames() {
        return tiltFrames + setFrames + annealing.map(Annealing::frames).orElse(0);
    }
}
