package org.holopage.testbed.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A plugin that starts only if it can load each class that its file {@code classes.txt} names. */
public final class ClassUser implements BundleActivator {
    @Override
    public void start(BundleContext context) throws IOException, ClassNotFoundException {
        try (InputStream names = ClassUser.class.getResourceAsStream("/classes.txt")) {
            for (String name : new String(names.readAllBytes(), StandardCharsets.UTF_8).split(" ")) {
                context.getBundle().loadClass(name);
            }
        }
    }

    @Override
    public void stop(BundleContext context) {}
}
