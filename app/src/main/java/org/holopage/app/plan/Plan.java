package org.holopage.app.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.holopage.api.estimate.Estimator;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.Interleaver;
import org.holopage.app.capacity.ClosedForms;
import org.holopage.app.container.BundleId;
import org.holopage.pipeline.Pipeline;

/**
 * A scheme that is built on a channel, and ready to simulate.
 *
 * @param key the same for two plans only if they give the same counts
 * @param recipe a study from which another machine builds the same plan
 * @param bundles all the code that it runs on
 * @param files the hash of each that it reads
 * @param usesPlugin whether one of the bundles is the user's
 * @param byRate what the other rates store, if a formula chose this one
 */
public record Plan(
        String key,
        Pipeline pipeline,
        long seed,
        String recipe,
        Interleaver interleaver,
        List<String> notes,
        List<BundleId> bundles,
        Map<Path, String> files,
        boolean usesPlugin,
        List<ClosedForms.AtRate> byRate) {

    /** Returns the path by which a recipe names a file. It keeps its ending, which may tell its format. */
    public static String recipePath(Path file, String hash) {
        return "files/" + hash + "/" + file.getFileName().toString().replaceAll("[^A-Za-z0-9._-]", "_");
    }

    public double rate() {
        return pipeline.scheme().format().rate();
    }

    /** Returns the payload bits of a pixel. */
    public double pixelRate() {
        return rate() * pipeline.channel().bitsPerPixel();
    }

    public long bitsPerPage() {
        return (long) pipeline.placement().slots() * pipeline.scheme().format().payloadBits();
    }

    /** Returns the error rates against the level, where a formula gives them. */
    public Optional<DoubleFunction<ErrorRates>> closedForm() {
        return pipeline.scheme().closedForm(pipeline.channel(), pipeline.placement());
    }

    /** Prepares to estimate its error rates. */
    public Estimator.Sampling sampling(Estimator estimator, int floorFrames) {
        return estimator.prepare(pipeline.scheme(), pipeline.channel(), pipeline.placement(), floorFrames);
    }

    /** Tells whether the same request would build this plan again. */
    boolean isCurrent() {
        return !usesPlugin
                && files.entrySet().stream()
                        .allMatch(file -> Files.isReadable(file.getKey())
                                && CountsKey.hash(file.getKey()).equals(file.getValue()));
    }
}
