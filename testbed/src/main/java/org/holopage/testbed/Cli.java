package org.holopage.testbed;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holopage.app.cli.Holopage;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.container.Container;

/** Runs the real command line on a real container, inside this JVM. It is much cheaper than the {@link Launcher}. */
public final class Cli {
    private static final Supplier<Container> SHIPPED = Suppliers.memoize(() -> {
        Container container = Container.start(Checkout.bundles());
        Runtime.getRuntime().addShutdownHook(new Thread(container::close));
        return container;
    });

    private final Path directory;
    private final Container container;

    /** Works in a directory, with the shipped bundles. */
    public Cli(Path directory) {
        this(directory, container());
    }

    public Cli(Path directory, Container container) {
        this.directory = directory;
        this.container = container;
    }

    /** Returns the one container of shipped bundles that all tests share. */
    public static Container container() {
        return SHIPPED.get();
    }

    public Execution execute(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        CommandContext host =
                new CommandContext(() -> container, directory, new PrintWriter(out), new PrintWriter(err), false);
        int status = Holopage.execute(host, arguments);
        return new Execution(status, out.toString(), err.toString());
    }

    /** Writes a file in the directory, and returns its name. */
    public String write(String name, String text) {
        try {
            Files.writeString(directory.resolve(name), text);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Saves a study as study.yaml, and runs it with {@code --json} and no figure files. Its results go to results/study
     * by default.
     */
    public Execution run(String study, String... flags) {
        return withStudy("run", study, flags);
    }

    /** As {@link #run}, for {@code holopage estimate}. */
    public Execution estimate(String study, String... flags) {
        return withStudy("estimate", study, flags);
    }

    private Execution withStudy(String command, String study, String... flags) {
        return execute(Stream.concat(
                        Stream.of(command, write("study.yaml", study), "--json", "--no-figures"), Stream.of(flags))
                .toArray(String[]::new));
    }
}
