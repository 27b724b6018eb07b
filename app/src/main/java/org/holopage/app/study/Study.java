package org.holopage.app.study;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Scheme;
import org.holopage.app.capacity.Medium;
import org.holopage.app.study.yaml.YamlWriter;

/**
 * A study that has been checked. Its parts are in full: names as declared, defaults filled in and paths absolute.
 *
 * @param origin the start of the study
 * @param warnings of what was given and has no effect
 */
public record Study(
        String name,
        long seed,
        Choice<Channel> channel,
        List<Entry> schemes,
        CapacitySettings capacity,
        FloorSettings floor,
        EstimateSettings estimate,
        Origin origin,
        List<String> warnings) {
    static final int FORMAT = 1;

    /**
     * One scheme to simulate.
     *
     * @param name unique in the study
     * @param sweep its own or the study's; without one, its waterfall is found
     * @param pixels the constellation that it is sent on, in place of the channel's own
     */
    public record Entry(
            String name, Choice<Scheme> scheme, Optional<Sweep> sweep, StopRule stop, Optional<Setting> pixels) {
        public static final String PIXELS = "pixels";

        public Entry(String name, Choice<Scheme> scheme, Optional<Sweep> sweep, StopRule stop) {
            this(name, scheme, sweep, stop, Optional.empty());
        }
    }

    /** Returns the medium that turns SNR into pages. One that is a part works only in a planner's study. */
    public Medium medium() {
        return capacity.medium();
    }

    public boolean reportsCapacity() {
        return capacity.reported();
    }

    /**
     * Returns the scheme that a user means by a name.
     *
     * @throws InputException if there is none
     */
    public Entry scheme(String typed) {
        List<String> names = schemes.stream().map(Entry::name).toList();
        String name = names.contains(typed)
                ? typed
                : Names.find(typed, names)
                        .orElseThrow(() -> new InputException(
                                origin, "there is no scheme '" + typed + "'. " + Names.suggest(typed, names)));
        return schemes.get(names.indexOf(name));
    }

    /** Tells whether capacity is wanted, and a channel has one. */
    public boolean reportsCapacityOn(Channel built) {
        return capacity.reported() && !estimate.only() && Medium.describes(built);
    }

    /** Returns the study of one scheme on one channel, with nothing that does not bear on its counts. */
    public Study only(Setting channelSetting, Setting scheme) {
        Entry entry = new Entry("task", new Choice<>(Kind.SCHEME, scheme), Optional.empty(), StopRule.DEFAULT);
        return new Study(
                "task",
                seed,
                new Choice<>(Kind.CHANNEL, channelSetting),
                List.of(entry),
                new CapacitySettings(true, medium(), capacity.part()),
                FloorSettings.DEFAULT,
                EstimateSettings.of(true),
                origin,
                List.of());
    }

    /** Returns the study with no scheme after the first. */
    public Study firstSchemeOnly() {
        return with(channel, schemes.stream().limit(1).toList(), capacity);
    }

    /** Returns the study with each path of a file changed. The change is also offered all other words of its parts. */
    public Study withPaths(UnaryOperator<String> change) {
        return with(
                new Choice<>(Kind.CHANNEL, Settings.replace(channel.setting(), change)),
                schemes.stream()
                        .map(entry -> new Entry(
                                entry.name,
                                new Choice<>(Kind.SCHEME, Settings.replace(entry.scheme.setting(), change)),
                                entry.sweep,
                                entry.stop,
                                entry.pixels.map(pixels -> Settings.replace(pixels, change))))
                        .toList(),
                capacity.withPaths(change));
    }

    /** Returns the study with its medium built. */
    public Study withMedium(Context context) {
        return with(channel, schemes, capacity.built(context));
    }

    private Study with(Choice<Channel> otherChannel, List<Entry> otherSchemes, CapacitySettings otherCapacity) {
        return new Study(name, seed, otherChannel, otherSchemes, otherCapacity, floor, estimate, origin, warnings);
    }

    /** Returns another study of the same channel and medium, which estimates what its capacities need. */
    public Study with(
            String otherName,
            long otherSeed,
            List<Entry> otherSchemes,
            FloorSettings otherFloor,
            Optional<Long> estimateFrames) {
        return new Study(
                otherName,
                otherSeed,
                channel,
                otherSchemes,
                capacity,
                otherFloor,
                new EstimateSettings(true, false, estimateFrames, Optional.empty(), Optional.empty(), List.of()),
                origin,
                List.of());
    }

    /** Returns the study with its points estimated in place of being simulated. */
    public Study estimatedOnly() {
        EstimateSettings only =
                new EstimateSettings(true, true, estimate.frames(), estimate.seconds(), estimate.sweep(), List.of());
        return new Study(name, seed, channel, schemes, capacity, floor, only, origin, warnings);
    }

    /** Returns the files that its parts name. */
    public List<Path> files() {
        return Stream.of(
                        Stream.of(channel.setting()),
                        schemes.stream().map(entry -> entry.scheme.setting()),
                        schemes.stream().flatMap(entry -> entry.pixels.stream()),
                        capacity.part().stream().map(Choice::setting))
                .flatMap(parts -> parts)
                .flatMap(Settings::within)
                .filter(setting -> setting instanceof Setting.Scalar)
                .map(setting -> new File(setting.show()))
                .filter(File::isAbsolute)
                .map(File::toPath)
                .distinct()
                .toList();
    }

    /** Returns a study file with the declared defaults written out, which gives the same counts from any folder. */
    public String toYaml() {
        Map<String, Object> study = new LinkedHashMap<>();
        study.put("format", FORMAT);
        study.put("name", name);
        study.put("seed", seed);
        study.put("channel", channel.setting());
        study.put("schemes", schemes.stream().map(Study::plain).toList());
        study.put("capacity", capacity.plain());
        study.put("floor", floor.plain());
        if (!estimate.equals(EstimateSettings.of(floor.inRuns()))) {
            study.put("estimate", estimate.plain());
        }
        return YamlWriter.write(Setting.of(study));
    }

    private static Map<String, Object> plain(Entry entry) {
        Map<String, Object> scheme = new LinkedHashMap<>();
        scheme.put("name", entry.name());
        scheme.putAll(((Setting.Mapping) entry.scheme().setting()).entries());
        entry.pixels().ifPresent(pixels -> scheme.put(Entry.PIXELS, pixels));
        entry.sweep().ifPresent(sweep -> scheme.put("sweep", Map.of(sweep.axis(), sweep.values())));
        scheme.put("stop", entry.stop().plain());
        return scheme;
    }
}
