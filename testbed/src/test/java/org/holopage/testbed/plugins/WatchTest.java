package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.Patience;
import org.holopage.testbed.Spoiler;
import org.holopage.testbed.Watched;
import org.junit.jupiter.api.Test;

/** Drives {@code run --watch} through the launcher. At 30 dB, the only errors are the bits that a spoiler flips. */
class WatchTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 64, height: 64}
            schemes:
              - {name: baseline, type: reed-solomon, n: 63, k: 51, sweep: {snr_db: [1, 2]}}
              - {name: mine, type: spoiler, pause_ms: 0}
            sweep: {snr_db: 30}
            stop: {frames: 3000}
            """;

    /** Prints the delay, which docs/methods/performance.md quotes. */
    private static void takesEffect(Launcher.Running running, String change, Callable<Boolean> effect)
            throws Exception {
        Duration delay = Patience.until(
                change + " takes effect", () -> !running.process().isAlive() || effect.call());
        assertThat(running.process().isAlive())
                .as(Files.readString(running.err()))
                .isTrue();
        System.out.printf("%s took effect in %.2f s%n", change, delay.toMillis() / 1000.0);
    }

    @Test
    void pluginsComeChangeAndGoWhileTheBaselineStays() throws Exception {
        Path plugins = Files.createDirectory(directory.resolve("plugins"));
        Watched results = new Watched(directory.resolve("out"));
        Path journal = directory.resolve("out/counts.journal");
        cli.write("study.yaml", STUDY);
        try (Launcher.Running running =
                new Launcher(directory).start("run", "study.yaml", "--watch", "--plugins", "plugins", "--out", "out")) {
            Patience.until("it settles", () -> Files.readString(running.err()).contains("Watching"));
            List<JsonObject> baseline = results.points("baseline");
            List<String> baselineLines = Files.readAllLines(journal);
            assertThat(baseline).hasSize(2);
            assertThat(results.failure("mine")).contains("no scheme 'spoiler'");

            Path jar = Spoiler.write(plugins, 1);
            takesEffect(running, "Adding", () -> isDone(results, 1));
            assertThat(results.points("mine (before)")).isEmpty();

            Spoiler.write(plugins, 2);
            takesEffect(running, "Replacing", () -> isDone(results, 2));
            assertThat(results.flips("mine (before)")).isEqualTo(1);
            assertThat(Files.readString(directory.resolve("out/report.html"))).contains("mine (before)", "reload()");

            byte[] second = Files.readAllBytes(jar);
            Files.delete(jar);
            takesEffect(running, "Removing", () -> results.failure("mine").contains("no scheme 'spoiler'"));
            assertThat(results.points("mine")).isEmpty();
            assertThat(results.flips("mine (before)")).isEqualTo(2);

            Files.write(jar, Arrays.copyOf(second, second.length / 2));
            takesEffect(
                    running, "Half a jar", () -> Files.readString(running.err()).contains("not a whole jar"));

            // The counts of that build are still there.
            String counted = Files.readString(journal);
            Files.write(jar, second);
            takesEffect(running, "Restoring", () -> isDone(results, 2));
            assertThat(journal).hasContent(counted);

            cli.write("study.yaml", STUDY + "stop: [");
            takesEffect(running, "A typo", () -> Files.readString(running.err()).contains("waits until"));

            // A batch that never ends does not hold up the next change.
            cli.write("study.yaml", STUDY.replace("pause_ms: 0", "pause_ms: 2000000000"));
            takesEffect(running, "An edit", () -> results.points("mine").isEmpty());
            cli.write("study.yaml", STUDY.replace("snr_db: 30", "snr_db: [30, 31]"));
            takesEffect(
                    running,
                    "An edit during a batch",
                    () -> results.points("mine").size() == 2);

            running.process().destroy();
            Execution end = running.await().succeeded();
            assertThat(end.err()).doesNotContain("\tat ");
            assertThat(results.points("baseline")).as("seconds and all").isEqualTo(baseline);
            String key = baselineLines.get(0).replaceFirst(".*\"task\":\"(\\w+)\".*", "$1");
            assertThat(Files.readAllLines(journal).stream().filter(line -> line.contains(key)))
                    .isEqualTo(baselineLines);
            assertThat(Files.readString(directory.resolve("out/report.html"))).doesNotContain("holopageEdition");
        }
    }

    private static boolean isDone(Watched results, int flips) throws Exception {
        return results.points("mine").stream()
                .anyMatch(point -> number(point, "frames") == 3000 && number(point, "bit_errors") == 3000 * flips);
    }
}
