package org.holopage.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.holopage.testbed.Execution;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.Patience;
import org.holopage.testbed.Spoiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected counts are those of the same study on this machine's threads. */
class SparkTest {
    /** The plugin's pauses keep the cluster busy for as long on any machine. */
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 64, height: 64, snr_db: 1}
            schemes:
              - name: plugin
                type: spoiler
                pause_ms: 100
                inner: {type: ldpc, code: {type: file, path: my code.alist}}
                stop: {frames: 200000}
              - name: ended by errors
                type: ldpc
                code: {type: regular, variable_degree: 3, check_degree: 6, length: 256}
                sweep: {snr_db: [-2, -1.5]}
                stop: {frame_errors: 300, frames: 50001}
              - {name: by width, type: reed-solomon, n: 63, k: 55, sweep: {width: [48, 80]}}
            sweep: {snr_db: [0, 1]}
            stop: {frames: 5000}
            floor: false
            """;

    /** The Hamming code of length 7. */
    private static final String MATRIX =
            "7 3\n3 4\n2 2 2 3 1 1 1\n4 4 4\n1 2\n1 3\n2 3\n1 2 3\n1\n2\n3\n" + "1 2 4 5\n1 3 4 6\n2 3 4 7\n";

    @TempDir
    Path directory;

    private Launcher launcher;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(directory.resolve("study.yaml"), STUDY);
        Files.writeString(directory.resolve("my code.alist"), MATRIX);
        Spoiler.write(directory.resolve("plugins"), 1);
        launcher = onLoopback(new Launcher(directory));
    }

    private static Launcher onLoopback(Launcher launcher) {
        return launcher.with("SPARK_LOCAL_IP", Standalone.LOOPBACK)
                .with("SPARK_LOCAL_HOSTNAME", Standalone.LOOPBACK)
                .with("SPARK_HOME", "");
    }

    private static String[] run(String flags) {
        return ("run study.yaml --json --no-figures --plugins plugins " + flags).split(" ");
    }

    private static List<JsonObject> counts(Execution run) {
        List<JsonObject> points = run.list("points");
        points.forEach(point -> point.keySet().removeAll(Set.of("seconds", "payload_mbps")));
        return points;
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheCountsOfOneMachine() throws Exception {
        List<JsonObject> expected = counts(launcher.execute(run("--out local --threads 32")));
        try (Standalone cluster = new Standalone(directory.resolve("cluster"))) {
            String master = cluster.startMaster();
            try (Launcher.Running running = launcher.start(run("--out spark --spark " + master))) {
                Patience.until("the driver has come", () -> !running.process().isAlive() || cluster.hasApplication());
                // Only what travels with the job can now tell an executor what these were.
                Files.delete(directory.resolve("my code.alist"));
                Files.delete(directory.resolve("plugins/spoiler.jar"));
                Process doomed = cluster.startWorker("doomed");
                cluster.startWorker("survivor");
                Patience.until(
                        "both workers have counted",
                        () -> !running.process().isAlive()
                                || (Files.exists(directory.resolve("spark/counts.journal"))
                                        && cluster.tasksFinished("doomed") > 2
                                        && cluster.tasksFinished("survivor") > 2));
                assertThat(running.process().isAlive())
                        .as(Files.readString(running.err()))
                        .isTrue();
                Standalone.kill(doomed);
                Execution run = running.await();

                assertThat(counts(run)).hasSize(6).isEqualTo(expected);
                assertThat(run.err()).contains("Lost executor");
                assertThat(run.json()
                                .getAsJsonObject("environment")
                                .getAsJsonObject("kernels")
                                .asMap()
                                .values())
                        .hasSizeGreaterThanOrEqualTo(2)
                        .extracting(JsonElement::getAsString)
                        .containsOnly("vector");
                assertThat(cluster.executorLogs("survivor")).as("its command").contains("dontinline");
            }
        }
    }

    /** The class is all that the script spark-submit starts. */
    @Test
    void sparkSubmitRunsAShardAndNamesAPluginThatThrows() throws Exception {
        Spoiler.write(directory.resolve("plugins"), 1_000_000);
        Execution expected = launcher.execute(run("--out local --shard 2/3"));
        Launcher java = onLoopback(new Launcher(Path.of(System.getProperty("java.home"), "bin", "java"), directory));
        List<String> command = new ArrayList<>(List.of(
                "@" + Standalone.MODULE.resolve("driver.options"),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                Standalone.MODULE.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                Standalone.MODULE.resolve("holopage-spark.jar").toString()));
        command.addAll(List.of(run("--out spark --shard 2/3")));
        Execution submitted = java.execute(command.toArray(String[]::new));

        assertThat(submitted.status()).as(submitted.err()).isEqualTo(1);
        assertThat(submitted.err()).containsPattern("'plugin' failed: .*spoiler.jar.*IndexOutOfBounds");
        assertThat(counts(new Execution(0, submitted.out(), "")))
                .hasSize(4)
                .isEqualTo(counts(new Execution(0, expected.out(), "")));
    }

    @Test
    void anEstimateOnSparkIsThatOfOneMachine() throws Exception {
        Files.writeString(directory.resolve("estimate.yaml"), """
        channel: awgn
        schemes: {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 256}}
        sweep: {ebn0_db: 4}
        floor: {frames: 512}
        estimate: {frames: 2e4}
        """);
        Execution local = launcher.execute("estimate estimate.yaml --json --no-figures --out local".split(" "));
        Execution spark = launcher.execute("estimate estimate.yaml --json --no-figures --spark local[2]".split(" "));
        assertThat(spark.numbers("estimates", "ber"))
                .hasSize(1)
                .allMatch(ber -> ber > 0)
                .isEqualTo(local.numbers("estimates", "ber"));
    }

    @Test
    void aMasterThatIsNoneIsRefused() throws Exception {
        assertThat(launcher.execute(run("--spark nonsense")).refusal()).contains("--spark nonsense names no master");
    }
}
