package org.holopage.testbed.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@code holopage estimate} to closed forms, to plain simulation and to an independent sampler. */
class EstimateAccuracyTest extends HostTest {
    private static final String DEFAULT_CODE =
            "{type: ldpc, code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 10240}}";

    private List<JsonObject> estimates(String study) {
        return cli.estimate(study).list("estimates");
    }

    private static void assertCovers(JsonObject estimate, String key, double low, double high) {
        assertThat(number(estimate, key + "_low"))
                .as("%s of %s", key, estimate)
                .isPositive()
                .isLessThan(high);
        assertThat(number(estimate, key + "_high"))
                .as("%s of %s", key, estimate)
                .isGreaterThan(low);
    }

    /** ../shared/reference-values.md, "Capacity of the reference medium": BER 1e-12 at these levels, to 0.5%. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"uncoded | 13.689", "{type: reed-solomon, n: 255, k: 217} | 5.151"})
    void aBaselineHasItsClosedFormAtItsOperatingPoint(String scheme, double snrDb) {
        JsonObject found = estimates(
                        "{schemes: [" + scheme + "], sweep: {snr_db: " + snrDb + "}, estimate: {frames: 2e4}}")
                .get(0);
        assertThat(number(found, "ber")).isCloseTo(1e-12, withinPercentage(20));
        assertThat(number(found.getAsJsonObject("waterfall"), "ber")).isEqualTo(number(found, "ber"));
    }

    /** The two share no code: one is a recursion over symbols, and the other decodes frames. */
    @Test
    void eachRegionsEstimateAgreesWithTheClosedForm() {
        String study = """
                channel: {type: vhm-regions, width: 64, height: 64}
                schemes: {type: reed-solomon, n: 63, k: 51}
                sweep: %s
                stop: {frames: 1}
                estimate: {frames: 5e4}
                """;
        JsonObject capacity =
                cli.run(study.formatted("{snr_db: 4}")).list("capacity").get(0);
        List<JsonObject> exact = Execution.list(capacity, "regions");
        List<JsonObject> found = Execution.list(
                estimates(study.formatted("{pages: " + capacity.get("pages") + "}"))
                        .get(0),
                "regions");
        for (int region = 0; region < 3; region++) {
            assertThat(number(found.get(region), "ber"))
                    .isCloseTo(number(exact.get(region), "ber"), withinPercentage(25));
        }
        assertThat(number(exact.get(0), "ber")).isGreaterThan(10 * number(exact.get(2), "ber"));
    }

    /** Exact sum-product fails on five equal bits with Q(√(10·Es/N0)), which tables give as 1.0e-12 at 6.944 dB. */
    @Test
    void aRepetitionCodeHasItsClosedForm() {
        cli.write("five.txt", "11000\n01100\n00110\n00011\n");
        JsonObject found = estimates("""
                channel: awgn
                schemes:
                  type: ldpc
                  code: {type: file, path: five.txt}
                  decoder: {type: sum-product, precision: double}
                sweep: {snr_db: 6.944}
                estimate: {frames: 5e4}
                """).get(0);
        assertThat(number(found, "fer")).isCloseTo(1e-12, withinPercentage(10));
    }

    /** The truth is the closed form, which BoundedDistanceTest holds to independent values. */
    @Test
    @Tag("slow")
    void theIntervalCoversTheTruthForMostSeeds() {
        String study = """
        channel: {type: vhm-regions, width: 64, height: 64}
        schemes: {type: reed-solomon, n: 63, k: 47}
        sweep: {snr_db: %s}
        stop: {frames: 1}
        estimate: {frames: 1.5e4}
        """;
        double snrDb = cli.run(study.formatted(4)).numbers("capacity", "snr_db").get(0);
        assertThat(covered(study.formatted(snrDb), 1e-12)).isGreaterThanOrEqualTo(88);
    }

