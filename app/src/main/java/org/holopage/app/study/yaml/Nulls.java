package org.holopage.app.study.yaml;

import java.util.LinkedHashMap;
import java.util.Map;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;

/** YAML's {@code null} and {@code ~}, which mean that a key is left out. */
public final class Nulls {
    /** A setting has no null of its own, and no file holds this character as it is. */
    private static final String MARK = "\0";

    private Nulls() {}

    /** Tells whether a word is a null where it has no quotes. */
    static boolean isSpelling(String word) {
        return word.matches("~|null|Null|NULL");
    }

    static Setting at(Origin origin) {
        return new Setting.Scalar(MARK, origin);
    }

    public static boolean isNull(Setting setting) {
        return setting instanceof Setting.Scalar word && word.text().equals(MARK);
    }

    public static String show(Setting setting) {
        return setting.show().replace(MARK, "null");
    }

    /**
     * Returns a setting without the keys that are null. The values under {@code each} stay, to be put in first.
     *
     * @throws InputException if a list holds a null
     */
    public static Setting leaveOut(Setting setting) {
        if (setting instanceof Setting.Mapping map) {
            Map<String, Setting> entries = new LinkedHashMap<>(map.entries());
            entries.values().removeIf(Nulls::isNull);
            entries.replaceAll((key, value) -> Names.key(key).equals("each") ? value : leaveOut(value));
            return new Setting.Mapping(entries, map.origin());
        }
        if (setting instanceof Setting.Sequence list) {
            return new Setting.Sequence(
                    list.items().stream().map(Nulls::leaveOut).toList(), list.origin());
        }
        if (isNull(setting)) {
            throw new InputException(setting.origin(), "this item is null. Give it a value, or remove it.");
        }
        return setting;
    }
}
