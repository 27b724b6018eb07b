package org.holopage.testbed.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageStore;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Another program's bundle. It prints the SNR of page.tif, as the capture of page.png. */
public final class MapMeasurer implements BundleActivator {
    @Override
    public void start(BundleContext context) throws IOException {
        PageStore store = context.getService(context.getServiceReference(PageStore.class));
        NoiseMap map = store.map(Path.of("page.png"), Path.of("page.tif"), Path.of("map.csv"), 8);
        System.out.printf(Locale.ROOT, "%.2f dB%n", map.lowestSnrDb());
    }

    @Override
    public void stop(BundleContext context) {}
}
