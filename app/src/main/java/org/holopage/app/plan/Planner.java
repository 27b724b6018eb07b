package org.holopage.app.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Scheme;
import org.holopage.app.capacity.ClosedForms;
import org.holopage.app.container.BundleId;
import org.holopage.app.container.Container;
import org.holopage.app.messages.Failures;
import org.holopage.app.messages.FatalException;
import org.holopage.app.messages.Numbers;
import org.holopage.app.study.Overrides;
import org.holopage.app.study.Settings;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.catalog.Assembly;
import org.holopage.pipeline.catalog.Catalog;

/** Builds a study's channel and schemes from the container's parts. */
public final class Planner {
    /** The study's paths are already absolute. */
    private static final Path NO_BASE = Path.of("");

    private final Container container;
    private final Catalog catalog;
    private final Study study;
    private final Built built;
    private final List<Path> mediumFiles;

    /** By the constellation that a scheme names. */
    private final Map<String, Built> withPixels = new ConcurrentHashMap<>();

    /** A channel, and what went into it. */
    private record Built(Setting setting, Channel channel, Assembly assembly) {}

    /** A scheme and its interleaver, which may not have built a matrix or an encoder yet. */
    public record Parts(Scheme scheme, Interleaver interleaver, Channel channel) {}

    /** Builds the study's channel and medium. */
    public Planner(Container container, Study study) {
        this.container = container;
        catalog = container.catalog();
        try {
            built = build(study.channel().setting());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new FatalException(
                    "the channel failed: "
                            + pluginsBehind(Stream.of(study.channel().setting())) + Failures.describe(e),
                    e);
        }
        Assembly ofMedium = new Assembly(catalog, NO_BASE).on(built.channel());
        this.study = study.withMedium(ofMedium);
        mediumFiles = ofMedium.filesUsed();
    }

    public Channel channel() {
        return built.channel();
    }

    /** Builds the study's channel with one of its numbers changed. */
    Channel channel(Study.Entry entry, Sweep sweep, double value) {
        return varied(entry, sweep, value).channel();
    }

    /** Creates a scheme on the study's channel, and places its frames only if that decides between candidates. */
    public Parts parts(Study.Entry entry) {
        Built on = channelOf(entry);
        Assembly assembly = on.assembly().on(on.channel());
        Scheme asked = assembly.create(entry.scheme());
        return new Parts(
                asked.candidates().isEmpty() ? asked : plan(entry).pipeline().scheme(),
                assembly.interleaverOf(entry.scheme()),
                on.channel());
    }

    /** Builds a scheme on the study's channel. */
    public Plan plan(Study.Entry entry) {
        return plan(entry, channelOf(entry));
    }

    /** Builds a scheme on the study's channel with one of its numbers changed. */
    public Plan plan(Study.Entry entry, Sweep sweep, double value) {
        return plan(entry, varied(entry, sweep, value));
    }

    /** Returns the study, with its medium built. */
    public Study study() {
        return study;
    }

    public <S> Optional<S> service(Class<S> type) {
        return container.service(type);
    }

    /** Returns a short name for all the code that a service runs on. */
    public String codeOf(Object service) {
        return CountsKey.of(container.bundlesBehind(List.of(service)));
    }

    private Built channelOf(Study.Entry entry) {
        return entry.pixels()
                .map(pixels ->
                        withPixels.computeIfAbsent(pixels.show(), unused -> changed(built, Study.Entry.PIXELS, pixels)))
                .orElse(built);
    }

    private Built varied(Study.Entry entry, Sweep sweep, double value) {
        return changed(channelOf(entry), sweep.axis(), new Setting.Scalar(Numbers.plain(value), sweep.origin()));
    }

    private Built changed(Built channel, String key, Setting value) {
        Setting setting = new Overrides(catalog).set(channel.setting(), key, value);
        return build(catalog.resolve(new Choice<>(Kind.CHANNEL, setting), NO_BASE));
    }

    private Built build(Setting setting) {
        Assembly assembly = new Assembly(catalog, NO_BASE);
        return new Built(setting, assembly.create(new Choice<>(Kind.CHANNEL, setting)), assembly);
    }

