package org.holopage.app.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.Names;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.container.BundleId;
import org.holopage.app.messages.Numbers;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.AxisKeys;
import org.holopage.app.results.PageSketch;
import org.holopage.app.results.Results;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;
import org.jspecify.annotations.Nullable;

/** Turns what is known of a study's schemes into its results. */
public final class Summary {
    private final Study study;
    private final Channel channel;
    private final Optional<CapacityRows> rows;

    public Summary(Study study, Channel channel) {
        this.study = study;
        this.channel = channel;
        rows = Optional.of(channel)
                .filter(study::reportsCapacityOn)
                .map(unused -> new CapacityRows(study.medium(), channel));
    }

    public Results of(List<SchemeResult> all, int threads, Map<String, String> kernels) {
        List<Results.SchemeInfo> schemes = new ArrayList<>();
        List<Results.Capacity> capacities = new ArrayList<>();
        for (SchemeResult result : all) {
            String noCapacity = null;
            if (rows.isPresent()) {
                OperatingPoint point = result.estimates().operatingPoint();
                if (point instanceof OperatingPoint.Known known) {
                    capacities.add(rows.get().of(result, known));
                } else {
                    noCapacity = ((OperatingPoint.Unknown) point).reason();
                }
            }
            schemes.add(scheme(result, noCapacity));
        }
        List<BundleId> bundles = all.stream()
                .flatMap(result -> result.plan().stream())
                .flatMap(plan -> plan.bundles().stream())
                .distinct()
                .sorted(Comparator.comparing(BundleId::name))
                .toList();
        return new Results(
                Results.FORMAT,
                study.name(),
                study.seed(),
                schemes,
                all.stream().flatMap(PointRates::of).toList(),
                all.stream()
                        .flatMap(result -> result.estimates().points().stream())
                        .toList(),
                all.stream()
                        .flatMap(result -> result.estimates().floors().stream())
                        .toList(),
                capacities,
                BestRateTable.of(study, name -> channelOf(name, all), schemes, capacities),
                rows.map(CapacityRows::limit).orElse(null),
                rows.isEmpty() ? null : study.medium(),
                channel.page()
                        .map(page -> PageSketch.of(page, channel.bitsPerPixel()))
                        .orElse(null),
                all.stream()
                        .flatMap(result -> result.estimates().pageView().stream())
                        .toList(),
                new Results.Environment(Runtime.version().toString(), threads, kernels, bundles),
                Stream.concat(ownLevel().stream(), extrapolations()).toList(),
                List.of());
    }

    private static Channel channelOf(String scheme, List<SchemeResult> all) {
        return all.stream()
                .filter(result -> result.name().equals(scheme))
                .flatMap(result -> result.plan().stream())
                .findFirst()
                .orElseThrow()
                .pipeline()
                .channel();
    }

    /** A measured map has a level of its own, but does not say how many pages it was measured with. */
    private List<String> ownLevel() {
        if (rows.isEmpty() || channel.fixedLevel().isEmpty() || !study.medium().isPowerLaw()) {
            return List.of();
        }
        double snrDb = channel.fixedLevel().getAsDouble();
        return List.of("The channel's own level, " + Numbers.fixed(snrDb, 2)
                + " dB, is not used in these figures."
                + " If it holds with M pages, give 'capacity: {pages: M, raw_ber: "
                + Numbers.rate(Gaussian.tail(Math.sqrt(2 * Math.pow(10, snrDb / 10)))) + "}'.");
    }

    /** Each capacity tells of its own. */
    private Stream<String> extrapolations() {
        RecordingMedium medium = study.medium().law();
        Stream<String> ofLimit = rows.stream()
                .map(known -> known.limit().pages())
                .filter(pages -> medium.extrapolates((double) pages))
                .map(pages -> "The Shannon limit's " + pages
                        + " pages lie outside what was measured, so the medium is extrapolated for it.");
        Stream<String> ofSweeps = Stream.of(
                        study.schemes().stream().flatMap(entry -> entry.sweep().stream()),
                        study.estimate().sweep().stream(),
                        study.floor().sweep().stream())
                .flatMap(sweeps -> sweeps)
                .filter(sweep -> sweep.axis().equals(Sweep.PAGES))
                .flatMap(sweep -> sweep.values().stream())
                .filter(medium::extrapolates)
                .distinct()
                .map(pages -> "The medium is extrapolated for the points at " + Numbers.plain(pages) + " pages.");
        return Stream.concat(ofLimit, ofSweeps);
    }

    private Results.SchemeInfo scheme(SchemeResult result, @Nullable String noCapacity) {
        Map<String, Double> stages = new LinkedHashMap<>();
        result.sweep().stageSeconds().forEach((stage, seconds) -> stages.put(Names.key(stage.name()), seconds));
        Optional<FrameFormat> format =
                result.plan().map(plan -> plan.pipeline().scheme().format());
        return new Results.SchemeInfo(
                result.name(),
                AxisKeys.of(result.planned().axis()),
                format.map(FrameFormat::rate).orElse(null),
                format.map(FrameFormat::length).orElse(null),
                format.map(FrameFormat::payloadBits).orElse(null),
                onAxis(result, result.estimates().thresholdAndLimit().threshold()),
                onAxis(result, result.estimates().thresholdAndLimit().shannonLimit()),
                result.notes(),
                noCapacity,
                result.failure().orElse(null),
                stages,
                result.plan().map(plan -> plan.key()).orElse(null));
    }

    private @Nullable Double onAxis(SchemeResult result, OptionalDouble level) {
        return result.plan()
                .filter(unused -> level.isPresent())
                .map(plan -> SweepPosition.valueOn(
                        result.planned().axis(), level.getAsDouble(), plan.pixelRate(), study.medium()))
                .orElse(null);
    }
}
