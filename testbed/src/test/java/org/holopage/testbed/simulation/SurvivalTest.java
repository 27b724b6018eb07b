package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.Patience;
import org.holopage.testbed.Spoiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Ends real processes in the ways that long runs end. The expected counts are those of one undisturbed run. */
class SurvivalTest extends HostTest {
    /** The pauses make it last a minute on two threads of any machine, and a second or two on many. */
    private static final String STUDY = """
            channel: awgn
            schemes: {type: spoiler, pause_ms: 200, inner: {type: uncoded, length: 64}}
            sweep: {snr_db: [3, 4, 5, 6]}
            stop: {frames: 153000}
            """;

    private static final String RUN = "run study.yaml --json --plugins plugins --out ";

    private Path journal;

    @BeforeEach
    void writeStudy() throws IOException {
        Spoiler.write(directory.resolve("plugins"), 0);
        cli.write("study.yaml", STUDY);
        journal = directory.resolve("out/counts.journal");
    }

    /** The scalar kernels count the same, and need no warming up. */
    private Launcher.Running start() throws IOException {
        return new Launcher(directory)
                .with("HOLOPAGE_JAVA_OPTS", "-Dholopage.vector=false -Djava.io.tmpdir=" + directory)
                .start((RUN + "out --threads 2").split(" "));
    }

    private void assertContinuesToTheSameCounts() throws IOException {
        String before = Files.readString(journal);
        List<JsonObject> continued = counts(cli.execute((RUN + "out --threads 150 --no-figures").split(" ")));
        assertThat(Files.readString(journal)).startsWith(before);
        assertThat(continued).isEqualTo(counts(cli.execute((RUN + "single --threads 150 --no-figures").split(" "))));
    }

    @Test
    void aSignalWritesTheResultsSoFar() throws Exception {
        try (Launcher.Running running = start()) {
            Patience.until("counts are journalled", () -> Files.exists(journal));
            running.process().destroy();
            Execution stopped = running.await();
            assertThat(stopped.status()).isEqualTo(128 + 15);
            assertThat(stopped.err()).contains("The same command continues").doesNotContain("\tat ");
            assertThat(directory.resolve("out/results.json")).hasContent(stopped.out());
            assertThat(directory.resolve("out/report.html")).content().contains("Unfinished");
            JsonObject results = JsonParser.parseString(stopped.out()).getAsJsonObject();
            assertThat(number(Execution.list(results, "points").get(0), "frames"))
                    .isPositive();
        }
        assertContinuesToTheSameCounts();
    }

    /** A limit on the size of files stands in for the disk, and the journal is filled to just under it. */
    @Test
    void aFullDiskEndsTheRunWithOneMessage() throws Exception {
        int kibibytes = 4096;
        Files.createDirectories(journal.getParent());
        Files.writeString(journal, "x".repeat(kibibytes * 1024 - 200) + "\n");
        String script = "ulimit -f " + kibibytes + "; exec \"$0\" " + RUN + "out --threads 150";
        Execution full = new Launcher(Path.of("bash"), directory)
                .execute("-c", script, Checkout.root().resolve("holopage").toString());
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.err())
                .containsOnlyOnce("counts.journal")
                .contains("Make room")
                .doesNotContain("\tat ");
        assertThat(journal).as("with half a line").hasSize(kibibytes * 1024L);
        assertContinuesToTheSameCounts();
    }

    /** The random moments are counted from the start, from the opening of the folder, or from a line of the journal. */
    @Test
    @Tag("slow")
    @Tag("soak")
    void aRunKilledTwentyTimesGivesTheSameCounts() throws Exception {
        Random moments = new Random(8);
        Path begun = directory.resolve("out/resolved-study.yaml");
        for (int kill = 0; kill < 20; kill++) {
            Files.deleteIfExists(begun);
            long before = journal.toFile().length();
            try (Launcher.Running running = start()) {
                if (kill % 4 == 1) {
                    Patience.until("the run begins", () -> Files.exists(begun));
                } else if (kill % 4 > 1) {
                    Patience.until("it has counted", () -> journal.toFile().length() > before);
                }
                Thread.sleep(moments.nextInt(2000));
                running.process().destroyForcibly();
                assertThat(running.await().status()).isEqualTo(128 + 9);
            }
        }
        assertThat(Files.readAllLines(journal)).as("what outlived the kills").hasSizeGreaterThanOrEqualTo(10);
        assertContinuesToTheSameCounts();
    }
}
