package org.holopage.app.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.app.capacity.LengthLimit;
import org.holopage.app.capacity.Medium;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.capacity.ReadRate;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.plan.Plan;
import org.holopage.app.results.EstimatedPoint;
import org.holopage.app.results.RegionName;
import org.holopage.app.results.Results;
import org.holopage.app.statistics.Interval;

/** Turns operating points into what the schemes store. */
final class CapacityRows {
    private final Medium medium;
    private final ShannonLimit limit;

    /** By a scheme's own pixels, and for the second by its length too. */
    private final Map<String, ShannonLimit> limits = new HashMap<>();

    private final Map<List<Object>, LengthLimit> lengthLimits = new HashMap<>();

    CapacityRows(Medium medium, Channel channel) {
        this.medium = medium;
        limit = ShannonLimit.of(medium, channel);
    }

    /** Returns the limit of the study's own channel. */
    ShannonLimit limit() {
        return limit;
    }

    Results.Capacity of(SchemeResult result, OperatingPoint.Known point) {
        Plan plan = result.plan().orElseThrow();
        Channel channel = plan.pipeline().channel();
        Optional<String> pixels = result.planned().entry().pixels().map(Setting::show);
        Optional<Double> ownLimit =
                pixels.map(key -> limits.computeIfAbsent(key, unused -> ShannonLimit.of(medium, channel))
                        .gbit());
        int length = plan.pipeline().scheme().format().length();
        long bitsPerPage = plan.bitsPerPage();
        Function<Double, Double> gbit = snrDb -> medium.gbit(snrDb, bitsPerPage);
        Optional<Double> low = point.interval().map(Interval::low);
        Optional<Double> high = point.interval().map(Interval::high);
        long pages = medium.wholePagesAt(point.snrDb());
        List<RegionLaw> laws = pages == 0 ? List.of() : channel.laws(medium.snrDb((double) pages));
        return new Results.Capacity(
                result.name(),
                plan.rate(),
                point.snrDb(),
                pages,
                gbit.apply(point.snrDb()),
                Names.key(point.basis().name()),
                gbit.apply(point.snrDb()) / ownLimit.orElse(limit.gbit()),
                bitsPerPage,
                low.orElse(null),
                high.orElse(null),
                high.map(gbit).orElse(null),
                low.map(gbit).orElse(null),
                point.fit().orElse(null),
                point.floor().orElse(null),
                ProjectedCurve.of(result, point, medium.targetBer()),
                IntStream.range(0, laws.size())
                        .mapToObj(i -> region(
                                RegionName.of(i, channel.labelBits()),
                                laws.get(i),
                                result.estimates().regions().stream().skip(i).findFirst()))
                        .toList(),
                EstimatedPoint.NamedBer.ofClasses(
                        plan.pipeline().scheme().format(), result.estimates().classes()),
                point.basis() == OperatingPoint.Basis.ANALYTIC || point.basis() == OperatingPoint.Basis.MEASURED
                        ? null
                        : Names.key(point.limit().name()),
                point.notEstimated().orElse(null),
                lengthLimits
                        .computeIfAbsent(List.of(pixels, length), unused -> LengthLimit.of(medium, channel, length))
                        .gbit(),
                plan.byRate(),
                ownLimit.orElse(null),
                medium.law().readSeconds().stream()
                        .mapToObj(seconds -> ReadRate.gbps(bitsPerPage, seconds))
                        .findFirst()
                        .orElse(null),
                ReadRate.curve(medium, point.snrDb(), bitsPerPage),
                medium.law().extrapolates((double) pages));
    }

    private static Results.RawRegion region(RegionName name, RegionLaw law, Optional<Estimate.Rate> ber) {
        return new Results.RawRegion(
                name.name(),
                law.level(),
                law.rawBer(),
                ber.map(Estimate.Rate::value).orElse(null),
                ber.map(Estimate.Rate::low).orElse(null),
                ber.map(Estimate.Rate::high).orElse(null),
                name.pageRegion(),
                name.labelBit());
    }
}
