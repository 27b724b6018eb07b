package org.holopage.app.study.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns YAML into settings that know their lines. It works on the parser's events, so limits apply as it reads. */
public final class YamlReader {
    public static final int MAX_DEPTH = 50;
    /** Counted with aliases written out, which keeps a few lines from standing for millions. */
    static final int MAX_VALUES = 200_000;

    private final Iterator<Event> events;
    private final IntFunction<Origin> origins;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int deepest;

    private record Anchored(Setting setting, int values, int depth) {}

    private YamlReader(String text, IntFunction<Origin> origins) {
        this.events = new Parse(
                        LoadSettings.builder().setBufferSize(text.length() + 2).build())
                .parseString(text)
                .iterator();
        this.origins = origins;
    }

    /**
     * Reads one document. An empty one is an empty map.
     *
     * @param origins gives the place of a line, counted from 1
     */
    public static Setting read(String text, IntFunction<Origin> origins) {
        try {
            return new YamlReader(text, origins).document();
        } catch (MarkedYamlEngineException e) {
            String opened = e.getContextMark()
                    .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw new InputException(
                    origins.apply(line(e.getProblemMark())),
                    "this is not valid YAML: " + e.getProblem() + opened
                            + (text.contains("\u00a0")
                                    ? ". It holds no-break spaces, as pasted text may. Replace them by plain ones."
                                    : ". Indent with spaces, close each bracket, and quote text with a colon."));
        } catch (YamlEngineException e) {
            throw new InputException(
                    origins.apply(0), "this is not valid YAML: " + e.getMessage() + ". Save it as plain text.");
        }
    }

    private Setting document() {
        Setting root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent node) {
                Setting document = node(node, origin(node), 0);
                if (document.show().isEmpty()) {
                    continue;
                }
                if (root != null) {
                    throw new InputException(
                            origin(node), "a second YAML document starts here. Keep one study in a file.");
                }
                root = document;
            }
        }
        return root != null ? root : new Setting.Mapping(Map.of(), origins.apply(1));
    }

    private Setting node(NodeEvent event, Origin origin, int depth) {
        if (event instanceof AliasEvent alias) {
            String name = alias.getAlias().getValue();
            Anchored target = anchors.get(name);
            if (target == null) {
                throw new InputException(
                        origin, "*" + name + " refers to nothing. Put &" + name + " on an earlier value.");
            }
            count(target.values(), depth + target.depth(), origin);
            return target.setting();
        }
        int before = values;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, depth, origin);
        Setting setting = event instanceof ScalarEvent scalar
                ? scalar(scalar, origin)
                : event instanceof MappingStartEvent ? mapping(origin, depth) : sequence(origin, depth);
        event.getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(setting, values - before, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return setting;
    }

    private static Setting scalar(ScalarEvent event, Origin origin) {
        return event.isPlain() && event.getTag().isEmpty() && Nulls.isSpelling(event.getValue())
                ? Nulls.at(origin)
                : new Setting.Scalar(event.getValue(), origin);
    }

    private Setting sequence(Origin origin, int depth) {
        List<Setting> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(node((NodeEvent) event, origin(event), depth + 1));
        }
        return new Setting.Sequence(items, origin);
    }

    private Setting mapping(Origin origin, int depth) {
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            // A value stands on the line of its key, even where it starts on the next.
            Origin at = origin(event);
            String key = Nulls.show(node((NodeEvent) event, at, depth + 1));
            if (entries.put(key, node((NodeEvent) events.next(), at, depth + 1)) != null) {
                throw new InputException(at, "'" + key + "' is given twice. Remove one.");
            }
        }
        return new Setting.Mapping(entries, origin);
    }

    private void count(int more, int depth, Origin origin) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw new InputException(origin, "values are nested more than " + MAX_DEPTH + " deep. Check the brackets.");
        }
        if (values > MAX_VALUES) {
            throw new InputException(
                    origin,
                    "there are more than " + MAX_VALUES + " values, with aliases written out. Split the study.");
        }
    }

    private Origin origin(Event event) {
        return origins.apply(line(event.getStartMark()));
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(0);
    }
}
