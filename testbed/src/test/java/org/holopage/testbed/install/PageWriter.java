package org.holopage.testbed.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holopage.api.channel.Channel;
import org.holopage.api.data.VectorPath;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Scheme;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Tally;
import org.holopage.pipeline.catalog.Assembly;
import org.holopage.pipeline.catalog.Catalog;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Another simulator's bundle. It writes and reads one page through the pipeline, and prints what it counted. */
public final class PageWriter implements BundleActivator {
    @Override
    public void start(BundleContext context) throws InvalidSyntaxException {
        List<Part<?>> parts = new ArrayList<>();
        for (ServiceReference<?> service : context.getServiceReferences(Part.class.getName(), null)) {
            parts.add((Part<?>) context.getService(service));
        }
        Assembly start = new Assembly(new Catalog(parts), Path.of(""));
        Channel page =
                start.create(Choice.of(Kind.CHANNEL, Map.of("type", "vhm-regions", "width", 256, "height", 256)));
        Assembly assembly = start.on(page);
        Map<String, ?> code = Map.of("type", "regular", "variable_degree", 3, "check_degree", 12, "length", 1024);
        Choice<Scheme> scheme = Choice.of(Kind.SCHEME, Map.of("type", "ldpc", "code", code));
        Pipeline pipeline = Pipeline.of(page, assembly.create(scheme), assembly.interleaverOf(scheme));
        Tally tally = pipeline.newWorker().run(2.0, 1, 0, pipeline.placement().slots());

        System.out.printf(
                "%d frames, %d raw errors in the worst region, %d left, %s%n",
                tally.payload().frames(),
                tally.regions().get(0).rawBitErrors(),
                tally.payload().bitErrors(),
                Set.copyOf(VectorPath.chosen().values()));
    }

    @Override
    public void stop(BundleContext context) {}
}
