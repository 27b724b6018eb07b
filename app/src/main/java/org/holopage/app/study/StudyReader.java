package org.holopage.app.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.app.study.yaml.Nulls;
import org.holopage.pipeline.catalog.Catalog;

/** Checks a study against the installed parts, without building any. All its faults are reported together. */
public final class StudyReader {
    private static final String CHANNEL = "channel";
    private static final String EXAMPLE = "'schemes:' with a list of schemes";

    private final Catalog catalog;
    private final String defaultName;
    private final Path base;
    private final boolean tolerant;
    private final Faults faults = new Faults();

    private StudyReader(Catalog catalog, String defaultName, Path base, boolean tolerant) {
        this.catalog = catalog;
        this.defaultName = defaultName;
        this.base = base;
        this.tolerant = tolerant;
    }

    /**
     * Reads a study. It may have no schemes, which only some commands need.
     *
     * @param assignments each {@code PATH=VALUE}, applied in order
     * @throws InputException with all the faults found
     */
    public static Study read(StudyText text, List<String> assignments, Catalog catalog) {
        return read(text, assignments, catalog, false);
    }

    /**
     * Reads a study whose plugins may be missing.
     *
     * @param tolerant whether a scheme that the parts refuse is kept as it was written, to fail when it is built
     */
    public static Study read(StudyText text, List<String> assignments, Catalog catalog, boolean tolerant) {
        return read(text.parse(), text.name(), text.base(), assignments, catalog, tolerant);
    }

    /**
     * Reads a study that a command has put together.
     *
     * @param name for a study that gives none
     * @param base the folder that its paths are relative to
     */
    public static Study read(
            Setting study, String name, Path base, List<String> assignments, Catalog catalog, boolean tolerant) {
        StudyReader reader = new StudyReader(catalog, name, base, tolerant);
        return reader.study(reader.overridden(study, assignments));
    }

    private Setting overridden(Setting written, List<String> assignments) {
        Overrides overrides = new Overrides(catalog);
        Setting root = withChannel(written);
        for (String assignment : assignments) {
            Setting before = root;
            root = faults.attempt(Origin.UNKNOWN, () -> withChannel(overrides.apply(before, assignment)))
                    .orElse(before);
        }
        return root;
    }

    private Setting withChannel(Setting written) {
        Setting root = Nulls.leaveOut(written);
        return new Section("a study", root, EXAMPLE, faults).has(CHANNEL)
                ? root
                : new Overrides(catalog).set(root, CHANNEL, Examples.defaultChannel());
    }

    private Study study(Setting root) {
        Section study = new Section("a study", root, EXAMPLE, faults);
        study.take("format", StudyReader::format);
        String name = study.value("name", SchemeList.NAME).orElse(defaultName);
        long seed = study.value("seed", ValueTypes.count(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L);
        Optional<Setting.Mapping> channel =
                study.take(CHANNEL, setting -> catalog.resolve(new Choice<>(Kind.CHANNEL, setting), base));
        Function<Setting, Sweep> sweeps = setting -> Sweep.read(setting, channel.map(this::parametersOf), faults);
        Optional<Sweep> sweep = study.take("sweep", sweeps);
        Optional<StopRule> stop = study.take("stop", setting -> StopRule.read(setting, faults));
        SchemeList list = new SchemeList(catalog, base, sweeps, faults, tolerant);
        List<Study.Entry> schemes = study.take(
                        "schemes", setting -> list.read(setting, sweep, stop.orElse(StopRule.DEFAULT)))
                .orElse(List.of());
        CapacitySettings capacity = study.take(
                        "capacity", setting -> CapacitySettings.read(setting, catalog, base, faults))
                .orElse(CapacitySettings.DEFAULT);
        FloorSettings floor = study.take("floor", setting -> FloorSettings.read(setting, sweeps, faults))
                .orElse(FloorSettings.DEFAULT);
        EstimateSettings estimate = study.take("estimate", setting -> EstimateSettings.read(setting, sweeps, faults))
                .orElse(EstimateSettings.of(floor.inRuns()));
        study.finish(this::placeOf);
        faults.throwIfAny();
        return new Study(
                name,
                seed,
                new Choice<>(Kind.CHANNEL, channel.orElseThrow()),
                schemes,
                capacity,
                floor,
                estimate,
                root.origin(),
                Stream.of(
                                unused("sweep", sweep, schemes.stream().flatMap(entry -> entry.sweep().stream())),
                                unused("stop", stop, schemes.stream().map(Study.Entry::stop)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static <T> Optional<String> unused(String key, Optional<T> given, Stream<T> used) {
        return given.filter(value -> used.noneMatch(value::equals))
                .map(value -> "The study's " + key
                        + " has no effect, since each scheme has its own. To change one of those, give --set schemes.0."
                        + key + "=...");
    }

    /** Tells where a key belongs that a scheme would take. */
    private String placeOf(String key) {
        boolean ofScheme = catalog.parts().stream()
                .filter(part -> part.declaration().kind().equals(Kind.SCHEME))
                .flatMap(part -> Catalog.parameters(part.declaration()).stream())
                .anyMatch(parameter -> parameter.name().equals(key));
        return ofScheme ? "It belongs in a scheme, as schemes.0." + key + ". " : "";
    }

    private static int format(Setting setting) {
        if (!setting.show().equals(Integer.toString(Study.FORMAT))) {
            throw new InputException("this study is in format " + setting.show() + ", and this Holopage reads format "
                    + Study.FORMAT + ". Use a newer Holopage, or correct the number.");
        }
        return Study.FORMAT;
    }

    private List<String> parametersOf(Setting.Mapping channel) {
        String type = Objects.requireNonNull(channel.entries().get("type")).show();
        return catalog.parts().stream()
                .filter(part -> part.declaration().kind().equals(Kind.CHANNEL)
                        && part.declaration().name().equals(type))
                .flatMap(part -> part.declaration().parameters().stream())
                .map(Parameter::name)
                .toList();
    }
}
