package org.holopage.testbed;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.holopage.api.part.Part;
import org.holopage.app.container.Container;
import org.holopage.app.container.Jars;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.Constants;

/** Packs classes of a test into a real bundle, which sees only what the container exports. */
public final class TestBundle {
    private TestBundle() {}

    /**
     * Writes a bundle of an activator and the classes nested in it.
     *
     * @param resources further entries, by name
     */
    public static void write(Path jar, Class<? extends BundleActivator> activator, Map<String, String> resources)
            throws IOException {
        write(jar, activator, resources, Map.of());
    }

    /**
     * Writes such a bundle with further headers.
     *
     * @param changes to the manifest; an empty value removes a header
     */
    public static void write(
            Path jar,
            Class<? extends BundleActivator> activator,
            Map<String, String> resources,
            Map<String, String> changes)
            throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, activator.getSimpleName());
        headers.putValue(Constants.BUNDLE_ACTIVATOR, activator.getName());
        // A dynamic import would do, but Felix can fail one that two threads make at once.
        Attributes api = Jars.manifest(Jars.holding(Part.class)).getMainAttributes();
        headers.putValue(Constants.IMPORT_PACKAGE, api.getValue(Constants.EXPORT_PACKAGE) + ",org.osgi.framework");
        changes.forEach(headers::putValue);
        headers.values().removeIf(""::equals);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Class<?> type : Lists.asList(PartActivator.class, activator.getNestMembers())) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new ZipEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(out);
                }
            }
            for (Map.Entry<String, String> resource : resources.entrySet()) {
                out.putNextEntry(new ZipEntry(resource.getKey()));
                out.write(resource.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** Copies the shipped bundles into a folder, and starts a container with all that is then there. */
    public static Container startWithShipped(Path folder) throws IOException {
        try (Stream<Path> jars = Files.list(Checkout.bundles())) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, folder.resolve(jar.getFileName()));
            }
        }
        return Container.start(folder);
    }
}
