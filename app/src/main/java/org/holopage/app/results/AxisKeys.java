package org.holopage.app.results;

import com.google.common.base.CaseFormat;
import java.util.Arrays;

/** Keeps the axes of a point apart from its other keys, since both stand side by side in JSON. */
public final class AxisKeys {
    private AxisKeys() {}

    /** Returns the key of an axis in a point. A channel's number is renamed if a point already has that key. */
    public static String of(String axis) {
        return isField(axis, Results.Point.class) || isField(axis, EstimatedPoint.class) ? "channel_" + axis : axis;
    }

    /** Tells whether a key, in snake_case, is a component of a record. */
    public static boolean isField(String key, Class<? extends Record> type) {
        return Arrays.stream(type.getRecordComponents())
                .anyMatch(field -> CaseFormat.LOWER_CAMEL
                        .to(CaseFormat.LOWER_UNDERSCORE, field.getName())
                        .equals(key));
    }
}
