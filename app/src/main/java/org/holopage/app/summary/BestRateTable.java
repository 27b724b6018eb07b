package org.holopage.app.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.Setting;
import org.holopage.app.capacity.Medium;
import org.holopage.app.results.Results;
import org.holopage.app.study.Study;

/** Finds the schemes that send one code at several rates, and which of those rates is best for each page count. */
final class BestRateTable {
    private BestRateTable() {}

    /** Schemes share a code if they differ in nothing but their rate, and carry the same payload. */
    static List<Results.BestRates> of(
            Study study,
            Function<String, Channel> channelOfScheme,
            List<Results.SchemeInfo> schemes,
            List<Results.Capacity> capacities) {
        Map<List<Object>, List<Results.Capacity>> families = new LinkedHashMap<>();
        for (Results.Capacity capacity : capacities) {
            int index =
                    schemes.stream().map(Results.SchemeInfo::scheme).toList().indexOf(capacity.scheme());
            Integer payload = schemes.get(index).payloadBits();
            if (payload != null && study.schemes().get(index).scheme().setting() instanceof Setting.Mapping given) {
                Map<String, String> rest = new TreeMap<>();
                given.entries().forEach((key, value) -> rest.put(key, value.show()));
                if (rest.remove("rate") != null) {
                    families.computeIfAbsent(
                                    List.of(
                                            rest,
                                            payload,
                                            study.schemes().get(index).pixels().map(Setting::show)),
                                    key -> new ArrayList<>())
                            .add(capacity);
                }
            }
        }
        return families.values().stream()
                .filter(family -> family.stream()
                                .collect(Collectors.groupingBy(Results.Capacity::rate))
                                .size()
                        > 1)
                .map(family -> rates(
                        family,
                        study.medium(),
                        channelOfScheme.apply(family.get(0).scheme())))
                .toList();
    }

    private static Results.BestRates rates(List<Results.Capacity> family, Medium medium, Channel channel) {
        List<Results.RateStep> steps = new ArrayList<>();
        long covered = 0;
        for (Results.Capacity row : family.stream()
                .sorted(Comparator.comparingDouble(Results.Capacity::rate).reversed())
                .toList()) {
            if (row.pages() > covered) {
                double limit = channel.capacity(medium.snrDb((double) row.pages()));
                steps.add(new Results.RateStep(
                        row.scheme(),
                        row.rate(),
                        covered + 1,
                        row.pages(),
                        (covered + 1) * (row.bitsPerPage() / 1e9),
                        row.gbit(),
                        row.basis(),
                        limit,
                        limit * row.pages() * channel.page().orElseThrow().pixels() / 1e9));
                covered = row.pages();
            }
        }
        return new Results.BestRates(
                family.stream().map(Results.Capacity::scheme).toList(), steps);
    }
}