    private long covered(String study, double truth) {
        return IntStream.rangeClosed(1, 100)
                .mapToObj(seed -> cli.estimate(study, "--seed", Integer.toString(seed), "--out", "seed-" + seed)
                        .list("estimates")
                        .get(0))
                .filter(found -> found.get("trusted").getAsBoolean()
                        && number(found, "ber_low") <= truth
                        && truth <= number(found, "ber_high"))
                .count();
    }

    static Stream<Arguments> reachable() {
        String regular = "code: {type: regular, variable_degree: 3, check_degree: 6, length: 256}";
        return Stream.of(
                Arguments.of(
                        "vhm-regions",
                        "type: ldpc, code: {type: semiregular, degrees: [4, 4, 5, 6], rate: 0.7, length: 512}",
                        "snr_db: 0.4"),
                Arguments.of("bec", "type: ldpc, " + regular, "erasure: 0.29"),
                Arguments.of("awgn", "type: punctured, rate: 0.6, " + regular, "ebn0_db: 4.4"),
                Arguments.of(
                        "awgn",
                        "type: ldpc, code: {type: array, prime: 13, rows: 3, columns: 12},"
                                + " outer: {type: reed-solomon, n: 31, k: 27}",
                        "snr_db: 4"),
                Arguments.of("awgn", "type: ldpc, " + regular + ", outer: {type: bch, n: 128, t: 4}", "snr_db: 0.7"));
    }

    /** The error rates are high, so that plain simulation is quick. docs/methods/estimates.md has lower ones. */
    @ParameterizedTest
    @MethodSource("reachable")
    void agreesWithPlainSimulation(String channel, String scheme, String level) {
        String study = "{channel: " + channel + ", schemes: [{" + scheme + "}], sweep: {" + level
                + "}, capacity: false, stop: {frame_errors: 50, frames: 2e6},"
                + " floor: {frames: 2048}, estimate: {frames: 3e4}}";
        JsonObject simulated = cli.run(study).list("points").get(0);
        JsonObject estimated = estimates(study).get(0);
        assertThat(number(simulated, "frames")).isGreaterThan(2 * number(estimated, "frames"));
        for (String key : List.of("fer", "ber")) {
            assertCovers(estimated, key, number(simulated, key + "_low"), number(simulated, key + "_high"));
        }
        JsonObject region = Execution.list(simulated, "regions").get(0);
        assertCovers(
                Execution.list(estimated, "regions").get(0),
                "ber",
                number(region, "ber_low"),
                number(region, "ber_high"));
    }

    @Test
    void eachClassOfAUepFrameAgreesWithPlainSimulation() {
        String study = """
                channel: awgn
                schemes: {type: ldpc, code: {type: uep, length: 600, rate: 0.5, header_bits: 20}}
                sweep: {ebn0_db: 2.2}
                stop: {frames: 6e4}
                floor: {frames: 1024}
                estimate: {frames: 2e4}
                """;
        List<JsonObject> simulated =
                Execution.list(cli.run(study).list("points").get(0), "classes");
        List<JsonObject> estimated = Execution.list(estimates(study).get(0), "classes");
        assertThat(estimated).extracting(part -> text(part, "name")).containsExactly("header", "body", "header-only");
        for (int i = 0; i < estimated.size(); i++) {
            assertCovers(
                    estimated.get(i), "ber", number(simulated.get(i), "ber_low"), number(simulated.get(i), "ber_high"));
        }
    }

    /** ../shared/reference-values.md, "The far tail": 1.7e-10 ± 31%. */
    @Test
    @Tag("slow")
    @Tag("soak")
    void theDefaultCodeAgreesWithAnIndependentSampler() {
        List<JsonObject> found =
                estimates("{schemes: [" + DEFAULT_CODE + "], sweep: {snr_db: 1.321}, estimate: {frames: 2e5}}");

        assertCovers(found.get(0), "fer", 1.17e-10, 2.23e-10);
        assertThat(number(found.get(0).getAsJsonObject("floor"), "ber"))
                .isPositive()
                .isLessThan(0.1 * number(found.get(0), "ber"));
    }
}
