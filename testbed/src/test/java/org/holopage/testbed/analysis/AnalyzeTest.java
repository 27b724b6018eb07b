package org.holopage.testbed.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected thresholds and limits come from an independent program for density evolution. */
class AnalyzeTest {
    private static final String PAGE = """
            schemes:
              - {name: page, type: ldpc, code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85}}
            """;
    private static final String CODE_B = """
            channel: {type: bec, weights: [.1, .25, .5, .95]}
            schemes:
              - {name: b, type: ldpc, code: {type: semiregular, degrees: [4, 7, 3, 2], rate: 0.5, length: 1000}}
            """;

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Execution execute(String study, String... flags) {
        return cli.execute(Stream.concat(Stream.of("analyze", cli.write("study.yaml", study)), Stream.of(flags))
                .toArray(String[]::new));
    }

    private JsonObject analyze(String study) {
        return execute(study, "--json").list("schemes").get(0);
    }

    private static double number(JsonObject owner, String key) {
        return owner.get(key).getAsDouble();
    }

    @Test
    void findsThePageCodesThresholdAndLimit() {
        JsonObject page = execute(PAGE, "--json", "--at", "0.8").list("schemes").get(0);
        assertThat(page.get("axis").getAsString()).isEqualTo("snr_db");
        assertThat(number(page, "rate")).isEqualTo(0.85);
        assertThat(number(page, "threshold")).isCloseTo(0.483, within(0.015));
        assertThat(number(page, "shannon_limit")).isCloseTo(-0.011, within(0.002));
        assertThat(page.get("linear_distance").getAsBoolean()).isTrue();
        List<JsonObject> residuals = Execution.list(page, "residual_errors");
        assertThat(number(residuals.get(0), "region_1")).isCloseTo(0.0605, within(1e-4));
        assertThat(number(residuals.get(residuals.size() - 1), "region_1")).isLessThan(1e-12);
    }

    @Test
    void onlyTheMatchedInterleaverKeepsDegreesInTheirRegions() {
        assertThat(number(analyze(CODE_B), "threshold")).isCloseTo(0.4702, within(2e-4));
        assertThat(execute(CODE_B, "--json", "--set", "schemes.0.interleaver=random")
                        .numbers("schemes", "threshold")
                        .get(0))
                .isCloseTo(0.4124, within(2e-4));
    }

    @Test
    void countsTheDegreesOfAMatrixFileRegionByRegion() {
        cli.execute("code", cli.write("b.yaml", CODE_B), "--out", "b.alist").succeeded();
        JsonObject counted = analyze("""
                channel: {type: bec, weights: [.1, .25, .5, .95]}
                schemes: [{type: ldpc, code: {type: file, path: b.alist}}]
                """);
        assertThat(number(counted, "threshold")).isCloseTo(0.4702, within(2e-4));
    }

    @Test
    void givesCutoffRateAndHardDecisionThreshold() {
        JsonObject regular = analyze("""
                channel: bsc
                schemes: [{type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6}}]
                """);
        assertThat(number(regular, "cutoff_rate")).isCloseTo(0.8763, within(2e-4));
        assertThat(number(regular, "gallager_a_threshold")).isCloseTo(0.0395, within(2e-4));
    }

    @Test
    void schemeWithoutAMatrixGetsRateAndLimit() {
        JsonObject words = analyze("schemes: [{type: reed-solomon, n: 255, k: 204}]");
        assertThat(number(words, "shannon_limit")).isCloseTo(-0.839, within(0.002));
        assertThat(Stream.of("threshold", "linear_distance", "cutoff_rate"))
                .allMatch(key -> words.get(key).isJsonNull());
    }

    @Test
    void printsTablesForPeople() {
        assertThat(execute(CODE_B).succeeded().out())
                .containsPattern("Threshold \\(erasure\\) +0\\.470")
                .contains("region_4", "right-regular");
    }

    @Test
    void refusesWhatItCannotAnalyse() {
        assertThat(execute("channel: awgn").refusal()).contains("schemes");
        assertThat(execute(CODE_B, "--at", "1.5").refusal()).contains("1.5", "erasure");
        assertThat(execute(CODE_B, "--iterations", "-1").refusal()).contains("--iterations");
    }

    @Test
    void runGivesTheThresholdOnTheSweptAxis() {
        Execution run = cli.run("""
                channel: awgn
                schemes: [{type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 200}}]
                sweep: {ebn0_db: [3]}
                stop: {frames: 10}
                """);
        assertThat(run.numbers("schemes", "threshold").get(0)).isCloseTo(-1.908 + 3.010, within(0.015));
    }
}
