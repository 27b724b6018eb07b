package org.holopage.app.study;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueType;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.app.study.yaml.Nulls;
import org.holopage.pipeline.catalog.Catalog;

/** Reads a study's schemes: writes out each {@code each}, and gives every scheme a name of its own. */
final class SchemeList {
    static final int MAX_SCHEMES = 200;
    static final ValueType<String> NAME = ValueTypes.scalar(
            "a name of 1 to 200 characters on one line",
            text -> Optional.of(text.strip()).filter(name -> name.matches("\\P{Cc}{1,200}")));

    private final Catalog catalog;
    private final Path base;
    private final Function<Setting, Sweep> sweeps;
    private final Faults faults;
    private final boolean tolerant;
    private final Set<String> names = new HashSet<>();

    /** A scheme with one value of each {@code each} put in, and what that adds to its name. */
    private record Variant(Setting scheme, String suffix) {}

    SchemeList(Catalog catalog, Path base, Function<Setting, Sweep> sweeps, Faults faults, boolean tolerant) {
        this.tolerant = tolerant;
        this.catalog = catalog;
        this.base = base;
        this.sweeps = sweeps;
        this.faults = faults;
    }

    List<Study.Entry> read(Setting setting, Optional<Sweep> sweep, StopRule stop) {
        List<Study.Entry> entries = new ArrayList<>();
        for (Setting item : items(setting)) {
            faults.attempt(item.origin(), () -> entries(item, sweep, stop)).ifPresent(entries::addAll);
            checkCount(entries.size());
        }
        return List.copyOf(entries);
    }

    private List<Study.Entry> entries(Setting item, Optional<Sweep> studySweep, StopRule studyStop) {
        Setting map = item instanceof Setting.Scalar ? new Setting.Mapping(Map.of("type", item), item.origin()) : item;
        Section section = new Section("a scheme", map, "{type: NAME}", faults);
        Optional<String> name = section.value("name", NAME);
        Optional<Sweep> sweep = section.take("sweep", sweeps).or(() -> studySweep);
        StopRule stop =
                section.take("stop", setting -> StopRule.read(setting, faults)).orElse(studyStop);
        Map<String, Setting> each = section.take(
                        "each",
                        setting -> new Section("each", setting, "{rate: [0.7, 0.8]}", faults)
                                .rest()
                                .entries())
                .orElse(Map.of());
        List<Study.Entry> entries = new ArrayList<>();
        for (Variant variant : variants(section.rest(), each)) {
            Optional<Setting> pixels = pixels(variant.scheme());
            Setting own = pixels.isPresent() ? withoutPixels((Setting.Mapping) variant.scheme()) : variant.scheme();
            Optional<Setting> resolved = pixels.flatMap(given -> faults.attempt(
                    given.origin(), () -> catalog.resolve(new Choice<>(Kind.CONSTELLATION, given), base)));
            faults.attempt(item.origin(), () -> resolve(own)).ifPresent(scheme -> {
                String type =
                        Objects.requireNonNull(scheme.entries().get("type")).show();
                String unique = claim(name.orElse(type) + variant.suffix(), name.isPresent(), item.origin());
                entries.add(new Study.Entry(unique, new Choice<>(Kind.SCHEME, scheme), sweep, stop, resolved));
            });
        }
        return entries;
    }

    /** Returns the constellation that a scheme asks for. A plugin's scheme may have a parameter of that name. */
    private Optional<Setting> pixels(Setting scheme) {
        Map<String, Setting> entries = scheme instanceof Setting.Mapping map ? map.entries() : Map.of();
        String type =
                entries.containsKey("type") ? Names.key(entries.get("type").show()) : "";
        boolean taken = catalog.parts().stream()
                .filter(part -> Names.key(part.declaration().name()).equals(type))
                .flatMap(part -> part.declaration().parameters().stream())
                .anyMatch(parameter -> parameter.name().equals(Study.Entry.PIXELS));
        return Optional.ofNullable(entries.get(Study.Entry.PIXELS)).filter(unused -> !taken);
    }

    private static Setting withoutPixels(Setting.Mapping scheme) {
        return new Setting.Mapping(
                Maps.filterKeys(scheme.entries(), key -> !key.equals(Study.Entry.PIXELS)), scheme.origin());
    }

    private Setting.Mapping resolve(Setting scheme) {
        try {
            return catalog.resolve(new Choice<>(Kind.SCHEME, scheme), base);
        } catch (InputException e) {
            if (tolerant
                    && scheme instanceof Setting.Mapping map
                    && map.entries().containsKey("type")) {
                return map;
            }
            throw e;
        }
    }

    private List<Variant> variants(Setting scheme, Map<String, Setting> each) {
        Overrides overrides = new Overrides(catalog);
        List<Variant> variants = List.of(new Variant(scheme, ""));
        for (Map.Entry<String, Setting> axis : each.entrySet()) {
            List<Setting> values = axis.getValue() instanceof Setting.Mapping map
                            && Names.find("step", map.entries().keySet()).isPresent()
                    ? Sweep.range(map, faults).stream()
                            .<Setting>map(value -> new Setting.Scalar(
                                    BigDecimal.valueOf(value)
                                            .stripTrailingZeros()
                                            .toPlainString(),
                                    map.origin()))
                            .toList()
                    : items(axis.getValue());
            checkCount(variants.size() * values.size());
            String label = " " + axis.getKey().substring(axis.getKey().lastIndexOf('.') + 1) + "=";
            variants = variants.stream()
                    .flatMap(variant -> values.stream()
                            .map(value -> new Variant(
                                    Nulls.leaveOut(overrides.set(variant.scheme(), axis.getKey(), value)),
                                    variant.suffix() + label + Nulls.show(value))))
                    .toList();
        }
        return variants;
    }

    private String claim(String name, boolean given, Origin origin) {
        if (given && names.contains(name)) {
            faults.add(origin, "two schemes are named '" + name + "'. Rename one.");
        }
        String unique = name;
        for (int number = 2; !names.add(unique); number++) {
            unique = name + " " + number;
        }
        return unique;
    }

    private static List<Setting> items(Setting setting) {
        List<Setting> items = setting instanceof Setting.Sequence list ? list.items() : List.of(setting);
        if (items.isEmpty() || setting.show().isEmpty()) {
            throw new InputException(setting.origin(), "this list is empty. Give one item or more.");
        }
        return items;
    }

    private static void checkCount(int schemes) {
        if (schemes > MAX_SCHEMES) {
            throw new InputException("there are more than the limit of " + MAX_SCHEMES + " schemes. Split the study.");
        }
    }
}
