package org.holopage.testbed.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code holopage run} follows each simulated curve to the target with estimates. */
class EstimatedCapacityTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 256, height: 256}
            schemes: {type: ldpc, code: {type: regular, variable_degree: %d, check_degree: %d, length: 1024}}
            stop: {frame_errors: 30, frames: 2e4}
            floor: {frames: 2048}
            """;

    /** Plain simulation at the claimed point is the reference, so the target is one that it can reach. */
    @Test
    void theOperatingPointAndItsRegionsAreWhatSimulationFindsThere() {
        String study = STUDY.formatted(4, 16) + "capacity: {target_ber: 1e-6}\n";
        JsonObject capacity =
                cli.run(study, "--set", "stop.frames=6000").list("capacity").get(0);
        assertThat(List.of(text(capacity, "basis"), text(capacity, "limited_by")))
                .containsExactly("estimated", "waterfall");
        JsonObject simulated = cli.run(
                        study,
                        "--set",
                        "sweep={pages: " + capacity.get("pages") + "}",
                        "--set",
                        "stop={frame_errors: 30}")
                .list("points")
                .get(0);
        assertThat(1e-6).isBetween(number(simulated, "ber_low"), number(simulated, "ber_high"));
        for (int region = 0; region < 4; region++) {
            JsonObject claimed = Execution.list(capacity, "regions").get(region);
            JsonObject seen = Execution.list(simulated, "regions").get(region);
            assertThat(number(claimed, "ber_low")).isPositive().isLessThan(number(seen, "ber_high"));
            assertThat(number(claimed, "ber_high")).isGreaterThan(number(seen, "ber_low"));
        }
    }

    @Test
    void aFloorLowersTheCapacityAlsoAfterAKill() throws IOException {
        String study = STUDY.formatted(3, 12);
        JsonObject line =
                cli.run(study, "--set", "estimate=false").list("capacity").get(0);
        assertThat(List.of(text(line, "basis"), text(line, "not_estimated")))
                .containsExactly("extrapolated", "The study turns estimates off.");
        Execution skipped = cli.run(study, "--set", "estimate={skip: [" + text(line, "scheme") + "]}");
        assertThat(skipped.list("estimates")).isEmpty();
        assertThat(text(skipped.list("capacity").get(0), "not_estimated")).contains("estimate.skip");

        Execution run = cli.run(study);
        JsonObject both = run.list("capacity").get(0);
        assertThat(List.of(text(both, "basis"), text(both, "limited_by"))).containsExactly("estimated", "floor");
        assertThat(number(both.getAsJsonObject("floor"), "waterfall_snr_db")).isEqualTo(number(line, "snr_db"));
        assertThat(number(both, "gbit_high"))
                .isLessThan(number(line, "gbit"))
                .isLessThan(1.021 * number(both, "gbit_low"));
        assertThat(run.list("estimates"))
                .hasSizeGreaterThan(1)
                .allMatch(point -> number(point, "ber") > 1e-12 == number(point, "snr_db") < number(both, "snr_db"));
        assertThat(run.list("floors")).isNotEmpty();

        List<String> journal = Files.readAllLines(directory.resolve("results/study/counts.journal"));
        Files.write(
                Files.createDirectory(directory.resolve("killed")).resolve("counts.journal"),
                journal.subList(0, journal.size() - 1));
        assertThat(cli.run(study, "--out", "killed").list("capacity")).containsExactly(both);
    }

    @Test
    @Tag("slow")
    @Tag("soak")
    void aVeryLongCodeGetsOnlyItsFloorEstimated() {
        String study = """
                schemes:
                  type: ldpc
                  code: {type: regular, variable_degree: 4, check_degree: 16, length: 140000}
                  decoder: {type: min-sum, iterations: 15}
                sweep: {snr_db: [-0.66, -0.62, -0.575]}
                stop: {frame_errors: 3, frames: 1e4}
                floor: {frames: 512}
                """;
        Execution run = cli.run(study);
        JsonObject capacity = run.list("capacity").get(0);
        assertThat(text(capacity, "not_estimated")).contains("only its floor");
        assertThat(number(capacity.getAsJsonObject("floor"), "ber")).isLessThan(1e-12);
        assertThat(run.list("estimates")).isEmpty();
    }

    @Test
    void tooFewFramesLeaveItExtrapolatedAndSayWhy() {
        Execution run = cli.execute(
                "run", cli.write("s.yaml", STUDY.formatted(3, 12)), "--no-figures", "--set", "estimate.frames=1");
        assertThat(run.succeeded().out()).containsPattern("its figure is extrapolated. .* Raise estimate.frames");
    }
}
