package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.Patience;
import org.holopage.testbed.Spoiler;
import org.holopage.testbed.Watched;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Running into a folder again loses nothing that it showed. */
class RerunTest extends HostTest {
    private static final String STUDY = """
            channel: awgn
            schemes: {name: rs, type: reed-solomon, n: 15, k: 9}
            sweep: {snr_db: [1, 2]}
            stop: {frames: 50}
            """;

    private Path out(String name) {
        return directory.resolve("results/study").resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schemes.k=11", "sweep.snr_db=2", "seed=2"})
    void resultsThatARunDoesNotRepeatAreSetAsideAndStillOpen(String change) throws IOException {
        String first = cli.run(STUDY).succeeded().out();
        String study = Files.readString(out("resolved-study.yaml"));

        assertThat(cli.run(STUDY, "--set", change).succeeded().err())
                .contains(out("earlier/1").toString());

        assertThat(out("earlier/1/results.json")).hasContent(first);
        assertThat(out("earlier/1/resolved-study.yaml")).hasContent(study);
        cli.execute("report", "results/study/earlier/1", "--no-figures").succeeded();
        assertThat(cli.run(STUDY).err())
                .contains("snr_db 1: ", "from an earlier run")
                .doesNotContainPattern("failed, [\\d.]+ s");
        assertThat(out("earlier/1/results.json")).hasContent(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop.frames=99", "sweep.snr_db=[1, 2, 3]", "schemes.name=other"})
    void resultsThatARunAddsToAreReplaced(String change) {
        cli.run(STUDY).succeeded();
        cli.run(STUDY, "--set", change).succeeded();

        assertThat(out("earlier")).doesNotExist();
    }

    @Test
    void figuresStayWithTheResultsThatTheyShow() {
        String first = cli.execute("run", cli.write("study.yaml", STUDY), "--json")
                .succeeded()
                .out();
        cli.execute("report", "results/study", "--no-figures").succeeded();
        assertThat(out("figures/ber.png")).exists();

        cli.run(STUDY, "--set", "stop.frames=99").succeeded();

        assertThat(out("figures/ber.png")).doesNotExist();
        assertThat(out("earlier/1/figures/ber.png")).exists();
        assertThat(out("earlier/1/results.json")).hasContent(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity=false", "capacity.target_ber=1e-9"})
    void capacitiesThatARunDoesNotRepeatAreSetAside(String change) throws IOException {
        String study = STUDY.replace("awgn", "{type: vhm-regions, width: 64, height: 64}");
        cli.run(study).succeeded();
        String capacities = Files.readString(out("capacity.csv"));

        cli.run(study, "--set", change).succeeded();

        assertThat(out("earlier/1/capacity.csv")).hasContent(capacities);
    }

    @Test
    void aKilledRunLeavesTheOldResultsTheirStudy() throws Exception {
        String first = cli.run(STUDY).succeeded().out();
        String study = Files.readString(out("resolved-study.yaml"));
        try (Launcher.Running running =
                new Launcher(directory).start("run", "study.yaml", "--seed", "7654321", "--set", "stop.frames=1e15")) {
            Patience.until("it begins", () -> Files.readString(running.err()).contains("A point stops"));
            running.process().destroyForcibly().waitFor();
        }
        assertThat(out("resolved-study.yaml")).content().contains("7654321");

        cli.run(STUDY, "--seed", "2").succeeded();

        assertThat(out("earlier/1/results.json")).hasContent(first);
        assertThat(out("earlier/1/resolved-study.yaml")).hasContent(study);
        assertThat(out("earlier").toFile().list()).containsExactly("1");
    }

    @Test
    void anEditUnderWatchLosesNoneOfTheResultsFromBefore() throws Exception {
        String first = cli.run(STUDY).succeeded().out();
        try (Launcher.Running running = new Launcher(directory).start("run", "study.yaml", "--watch", "--no-figures")) {
            Patience.until("it settles", () -> Files.readString(running.err()).contains("Watching"));
            cli.write("study.yaml", STUDY.replace("name: rs", "name: other").replace("[1, 2]", "3"));
            Watched results = new Watched(out(""));
            Patience.until(
                    "the edit takes effect", () -> results.points("other").size() == 1);
            running.process().destroy();
            running.await().succeeded();
        }

        assertThat(out("earlier/1/results.json")).hasContent(first);
    }

    @Test
    void inTheResolvedStudyEachSchemeHasItsWholeStopRule() {
        cli.run(STUDY.replace("{frames: 50}", "{frames: 50, frame_errors: 1e9}"))
                .succeeded();
        String again = "run results/study/resolved-study.yaml --json --no-figures --set ";

        Execution ofAll = cli.execute((again + "stop.frames=60").split(" "));
        assertThat(ofAll.err()).contains("has no effect", "--set schemes.0.stop");
        Execution ofOne = cli.execute((again + "schemes.0.stop.frames=60").split(" "));
        assertThat(ofOne.err()).contains("1000000000 frame errors or 60 frames");
        assertThat(ofOne.numbers("points", "frames")).containsOnly(60.0);
    }

    @Test
    void replayNeedsOnlyItsOwnSchemesPluginAndSaysIfThatHasChanged() throws IOException {
        String study = "{channel: awgn, schemes: [spoiler, uncoded], sweep: {snr_db: 3}, stop: {frames: 5}}";
        Spoiler.write(directory.resolve("plugins"), 1);
        cli.run(study, "--plugins", "plugins").succeeded();

        assertThat(cli.execute("replay", "results/study", "--scheme", "uncoded", "--json")
                        .numbers("points", "replayed"))
                .containsExactly(5.0);
        assertThat(cli.execute("replay", "results/study", "--plugins", "plugins")
                        .succeeded()
                        .err())
                .isEmpty();

        Spoiler.write(directory.resolve("plugins"), 2);
        assertThat(cli.execute("replay", "results/study", "--plugins", "plugins")
                        .err())
                .contains("'spoiler' has changed")
                .doesNotContain("uncoded");
    }
}
