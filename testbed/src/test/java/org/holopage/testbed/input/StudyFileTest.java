package org.holopage.testbed.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest extends HostTest {
    private static final String TAIL = "sweep: {snr_db: 3}\nstop: {frames: 20}\n";

    @Test
    void allFaultsComeTogetherWithTheirLines() {
        String message = cli.run("""
                sead: 3
                channel: awgm
                schemes:
                  - type: reed-solomon
                    k: 217
                    symbol_bit: 8
                  - {type: uncoded, length: many}
                stop:
                  frames: -1
                capacity: {target: 1e-9}
                """).refusal();
        assertThat(message.lines()).hasSize(6).allMatch(line -> line.contains("study.yaml, line "));
        assertThat(message)
                .containsSubsequence(
                        "line 1: a study has no key 'sead'. Did you mean 'seed'?",
                        "line 2: there is no channel 'awgm'. Did you mean 'awgn'?",
                        "line 6: reed-solomon has no parameter 'symbol_bit'. Did you mean 'symbol_bits'?",
                        "line 7: length: 'many' does not fit. Give a whole number",
                        "line 9: frames: '-1' does not fit.",
                        "line 10: capacity has no key 'target'.");
        assertThat(directory.resolve("results")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                             | has no schemes
            [uncoded]                                                      | must have keys and values
            {schemes: [uncoded}                                            | not valid YAML
            {schemes: []}                                                  | list is empty
            {schemes: uncoded, schemes: uncoded}                           | given twice
            {schemes: uncoded, Schemes: uncoded}                           | given twice
            {schemes: *other}                                              | refers to nothing
            {schemes: &a [*a]}                                             | refers to nothing
            {schemes: uncoded, format: 2}                                  | format 2
            {schemes: uncoded, stop: {}}                                   | would never end
            {schemes: uncoded, sweep: {snr: 1}}                            | no axis 'snr'
            {schemes: uncoded, sweep: {snr_db: 1, pages: 9}}               | one axis
            {schemes: uncoded, sweep: {erasure: 0.1}}                      | Sweep snr_db instead
            {schemes: uncoded, channel: bec, sweep: {erasure: 1.5}}        | from 0 to 1
            {schemes: uncoded, sweep: {snr_db: {from: 0, to: 1}}}          | needs from, to and step
            {schemes: uncoded, sweep: {snr_db: {from: 0, to: 1, step: 0}}} | never reaches
            {schemes: uncoded, sweep: {snr_db: {from: 0, to: 9, step: 1e-9}}} | limit of 1000 points
            {schemes: [{name: a, type: uncoded}, {name: a, type: uncoded}]} | two schemes are named
            {schemes: {type: reed-solomon, k: best}, channel: bec}         | in place of 'best'
            {schemes: {type: ldpc, code: {type: file, path: none.alist}}}  | no such file
            {schemes: uncoded, channel: {type: vhm-regions, width: 8, height: 8}} | does not fit on a page
            """)
    void badStudiesAreRefused(String study, String message) {
        assertThat(cli.run(study).refusal()).contains(message);
        assertThat(directory.resolve("results")).doesNotExist();
    }

    @Test
    void nestingAndAliasesAreLimited() {
        assertThat(cli.run("schemes: " + "[".repeat(100_000)).refusal()).contains("nested more than 50 deep");
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        assertThat(cli.run(doubling).refusal()).contains("more than 200000 values");
    }

    @Test
    void spellingAndEncodingDoNotChangeTheResult() throws IOException {
        List<JsonObject> clean = counts(cli.run("channel: awgn\nschemes: {type: reed-solomon, k: 223}\n" + TAIL));
        String typed = "\uFEFF---\r\nChannel: AWGN\r\nSCHEMES:\r\n- Type: Reed_Solomon\r\n  K: 223\r\n"
                + "sweep: {SNR-dB: [3.0]}\r\nstop: {frames: 2e1}";
        Files.writeString(directory.resolve("typed.yaml"), typed, StandardCharsets.UTF_16LE);
        assertThat(counts(cli.execute("run", "typed.yaml", "--json"))).isEqualTo(clean);
    }

    @Test
    void eachMakesASchemeForEveryCombination() {
        Execution run = cli.run(
                "channel: awgn\nschemes: {name: rs, type: reed-solomon, each: {n: [15, 31], k: [5, 9]}}\n" + TAIL);
        assertThat(run.list("points"))
                .extracting(point -> text(point, "scheme"))
                .containsExactly("rs n=15 k=5", "rs n=15 k=9", "rs n=31 k=5", "rs n=31 k=9");
        assertThat(run.numbers("points", "rate")).containsExactly(5 / 15.0, 9 / 15.0, 5 / 31.0, 9 / 31.0);
    }

    @Test
    void eachTakesARange() {
        assertThat(cli.run("channel: awgn\nschemes: {type: reed-solomon, n: 15, each: {k: {from: 5, to: 9, step: 2}}}\n"
                                + TAIL)
                        .numbers("points", "rate"))
                .containsExactly(5 / 15.0, 7 / 15.0, 9 / 15.0);
    }

    @Test
    void aStopRuleThatNoSchemeUsesIsPointedOut() {
        assertThat(cli.run("channel: awgn\nschemes: {type: uncoded, stop: {frames: 3}}\n" + TAIL)
                        .succeeded()
                        .err())
                .contains("study's stop has no effect", "stops at 3 frames, with no other limit")
                .doesNotContain("study's sweep");
    }

    @Test
    void setReachesIntoBareNamesAndDefaults() {
        Execution run = cli.run(
                "schemes: [uncoded]\n" + TAIL, "--set", "schemes.0.length=100", "--set", "channel.offsets_db=[0, 2]");
        assertThat(run.numbers("points", "bits")).containsExactly(2000.0);
        assertThat(Execution.list(run.list("points").get(0), "regions")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "schemes.3.k=1, Positions count from 0",
        "seed, PATH=VALUE",
        "stop.frame=5, Did you mean 'frames'",
        "a..b=1, not a path"
    })
    void aBadSetIsNamed(String assignment, String message) {
        assertThat(cli.run("schemes: [uncoded]\n" + TAIL, "--set", assignment).refusal())
                .contains("--set " + assignment + ": ", message);
    }

    @Test
    void theResolvedStudyGivesTheSameCountsFromTheSameJournal() throws IOException {
        List<JsonObject> first = counts(
                cli.run("schemes: {name: 'a: #b', type: reed-solomon, each: {k: [201, 217]}}\n" + TAIL, "--seed", "7"));
        Path journal = directory.resolve("results/study/counts.journal");
        String before = Files.readString(journal);
        assertThat(counts(cli.execute("run", "results/study/resolved-study.yaml", "--json")))
                .isEqualTo(first);
        assertThat(journal).hasContent(before);
    }
}
