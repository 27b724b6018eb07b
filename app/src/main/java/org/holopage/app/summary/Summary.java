package org.holopage.app.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.input.Names;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.app.capacity.LengthLimit;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.container.BundleId;
import org.holopage.app.messages.Numbers;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.results.AxisKeys;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.PageSketch;
import org.holopage.app.results.Results;
import org.holopage.app.statistics.Gaussian;
import org.holopage.app.statistics.Interval;
import org.holopage.app.study.Study;
import org.jspecify.annotations.Nullable;

/** Turns what is known of a study's schemes into its results. */
public final class Summary {
    private final Study study;
    private final Channel channel;
    private final @Nullable ShannonLimit limit;
    private final Map<Integer, LengthLimit> lengthLimits = new HashMap<>();

    public Summary(Study study, Channel channel) {
        this.study = study;
        this.channel = channel;
        limit = study.reportsCapacityOn(channel) ? ShannonLimit.of(study.medium(), channel) : null;
    }

    public Results of(List<SchemeResult> all, int threads, Map<String, String> kernels) {
        List<Results.SchemeInfo> schemes = new ArrayList<>();
        List<Results.Capacity> capacities = new ArrayList<>();
        for (SchemeResult result : all) {
            String noCapacity = null;
            if (limit != null) {
                OperatingPoint point = result.estimates().operatingPoint();
                if (point instanceof OperatingPoint.Known known) {
                    capacities.add(capacity(result, known, limit));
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
                BestRateTable.of(study, channel, schemes, capacities),
                limit,
                limit == null ? null : study.medium(),
                channel.page().map(PageSketch::of).orElse(null),
                all.stream()
                        .flatMap(result -> result.estimates().pageView().stream())
                        .toList(),
                new Results.Environment(Runtime.version().toString(), threads, kernels, bundles),
                notes(),
                List.of());
    }

    /** A measured map has a level of its own, but does not say how many pages it was measured with. */
    private List<String> notes() {
        if (limit == null || channel.fixedLevel().isEmpty()) {
            return List.of();
        }
        double snrDb = channel.fixedLevel().getAsDouble();
        return List.of("The channel's own level, " + Numbers.fixed(snrDb, 2)
                + " dB, is not used in these figures."
                + " If it holds with M pages, give 'capacity: {pages: M, raw_ber: "
                + Numbers.rate(Gaussian.tail(Math.sqrt(2 * Math.pow(10, snrDb / 10)))) + "}'.");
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
                        result.planned().axis(), level.getAsDouble(), plan.rate(), study.medium()))
                .orElse(null);
    }

    private Results.Capacity capacity(SchemeResult result, OperatingPoint.Known point, ShannonLimit shannon) {
        Plan plan = result.plan().orElseThrow();
        long bitsPerPage = plan.bitsPerPage();
        Function<Double, Double> gbit = snrDb -> study.medium().gbit(snrDb, bitsPerPage);
        Optional<Double> low = point.interval().map(Interval::low);
        Optional<Double> high = point.interval().map(Interval::high);
        long pages = study.medium().wholePagesAt(point.snrDb());
        List<RegionLaw> laws =
                pages == 0 ? List.of() : channel.laws(study.medium().snrDb((double) pages));
        return new Results.Capacity(
                result.name(),
                plan.rate(),
                point.snrDb(),
                pages,
                gbit.apply(point.snrDb()),
                Names.key(point.basis().name()),
                gbit.apply(point.snrDb()) / shannon.gbit(),
                bitsPerPage,
                low.orElse(null),
                high.orElse(null),
                high.map(gbit).orElse(null),
                low.map(gbit).orElse(null),
                point.fit().orElse(null),
                point.floor().orElse(null),
                ProjectedCurve.of(result, point, study.medium().targetBer()),
                IntStream.range(0, laws.size())
                        .mapToObj(i -> region(i, laws.get(i), result.estimates().regions()))
                        .toList(),
                EstimatedPoint.NamedBer.ofClasses(
                        plan.pipeline().scheme().format(), result.estimates().classes()),
                point.basis() == OperatingPoint.Basis.ANALYTIC || point.basis() == OperatingPoint.Basis.MEASURED
                        ? null
                        : Names.key(point.limit().name()),
                point.notEstimated().orElse(null),
                lengthLimits
                        .computeIfAbsent(
                                plan.pipeline().scheme().format().length(),
                                length -> LengthLimit.of(study.medium(), channel, length))
                        .gbit(),
                plan.byRate());
    }

    private static Results.RawRegion region(int index, RegionLaw law, List<Estimate.Rate> decoded) {
        Optional<Estimate.Rate> ber = decoded.stream().skip(index).findFirst();
        return new Results.RawRegion(
                Integer.toString(index + 1),
                law.level(),
                law.rawBer(),
                ber.map(Estimate.Rate::value).orElse(null),
                ber.map(Estimate.Rate::low).orElse(null),
                ber.map(Estimate.Rate::high).orElse(null));
    }
}
