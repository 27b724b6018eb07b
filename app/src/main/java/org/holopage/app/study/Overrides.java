package org.holopage.app.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Parameter;
import org.holopage.app.study.yaml.YamlReader;
import org.holopage.pipeline.catalog.Catalog;

/** Replaces values inside settings, by dotted paths with list positions from 0. */
public final class Overrides {
    private static final String TYPE = "type";

    private final Catalog catalog;

    public Overrides(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Applies the argument of one {@code --set}. */
    Setting apply(Setting root, String assignment) {
        Origin origin = new Origin("--set " + assignment, 0);
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException(origin, "give PATH=VALUE, such as stop.frames=1000.");
        }
        return set(
                root,
                assignment.substring(0, equals),
                YamlReader.read(assignment.substring(equals + 1), line -> origin));
    }

    /**
     * Returns settings in which a path leads to a value. A part on the way may be a bare name, or left to its default.
     */
    public Setting set(Setting root, String path, Setting value) {
        List<String> steps = List.of(path.split("\\.", -1));
        if (steps.contains("") || steps.size() > YamlReader.MAX_DEPTH) {
            throw new InputException(
                    value.origin(), "'" + path + "' is not a path. Join keys and positions with single dots.");
        }
        return set(root, steps, value);
    }

    private Setting set(Setting node, List<String> path, Setting value) {
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (node instanceof Setting.Sequence list) {
            List<Setting> items = new ArrayList<>(list.items());
            if (!step.matches("\\d{1,9}") || Integer.parseInt(step) >= items.size()) {
                throw new InputException(
                        value.origin(),
                        "'" + step + "' is not a position in a list of " + items.size() + ". Positions count from 0.");
            }
            int position = Integer.parseInt(step);
            items.set(position, set(items.get(position), rest, value));
            return new Setting.Sequence(items, node.origin());
        }
        Map<String, Setting> entries =
                new LinkedHashMap<>(node instanceof Setting.Mapping map ? map.entries() : Map.of(TYPE, node));
        String key = Names.find(step, entries.keySet()).orElse(step);
        Setting inner = Optional.ofNullable(entries.get(key))
                .or(() -> defaultOf(entries, key))
                .orElse(new Setting.Mapping(Map.of(), value.origin()));
        entries.put(key, set(inner, rest, value));
        return new Setting.Mapping(entries, node.origin());
    }

    private Optional<Setting> defaultOf(Map<String, Setting> part, String key) {
        String type = Names.find(TYPE, part.keySet())
                .map(part::get)
                .map(Setting::show)
                .orElse("");
        return catalog.parts().stream()
                .filter(candidate -> Names.key(candidate.declaration().name()).equals(Names.key(type)))
                .flatMap(candidate -> Catalog.parameters(candidate.declaration()).stream())
                .filter(parameter -> parameter.name().equals(Names.key(key)))
                .findFirst()
                .flatMap(Parameter::defaultValue);
    }
}
