package org.holopage.app.container;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Part;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in the user's terms why a jar will not do. Each check throws an {@link InputException} with the cause. */
final class PluginChecks {
    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;
    private static final Pattern IMPORTED = Pattern.compile(Pattern.quote(PACKAGE) + "=([^)]+)");
    private static final Pattern VERSION = Pattern.compile("version>?=([^)]+)");

    private static final String NO_HOST = "it is a fragment that attaches to no plugin, and Holopage's own bundles take"
            + " none. Name a plugin as its Fragment-Host, or make it a bundle.";

    private PluginChecks() {}

    /** Checks that a jar is whole, and a bundle. */
    static BundleId identify(Path jar) {
        Manifest manifest;
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            for (JarEntry entry : Collections.list(file.entries())) {
                try (InputStream raw = file.getInputStream(entry);
                        CheckedInputStream content = new CheckedInputStream(raw, new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName() + " is damaged");
                    }
                }
            }
            manifest = file.getManifest();
            if (manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                return BundleId.of(jar);
            }
        } catch (IOException | RuntimeException e) {
            throw new InputException("it is not a whole jar (" + cause(e) + "). Copy or build it again.");
        }
        throw new InputException("it is no OSGi bundle, since its manifest has no Bundle-SymbolicName. Build it with"
                + " bnd, as the project from 'holopage new-plugin' does.");
    }

    static boolean isFragment(Bundle bundle) {
        return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    static void start(Bundle bundle, BundleContext context) {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException | RuntimeException | LinkageError e) {
            throw new InputException(firstUnmet(bundle, context).orElseGet(() -> "it does not start: " + thrown(e)));
        }
    }

    /** Checks that a fragment is part of a plugin, once the plugins have started. */
    static void checkAttached(Bundle fragment, BundleContext context, Predicate<Bundle> isPlugin) {
        BundleWiring wiring = fragment.adapt(BundleWiring.class);
        if (wiring == null
                || !wiring.getRequiredWires(BundleRevision.HOST_NAMESPACE).stream()
                        .allMatch(wire -> isPlugin.test(wire.getProvider().getBundle()))) {
            throw new InputException(firstUnmet(fragment, context).orElse(NO_HOST));
        }
    }

    private static Optional<String> firstUnmet(Bundle bundle, BundleContext context) {
        FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(need -> !need.getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE))
                .filter(need -> !need.getDirectives().containsKey(Constants.EFFECTIVE_DIRECTIVE))
                .filter(need -> wiring.findProviders(need).isEmpty())
                .findFirst()
                .map(need -> unmet(need, context));
    }

    private static String unmet(BundleRequirement need, BundleContext context) {
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String version = first(VERSION, filter).orElse("any");
        if (need.getNamespace().equals("osgi.ee")) {
            return "it is compiled for Java " + version + ", and this is Java "
                    + Runtime.version().feature() + ". Compile it for 17.";
        }
        if (need.getNamespace().equals(BundleRevision.HOST_NAMESPACE)) {
            return NO_HOST;
        }
        Optional<String> name = first(IMPORTED, filter);
        if (name.isEmpty()) {
            return "it needs " + need.getNamespace() + " " + filter + ", which no bundle offers. Add one that does.";
        }
        return Stream.of(context.getBundles())
                .flatMap(bundle -> bundle.adapt(BundleRevision.class).getDeclaredCapabilities(PACKAGE).stream())
                .map(BundleCapability::getAttributes)
                .filter(export -> name.get().equals(export.get(PACKAGE)))
                .findFirst()
                .map(export -> wrongVersion(name.get(), version, export))
                .orElse("it imports " + name.get() + ", which no bundle exports. Put a bundle that does beside it,"
                        + " or pack that package into the jar.");
    }

    private static String wrongVersion(String name, String wanted, Map<String, Object> export) {
        return "it is built for version " + wanted + " of " + name + ", and version "
                + export.get(Constants.VERSION_ATTRIBUTE) + " is installed. Build it again with this Holopage.";
    }

    /** Creates each part that a bundle offers, and returns what they declare. */
    static List<Declaration<?>> declarations(Bundle bundle, BundleContext context) {
        return services(bundle)
                .filter(PluginChecks::isPart)
                .<Declaration<?>>map(service -> declaration(service, context))
                .toList();
    }

    static Stream<ServiceReference<?>> services(Bundle bundle) {
        return Stream.ofNullable(bundle.getRegisteredServices()).flatMap(Arrays::stream);
    }

    static boolean isPart(ServiceReference<?> service) {
        return List.of((String[]) service.getProperty(Constants.OBJECTCLASS)).contains(Part.class.getName());
    }

    private static Declaration<?> declaration(ServiceReference<?> reference, BundleContext context) {
        Object service = context.getService(reference);
        if (service == null) {
            throw new InputException(whyNotCreated(reference));
        }
        if (!(service instanceof Part<?> part)) {
            throw new InputException("it holds a copy of Holopage's API. Import org.holopage.api instead.");
        }
        Declaration<?> declaration;
        try {
            declaration = Objects.requireNonNull(part.declaration(), "it returned null");
            Objects.requireNonNull(declaration.kind(), "the kind is null");
            Objects.requireNonNull(declaration.name(), "the name is null");
        } catch (RuntimeException | Error e) {
            throw new InputException(part.getClass().getName() + " cannot declare itself: " + thrown(e));
        }
        if (!declaration.name().matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw new InputException("it names a part '" + declaration.name() + "'. Use lower-case letters and digits,"
                    + " with hyphens between words.");
        }
        return declaration;
    }

    /** Declarative Services keep the cause to themselves, so the part's class is tried again. */
    private static String whyNotCreated(ServiceReference<?> service) {
        String name = String.valueOf(service.getProperty("component.name"));
        try {
            service.getBundle().loadClass(name).getConstructor().newInstance();
            return name + " cannot be activated.";
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return name + " cannot be created: " + thrown(e);
        }
    }

    private static String thrown(Throwable thrown) {
        return Throwables.getRootCause(thrown).toString().replaceAll("\\s+", " ");
    }

    static String cause(Throwable thrown) {
        return String.valueOf(Throwables.getRootCause(thrown).getMessage());
    }

    private static Optional<String> first(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
