package org.holopage.testbed.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloorTest {
    private static final String SHORT_CODE = "{type: regular, variable_degree: 3, check_degree: 6, length: 256}";

    private final Cli cli;

    FloorTest(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write("five.txt", "11000\n01100\n00110\n00011\n");
        cli.write("hamming.txt", "1101100\n1011010\n0111001\n");
    }

    private Execution floor(String study, String... flags) {
        return cli.execute(Stream.concat(Stream.of("floor", cli.write("floor.yaml", study)), Stream.of(flags))
                .toArray(String[]::new));
    }

    private static String study(String channel, String code, String more) {
        return "{channel: " + channel + ", schemes: [{type: ldpc, code: " + code + more + "}";
    }

    private static double number(JsonObject owner, String key) {
        return owner.get(key).getAsDouble();
    }

    /**
     * Sum-product with no limit on its messages is exact on a repetition code. Five bits fail with Q(√(10·Es/N0)) in
     * Gaussian noise, with about 10p³ under flips, and with the product of their erasure probabilities, here (1/3, 2/3,
     * 1, 4/3, 5/3) × 0.01.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "awgn | snr_db: 5 | 9.361e-9",
                "bsc | crossover: 1e-4 | 9.9985e-12",
                "{type: bec, weights: [1, 2, 3, 4, 5]} | erasure: 0.01 | 4.938e-11"
            })
    void matchesTheClosedFormOfARepetitionCode(String channel, String level, double fer) {
        String more = ", decoder: {type: sum-product, precision: double}}], sweep: {" + level + "}";

        JsonObject found = floor(study(channel, "{type: file, path: five.txt}", more), "--json")
                .list("floors")
                .get(0);

        assertThat(number(found, "fer")).isCloseTo(fer, withinPercentage(25));
        assertThat(number(found, "fer_high") / number(found, "fer_low")).isBetween(1.0, 1.6);
    }

    /** This matrix has ten stopping sets of three columns: its seven codewords, and three more. */
    @Test
    void countsAFailureThatManySetsExplainOnce() {
        String study = study("bec", "{type: file, path: hamming.txt}", "}], sweep: {erasure: [1e-4, 0.9999]}");

        List<JsonObject> found = floor(study, "--json").list("floors");

        assertThat(number(found.get(0), "fer")).isCloseTo(10e-12, withinPercentage(3));
        assertThat(number(Execution.list(found.get(0), "sets").get(0), "count")).isEqualTo(10);
        assertThat(number(found.get(1), "fer")).isCloseTo(1, withinPercentage(3));
    }

    /** The floors here are high, so that plain simulation is quick. docs/methods/floors.md has lower ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bec | {type: eira, column_weight: 3, rate: 0.75, length: 256} | peeling | erasure: 0.1",
                "awgn | {type: array, prime: 37, rows: 3, columns: 12} | min-sum | ebn0_db: 4.5",
                "vhm-regions | {type: semiregular, degrees: [2, 3, 4, 5], rate: 0.6, length: 512} | min-sum | snr_db: 0"
            })
    void agreesWithPlainSimulation(String channel, String code, String decoder, String level) {
        String study = study(
                channel,
                code,
                ", decoder: " + decoder + "}], sweep: {" + level
                        + "}, stop: {frame_errors: 40, frames: 1e6}, floor: {frames: 2048}");

        JsonObject simulated = cli.run(study).list("points").get(0);
        JsonObject estimated = floor(study, "--json").list("floors").get(0);

        assertThat(number(simulated, "frames")).isGreaterThan(10 * number(estimated, "frames"));
        assertThat(number(estimated, "fer") / number(simulated, "fer")).isBetween(0.5, 2.0);
    }

    @Test
    void takesMoreRegionsThanAWholeEstimateDoes() {
        String channel = "{type: bec, weights: [" + "1, ".repeat(299) + "1]}";
        String code = SHORT_CODE.replace("256", "600");
        String study = study(channel, code, "}], sweep: {erasure: 0.1}, floor: {frames: 512}");
        assertThat(floor(study, "--json").list("floors")).hasSize(1);
        assertThat(cli.estimate(study).err()).contains("at most 256 regions");
    }

    @Test
    void threadsDoNotChangeTheEstimate() {
        String study = study("awgn", SHORT_CODE, "}], sweep: {ebn0_db: 5}, floor: {frames: 1024}");

        assertThat(floor(study, "--json", "--threads", "1").numbers("floors", "ber"))
                .allMatch(ber -> ber > 0)
                .isEqualTo(floor(study, "--json", "--threads", "3").numbers("floors", "ber"));
    }

    @Test
    void withNoSweepItLooksPastTheWaterfallAndSaysWhatItLeftOut() {
        String study = study("bec", SHORT_CODE, "}, {type: uncoded}], floor: {frames: 512}");

        assertThat(floor(study).succeeded().out())
                .contains("lower estimates", "uncoded has no estimate")
                .containsPattern("0\\.2\\d+ +\\d\\.\\d\\de-\\d\\d .*\\(\\d+,0\\)");
    }

    @Test
    void refusesWhatItCannotEstimate() {
        String plain = study("bec", SHORT_CODE, "}], sweep: {erasure: 0.1}");

        assertThat(floor("schemes: [uncoded]").refusal()).contains("parity-check matrix");
        assertThat(floor("channel: bec").refusal()).contains("Add a scheme");
        assertThat(floor(plain, "--set", "floor.frames=3").refusal()).contains("frames", "512");
        assertThat(floor(plain, "--set", "floor.sweep={snr_db: 3}").refusal()).contains("no snr_db");
        assertThat(cli.run(plain, "--set", "floor.sweep={snr_db: 3}").refusal()).contains("no snr_db");
        assertThat(floor(plain, "--threads", "0").refusal()).contains("--threads");
    }
}
