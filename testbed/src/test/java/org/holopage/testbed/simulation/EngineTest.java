package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 128, height: 128}
            schemes:
              - {name: rs, type: reed-solomon, n: 63, k: 51}
              - {name: ldpc, type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 12, length: 512}}
            sweep: {snr_db: [1, 3]}
            stop: {frame_errors: 200, frames: 5000}
            """;

    private Path journal() {
        return directory.resolve("results/study/counts.journal");
    }

    @Test
    void countsDoNotDependOnThreads() {
        List<JsonObject> one = counts(cli.run(STUDY, "--threads", "1", "--out", "one"));
        assertThat(counts(cli.run(STUDY, "--threads", "2", "--out", "two"))).isEqualTo(one);
        assertThat(counts(cli.run(STUDY, "--threads", "7", "--out", "seven"))).isEqualTo(one);
        assertThat(counts(cli.run(STUDY, "--seed", "2", "--out", "one"))).isNotEqualTo(one);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 1024, 2049})
    void aLimitOnFramesIsMetExactly(int frames) {
        assertThat(cli.run(STUDY, "--set", "stop={frames: " + frames + "}").numbers("points", "frames"))
                .containsOnly((double) frames);
    }

    @Test
    void aLimitOnErrorsOrSecondsEndsAPoint() {
        String study = "{channel: awgn, schemes: uncoded, sweep: {snr_db: %s}, stop: %s}";
        JsonObject byErrors = cli.run(study.formatted(9, "{frame_errors: 200}"))
                .list("points")
                .get(0);
        // About 35 of a batch's 1024 frames fail.
        assertThat(number(byErrors, "frame_errors")).isBetween(200.0, 270.0);
        JsonObject byTime =
                cli.run(study.formatted(30, "{seconds: 0.05}")).list("points").get(0);
        assertThat(number(byTime, "seconds")).isGreaterThanOrEqualTo(0.05);
        assertThat(number(byTime, "fer_high")).isEqualTo(3 / number(byTime, "frames"));
    }

    @Test
    void aSecondRunSimulatesNothingEvenIfASchemeIsRenamed() throws IOException {
        List<Double> seconds = cli.run(STUDY).numbers("points", "seconds");
        String journal = Files.readString(journal());
        assertThat(cli.run(STUDY, "--set", "schemes.0.name=other").numbers("points", "seconds"))
                .isEqualTo(seconds);
        assertThat(journal()).hasContent(journal);
    }

    @Test
    void aTighterRuleAddsToWhatIsThereAndEqualsASingleRun() throws IOException {
        cli.run(STUDY, "--set", "stop.frames=1500").succeeded();
        String before = Files.readString(journal());
        cli.run(STUDY, "--set", "stop.frames=1510").succeeded();
        assertThat(counts(cli.run(STUDY))).isEqualTo(counts(cli.run(STUDY, "--out", "single")));
        assertThat(Files.readString(journal())).startsWith(before);
        assertThat(Files.readString(journal()).substring(before.length())).doesNotContain("\"first_batch\":0,");
    }

    @Test
    void errorsInABatchThatWasCutShortDoNotEndALongerRun() {
        cli.run(STUDY, "--set", "stop.frames=1000").succeeded();
        assertThat(counts(cli.run(STUDY))).isEqualTo(counts(cli.run(STUDY, "--out", "single")));
    }

    @Test
    void aCutLastLineLosesOnlyThatLine() throws IOException {
        List<JsonObject> whole = counts(cli.run(STUDY));
        List<String> lines = Files.readAllLines(journal());
        String text = Files.readString(journal());
        Files.writeString(
                journal(),
                text.substring(0, text.length() - lines.get(lines.size() - 1).length() / 2));
        assertThat(counts(cli.run(STUDY))).isEqualTo(whole);
        assertThat(counts(cli.run(STUDY))).isEqualTo(whole);
        assertThat(Files.readAllLines(journal())).hasSize(lines.size() + 1);
    }

    @Test
    void aDamagedLineIsRunAgain() throws IOException {
        List<JsonObject> whole = counts(cli.run(STUDY));
        Files.writeString(
                journal(), Files.readString(journal()).replaceFirst("\"frame_errors\":", "\"frame_errors\":1"));
        assertThat(counts(cli.run(STUDY))).isEqualTo(whole);
    }

    @Test
    void aChangedStudyNeverMixesWithOldCounts() {
        cli.run(STUDY).succeeded();
        String changed = STUDY.replace("width: 128", "width: 128, offsets_db: [0, 1]");
        assertThat(counts(cli.run(changed))).isEqualTo(counts(cli.run(changed, "--out", "fresh")));
    }

    @Test
    void aFileIsKnownByItsContentAndNotItsPath() throws IOException {
        String study = "{channel: awgn, schemes: {type: ldpc, code: {type: file, path: %s}},"
                + " sweep: {snr_db: 0}, stop: {frames: 500}}";
        String first = "4 2\n2 3\n1 2 1 1\n2 3\n1\n1 2\n2\n2\n1 2\n2 3 4\n";
        String second = "4 2\n2 3\n1 2 2 1\n3 3\n1\n1 2\n1 2\n2\n1 2 3\n2 3 4\n";
        cli.run(study.formatted(cli.write("a.alist", first))).succeeded();
        cli.run(study.formatted(cli.write("b.alist", first))).succeeded();
        assertThat(Files.readAllLines(journal())).hasSize(1);
        cli.run(study.formatted(cli.write("a.alist", second))).succeeded();
        assertThat(Files.readAllLines(journal())).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uncoded",
                "{type: reed-solomon, n: 63, k: 51}",
                "{type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}}"
            })
    void aChannelThatCarriesNothingNeverLooksClean(String scheme) {
        String study = "{channel: %s, schemes: [%s], sweep: {%s}, stop: {frames: 300}}";
        assertThat(cli.run(study.formatted("bsc", scheme, "crossover: 0.5"))
                        .numbers("points", "ber")
                        .get(0))
                .isCloseTo(0.5, within(0.01));
        assertThat(cli.run(study.formatted("bec", scheme, "erasure: 1")).numbers("points", "ber"))
                .containsExactly(1.0);
    }
}
