package org.holopage.app.container;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Finds all the bundles whose code or resources a bundle can reach. */
final class Dependencies {
    private final BundleContext context;
    private final Predicate<Bundle> isPlugin;
    private final Set<Bundle> found = new HashSet<>();

    private Dependencies(BundleContext context, Predicate<Bundle> isPlugin) {
        this.context = context;
        this.isPlugin = isPlugin;
    }

    /** Returns some bundles and all that they reach, apart from the system bundle. */
    static Set<Bundle> of(List<Bundle> bundles, BundleContext context, Predicate<Bundle> isPlugin) {
        Dependencies dependencies = new Dependencies(context, isPlugin);
        bundles.forEach(dependencies::add);
        return dependencies.found;
    }

    private void add(Bundle bundle) {
        if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID || !found.add(bundle)) {
            return;
        }
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        wiring.getRequiredWires(null).forEach(wire -> add(wire.getProvider().getBundle()));
        wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE)
                .forEach(fragment -> add(fragment.getRequirer().getBundle()));
        if (isPlugin.test(bundle)) {
            Stream.concat(dynamicExporters(bundle), serviceProviders()).forEach(this::add);
        }
    }

    /** A dynamic import is wired only when it is first used, so each bundle that could serve it counts. */
    private Stream<Bundle> dynamicExporters(Bundle bundle) {
        FrameworkWiring framework = context.getBundle().adapt(FrameworkWiring.class);
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(BundleRevision.PACKAGE_NAMESPACE).stream()
                .filter(need -> "dynamic".equals(need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
                .flatMap(need -> framework.findProviders(need).stream())
                .map(export -> export.getRevision().getBundle());
    }

    /** A service is looked up with no wire at all. Parts are left out, since the host knows which are used. */
    private Stream<Bundle> serviceProviders() {
        return Stream.of(context.getBundles())
                .filter(isPlugin)
                .filter(bundle -> PluginChecks.services(bundle).anyMatch(service -> !PluginChecks.isPart(service)));
    }
}
