package org.holopage.testbed.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.holopage.app.store.ResultsFolder;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.Test;

class LauncherTest extends HostTest {
    private static final String STUDY = """
            schemes: {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}}
            sweep: {snr_db: -3}
            stop: {frames: 200}
            """;

    private static List<String> kernels(Execution run) {
        return run.json().getAsJsonObject("environment").getAsJsonObject("kernels").asMap().values().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @Test
    void theVectorPathRunsAndItsScalarTwinsGiveTheSameCounts() throws Exception {
        Path place = Files.createDirectory(directory.resolve("a folder"));
        Path temporary = Files.createDirectory(directory.resolve("tmp"));
        Path link = Files.createSymbolicLink(
                place.resolve("link"),
                place.toRealPath().relativize(Checkout.root().toRealPath().resolve("holopage")));
        Files.writeString(place.resolve("my study.yaml"), STUDY);

        Execution vector = new Launcher(link, place)
                .with("HOLOPAGE_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary)
                .execute("run", "my study.yaml", "--json");
        assertThat(kernels(vector))
                .as("noise and decoder")
                .hasSizeGreaterThanOrEqualTo(2)
                .containsOnly("vector");
        assertThat(vector.err().lines().filter(line -> !line.contains("incubator")))
                .noneMatch(line -> line.matches(".*(WARN|Building).*"));
        assertThat(place.resolve("results/my-study/report.html")).exists();
        assertThat(temporary).as("the bundle cache is gone").isEmptyDirectory();

        Execution scalar = new Launcher(link, place)
                .with("HOLOPAGE_JAVA_OPTS", "-Dholopage.vector=false")
                .execute("run", "my study.yaml", "--json", "--out", "scalar");
        assertThat(kernels(scalar)).containsOnly("scalar");
        assertThat(counts(scalar)).isEqualTo(counts(vector));
    }

    @Test
    void aSecondProcessOnTheFolderIsRefused() throws Exception {
        cli.write("study.yaml", STUDY);
        ResultsFolder held = ResultsFolder.open(directory.resolve("out"));
        try (held) {
            assertThat(cli.run(STUDY, "--out", "out").refusal()).contains("another run");
            assertThat(new Launcher(directory)
                            .execute("run", "study.yaml", "--out", "out")
                            .refusal())
                    .contains("another run");
        }
        cli.run(STUDY, "--out", "out").succeeded();
    }

    /** A copy of the script in a small tree, where stand-ins for Maven and Java only record their calls. */
    @Test
    void itBuildsOnceWhenTheBuildIsMissingOrStale() throws Exception {
        Path root = Files.createDirectories(directory.resolve("a checkout"));
        Path source = Files.createFile(
                Files.createDirectories(root.resolve("bundles/a/src/main/java")).resolve("A.java"));
        Path test = Files.createFile(
                Files.createDirectories(root.resolve("bundles/a/src/test/java")).resolve("ATest.java"));
        Path script = Files.copy(Checkout.root().resolve("holopage"), root.resolve("holopage"));
        Path tools = Files.createDirectory(directory.resolve("bin"));
        String maven = "echo built | tee -a builds; sleep 0.3; mkdir -p app/target/holopage; cd app/target/holopage;"
                + " cp \"$JAVA_HOME/bin/java\" holopage; touch VERSION";
        Map.of("mvn", maven, "java", "echo ran").forEach((tool, body) -> {
            cli.write("bin/" + tool, "#!/bin/sh\n" + body + "\n");
            assertThat(tools.resolve(tool).toFile().setExecutable(true)).isTrue();
        });
        Launcher launcher = new Launcher(script, directory)
                .with("JAVA_HOME", directory.toString())
                .with("PATH", tools + ":" + System.getenv("PATH"));

        try (Launcher.Running first = launcher.start();
                Launcher.Running second = launcher.start()) {
            assertThat(List.of(
                            first.await().succeeded().out(),
                            second.await().succeeded().out()))
                    .containsOnly("ran\n");
        }
        Files.setLastModifiedTime(test, FileTime.fromMillis(System.currentTimeMillis()));
        assertThat(launcher.execute().err()).isEmpty();
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
        Files.delete(source);
        assertThat(launcher.execute().err()).contains("built");
    }
}
