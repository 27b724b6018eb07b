package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Error rates of the whole chain, with random payloads really encoded, against other programs and closed forms. */
class ReferenceCurvesTest extends HostTest {
    private JsonObject simulate(String channel, String scheme, String point, int frameErrors) {
        return cli.run("{channel: %s, schemes: [%s], sweep: {%s}, stop: {frame_errors: %d, frames: 1e6}}"
                        .formatted(channel, scheme, point, frameErrors))
                .list("points")
                .get(0);
    }

    private static String ldpc(String matrix, String decoder) {
        Path file = Checkout.shared("matrices/" + matrix + ".alist");
        assumeTrue(Files.exists(file), "the reference matrices are absent");
        return "{type: ldpc, code: {type: file, path: '%s'}, decoder: {%s}}".formatted(file, decoder);
    }

    /** From AFF3CT 3.0.2, with 1700 to 2000 frame errors each. */
    @ParameterizedTest
    @CsvSource({
        "WIMAX_288_576, flooding, 100, ebn0_db: 2.0, 1.50e-2, 1.04e-3",
        "MACKAY_504_1008, flooding, 50, ebn0_db: 2.0, 1.83e-2, 1.04e-3",
        "WIFI_540_648, layered, 10, ebn0_db: 4.0, 9.31e-3, 1.98e-4",
        "10GBPS-ETHERNET_1723_2048, flooding, 100, snr_db: 2.65, 7.48e-2, 1.95e-3"
    })
    void sumProductMatchesThePeer(String matrix, String schedule, int iterations, String at, double fer, double ber) {
        String decoder = "type: sum-product, schedule: " + schedule + ", iterations: " + iterations;
        JsonObject point = simulate("awgn", ldpc(matrix, decoder), at, 1000);
        assertThat(number(point, "fer")).isCloseTo(fer, withinPercentage(15));
        assertThat(number(point, "ber")).isCloseTo(ber, withinPercentage(15));
    }

    /** From AFF3CT's published curve, which has 100 frame errors. */
    @Test
    void peelingMatchesThePeer() {
        JsonObject point = simulate(
                "bec", ldpc("Peeling_PureIRA_2400_3000", "type: peeling, iterations: 50"), "erasure: 0.15", 1000);
        assertThat(number(point, "fer")).isCloseTo(6.4e-2, withinPercentage(30));
    }

    /** From an independent program, with 200 frame errors a point. */
    @ParameterizedTest
    @CsvSource({"0.6, 0.32", "0.7, 0.10", "0.8, 0.015"})
    void thePageCodeMatchesAnIndependentProgram(double snrDb, double fer) {
        String scheme = ldpc("page_10240", "type: sum-product, schedule: layered, iterations: 50");
        assertThat(number(simulate("vhm-regions", scheme, "snr_db: " + snrDb, 300), "fer"))
                .isCloseTo(fer, withinPercentage(25));
    }

    /** From the closed form for a bounded-distance decoder that leaves failed words as read. */
    @Test
    void reedSolomonOnUniformNoise() {
        JsonObject point = simulate("awgn", "{type: reed-solomon, n: 255, k: 223}", "ebn0_db: 6", 1000);
        assertThat(number(point, "fer")).isCloseTo(4.92e-3, withinPercentage(10));
        assertThat(number(point, "ber")).isCloseTo(4.33e-5, withinPercentage(10));
    }

    /** From the same closed form, with each word spread evenly over the regions. */
    @ParameterizedTest
    @CsvSource({"3.0, 0.240", "3.3, 0.0620", "3.6, 0.00923"})
    void reedSolomonOnThePage(double snrDb, double fer) {
        JsonObject point = simulate("vhm-regions", "{type: reed-solomon, n: 255, k: 217}", "snr_db: " + snrDb, 1500);
        assertThat(number(point, "fer")).isCloseTo(fer, withinPercentage(10));
    }

    /** From Q(1/σ), and from numerical integration of the capacity. */
    @Test
    void eachRegionHasItsRawBerAndCapacity() {
        List<JsonObject> regions = Execution.list(simulate("vhm-regions", "uncoded", "snr_db: 0.8", 10_000), "regions");
        double[] rawBer = {0.0605, 0.0310, 0.0162, 0.00854};
        double[] capacity = {0.7809, 0.8830, 0.9372, 0.9662};
        assertThat(regions).hasSize(4);
        for (int i = 0; i < 4; i++) {
            assertThat(number(regions.get(i), "raw_ber")).isCloseTo(rawBer[i], withinPercentage(3));
            assertThat(number(regions.get(i), "capacity")).isCloseTo(capacity[i], within(1e-4));
        }
    }
}
