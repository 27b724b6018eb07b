package org.holopage.app.best;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.input.Origin;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.app.results.Results;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.study.FloorSettings;
import org.holopage.app.study.StopRule;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;

/** Puts together the study that measures a search's winner, with limits that suit its length. None is in seconds. */
public final class BestStudy {
    private static final long POINT_BITS = 1 << 28;

    /** With so many frames for a point, the waterfall that a run finds by itself spans the two decades of a fit. */
    private static final int AMPLE_FRAMES = 10_000;

    private static final int FEWEST_FRAMES = 1280;
    private static final int MOST_FRAMES = 100_000;

    /** With fewer, the points lie about so far apart in Q⁻¹(FER), down to where a few frames fail. */
    private static final double STEP = 0.7;

    private static final int LAST_ERRORS = 2;

    /** The winner decodes slowly, so its estimates get half the usual frames. A longer frame gets only its floor. */
    private static final long ESTIMATE_BITS = 1L << 31;

    private static final long MOST_ESTIMATED_FRAMES = 1 << 20;
    private static final int LONGEST_ESTIMATED = 1 << 17;

    private BestStudy() {}

    static Study of(Study given, SearchSetup setup, Standing winner, Optional<Standing> baseline) {
        List<Study.Entry> schemes = Stream.concat(
                        Stream.of(entry("best " + winner.family().name(), winner, setup)),
                        baseline.stream()
                                .map(other -> entry(
                                        (other.family().equals(winner.family()) ? "baseline " : "best ")
                                                + other.family().name(),
                                        other,
                                        setup)))
                .toList();
        int length = winner.format().length();
        Optional<Long> frames = given.estimate()
                .frames()
                .or(() -> Optional.of(Math.min(MOST_ESTIMATED_FRAMES, ESTIMATE_BITS / length))
                        .filter(unused -> length <= LONGEST_ESTIMATED));
        return given.with(
                "best",
                given.seed(),
                schemes,
                FloorSettings.withFrames(given.floor().framesFor(length)),
                frames);
    }

    private static Study.Entry entry(String name, Standing standing, SearchSetup setup) {
        long frames = standing.waterfall().isEmpty()
                ? FEWEST_FRAMES
                : Math.max(
                        standing.floor().isPresent() ? FEWEST_FRAMES : AMPLE_FRAMES,
                        Math.min(MOST_FRAMES, POINT_BITS / standing.format().length()));
        Optional<Sweep> sweep = standing.waterfall()
                .filter(unused -> frames < AMPLE_FRAMES)
                .map(line -> {
                    double last = Gaussian.inverseTail((double) LAST_ERRORS / frames);
                    int steps = (int) Math.round(last / STEP);
                    return new Sweep(
                            Axis.SNR_DB.key(),
                            IntStream.rangeClosed(0, steps)
                                    .mapToObj(step -> line.at(last * (step + 0.3) / (steps + 0.3)))
                                    .toList(),
                            Origin.UNKNOWN);
                });
        return new Study.Entry(
                name,
                new Choice<>(Kind.SCHEME, setup.resolve(standing.proposal()).scheme()),
                sweep,
                new StopRule(frames < AMPLE_FRAMES ? 20 : 100, frames, Double.POSITIVE_INFINITY));
    }

    /** Returns the study with more frames and a further point for each scheme whose points gave no capacity. */
    public static Study deeper(Study study, Results results) {
        return study.with(
                study.name(),
                study.seed(),
                study.schemes().stream()
                        .map(entry -> results.capacity().stream()
                                        .anyMatch(row -> row.scheme().equals(entry.name()))
                                ? entry
                                : deeper(entry))
                        .toList(),
                study.floor(),
                study.estimate().frames());
    }

    private static Study.Entry deeper(Study.Entry entry) {
        StopRule stop = entry.stop();
        return new Study.Entry(
                entry.name(),
                entry.scheme(),
                entry.sweep().map(sweep -> {
                    List<Double> values = sweep.values();
                    double step = (values.get(values.size() - 1) - values.get(0)) / (values.size() - 1) / 2;
                    return new Sweep(
                            sweep.axis(),
                            Stream.of(
                                            List.of(values.get(0) - step),
                                            values,
                                            List.of(values.get(values.size() - 1) + step))
                                    .flatMap(List::stream)
                                    .map(value -> Math.rint(1e4 * value) / 1e4)
                                    .toList(),
                            sweep.origin());
                }),
                new StopRule(stop.frameErrors(), 2 * stop.frames(), stop.seconds()));
    }
}
