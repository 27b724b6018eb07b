package org.holopage.app.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holopage.api.input.InputException;
import org.holopage.app.container.Home;

/** Gives a command with {@code --spark} to a JVM that has Spark on its class path, as spark-submit would. */
public final class SparkJvm {
    private SparkJvm() {}

    /** Runs the command on the Spark of {@code SPARK_HOME}, or else on the one that came with the module. */
    public static int run(List<String> arguments) throws IOException {
        Path module = Home.folder().resolve("spark");
        if (!Files.exists(module.resolve("holopage-spark.jar"))) {
            throw new InputException("--spark needs the Spark module, and " + module + " does not hold it. Build it"
                    + " with 'mvn -Pspark package', and copy spark/target/holopage/spark there.");
        }
        String named = System.getenv().getOrDefault("SPARK_HOME", "");
        Path jars = (named.isEmpty() ? module : Path.of(named)).resolve("jars");
        if (!Files.isDirectory(jars)) {
            throw new InputException(jars + " does not exist. Set SPARK_HOME to the folder of your cluster's Spark.");
        }
        List<String> command = new ArrayList<>(List.of(
                "@" + module.resolve("driver.options"),
                "-cp",
                module.resolve("holopage-spark.jar") + File.pathSeparator + jars + File.separator + "*",
                "org.holopage.spark.Driver"));
        command.addAll(arguments);
        return ChildJvm.run(command);
    }
}
