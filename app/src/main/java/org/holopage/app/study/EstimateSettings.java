package org.holopage.app.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueTypes;

/**
 * How error rates are estimated by importance sampling.
 *
 * @param inRuns whether a run estimates them
 * @param only whether the schemes' own points are estimated in place of being simulated
 * @param frames of each estimate, if the user chose
 * @param seconds the most for those frames, if the user chose
 * @param sweep where to estimate, besides where capacity needs it
 * @param skipped the names of the schemes whose capacities a run does not estimate
 */
public record EstimateSettings(
        boolean inRuns,
        boolean only,
        Optional<Long> frames,
        Optional<Double> seconds,
        Optional<Sweep> sweep,
        List<String> skipped) {
    static EstimateSettings of(boolean inRuns) {
        return new EstimateSettings(inRuns, false, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    static EstimateSettings read(Setting setting, Function<Setting, Sweep> sweeps, Faults faults) {
        if (Names.find(setting.show(), List.of("true", "false")).isPresent()) {
            return of(ValueTypes.flag().read(setting));
        }
        Section section = new Section("estimate", setting, "{frames: 1e6}, or be false", faults);
        EstimateSettings settings = new EstimateSettings(
                true,
                section.value("only", ValueTypes.flag()).orElse(false),
                section.value("frames", ValueTypes.count(1, 1_000_000_000_000L)),
                section.value("seconds", ValueTypes.number(0.001, 1e9)),
                section.take("sweep", sweeps),
                section.value("skip", ValueTypes.listOf(ValueTypes.text())).orElse(List.of()));
        section.finish();
        return settings;
    }

    /** Tells whether a run estimates a scheme's capacity. */
    public boolean covers(String scheme) {
        return inRuns && !skipped.contains(scheme);
    }

    /** Returns the points of a scheme that are estimated whatever its capacity needs. */
    public Optional<Sweep> sweepOf(Study.Entry entry) {
        return sweep.or(() -> entry.sweep().filter(unused -> only));
    }

    Object plain() {
        Map<String, Object> keys = new LinkedHashMap<>(only ? Map.of("only", true) : Map.of());
        frames.ifPresent(count -> keys.put("frames", count));
        seconds.ifPresent(limit -> keys.put("seconds", limit));
        sweep.ifPresent(given -> keys.put("sweep", Map.of(given.axis(), given.values())));
        if (!skipped.isEmpty()) {
            keys.put("skip", skipped);
        }
        return keys.isEmpty() ? inRuns : keys;
    }
}
