package org.holopage.app.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.holopage.app.cli.launch.Interruption;
import org.holopage.app.container.Container;
import org.holopage.app.simulate.engine.Cluster;
import org.holopage.app.study.Examples;
import org.holopage.app.study.Study;
import org.holopage.app.study.StudyReader;
import org.holopage.app.study.StudyText;
import org.jspecify.annotations.Nullable;

/**
 * What a command works in.
 *
 * @param containers gives the same container each time, and starts it when first asked
 * @param directory the working directory; each {@link Path} argument is already resolved against it
 * @param out for results
 * @param err for progress and messages
 * @param terminal whether a person watches {@code err}
 * @param cluster present if this JVM was started as a cluster's driver
 */
public record CommandContext(
        Supplier<Container> containers,
        Path directory,
        PrintWriter out,
        PrintWriter err,
        boolean terminal,
        Interruption interruption,
        Optional<Cluster.Connector> cluster) {
    public CommandContext(
            Supplier<Container> containers, Path directory, PrintWriter out, PrintWriter err, boolean terminal) {
        this(containers, directory, out, err, terminal, new Interruption(), Optional.empty());
    }

    public CommandContext with(Supplier<Container> other) {
        return new CommandContext(other, directory, out, err, terminal, interruption, cluster);
    }

    public Container container() {
        return containers.get();
    }

    /** Returns the oldest service of a type. */
    public <S> S service(Class<S> type) {
        return container()
                .service(type)
                .orElseThrow(() -> new IllegalStateException("no installed bundle offers a " + type.getSimpleName()));
    }

    /** Reads a study file, or the built-in comparison if there is none. */
    public Study study(@Nullable Path file, List<String> assignments) {
        return study(file, assignments, false);
    }

    /** Reads a study, and if tolerant keeps the schemes that the parts refuse. */
    public Study study(@Nullable Path file, List<String> assignments, boolean tolerant) {
        StudyText text = file == null ? Examples.get(Examples.BUILT_IN, directory) : StudyText.of(file);
        return StudyReader.read(text, assignments, container().catalog(), tolerant);
    }
}
