package org.holopage.app.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueType;
import org.holopage.api.input.ValueTypes;

/**
 * When to stop simulating a point: at whichever limit comes first. Frames are met exactly, and the others at the end of
 * a batch.
 *
 * @param frameErrors {@link #NO_LIMIT} for none
 * @param frames {@link #NO_LIMIT} for none
 * @param seconds of wall time; infinite for none
 */
public record StopRule(long frameErrors, long frames, double seconds) {
    public static final long NO_LIMIT = Long.MAX_VALUE;
    public static final StopRule DEFAULT = new StopRule(100, 1_000_000, 20);

    private static final ValueType<Long> COUNT = ValueTypes.count(1, 1_000_000_000_000_000L);
    private static final String EXAMPLE = "{frame_errors: 100, frames: 1e6, seconds: 20}";

    public static StopRule afterFrames(long frames) {
        return new StopRule(NO_LIMIT, frames, Double.POSITIVE_INFINITY);
    }

    static StopRule read(Setting setting, Faults faults) {
        Section section = new Section("stop", setting, EXAMPLE, faults);
        if (section.rest().entries().values().stream().allMatch(StopRule::isInfinite)) {
            throw new InputException("stop sets no limit, so a point would never end. Give one of " + EXAMPLE + ".");
        }
        StopRule rule = new StopRule(
                limit(section, "frame_errors", COUNT, NO_LIMIT),
                limit(section, "frames", COUNT, NO_LIMIT),
                limit(section, "seconds", ValueTypes.number(0.001, 1e9), Double.POSITIVE_INFINITY));
        section.finish();
        return rule;
    }

    private static <V> V limit(Section section, String key, ValueType<V> type, V none) {
        Setting given = section.rest().entries().get(key);
        return (given != null && isInfinite(given) ? section.take(key, unused -> none) : section.value(key, type))
                .orElse(none);
    }

    private static boolean isInfinite(Setting limit) {
        return limit.show().matches("(?i)\\+?\\.?inf");
    }

    /** Returns the limits in words. */
    public String text() {
        List<String> limits = new ArrayList<>();
        plain().forEach((key, limit) -> limits.add(
                new BigDecimal(limit.toString()).stripTrailingZeros().toPlainString() + " " + key.replace('_', ' ')));
        return String.join(" or ", limits) + (limits.size() == 1 ? ", with no other limit" : ", whichever comes first");
    }

    /** Returns the limits as a study gives them. */
    public Map<String, Number> plain() {
        Map<String, Number> limits = new LinkedHashMap<>();
        limits.put("frame_errors", frameErrors);
        limits.put("frames", frames);
        limits.put("seconds", seconds);
        limits.values().removeIf(limit -> limit.longValue() == NO_LIMIT);
        return limits;
    }
}
