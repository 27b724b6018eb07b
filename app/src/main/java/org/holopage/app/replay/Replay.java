package org.holopage.app.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.container.Container;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.ReplayResults;
import org.holopage.app.store.SavedFailures;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;
import org.holopage.pipeline.FailedFrame;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Worker;

/** Makes a run's failed frames again from their batch numbers, and gives them to the decoders of a changed study. */
public final class Replay {
    private static final int WRONG_BITS_LISTED = 64;

    private final Side original;
    private final Side changed;

    /** A study, which keeps the scheme that it built last. */
    private static final class Side {
        final Study study;
        final Planner planner;
        Map<String, Plan> last = Map.of();

        Side(Container container, Study study) {
            this.study = study;
            planner = new Planner(container, study);
        }

        Plan plan(SavedFailures point) {
            Study.Entry entry = study.scheme(point.scheme());
            Optional<Sweep> varying = entry.sweep().filter(sweep -> !sweep.setsLevel());
            return varying.map(sweep -> planner.plan(entry, sweep, point.value()))
                    .orElseGet(() -> base(entry.name()));
        }

        Plan base(String name) {
            Plan plan = Optional.ofNullable(last.get(name)).orElseGet(() -> planner.plan(study.scheme(name)));
            last = Map.of(name, plan);
            return plan;
        }
    }

    /** Takes the study that was run, and the same with other decoders. */
    public Replay(Container container, Study original, Study changed) {
        this.original = new Side(container, original);
        this.changed = new Side(container, changed);
    }

    /** Tells whether a point's scheme is still made of the code and the files that it was simulated with. */
    public boolean isUnchanged(SavedFailures point) {
        return original.base(point.scheme()).key().equals(point.key());
    }

    /**
     * Replays at most so many of a point's failures.
     *
     * @param each gets every frame as it was received
     * @throws InputException if the changed scheme does not write the same words
     */
    public ReplayResults.Point run(SavedFailures point, int most, Consumer<FailedFrame> each) {
        Plan plan = original.plan(point);
        Pipeline pipeline = plan.pipeline();
        double level = original.study
                .scheme(point.scheme())
                .sweep()
                .map(sweep -> SweepPosition.of(
                                sweep,
                                point.value(),
                                pipeline.channel(),
                                plan.rate(),
                                original.planner.study().medium())
                        .level())
                .orElse(point.value());
        Pipeline other = changed.plan(point).pipeline();
        Codec codec = other.scheme().open();
        Worker worker = pipeline.newWorker();
        List<ReplayResults.Frame> frames = new ArrayList<>();
        for (long batch : point.batches()) {
            long count = Math.min(pipeline.batchFrames(), point.frames() - batch * pipeline.batchFrames());
            if (frames.size() < most && count > 0) {
                List<FailedFrame> failures = worker.failures(level, plan.seed(), batch, (int) count).stream()
                        .limit((long) most - frames.size())
                        .toList();
                frames.addAll(decode(failures, codec, other.scheme().format(), point.scheme()));
                failures.forEach(each);
            }
        }
        return new ReplayResults.Point(
                point.scheme(), Map.of(point.axis(), point.value()), point.frameErrors(), frames);
    }

    private static List<ReplayResults.Frame> decode(
            List<FailedFrame> failures, Codec codec, FrameFormat format, String scheme) {
        InputException otherWords = new InputException("with these changes, '" + scheme
                + "' no longer writes the words that failed. Change only its decoder.");
        List<Frame> frames =
                Stream.generate(() -> new Frame(format)).limit(failures.size()).toList();
        for (int i = 0; i < frames.size(); i++) {
            FailedFrame failure = failures.get(i);
            if (failure.payload().length() != format.payloadBits()
                    || failure.sent().length() != format.length()) {
                throw otherWords;
            }
            failure.payload().copyTo(0, frames.get(i).payload(), 0, format.payloadBits());
            failure.received().copyTo(0, frames.get(i).received(), 0, format.length());
        }
        codec.encode(frames);
        if (IntStream.range(0, frames.size())
                .anyMatch(i -> !frames.get(i).sent().equals(failures.get(i).sent()))) {
            throw otherWords;
        }
        codec.decode(frames);
        return IntStream.range(0, frames.size())
                .mapToObj(i -> outcome(failures.get(i), frames.get(i)))
                .toList();
    }

    private static ReplayResults.Frame outcome(FailedFrame before, Frame after) {
        return new ReplayResults.Frame(
                before.number(),
                before.bitErrors(),
                (int) wrong(after.decodedPayload(), after.payload()).count(),
                after.outcome().converged(),
                after.outcome().iterations(),
                wrong(after.decodedWord(), after.sent())
                        .limit(WRONG_BITS_LISTED)
                        .boxed()
                        .toList());
    }

    private static IntStream wrong(Decision decision, Bits truth) {
        return IntStream.range(0, truth.length()).filter(bit -> (decision.errors(truth, bit >>> 6) >>> bit & 1) != 0);
    }
}
