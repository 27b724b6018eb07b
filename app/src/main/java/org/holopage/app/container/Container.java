package org.holopage.app.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.holopage.api.part.Part;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.catalog.Catalog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** An embedded Apache Felix. Its system bundle exports the API, so the host and the bundles share those classes. */
public final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 5000;

    private final Path cache;
    private final Framework framework;
    private final Plugins plugins;
    private final Map<Long, BundleId> ids = new ConcurrentHashMap<>();
    private final List<BundleId> hostBundles = Stream.of(Part.class, Pipeline.class)
            .map(type -> BundleId.of(Jars.holding(type)))
            .toList();

    private Container(Path cache) throws BundleException {
        this.cache = cache;
        Manifest api = Jars.manifest(Jars.holding(Part.class));
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        api.getMainAttributes().getValue(Constants.EXPORT_PACKAGE),
                        "felix.cache.locking",
                        Boolean.toString(BundleCache.hasLocks(cache)),
                        // URL handlers are global to the JVM, and no bundle needs them.
                        "felix.service.urlhandlers",
                        "false",
                        // What goes wrong with a plugin is told once, by Plugins.
                        "felix.log.level",
                        "0",
                        "ds.log.enabled",
                        "false"));
        framework.start();
        plugins = new Plugins(framework.getBundleContext(), cache);
    }

    /** Starts a container with the bundles that were shipped beside the host's own jars. */
    public static Container start() {
        return start(Home.folder().resolve("bundles"));
    }

    /** Starts a container with each jar of a folder, and a bundle cache of its own. */
    public static Container start(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            Container container = new Container(BundleCache.create());
            try {
                container.install(files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .toList());
            } catch (BundleException | IOException | RuntimeException e) {
                container.close();
                throw new IllegalStateException("the bundles in " + folder + " do not start: " + e.getMessage(), e);
            }
            return container;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (BundleException e) {
            throw new IllegalStateException("Felix does not start: " + e.getMessage(), e);
        }
    }

    private void install(List<Path> jars) throws BundleException, IOException {
        // Reading the jars' directories takes as long as installing them, so another thread does it meanwhile.
        CompletableFuture<List<BundleId>> identified = CompletableFuture.supplyAsync(
                () -> jars.stream().map(BundleId::of).toList());
        List<Bundle> installed = new ArrayList<>();
        for (Path jar : jars) {
            try (InputStream content = Files.newInputStream(jar)) {
                installed.add(framework.getBundleContext().installBundle(jar.toString(), content));
            }
        }
        for (Bundle bundle : installed) {
            bundle.start();
        }
        installed.forEach(bundle -> PluginChecks.declarations(bundle, framework.getBundleContext()));
        for (int i = 0; i < jars.size(); i++) {
            ids.put(installed.get(i).getBundleId(), identified.join().get(i));
        }
    }

    /** Returns the user's bundles, of which there are none at first. */
    public Plugins plugins() {
        return plugins;
    }

    /** Returns the parts on offer now. */
    public Catalog catalog() {
        List<Part<?>> parts = new ArrayList<>();
        for (Object service : services(Part.class)) {
            parts.add((Part<?>) service);
        }
        return new Catalog(parts);
    }

    /** Returns the oldest service that is registered under an interface of the API. */
    public <S> Optional<S> service(Class<S> type) {
        return services(type).stream().findFirst();
    }

    /** Returns the services registered under an interface of the API, oldest first. */
    public <S> List<S> services(Class<S> type) {
        BundleContext context = framework.getBundleContext();
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.<ServiceReference<S>>reverseOrder())
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the bundle that a part or another service comes from. */
    public BundleId bundleOf(Object service) {
        return idOf(FrameworkUtil.getBundle(service.getClass()));
    }

    /** Returns all the code that some services run on: their bundles, all that these reach, and the host's. */
    public List<BundleId> bundlesBehind(Collection<?> services) {
        Set<Bundle> found = Dependencies.of(
                services.stream()
                        .map(service -> FrameworkUtil.getBundle(service.getClass()))
                        .toList(),
                framework.getBundleContext(),
                bundle -> plugins.idOf(bundle).isPresent());
        return Stream.concat(hostBundles.stream(), found.stream().map(this::idOf))
                .sorted(Comparator.comparing(BundleId::name))
                .toList();
    }

    private BundleId idOf(Bundle bundle) {
        return plugins.idOf(bundle).orElseGet(() -> Objects.requireNonNull(ids.get(bundle.getBundleId())));
    }

    /** Stops the framework and deletes its cache. It may be called again, and from any thread. */
    @Override
    public synchronized void close() {
        try {
            if (Files.exists(cache)) {
                framework.stop();
                framework.waitForStop(STOP_MILLIS);
                BundleCache.delete(cache);
            }
        } catch (BundleException | IOException e) {
            System.getLogger(Container.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "The bundle cache " + cache + " is left behind: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
