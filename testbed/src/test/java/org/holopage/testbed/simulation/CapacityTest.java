package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from numerical integration and the closed forms, computed outside the project. */
class CapacityTest extends HostTest {
    private static final String STUDY =
            "{schemes: [%s], sweep: {snr_db: 4}, stop: {frames: 1}, capacity: {exponent: %s}}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uncoded                              | 13.689 | 451  | 0.473
            {type: reed-solomon, n: 255, k: 217} | 5.145  | 1208 | 1.078
            {type: reed-solomon, n: 255, k: 199} | 4.232  | 1342 | 1.098
            {type: reed-solomon, n: 511, k: 413} | 4.048  | 1371 | 1.162
            """)
    void baselinesOnTheReferenceMedium(String scheme, double snrDb, int pages, double gbit) {
        JsonObject capacity =
                cli.run(STUDY.formatted(scheme, 2)).list("capacity").get(0);
        assertThat(text(capacity, "basis")).isEqualTo("analytic");
        assertThat(number(capacity, "snr_db")).isCloseTo(snrDb, withinPercentage(0.5));
        assertThat(number(capacity, "pages")).isCloseTo(pages, withinPercentage(0.5));
        assertThat(number(capacity, "gbit")).isCloseTo(gbit, withinPercentage(0.5));
    }

    /** The optimum is flat, so that the best k is known only to a step or two, but what it stores is sharp. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uncoded                               | 4 | 0.705
            {type: reed-solomon, n: 255, k: 217}  | 4 | 0.981
            {type: reed-solomon, n: 255, k: best} | 2 | 1.098
            {type: reed-solomon, n: 255, k: best} | 4 | 0.986
            {type: reed-solomon, n: 511, k: best} | 2 | 1.162
            {type: reed-solomon, n: 511, k: best} | 4 | 1.023
            """)
    void theBestRateUnderOpticalAndDetectorNoise(String scheme, int exponent, double gbit) {
        assertThat(cli.run(STUDY.formatted(scheme, exponent))
                        .numbers("capacity", "gbit")
                        .get(0))
                .isCloseTo(gbit, withinPercentage(0.5));
    }

    @Test
    void theShannonLimit() {
        JsonObject limit = cli.run(STUDY.formatted("uncoded", 2)).json().getAsJsonObject("limit");
        assertThat(number(limit, "gbit")).isCloseTo(2.089, withinPercentage(0.5));
        assertThat(number(limit, "pages")).isCloseTo(3030, withinPercentage(0.5));
        assertThat(number(cli.run(STUDY.formatted("uncoded", 4)).json().getAsJsonObject("limit"), "gbit"))
                .isCloseTo(1.321, withinPercentage(0.5));
    }

    @Test
    void bestStoresAsMuchAsTheBestOfAll() {
        String every = IntStream.rangeClosed(1, 126).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        List<Double> gbit = cli.run(
                        STUDY.formatted(
                                "{type: reed-solomon, n: 127, k: best}, {type: reed-solomon, n: 127, each: {k: ["
                                        + every + "]}}",
                                2),
                        "--set",
                        "channel={type: vhm-regions, width: 64, height: 64}")
                .numbers("capacity", "gbit");
        assertThat(gbit.get(0)).isEqualTo(Collections.max(gbit));
    }

    /** Uncoded, the BER is the mean of the regions' raw ones, and one page more would exceed the target. */
    @Test
    void theCapacityComesWithItsMediumItsRegionsAndATable() throws IOException {
        String text = cli.execute("run", cli.write("study.yaml", STUDY.formatted("uncoded", 2)), "--no-figures")
                .succeeded()
                .out();
        JsonObject capacity =
                cli.run(STUDY.formatted("uncoded", 2)).list("capacity").get(0);

        assertThat(text).contains("with 1000 pages the worst region has a raw BER of 1e-3", "Region 4");
        assertThat(Execution.list(capacity, "regions").stream()
                        .mapToDouble(region -> number(region, "raw_ber"))
                        .average()
                        .orElseThrow())
                .isBetween(0.88e-12, 1e-12);
        assertThat(Files.readAllLines(directory.resolve("results/study/capacity.csv")))
                .satisfiesExactly(
                        header ->
                                assertThat(header).startsWith("scheme,rate,snr_db,snr_db_low,snr_db_high,pages,gbit,"),
                        row -> assertThat(row).startsWith("uncoded,1.0,13.6").contains(",,,451,0.47", "analytic"));
    }

    /** Q(√(2·10^0.3)) = 0.0229, from tables. */
    @Test
    void aMapsOwnLevelIsSaidToHaveNoPart() {
        Execution run = cli.run(
                STUDY.formatted("uncoded", 2),
                "--set",
                "channel={type: vhm-map, values: [[3, 5]], width: 64, height: 64}");

        assertThat(run.json().get("notes").toString()).contains("3.00 dB", "raw_ber: 2.29e-02");
    }

    @Test
    void theAnswerSaysWhatItLeavesOut() {
        String study = """
                channel: {type: vhm-regions, width: 64, height: 64}
                schemes:
                  - uncoded
                  - name: unchecked
                    type: ldpc
                    code: &code {type: regular, variable_degree: 4, check_degree: 16, length: 512}
                  - {name: high, type: ldpc, code: *code, sweep: {snr_db: 9}}
                  - {name: low, type: ldpc, code: *code, sweep: {snr_db: -9}}
                stop: {frame_errors: 50, frames: 2e4}
                floor: false
                """;

        assertThat(cli.execute("run", cli.write("s.yaml", study), "--no-figures")
                        .succeeded()
                        .out())
                .containsPattern("high has no figure.*at a lower SNR")
                .containsPattern("low has no figure.*at a higher SNR")
                .contains("if it has no error floor", "accounted for, uncoded stores the most", "leaves out 2 schemes");
    }

    @Test
    void capacityIsForPagesAndCanBeTurnedOff() {
        String study = STUDY.formatted("uncoded", 2);
        for (String change : List.of("capacity=false", "channel=awgn")) {
            Execution run = cli.run(study, "--set", change);
            assertThat(run.list("capacity")).isEmpty();
            assertThat(run.json().has("limit")).isFalse();
        }
    }

    /** The published claim: LDPC stores over 50% more than RS(255,217). */
    @Test
    void theBuiltInComparisonShowsThePublishedGain() {
        Map<String, JsonObject> rows = cli
                .execute("run", "--json", "--set", "stop.frames=2e4", "--set", "estimate=false")
                .list("capacity")
                .stream()
                .collect(Collectors.toMap(row -> text(row, "scheme"), row -> row));
        JsonObject ldpc = rows.get("nonuniform (3,4,7,10)");
        assertThat(text(ldpc, "basis")).isEqualTo("extrapolated");
        assertThat(number(ldpc, "gbit_low")).isGreaterThan(1.5 * number(rows.get("RS(255,217)"), "gbit"));
        assertThat(number(ldpc, "fraction_of_limit")).isLessThan(1);
    }
}
