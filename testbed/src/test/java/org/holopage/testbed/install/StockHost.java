package org.holopage.testbed.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Starts whichever OSGi framework is on the class path, as it comes, and then the jars that it is given, in order. */
public final class StockHost {
    private StockHost() {}

    public static void main(String[] jars) throws BundleException {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .iterator()
                .next()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, "storage"));
        framework.start();
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String jar : jars) {
                bundles.add(framework
                        .getBundleContext()
                        .installBundle(Path.of(jar).toUri().toString()));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            System.out.println(framework.getSymbolicName());
        } finally {
            framework.stop();
        }
    }
}
