package org.holopage.app.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Part;
import org.holopage.app.container.Container;
import org.holopage.app.contracts.Contracts;
import org.holopage.app.results.Results;
import org.holopage.app.run.RunOutput;
import org.holopage.app.run.Simulation;
import org.holopage.app.show.report.ReportSettings;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.study.StudyReader;
import org.holopage.app.study.StudyText;
import org.holopage.pipeline.catalog.Catalog;

/** A running Holopage. It prints nothing, adds no shutdown hook, and never ends the JVM. For one thread. */
public final class Simulator implements AutoCloseable {
    private final Container container;

    private Simulator(Container container) {
        this.container = container;
    }

    /**
     * Starts a container with Holopage's own bundles.
     *
     * @param plugins further bundles: each a jar, or a folder of jars
     * @throws InputException if one of them is broken
     */
    public static Simulator start(Path... plugins) {
        Container container = Container.start();
        try {
            container.plugins().load(List.of(plugins));
            if (!container.plugins().faults().isEmpty()) {
                throw new InputException(String.join("\n", container.plugins().faults()));
            }
        } catch (RuntimeException e) {
            container.close();
            throw e;
        }
        return new Simulator(container);
    }

    /**
     * Does what {@code holopage run} does, on all cores. A scheme that fails says so in the results.
     *
     * @param out the folder for the results; the run continues from the counts there
     * @param changes each {@code PATH=VALUE}, as for {@code --set}
     * @throws InputException if the study is at fault, or the folder is in use
     */
    public Results run(Path study, Path out, String... changes) throws IOException {
        Simulation simulation =
                new Simulation(container, StudyReader.read(StudyText.of(study), List.of(changes), container.catalog()));
        try (RunOutput output = new RunOutput(out, ReportSettings.USUAL, message -> {})) {
            EngineOptions options = EngineOptions.threads(Runtime.getRuntime().availableProcessors())
                    .withShards(output.begin(simulation, Optional.empty()));
            Results results = simulation.run(output.journal(), options, Progress.NONE);
            output.publish(results);
            return results;
        }
    }

    /**
     * Returns the contract suites.
     *
     * @param own parts that are in no bundle yet, as in a plugin's unit test
     */
    public Contracts contracts(Part<?>... own) {
        List<Part<?>> parts = new ArrayList<>(List.of(own));
        parts.addAll(container.catalog().parts());
        return new Contracts(new Catalog(parts));
    }

    @Override
    public void close() {
        container.close();
    }
}
