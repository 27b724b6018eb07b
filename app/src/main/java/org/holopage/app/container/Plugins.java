package org.holopage.app.container;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Part;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The user's bundles in a running container. A jar is taken whole or not at all, and one that is refused leaves a
 * message and nothing else. For one thread.
 */
public final class Plugins {
    private final BundleContext context;
    private final Path cache;
    private final List<Plugin> installed = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private List<Path> places = List.of();

    /**
     * An installed jar.
     *
     * @param copy as it was installed, whatever has become of the jar since
     */
    private record Plugin(Path jar, Path copy, Bundle bundle, BundleId id) {}

    Plugins(BundleContext context, Path cache) {
        this.context = context;
        this.cache = cache;
    }

    /**
     * Replaces the plugins by those in some places.
     *
     * @param chosen each a folder of jars, or one jar
     * @throws InputException if one does not exist
     */
    public void load(List<Path> chosen) {
        for (Path place : chosen) {
            if (!Files.isReadable(place)) {
                throw new InputException(
                        new Origin(place.toString(), 0),
                        "does not exist, or cannot be read. Give --plugins a folder of jars, and build them first.");
            }
        }
        places = List.copyOf(chosen);
        reload();
    }

    /** Installs the jars as they are now. Of two that offer one name, the one that was there before keeps it. */
    public void reload() {
        List<Path> before = installed.stream().map(Plugin::jar).toList();
        uninstall(List.copyOf(installed));
        faults.clear();
        jars().stream()
                .sorted(Comparator.comparing(jar -> !before.contains(jar)))
                .forEach(this::install);
        // Removing a plugin unwires those that import it, so they are looked at afresh.
        for (Optional<Plugin> broken = startAll(); broken.isPresent(); broken = startAll()) {
            uninstall(List.of(broken.get()));
        }
    }

    /** Returns the jars that lie in the chosen places now. */
    public List<Path> jars() {
        return places.stream().flatMap(Plugins::jarsIn).distinct().toList();
    }

    /** Returns one message for each jar that was refused. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Returns copies of the installed jars, which last until the next reload. */
    public List<Path> copies() {
        return installed.stream().map(Plugin::copy).toList();
    }

    /** Returns the jar that a part comes from, if that is a plugin. */
    public Optional<Path> jarOf(Part<?> part) {
        return find(FrameworkUtil.getBundle(part.getClass())).map(Plugin::jar);
    }

    /** Tells whether a bundle is among the plugins. */
    public boolean contains(BundleId id) {
        return installed.stream().anyMatch(plugin -> plugin.id().equals(id));
    }

    Optional<BundleId> idOf(Bundle bundle) {
        return find(bundle).map(Plugin::id);
    }

    private Optional<Plugin> find(Bundle bundle) {
        return installed.stream()
                .filter(plugin -> plugin.bundle().equals(bundle))
                .findFirst();
    }

    /** A folder may go while it is watched, as in {@code mvn clean}. */
    private static Stream<Path> jarsIn(Path place) {
        if (Files.isRegularFile(place)) {
            return Stream.of(place);
        }
        try (Stream<Path> files = Files.list(place)) {
            return files
                    .filter(file -> file.getFileName()
                            .toString()
                            .toLowerCase(Locale.ROOT)
                            .matches("(?s)(?!\\.)(?!.*-(sources|javadoc)\\.jar).*\\.jar"))
                    .filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException e) {
            return Stream.empty();
        }
    }

    private void install(Path jar) {
        Path copy = cache.resolve("plugin-" + installed.size() + ".jar");
        try {
            try (InputStream content = Files.newInputStream(jar)) {
                Files.write(copy, content.readAllBytes());
            }
            BundleId id = PluginChecks.identify(copy);
            Optional<Bundle> twin = Stream.of(context.getBundles())
                    .filter(bundle -> id.name().equals(bundle.getSymbolicName()))
                    .findFirst();
            if (twin.isPresent()) {
                refuse(jar, "it is the bundle " + id.name() + ", and so is " + nameOf(twin.get()) + ". Remove one.");
                return;
            }
            try (InputStream content = Files.newInputStream(copy)) {
                installed.add(new Plugin(jar, copy, context.installBundle("plugin:" + jar, content), id));
            }
        } catch (InputException e) {
            refuse(jar, String.valueOf(e.getMessage()));
        } catch (BundleException e) {
            refuse(jar, "its manifest is not valid (" + PluginChecks.cause(e) + "). Let bnd write it.");
        } catch (IOException e) {
            refuse(jar, "it cannot be read (" + e + "). Check its permissions.");
        }
    }

    /** Starts and checks each plugin in turn, and returns the first that is at fault. */
    private Optional<Plugin> startAll() {
        Map<String, String> owners = new HashMap<>();
        for (Bundle bundle : context.getBundles()) {
            if (find(bundle).isEmpty()) {
                claim(PluginChecks.declarations(bundle, context), nameOf(bundle), owners);
            }
        }
        // A fragment attaches when its host starts.
        for (Plugin plugin : installed.stream()
                .sorted(Comparator.comparing(any -> PluginChecks.isFragment(any.bundle())))
                .toList()) {
            try {
                if (PluginChecks.isFragment(plugin.bundle())) {
                    PluginChecks.checkAttached(
                            plugin.bundle(), context, host -> find(host).isPresent());
                } else {
                    PluginChecks.start(plugin.bundle(), context);
                }
                claim(PluginChecks.declarations(plugin.bundle(), context), nameOf(plugin.bundle()), owners);
            } catch (InputException e) {
                refuse(plugin.jar(), String.valueOf(e.getMessage()));
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    private static void claim(List<Declaration<?>> parts, String claimant, Map<String, String> owners) {
        for (Declaration<?> part : parts) {
            String name = part.kind().name() + " '" + part.name() + "'";
            String owner = owners.putIfAbsent(name, claimant);
            if (owner != null) {
                throw new InputException("the name of its " + name + " is already taken by " + owner + ". Rename it.");
            }
        }
    }

    private String nameOf(Bundle bundle) {
        return find(bundle).map(plugin -> plugin.jar().toString()).orElse("Holopage's own " + bundle.getSymbolicName());
    }

    private void refuse(Path jar, String cause) {
        faults.add("The plugin " + jar + " is left out: " + cause);
    }

    /** Only a refresh makes the framework let go of a bundle's classes. */
    private void uninstall(List<Plugin> plugins) {
        if (plugins.isEmpty()) {
            return;
        }
        for (Plugin plugin : plugins) {
            try {
                plugin.bundle().uninstall();
            } catch (BundleException e) {
                throw new IllegalStateException(plugin.jar() + " cannot be removed", e);
            }
        }
        installed.removeAll(plugins);
        CountDownLatch refreshed = new CountDownLatch(1);
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(null, event -> refreshed.countDown());
        Uninterruptibles.awaitUninterruptibly(refreshed);
    }
}
