package org.holopage.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.estimate.Sums;

/**
 * The counts of one or more batches. A bit that is wrong or left erased is an error.
 *
 * @param payload errors over the whole payload
 * @param undetectedFrameErrors wrong frames that the decoder vouched for
 * @param iterations summed over all frames
 * @param extraWork passes over the graph that an improved decoder added to those, summed over all frames
 * @param worstWork the most passes, iterations and extra work together, that one frame took
 * @param regions in the channel's order
 * @param classes in the order of the frame format's classes
 * @param failedBatches the first few that held a wrong frame, ascending; their numbers suffice to make the frames again
 * @param sums of frames that were drawn for an estimate
 */
public record Tally(
        Errors payload,
        long undetectedFrameErrors,
        long iterations,
        long extraWork,
        long worstWork,
        List<Region> regions,
        List<Errors> classes,
        List<Long> failedBatches,
        Sums sums) {
    private static final int FAILED_BATCHES_KEPT = 50;

    /**
     * Errors among some payload bits of each frame.
     *
     * @param bitErrorSquares the sum over frames of the squared number of bit errors, which gives the BER's interval
     */
    public record Errors(long frames, long frameErrors, long bits, long bitErrors, double bitErrorSquares) {
        Errors plus(Errors other) {
            return new Errors(
                    frames + other.frames,
                    frameErrors + other.frameErrors,
                    bits + other.bits,
                    bitErrors + other.bitErrors,
                    bitErrorSquares + other.bitErrorSquares);
        }
    }

    /**
     * Errors among all the code bits stored in a region, before and after decoding.
     *
     * @param frameErrors frames with a wrong bit there after decoding
     * @param bitErrorSquares as in {@link Errors}
     */
    public record Region(long bits, long rawBitErrors, long bitErrors, long frameErrors, double bitErrorSquares) {
        public Region(long bits, long rawBitErrors, long bitErrors) {
            this(bits, rawBitErrors, bitErrors, 0, 0);
        }

        Region plus(Region other) {
            return new Region(
                    bits + other.bits,
                    rawBitErrors + other.rawBitErrors,
                    bitErrors + other.bitErrors,
                    frameErrors + other.frameErrors,
                    bitErrorSquares + other.bitErrorSquares);
        }
    }

    public Tally {
        regions = List.copyOf(regions);
        classes = List.copyOf(classes);
        failedBatches = List.copyOf(failedBatches);
        // A journal may be older than this key.
        sums = Objects.requireNonNullElse(sums, Sums.NONE);
    }

    public Tally(
            Errors payload,
            long undetectedFrameErrors,
            long iterations,
            long extraWork,
            long worstWork,
            List<Region> regions,
            List<Errors> classes,
            List<Long> failedBatches) {
        this(
                payload,
                undetectedFrameErrors,
                iterations,
                extraWork,
                worstWork,
                regions,
                classes,
                failedBatches,
                Sums.NONE);
    }

    /** Returns the counts of an estimate's frames. */
    public static Tally of(Sums sums) {
        Errors frames = new Errors((long) sums.get(Sums.FRAMES), (long) sums.get(Sums.FAILURES), 0, 0, 0);
        return new Tally(frames, 0, 0, 0, 0, List.of(), List.of(), List.of(), sums);
    }

    /** Returns the counts of no frames. */
    public static Tally empty(int regions, int classes) {
        Errors none = new Errors(0, 0, 0, 0, 0);
        return new Tally(
                none,
                0,
                0,
                0,
                0,
                Collections.nCopies(regions, new Region(0, 0, 0)),
                Collections.nCopies(classes, none),
                List.of());
    }

    /** Returns the errors that decoding left in a region. */
    public Errors errorsIn(int region) {
        Region counts = regions.get(region);
        return new Errors(payload.frames, counts.frameErrors, counts.bits, counts.bitErrors, counts.bitErrorSquares);
    }

    public Tally plus(Tally other) {
        return new Tally(
                payload.plus(other.payload),
                undetectedFrameErrors + other.undetectedFrameErrors,
                iterations + other.iterations,
                extraWork + other.extraWork,
                Math.max(worstWork, other.worstWork),
                IntStream.range(0, regions.size())
                        .mapToObj(i -> regions.get(i).plus(other.regions.get(i)))
                        .toList(),
                IntStream.range(0, classes.size())
                        .mapToObj(i -> classes.get(i).plus(other.classes.get(i)))
                        .toList(),
                Stream.concat(failedBatches.stream(), other.failedBatches.stream())
                        .sorted()
                        .limit(FAILED_BATCHES_KEPT)
                        .toList(),
                sums.plus(other.sums));
    }
}
