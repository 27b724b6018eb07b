package org.holopage.spark;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.holopage.api.input.InputException;
import org.holopage.app.cli.Holopage;
import org.holopage.app.messages.FatalException;
import org.holopage.app.simulate.engine.Cluster;

/** A Spark application. Each request is a task, so Spark runs it again if its executor is lost. */
public final class SparkCluster implements Cluster {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    private final JavaSparkContext spark;
    private final SparkTask task;

    private SparkCluster(JavaSparkContext spark, SparkTask task) {
        this.spark = spark;
        this.task = task;
    }

    /** Runs a command of {@code holopage} with this JVM as the driver, and exits. */
    public static void start(String[] arguments) {
        Holopage.start(Optional.of(SparkCluster::connect), arguments);
    }

    private static Cluster connect(Optional<String> master, String name, Path archive, List<String> jvmOptions) {
        SparkConf settings = new SparkConf()
                .setAppName("Holopage: " + name)
                .setIfMissing("spark.ui.enabled", "false")
                .set("spark.ui.showConsoleProgress", "false");
        master.ifPresent(settings::setMaster);
        settings.set(EXECUTOR_OPTIONS, String.join(" ", jvmOptions) + " " + settings.get(EXECUTOR_OPTIONS, ""));
        Path jar = HolopageLoader.ownJar();
        JavaSparkContext spark;
        try {
            spark = new JavaSparkContext(settings);
            if (!settings.get("spark.jars", "").contains(jar.getFileName().toString())) {
                spark.addJar(jar.toUri().toString());
            }
            spark.sc().addArchive(archive.toUri().toString());
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            String address = settings.get("spark.master", "");
            if (cause(e).contains("parse Master URL") || cause(e).contains("Invalid master URL")) {
                throw new InputException(
                        "--spark " + address + " names no master. Give spark://HOST:PORT, or local[N] to try it out.");
            }
            throw new FatalException("Spark does not start on " + address + ": " + cause(e), e);
        }
        SparkCluster cluster =
                new SparkCluster(spark, new SparkTask(archive.getFileName().toString()));
        // The wait for the executors must not count against a point's limit in seconds.
        cluster.run(Collections.nCopies(cluster.slots(), SparkTask.WAKE));
        return cluster;
    }

    @Override
    public int slots() {
        // Spark's default is the cores of the executors that it has now.
        return spark.sc().isStopped() ? 1 : spark.defaultParallelism();
    }

    @Override
    public List<String> run(List<String> requests) {
        try {
            return spark.parallelize(requests, requests.size()).map(task).collect();
        } catch (Exception e) {
            throw new FatalException(
                    "Spark gave up: " + cause(e) + "\nThe counts so far are kept, and the same command continues.", e);
        }
    }

    private static String cause(Exception thrown) {
        return String.valueOf(Throwables.getRootCause(thrown).getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }

    @Override
    public void close() {
        spark.close();
    }
}
