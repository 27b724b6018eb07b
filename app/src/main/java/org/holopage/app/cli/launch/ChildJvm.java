package org.holopage.app.cli.launch;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.holopage.app.container.Home;

/** Hands a command over to a second JVM, for what can only be chosen when a JVM starts. The two end together. */
public final class ChildJvm {
    private static final String PARENT = "holopage.parent";

    private ChildJvm() {}

    /**
     * Runs a JVM on this one's streams, with Holopage's options and this one's, and returns its exit status.
     *
     * @param command further options, the main class and its arguments
     */
    public static int run(List<String> command) throws IOException {
        Set<String> options = new LinkedHashSet<>(Home.jvmOptions());
        Splitter.on(' ')
                .omitEmptyStrings()
                .split(System.getenv().getOrDefault("HOLOPAGE_JAVA_OPTS", ""))
                .forEach(options::add);
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(options);
        line.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        line.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        line.addAll(command);
        Process child = new ProcessBuilder(line).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> endWith(child)));
        return child.onExit().join().exitValue();
    }

    private static void endWith(Process child) {
        // Where a process can only be killed outright, the child has had the same Ctrl-C, and is writing its results.
        if (child.supportsNormalTermination()) {
            child.destroy();
        }
        Runtime.getRuntime().halt(child.onExit().join().exitValue());
    }

    /** In a child, acts if the parent is killed, so that the child does not go on holding the results folder. */
    public static void whenOrphaned(Runnable action) {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            Thread follower = new Thread(() -> {
                // A killed process counts as alive until it is waited for, but it is no parent any more.
                while (ProcessHandle.current()
                        .parent()
                        .filter(process -> process.pid() == parent && process.isAlive())
                        .isPresent()) {
                    Uninterruptibles.sleepUninterruptibly(200, TimeUnit.MILLISECONDS);
                }
                action.run();
            });
            follower.setDaemon(true);
            follower.start();
        }
    }
}