    private Plan plan(Study.Entry entry, Built on) {
        Channel channel = on.channel();
        Assembly assembly = on.assembly().on(channel);
        Scheme asked = assembly.create(entry.scheme());
        Interleaver interleaver = assembly.interleaverOf(entry.scheme());
        Pipeline pipeline = Pipeline.of(channel, asked, interleaver);
        List<Scheme> candidates = asked.candidates();
        List<ClosedForms.AtRate> byRate = List.of();
        if (!candidates.isEmpty()) {
            if (channel.axis() != Axis.SNR_DB) {
                throw new InputException("the scheme that stores most is chosen by SNR, and this channel's axis is "
                        + channel.axis().key() + ". Give a number in place of 'best'.");
            }
            if (candidates
                    .get(0)
                    .closedForm(pipeline.channel(), pipeline.placement())
                    .isEmpty()) {
                throw new InputException("no formula ranks the codes where a frame has bits that share a pixel's noise."
                        + " Give a number in place of 'best', or use a page with the matched interleaver.");
            }
            ClosedForms.Ranking ranking =
                    ClosedForms.best(candidates, pipeline.channel(), pipeline.placement(), study.medium());
            pipeline = Pipeline.of(channel, ranking.best(), interleaver);
            byRate = ranking.tried();
        }
        List<BundleId> bundles = container.bundlesBehind(assembly.partsUsed());
        Map<String, String> files = Stream.concat(assembly.filesUsed().stream(), mediumFiles.stream())
                .distinct()
                .collect(Collectors.toMap(Path::toString, CountsKey::hash));
        String key = CountsKey.of(
                study.seed(),
                on.setting(),
                entry.scheme().setting(),
                pipeline.scheme().format().payloadBits(),
                bundles,
                files);
        UnaryOperator<String> packed =
                text -> files.containsKey(text) ? Plan.recipePath(Path.of(text), files.get(text)) : text;
        String recipe = study.only(on.setting(), entry.scheme().setting())
                .withPaths(packed)
                .toYaml();
        return new Plan(
                key,
                pipeline,
                study.seed(),
                recipe,
                interleaver,
                List.copyOf(pipeline.scheme().notes()),
                bundles,
                files.entrySet().stream()
                        .collect(Collectors.toMap(file -> Path.of(file.getKey()), Map.Entry::getValue)),
                bundles.stream().anyMatch(container.plugins()::contains),
                byRate);
    }

    /** Returns all that a scheme's plan depends on, apart from the content of bundles and files. */
    String request(Study.Entry entry) {
        return study.only(built.setting(), entry.scheme().setting()).toYaml()
                + entry.pixels().map(Setting::show).orElse("");
    }

    public Setting channelSetting() {
        return built.setting();
    }

    /** Puts what a scheme threw into one line, and logs the whole of it. */
    public String describeFailure(Study.Entry entry, Throwable thrown) {
        System.getLogger(Planner.class.getName()).log(System.Logger.Level.DEBUG, entry.name() + " failed.", thrown);
        return pluginsBehind(Stream.concat(
                        Stream.of(entry.scheme().setting(), study.channel().setting()), entry.pixels().stream()))
                + Failures.describe(thrown);
    }

    /** Returns the start of a message that names the plugins behind some parts, if there are any. */
    private String pluginsBehind(Stream<Setting> parts) {
        Set<String> named = parts.flatMap(Settings::within)
                .flatMap(setting -> setting instanceof Setting.Mapping map
                        ? Stream.ofNullable(map.entries().get("type"))
                        : Stream.empty())
                .map(Setting::show)
                .collect(Collectors.toSet());
        String jars = catalog.parts().stream()
                .filter(part -> named.contains(part.declaration().name()))
                .flatMap(part -> container.plugins().jarOf(part).stream())
                .map(Path::toString)
                .distinct()
                .collect(Collectors.joining(" and "));
        return jars.isEmpty() ? "" : "with the plugin " + jars + ": ";
    }
}
