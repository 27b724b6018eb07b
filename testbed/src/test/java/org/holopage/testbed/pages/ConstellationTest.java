package org.holopage.testbed.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.special.Erf;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.Origin;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.app.capacity.Medium;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.study.yaml.YamlReader;
import org.holopage.pipeline.catalog.Assembly;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pixels of several bits. Reference values are those of ../shared/reference-values.md, "Constellations". */
class ConstellationTest extends HostTest {
    private static final String SMALL = "channel: {type: vhm-regions, width: 128, height: 128, pixels: %s}\n";
    private static final String CODE =
            "{type: ldpc, code: {type: semiregular, degrees: [3, 3, 4, 6], rate: 0.6, length: 512}}";

    private static double tail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    private static Channel channel(String pixels) {
        String text = SMALL.formatted(pixels).substring("channel: ".length());
        return new Assembly(Cli.container().catalog(), Path.of(""))
                .create(new Choice<>(Kind.CHANNEL, YamlReader.read(text, line -> Origin.UNKNOWN)));
    }

    /** Holds a count of errors to four standard deviations. */
    private static void assertCount(JsonObject point, String count, String trials, double probability) {
        double expected = probability * number(point, trials);
        assertThat(number(point, count)).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            on-off | 2  | 2.089 2.089 | 1.321 1.321 | 2.089 2.089
            grey   | 4  | 1.930 1.894 | 1.700 1.700 | 1.702 1.671
            psk    | 2  | 2.954 2.954 | 1.571 1.571 | 4.178 4.178
            psk    | 4  | 4.178 4.178 | 2.642 2.642 | 5.909 5.909
            psk    | 8  | 4.351 4.260 | 3.116 3.113 | 6.153 6.025
            qam    | 16 | 4.568 4.483 | 3.698 3.698 | 4.815 4.725
            """)
    void shannonLimitsAreThoseOfTheReference(String type, int levels, String optical, String detector, String peak) {
        BiConsumer<ShannonLimit, String> check = (limit, expected) -> {
            // The reference page has 64 times as many pixels.
            assertThat(64 * limit.gbit())
                    .isCloseTo(Double.parseDouble(expected.substring(0, 5)), withinPercentage(0.3));
            assertThat(64 * Objects.requireNonNullElse(limit.bitwiseGbit(), limit.gbit()))
                    .isCloseTo(Double.parseDouble(expected.substring(6)), withinPercentage(0.3));
        };
        Channel atMean = channel("{type: " + type + ", levels: " + levels + "}");
        check.accept(ShannonLimit.of(Medium.REFERENCE, atMean), optical);
        check.accept(ShannonLimit.of(new Medium(1e-12, 1000, 1e-3, 4), atMean), detector);
        check.accept(
                ShannonLimit.of(Medium.REFERENCE, channel("{type: " + type + ", levels: " + levels + ", power: peak}")),
                peak);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grey                   | 0.524 0.759
            {type: psk, levels: 8} | 0.771 0.885 0.885
            qam                    | 0.643 0.643 0.821 0.821
            """)
    void eachBitOfTheLabelInEachRegionIsAParallelChannel(String pixels, String capacities) {
        Execution run = cli.run(SMALL.formatted(pixels) + "schemes: uncoded\nsweep: {snr_db: 6}\nstop: {frames: 64}");
        List<JsonObject> regions = Execution.list(run.list("points").get(0), "regions");
        List<String> expected = List.of(capacities.split(" "));

        assertThat(regions).hasSize(4 * expected.size());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(number(regions.get(i), "capacity"))
                    .isCloseTo(Double.parseDouble(expected.get(i)), within(0.001));
            assertThat(text(regions.get(i), "name")).isEqualTo("1 bit " + text(regions.get(i), "label_bit"));
        }
        assertThat(run.json().getAsJsonObject("limit").keySet()).contains("gbit", "bitwise_gbit");
        assertThat(Execution.list(run.list("page_views").get(0), "constellations"))
                .hasSize(4);
        assertThat(number(run.json().getAsJsonObject("page"), "width")).isEqualTo(128);
    }

    /** Proakis, "Digital Communications", section 4.3. A frame of one symbol fails only if its bits share the noise. */
    @Test
    void uncodedSymbolsOnAwgnHaveTheirClosedForms() {
        String study = "channel: {type: awgn, pixels: %s}\nschemes: {type: uncoded, length: %d, interleaver: none}\n"
                + "sweep: {snr_db: %s}\nstop: {frames: 200000}";
        JsonObject qam = cli.run(study.formatted("qam", 4, 12)).list("points").get(0);
        double d = Math.sqrt(Math.pow(10, 1.2) / 5);
        assertCount(qam, "bit_errors", "bits", (3 * tail(d) + 2 * tail(3 * d) - tail(5 * d)) / 4);
        assertCount(qam, "frame_errors", "frames", 1 - Math.pow(1 - 1.5 * tail(d), 2));
        assertThat(number(qam, "ebn0_db")).isCloseTo(12 - 6.0206, within(1e-3));

        JsonObject psk = cli.run(study.formatted("{type: psk, levels: 8}", 3, 9))
                .list("points")
                .get(0);
        double snr = Math.pow(10, 0.9) * Math.pow(Math.sin(Math.PI / 8), 2);
        assertCount(
                psk,
                "frame_errors",
                "frames",
                new SimpsonIntegrator()
                        .integrate(
                                100_000,
                                angle -> Math.exp(-snr / Math.pow(Math.sin(angle), 2)) / Math.PI,
                                1e-6,
                                7 * Math.PI / 8));

        JsonObject grey = cli.run(study.formatted("{type: grey, levels: 8}", 3, 22))
                .list("points")
                .get(0);
        assertCount(grey, "frame_errors", "frames", 1.75 * tail(Math.sqrt(Math.pow(10, 2.2) / 35)));
    }

    @Test
    void onOffKeepsItsCountsAndPsk2And4EqualIt() {
        String study = "schemes: " + CODE + "\nstop: {frame_errors: 500}\ncapacity: false\nsweep: {snr_db: %s}";
        List<JsonObject> plain =
                counts(cli.run("channel: {type: vhm-regions, width: 128, height: 128}\n" + study.formatted(-2)));
        assertThat(counts(cli.run(SMALL.formatted("on-off") + study.formatted(-2))))
                .isEqualTo(plain);

        for (String other : List.of(
                SMALL.formatted("{type: psk, levels: 2}") + study.formatted(-5.0103),
                SMALL.formatted("psk") + study.formatted(-2))) {
            JsonObject point = cli.run(other).list("points").get(0);
            assertThat(number(point, "fer_low")).isLessThan(number(plain.get(0), "fer_high"));
            assertThat(number(point, "fer_high")).isGreaterThan(number(plain.get(0), "fer_low"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "float"})
    void anEstimateAgreesWithSimulation(String precision) {
        String study = SMALL.formatted("qam") + "schemes: " + CODE + "\nsweep: {snr_db: 4.6}\ncapacity: false\n"
                + "stop: {frame_errors: 200}\nestimate: {frames: 10000}\nfloor: {frames: 512}";
        String[] decoder = {"--set", "schemes.decoder={type: sum-product, iterations: 20, precision: " + precision + "}"
        };
        JsonObject simulated = cli.run(study, decoder).list("points").get(0);
        JsonObject estimated = cli.estimate(study, decoder).list("estimates").get(0);

        assertThat(estimated.get("stand_in").getAsBoolean()).isFalse();
        assertThat(number(simulated, "fer")).isLessThan(0.02);
        assertThat(number(estimated, "fer_low")).isPositive().isLessThan(number(simulated, "fer_high"));
        assertThat(number(estimated, "fer_high")).isGreaterThan(number(simulated, "fer_low"));
    }

    @Test
    void reedSolomonHasItsClosedFormWithFlags() {
        String study = SMALL.formatted("{type: psk, levels: 8}")
                + "schemes: {type: reed-solomon, n: 63, k: 45, erase_below: 0.5}\nsweep: {snr_db: 7.5}\n"
                + "stop: {frames: 64}\ncapacity: {target_ber: 1e-4}";
        JsonObject row = cli.run(study).list("capacity").get(0);
        assertThat(text(row, "basis")).isEqualTo("analytic");

        JsonObject point = cli.run(study, "--set", "sweep.snr_db=" + text(row, "snr_db"), "--set", "stop.frames=100000")
                .list("points")
                .get(0);
        assertThat(1e-4).isBetween(number(point, "ber_low"), number(point, "ber_high"));
    }

    /** With one bit on each quadrature, the threshold is that of on-off pixels: −1.908 dB for the (3,6) ensemble. */
    @Test
    void analysisAndDesignUseTheParallelChannels() {
        String uniform = "channel: {type: vhm-regions, width: 128, height: 128, offsets_db: [0], pixels: %s}\n"
                + "schemes: {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 1000}}";
        assertThat(cli.execute("analyze", cli.write("psk.yaml", uniform.formatted("psk")), "--json")
                        .numbers("schemes", "threshold")
                        .get(0))
                .isCloseTo(-1.908, within(0.015));

        cli.write("grey.yaml", uniform.formatted("grey"));
        String design = "design grey.yaml --rate 0.5 --max-degree 6 --json";
        JsonObject matched = cli.execute(design.split(" ")).json();
        assertThat(matched.getAsJsonObject("code").getAsJsonArray("lambda")).hasSize(2);
        assertThat(number(matched, "threshold"))
                .isStrictlyBetween(
                        number(matched, "shannon_limit"),
                        number(cli.execute((design + " --blind").split(" ")).json(), "threshold"));
    }

    @Test
    void aSchemeWithPixelsOfItsOwnHasItsOwnLimit() {
        Execution run = cli.run("channel: {type: vhm-regions, width: 128, height: 128}\n"
                + "schemes: {type: uncoded, each: {pixels: [on-off, psk]}}\nsweep: {snr_db: 6}\nstop: {frames: 64}");
        List<Double> stored = run.numbers("capacity", "gbit");

        assertThat(stored.get(1)).isCloseTo(2 * stored.get(0), withinPercentage(1e-6));
        assertThat(64 * run.numbers("capacity", "limit_gbit").get(1)).isCloseTo(4.178, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run   | {type: psk, levels: 3} | uncoded                                          | one of 2, 4, 8, 16
            run   | qam                    | {type: uncoded, modulation: balanced-6-8}        | shapes on-off pixels
            run   | qam                    | {type: reed-solomon, k: best, interleaver: none} | share a pixel's noise
            write | psk                    | uncoded                                          | only on-off pixels
            write | on-off                 | {type: uncoded, pixels: grey}                    | only on-off pixels
            """)
    void refusesWhatCannotBe(String command, String pixels, String scheme, String message) {
        String study = cli.write("study.yaml", SMALL.formatted(pixels) + "schemes: " + scheme);
        String arguments = command.equals("run") ? "run " + study : "write " + study + " --out pages --study " + study;
        assertThat(cli.execute(arguments.split(" ")).refusal()).contains(message);
    }
}
