package org.holopage.testbed;

import java.io.IOException;
import org.holopage.api.part.Part;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A test's part that registers itself when its {@link TestBundle} starts. */
public abstract class PartActivator<T> implements BundleActivator, Part<T> {
    @Override
    public void start(BundleContext context) throws IOException {
        context.registerService(Part.class.getName(), this, null);
    }

    @Override
    public void stop(BundleContext context) {}
}
