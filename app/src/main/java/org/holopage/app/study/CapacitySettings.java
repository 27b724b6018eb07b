package org.holopage.app.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Kind;
import org.holopage.app.capacity.Medium;
import org.holopage.pipeline.catalog.Catalog;

/**
 * A study's {@code capacity}.
 *
 * @param reported false if the user turned capacity off. The medium still turns a sweep of pages into SNRs
 * @param part that gives the medium, in full. Without one, it is the power law of the keys beside the target
 */
public record CapacitySettings(boolean reported, Medium medium, Optional<Choice<RecordingMedium>> part) {
    static final CapacitySettings DEFAULT = new CapacitySettings(true, Medium.REFERENCE, Optional.empty());

    private static final String TARGET = "target_ber";
    private static final String MEDIUM = "medium";
    private static final String PAGES = "pages";
    private static final String RAW_BER = "raw_ber";
    private static final String EXPONENT = "exponent";
    private static final List<String> POWER_LAW = List.of(PAGES, RAW_BER, EXPONENT);

    static CapacitySettings read(Setting setting, Catalog catalog, Path base, Faults faults) {
        if (Names.find(setting.show(), List.of("true", "false")).isPresent()) {
            return new CapacitySettings(ValueTypes.flag().read(setting), Medium.REFERENCE, Optional.empty());
        }
        Section section = new Section("capacity", setting, "{target_ber: 1e-12}, or be false", faults);
        double target = section.value(TARGET, ValueTypes.number(1e-30, 0.1)).orElse(Medium.REFERENCE.targetBer());
        Optional<Setting.Mapping> part = section.take(
                MEDIUM, given -> catalog.resolve(new Choice<>(Kind.MEDIUM, withKeysOf(section, given, catalog)), base));
        Medium medium = part.map(given -> ofPart(target, given, faults)).orElseGet(() -> powerLaw(target, section));
        section.finish();
        return new CapacitySettings(true, medium, part.map(given -> new Choice<>(Kind.MEDIUM, given)));
    }

    /** The power law's keys keep their place beside the medium, which gets them as its own. */
    private static Setting withKeysOf(Section capacity, Setting medium, Catalog catalog) {
        Setting whole = medium;
        for (String key : POWER_LAW) {
            Setting before = whole;
            whole = capacity.take(key, value -> {
                        if (before instanceof Setting.Mapping map
                                && Names.find(key, map.entries().keySet()).isPresent()) {
                            throw new InputException(
                                    "'" + key + "' is given both in the medium and beside it. Remove one.");
                        }
                        return new Overrides(catalog).set(before, key, value);
                    })
                    .orElse(before);
        }
        return whole;
    }

    private static Medium ofPart(double target, Setting.Mapping part, Faults faults) {
        String type = Objects.requireNonNull(part.entries().get("type")).show();
        Medium numbers = part.entries().size() == 1 + POWER_LAW.size()
                        && part.entries().keySet().containsAll(POWER_LAW)
                ? powerLaw(target, new Section(MEDIUM, part, "", faults))
                : new Medium(target, 0, 0, 0);
        return new Medium(target, numbers.pages(), numbers.rawBer(), numbers.exponent(), type, null, null);
    }

    private static Medium powerLaw(double target, Section section) {
        Medium reference = Medium.REFERENCE;
        return new Medium(
                target,
                section.value(PAGES, ValueTypes.integer(1, 1_000_000_000)).orElse(reference.pages()),
                section.value(RAW_BER, ValueTypes.number(1e-15, 0.4)).orElse(reference.rawBer()),
                section.value(EXPONENT, ValueTypes.number(1.1, 10)).orElse(reference.exponent()));
    }

    /** Returns the settings with their part built, if they have one. */
    public CapacitySettings built(Context context) {
        return new CapacitySettings(
                reported, part.map(context::create).map(medium::with).orElse(medium), part);
    }

    CapacitySettings withPaths(UnaryOperator<String> change) {
        return new CapacitySettings(
                reported,
                medium,
                part.map(given -> new Choice<>(Kind.MEDIUM, Settings.replace(given.setting(), change))));
    }

    Object plain() {
        return !reported
                ? false
                : new TreeMap<>(part.<Map<String, Object>>map(
                                given -> Map.of(TARGET, medium.targetBer(), MEDIUM, given.setting()))
                        .orElseGet(() -> Map.of(
                                TARGET, medium.targetBer(),
                                PAGES, medium.pages(),
                                RAW_BER, medium.rawBer(),
                                EXPONENT, medium.exponent())));
    }
}
