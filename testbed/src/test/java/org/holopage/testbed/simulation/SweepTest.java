package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest extends HostTest {
    @Test
    void decimalStepsEndOnTheirLastPointAndPrintCleanly() throws IOException {
        cli.write(
                "s.yaml",
                "{channel: bec, schemes: uncoded, sweep: {erasure: {from: 0, to: 0.3, step: 0.1}}, stop: {frames: 9}}");
        assertThat(cli.execute("run", "s.yaml").succeeded().out())
                .containsPattern("(?s)\n  0 .*\n  0\\.1 .*\n  0\\.2 .*\n  0\\.3 ");
        assertThat(Files.readAllLines(directory.resolve("results/s/results.csv")))
                .extracting(line -> line.split(",")[2])
                .containsExactly("erasure", "0", "0.1", "0.2", "0.3");
    }

    @Test
    void ebn0UsesTheTrueRate() {
        JsonObject point = cli.run("{channel: awgn, schemes: {type: reed-solomon, n: 14, k: 7},"
                        + " sweep: {ebn0_db: 4}, stop: {frames: 9}}")
                .list("points")
                .get(0);
        assertThat(number(point, "ebn0_db")).isEqualTo(4);
        assertThat(number(point, "snr_db")).isCloseTo(4 - 3.0103, within(1e-4));
    }

    @Test
    void theMediumsOwnPagesGiveItsRawBer() {
        List<JsonObject> points = cli.run("{schemes: uncoded, sweep: {pages: [1000, 2000]}, stop: {frames: 4096}}")
                .list("points");
        assertThat(number(Execution.list(points.get(0), "regions").get(0), "raw_ber"))
                .isCloseTo(1e-3, withinPercentage(10));
        assertThat(number(points.get(0), "snr_db") - number(points.get(1), "snr_db"))
                .isCloseTo(6.0206, within(1e-4));
    }

    @Test
    void aChannelsOwnNumberIsSweptAtItsFixedLevel() {
        String study = """
                channel: {type: vhm-regions, height: 64%s}
                schemes: uncoded
                sweep: {width: [32, 64]}
                stop: {frames: 9}
                """;
        Execution run = cli.run(study.formatted(", snr_db: 2"));
        assertThat(run.numbers("points", "width")).containsExactly(32.0, 64.0);
        assertThat(run.numbers("points", "snr_db")).containsExactly(2.0, 2.0);
        assertThat(text(run.list("schemes").get(0), "no_capacity")).contains("changes the channel");
        assertThat(cli.run(study.formatted("")).refusal()).contains("line 3", "Add 'snr_db' to the channel");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            awgn | snr_db    | uncoded
            bsc  | crossover | uncoded
            bec  | erasure   | {type: reed-solomon, n: 63, k: 51}
            awgn | snr_db    | {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}}
            bsc  | crossover | {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}}
            bec  | erasure   | {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}}
            """)
    void withNoSweepTheWaterfallIsFound(String channel, String axis, String scheme) {
        String study =
                "{channel: %s, schemes: [%s], stop: {frame_errors: 50, frames: 8000}}".formatted(channel, scheme);
        Execution run = cli.run(study, "--threads", "1");
        List<Double> fer = run.numbers("points", "fer");
        assertThat(fer).hasSizeBetween(4, 12);
        assertThat(fer.get(0)).isBetween(0.25, 0.75);
        assertThat(fer.get(fer.size() - 1)).isLessThan(0.01);
        assertThat(fer.subList(0, fer.size() - 1)).doesNotContain(0.0);
        assertThat(run.numbers("points", axis))
                .allMatch(level -> BigDecimal.valueOf(level).precision() <= 3);
        cli.run(study, "--out", "resumed", "--set", "stop.frames=700").succeeded();
        assertThat(counts(cli.run(study, "--out", "resumed"))).isEqualTo(counts(run));
    }
}
