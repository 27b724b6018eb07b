package org.holopage.app.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueTypes;

/**
 * How error floors are estimated.
 *
 * @param inRuns whether a run estimates them; the command {@code floor} always does
 * @param frames for each estimate, if the user chose
 * @param sweep where to estimate them, besides where capacity needs it
 */
public record FloorSettings(boolean inRuns, Optional<Integer> frames, Optional<Sweep> sweep) {
    static final FloorSettings DEFAULT = new FloorSettings(true, Optional.empty(), Optional.empty());

    private static final int DEFAULT_BITS = 1 << 26;

    public static FloorSettings withFrames(int frames) {
        return new FloorSettings(true, Optional.of(frames), Optional.empty());
    }

    /** Returns the frames for each estimate of a code. By default, a long code gets fewer. */
    public int framesFor(int length) {
        return frames.orElse(Math.max(1024, Math.min(8192, DEFAULT_BITS / length)));
    }

    static FloorSettings read(Setting setting, Function<Setting, Sweep> sweeps, Faults faults) {
        if (Names.find(setting.show(), List.of("true", "false")).isPresent()) {
            return new FloorSettings(ValueTypes.flag().read(setting), Optional.empty(), Optional.empty());
        }
        Section section = new Section("floor", setting, "{frames: 20000}, or be false", faults);
        FloorSettings rule = new FloorSettings(
                true,
                section.value("frames", ValueTypes.integer(512, 10_000_000)),
                section.take("sweep", sweeps.andThen(FloorSettings::overLevels)));
        section.finish();
        return rule;
    }

    /** Returns a sweep, or refuses it if it changes the channel itself. */
    public static Sweep overLevels(Sweep sweep) {
        if (!sweep.setsLevel()) {
            throw new InputException(
                    sweep.origin(),
                    "a floor is estimated against the noise, not against " + sweep.axis()
                            + ". Give the study a line such as 'floor: {sweep: {snr_db: [2, 3]}}'.");
        }
        return sweep;
    }

    Object plain() {
        Map<String, Object> keys = new LinkedHashMap<>();
        frames.ifPresent(count -> keys.put("frames", count));
        sweep.ifPresent(given -> keys.put("sweep", Map.of(given.axis(), given.values())));
        return keys.isEmpty() ? inRuns : keys;
    }
}
