package org.holopage.app.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.holopage.app.cli.launch.ChildJvm;
import org.holopage.app.container.Home;

/** What {@code java -jar} starts. A manifest cannot add the Vector API's module, so this starts a JVM that has it. */
public final class JarStart {
    private JarStart() {}

    public static void main(String[] arguments) throws IOException {
        if (ManagementFactory.getRuntimeMXBean().getInputArguments().containsAll(Home.jvmOptions())) {
            Holopage.main(arguments);
            return;
        }
        List<String> command =
                new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), Holopage.class.getName()));
        command.addAll(List.of(arguments));
        System.exit(ChildJvm.run(command));
    }
}
