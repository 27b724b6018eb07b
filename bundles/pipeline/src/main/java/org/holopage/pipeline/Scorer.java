package org.holopage.pipeline;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.jspecify.annotations.Nullable;

/** Compares what was read with what was written. */
final class Scorer {
    private final FrameFormat format;
    private final Placement placement;
    private final int regionCount;
    private final Decision raw;
    private final long[] zeros;

    @Inject
    Scorer(FrameFormat format, Placement placement) {
        this.format = format;
        this.placement = placement;
        regionCount = placement.page().regions().regionCount();
        raw = new Decision(format.length());
        zeros = new Bits(Math.max(format.length(), format.payloadBits())).words();
    }

    /** Counts each region's errors before decoding, which may overwrite what was received. */
    long[] rawErrors(List<Frame> frames, int[] slots) {
        long[] errors = new long[regionCount];
        for (int i = 0; i < frames.size(); i++) {
            frames.get(i).received().decide(raw);
            placement.regions(slots[i]).countErrors(raw, frames.get(i).sent(), errors);
        }
        return errors;
    }

    Tally tally(long batch, List<Frame> frames, int[] slots, long[] rawErrors) {
        long[] regionBits = new long[regionCount];
        long[] regionErrors = new long[regionCount];
        long[] regionFailures = new long[regionCount];
        double[] regionSquares = new double[regionCount];
        long undetected = 0;
        long iterations = 0;
        long extraWork = 0;
        long worstWork = 0;
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            RegionMap regions = placement.regions(slots[i]);
            if (!isExact(frame.decodedWord(), frame.sent())) {
                long[] errors = new long[regionCount];
                regions.countErrors(frame.decodedWord(), frame.sent(), errors);
                for (int region = 0; region < regionCount; region++) {
                    regionErrors[region] += errors[region];
                    regionFailures[region] += Long.signum(errors[region]);
                    regionSquares[region] += (double) errors[region] * errors[region];
                }
            }
            for (int region = 0; region < regionCount; region++) {
                regionBits[region] += regions.size(region);
            }
            iterations += frame.outcome().iterations();
            extraWork += frame.outcome().extraWork();
            worstWork = Math.max(
                    worstWork, frame.outcome().iterations() + frame.outcome().extraWork());
            if (frame.outcome().converged() && errors(frame.decodedPayload(), frame.payload(), null) > 0) {
                undetected++;
            }
        }
        Tally.Errors payload = count(frames, Frame::decodedPayload, null);
        if (payload.frameErrors() > 0) {
            frames.stream()
                    .filter(frame -> payloadErrors(frame) > 0)
                    .findFirst()
                    .ifPresent(Scorer::checkBeliefs);
        }
        return new Tally(
                payload,
                undetected,
                iterations,
                extraWork,
                worstWork,
                IntStream.range(0, regionCount)
                        .mapToObj(region -> new Tally.Region(
                                regionBits[region],
                                rawErrors[region],
                                regionErrors[region],
                                regionFailures[region],
                                regionSquares[region]))
                        .toList(),
                IntStream.range(0, format.classes().size())
                        .mapToObj(index -> count(
                                frames,
                                frame -> frame.reading(index),
                                format.classes().get(index).members()))
                        .toList(),
                payload.frameErrors() > 0 ? List.of(batch) : List.of());
    }

    /** NaN would pass for a decision, and a faulty decoder for a poor one. One failed frame of a batch shows it. */
    private static void checkBeliefs(Frame frame) {
        for (int bit = 0; bit < frame.received().length(); bit++) {
            if (Float.isNaN(frame.received().get(bit))) {
                throw new IllegalStateException("the decoder left NaN as the belief of bit " + bit);
            }
        }
    }

    /** Counts the errors among some payload bits, or among all if {@code members} is null. */
    private Tally.Errors count(List<Frame> frames, Function<Frame, Decision> reading, @Nullable Bits members) {
        long failed = 0;
        long sum = 0;
        double squares = 0;
        for (Frame frame : frames) {
            int errors = errors(reading.apply(frame), frame.payload(), members);
            failed += Integer.signum(errors);
            sum += errors;
            squares += (double) errors * errors;
        }
        long size = members == null ? format.payloadBits() : members.weight();
        return new Tally.Errors(frames.size(), failed, size * frames.size(), sum, squares);
    }

    int payloadErrors(Frame frame) {
        return errors(frame.decodedPayload(), frame.payload(), null);
    }

    private int errors(Decision decision, Bits truth, @Nullable Bits members) {
        if (isExact(decision, truth)) {
            return 0;
        }
        int errors = 0;
        for (int word = 0; word < truth.words().length; word++) {
            errors += Long.bitCount(decision.errors(truth, word) & (members == null ? -1 : members.words()[word]));
        }
        return errors;
    }

    /** Most frames have no error, and the JDK compares arrays far faster than they can be counted. */
    private boolean isExact(Decision decision, Bits truth) {
        long[] erased = decision.erased().words();
        return decision.bits().equals(truth) && Arrays.equals(erased, 0, erased.length, zeros, 0, erased.length);
    }
}
