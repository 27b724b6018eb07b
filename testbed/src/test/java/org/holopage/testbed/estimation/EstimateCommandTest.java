package org.holopage.testbed.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Spoiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Estimates are batches like any other, and say what they are worth. */
class EstimateCommandTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 64, height: 64}
            schemes: {name: short, type: ldpc, code: {type: regular, variable_degree: 4, check_degree: 16, length: 512}}
            sweep: {snr_db: [1.8]}
            floor: {frames: 512}
            estimate: {frames: 2e4}
            """;

    private static List<JsonObject> figures(Execution run) {
        List<JsonObject> estimates = run.list("estimates");
        estimates.forEach(estimate -> estimate.remove("seconds"));
        return estimates;
    }

    @Test
    void threadsShardsAndAnInterruptionDoNotChangeAnEstimate() throws IOException {
        List<JsonObject> single = figures(cli.estimate(STUDY, "--threads", "1", "--out", "one"));
        assertThat(single)
                .singleElement()
                .satisfies(found -> assertThat(number(found, "ber")).isPositive());
        for (int shard = 1; shard <= 2; shard++) {
            assertThat(cli.estimate(STUDY, "--threads", "3", "--shard", shard + "/2", "--out", "s" + shard)
                            .numbers("estimates", "frames"))
                    .allMatch(frames -> frames < number(single.get(0), "frames"));
        }
        assertThat(figures(cli.execute("merge", "s1", "s2", "--out", "both", "--json", "--no-figures")))
                .isEqualTo(single);

        // A kill leaves the first lines of the journal, and half of the next.
        String journal = Files.readString(directory.resolve("one/counts.journal"));
        Files.writeString(
                Files.createDirectory(directory.resolve("killed")).resolve("counts.journal"),
                journal.substring(0, journal.length() / 2));
        assertThat(figures(cli.estimate(STUDY, "--out", "killed"))).isEqualTo(single);
        assertThat(cli.estimate(STUDY, "--out", "one").err()).contains("from an earlier run");
        assertThat(directory.resolve("one/counts.journal")).hasContent(journal);
    }

    @Test
    void moreFramesAddToAnEstimateAndItsFolderIsDrawnAgain() throws IOException {
        // At the study's own level, it is chance whether the estimate is trusted, and so is drawn.
        String study = STUDY.replace("[1.8]", "[1.0]");
        Execution first = cli.estimate(study);
        Path folder = directory.resolve("results/study-estimate");
        String before = Files.readString(folder.resolve("counts.journal"));
        Execution second = cli.estimate(study, "--set", "estimate.frames=6e4");
        assertThat(second.numbers("estimates", "frames").get(0))
                .isGreaterThan(2 * first.numbers("estimates", "frames").get(0));
        assertThat(Files.readString(folder.resolve("counts.journal")).substring(before.length()))
                .isNotEmpty()
                .doesNotContain("\"first_batch\":0,");
        assertThat(Files.readAllLines(folder.resolve("estimates.csv")))
                .hasSize(2)
                .first()
                .asString()
                .contains("scheme,rate,snr_db,ebn0_db,fer,", "waterfall_ber", "floor_ber");
        Files.delete(folder.resolve("report.html"));
        cli.execute("report", folder.toString(), "--no-figures").succeeded();
        assertThat(folder.resolve("report.html")).content().contains("importance sampling", "effective samples");
    }

    @Test
    void withNoSweepItGoesFromTheTopOfTheWaterfallTo1e15() {
        List<Double> fers = cli.estimate(
                        "{channel: bsc, schemes: {type: reed-solomon, n: 63, k: 47}, estimate: {frames: 4000}}")
                .numbers("estimates", "fer");
        assertThat(fers).hasSizeBetween(5, 16).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(fers.get(0)).isGreaterThan(0.01);
        assertThat(fers.get(fers.size() - 1)).isBetween(1e-20, 1e-14);
    }

    @Test
    void anEstimateThatAFewFramesCarryHasNoNarrowInterval() {
        String study = """
        schemes: {type: ldpc, code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 10240}}
        sweep: {snr_db: 1.3}
        floor: {frames: 512}
        estimate: {frames: 1}
        """;
        JsonObject found = cli.estimate(study).list("estimates").get(0);
        assertThat(number(found, "effective_samples")).isLessThan(10);
        assertThat(found.get("trusted").getAsBoolean()).isFalse();
        assertThat(List.of(number(found, "ber_low"), number(found, "ber_high"))).containsExactly(0.0, 1.0);
        assertThat(cli.execute("estimate", "study.yaml", "--no-figures").out())
                .contains("not to be trusted", "Raise estimate.frames");
    }

    @ParameterizedTest
    @CsvSource({"schemes.modulation=balanced-6-8, 2.5", "channel.type=vhm-optics, 5.5"})
    void aStandInIsLabelledAndIsNearTheTruth(String change, double snrDb) {
        String study = """
                channel: {type: vhm-regions, width: 128, height: 128}
                schemes: {type: reed-solomon, n: 63, k: 51}
                capacity: false
                sweep: {snr_db: %s}
                stop: {frame_errors: 30, frames: 1e5}
                estimate: {frames: 4000}
                """.formatted(snrDb);
        JsonObject simulated = cli.run(study, "--set", change).list("points").get(0);
        JsonObject found =
                cli.estimate(study, "--set", change).list("estimates").get(0);
        assertThat(found.get("stand_in").getAsBoolean()).isTrue();
        assertThat(number(found, "fer") / number(simulated, "fer")).isBetween(0.2, 5.0);
        assertThat(directory.resolve("results/study-estimate/report.html"))
                .content()
                .contains("stand in for");
    }

    @Test
    void aPluginsSchemeIsEstimatedWithItsOwnCodec() throws IOException {
        Spoiler.write(directory.resolve("plugins"), 2);
        JsonObject found = cli.estimate(
                        "{channel: awgn, schemes: spoiler, sweep: {snr_db: 20}, estimate: {frames: 1000}}",
                        "--plugins",
                        "plugins")
                .list("estimates")
                .get(0);
        assertThat(number(found, "fer")).isCloseTo(1, withinPercentage(1));
    }

    @Test
    void badSettingsAreRefused() {
        assertThat(cli.estimate(STUDY, "--set", "estimate.frames=0").refusal()).contains("frames");
        assertThat(cli.estimate(STUDY, "--set", "estimate.frame=9").refusal()).contains("no key 'frame'", "frames");
        assertThat(cli.run(STUDY, "--set", "estimate.sweep={erasure: 0.1}").refusal())
                .contains("no erasure");
    }
}
