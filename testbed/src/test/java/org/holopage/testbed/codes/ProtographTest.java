package org.holopage.testbed.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtographTest {
    /** Divsalar, Dolinar, Jones and Andrews, "Capacity-Approaching Protograph Codes", give 0.628 dB at rate 1/2. */
    private static final String AR4JA =
            "type: protograph, base: [[0, 0, 1, 0, 2], [1, 1, 0, 1, 3], [1, 2, 0, 2, 1]], punctured: [5]";

    private static final double AR4JA_SNR_DB = 0.628 + 10 * Math.log10(0.5);

    @TempDir
    Path directory;

    private String study(String channel, String code) {
        return new Cli(directory)
                .write("study.yaml", "{channel: " + channel + ", schemes: {type: ldpc, code: {" + code + "}}}");
    }

    private JsonObject analyze(String channel, String code, String... flags) {
        return new Cli(directory)
                .execute(Stream.concat(Stream.of("analyze", study(channel, code), "--json"), Stream.of(flags))
                        .toArray(String[]::new))
                .list("schemes")
                .get(0);
    }

    private static String file(String name) {
        return "type: file, path: '" + HeldMatricesTest.shared(name) + "'";
    }

    @Test
    void ar4jaHasItsPublishedThresholdAsAProtographAndAsAFile() {
        for (String code : List.of(AR4JA + ", lifting: 128", file("matrices/AR4JA_4096_8192.qc"))) {
            JsonObject found = analyze("awgn", code);

            assertThat(found.get("rate").getAsDouble()).isEqualTo(0.5);
            assertThat(found.get("threshold").getAsDouble()).isCloseTo(AR4JA_SNR_DB, within(0.03));
            assertThat(found.get("reciprocal_channel_threshold").getAsDouble()).isCloseTo(AR4JA_SNR_DB, within(0.01));
        }
    }

    /** The value is that of the README beside the file. */
    @Test
    void aCoupledChainHasItsErasureThreshold() {
        for (String code : List.of(
                "type: coupled, variable_degree: 3, check_degree: 6, positions: 20", file("inputs/coupled.qc"))) {
            assertThat(analyze("bec", code).get("threshold").getAsDouble()).isCloseTo(0.4883, within(1e-4));
        }
    }

    /** Richardson and Urbanke, "The Capacity of Low-Density Parity-Check Codes Under Message-Passing Decoding". */
    @ParameterizedTest
    @CsvSource({"bec, 0.4294, 1e-4", "bsc, 0.084, 5e-4", "awgn, -1.909, 0.01"})
    void aRegularBaseHasTheThresholdOfItsEnsemble(String channel, double threshold, double tolerance) {
        assertThat(analyze(channel, "type: protograph, base: [[3, 3]], lifting: 64")
                        .get("threshold")
                        .getAsDouble())
                .isCloseTo(threshold, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"'', 32", "', prelift: 1', 128"})
    void aLiftingKeepsEachNodesEdges(String prelift, int circulant) throws IOException {
        JsonObject code = new Cli(directory)
                .execute(
                        "code",
                        study("awgn", AR4JA + ", lifting: 128" + prelift),
                        "--json",
                        "--effort",
                        "0.01",
                        "--out",
                        "h.mtx")
                .json();
        int[][] counts = new int[3][5];
        Files.readAllLines(directory.resolve("h.mtx")).stream()
                .skip(2)
                .map(line -> line.split(" "))
                .forEach(entry ->
                        counts[(Integer.parseInt(entry[0]) - 1) / 128][(Integer.parseInt(entry[1]) - 1) / 128]++);

        assertThat(counts)
                .isDeepEqualTo(new int[][] {{0, 0, 128, 0, 256}, {128, 128, 0, 128, 384}, {128, 256, 0, 256, 128}});
        assertThat(code.get("circulant_size").getAsInt()).isEqualTo(circulant);
        assertThat(code.get("punctured").getAsInt()).isEqualTo(128);
        assertThat(code.get("girth").getAsInt()).isGreaterThanOrEqualTo(6);
    }

    /** On erasures, a check of degree d sends I^(d − 1), and a bit 1 − ε(1 − I)^(d − 1). */
    @Test
    void theExitChartHasItsClosedFormInEachRegionAndIsDrawn() {
        JsonObject found = analyze(
                "{type: bec, weights: [3, 1]}",
                "type: semiregular, degrees: [5, 3], rate: 0.5",
                "--at",
                "0.4",
                "--out",
                "charts");

        assertThat(Execution.list(found, "exit_chart")).hasSizeGreaterThan(20).allSatisfy(row -> {
            double heard = row.get("a_priori").getAsDouble();
            double worse = 1 - 0.6 * Math.pow(1 - heard, 4);
            double better = 1 - 0.2 * Math.pow(1 - heard, 2);
            assertThat(Stream.of("check", "region_1", "region_2", "variable")
                            .mapToDouble(key -> row.get(key).getAsDouble())
                            .toArray())
                    .containsExactly(
                            new double[] {Math.pow(heard, 7), worse, better, (5 * worse + 3 * better) / 8},
                            within(1e-6));
        });
        assertThat(directory.resolve("charts/exit-chart-1.svg")).content().contains("Region 2", "Checks");
    }

    /** The ensemble's threshold is −1.91 dB. */
    @ParameterizedTest
    @CsvSource({"-2.05, false", "-1.8, true"})
    void theGaussianTunnelOpensAtTheThreshold(String level, boolean open) {
        List<JsonObject> chart = Execution.list(
                analyze("awgn", "type: regular, variable_degree: 3, check_degree: 6", "--at=" + level), "exit_chart");
        Function<String, double[]> column = key ->
                chart.stream().mapToDouble(row -> row.get(key).getAsDouble()).toArray();
        UnivariateFunction bits =
                new LinearInterpolator().interpolate(column.apply("a_priori"), column.apply("variable"));
        UnivariateFunction checks =
                new LinearInterpolator().interpolate(column.apply("a_priori"), column.apply("check"));
        double reached = DoubleStream.iterate(0, heard -> checks.value(bits.value(heard)))
                .skip(500)
                .findFirst()
                .orElseThrow();

        assertThat(reached > 0.99).isEqualTo(open);
    }
}
