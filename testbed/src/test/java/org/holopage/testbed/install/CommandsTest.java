package org.holopage.testbed.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holopage.app.plan.Planner;
import org.holopage.app.study.Examples;
import org.holopage.app.study.Study;
import org.holopage.app.study.StudyReader;
import org.holopage.app.study.StudyText;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest extends HostTest {
    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleBuilds(String example) {
        cli.execute("init", example).succeeded();
        Study study = StudyReader.read(
                StudyText.of(directory.resolve("study.yaml")),
                List.of(),
                Cli.container().catalog());
        Planner planner = new Planner(Cli.container(), study);
        assertThat(study.schemes()).allMatch(scheme -> planner.plan(scheme).rate() > 0);
        assertThat(cli.execute("init", "--list").out()).contains(example);
    }

    @Test
    void initNeverOverwrites() {
        cli.write("study.yaml", "mine");
        assertThat(cli.execute("init").refusal()).contains("already exists");
        assertThat(directory.resolve("study.yaml")).hasContent("mine");
    }

    @Test
    void partsComeFromTheirBundles() {
        assertThat(cli.execute("parts", "--json").list("parts"))
                .extracting(part -> text(part, "name"))
                .contains("awgn", "bsc", "bec", "vhm-regions", "uncoded", "ldpc", "min-sum", "matched");
        JsonObject part =
                cli.execute("parts", "Reed_Solomon", "--json").list("parts").get(0);
        assertThat(List.of(text(part, "kind"), text(part, "bundle")))
                .containsExactly("scheme", "holopage-reed-solomon");
        assertThat(Execution.list(part, "parameters"))
                .extracting(parameter -> text(parameter, "name"))
                .contains("n", "k", "interleaver");
    }

    @ParameterizedTest
    @CsvSource({
        "parts ldcp, Did you mean 'ldpc'",
        "init nothing, no example",
        "run missing.yaml, no such file",
        "run --threads 0, from 1 to",
        "run --thread 2, --threads",
        "walk, Usage"
    })
    void misuseIsRefused(String line, String message) {
        assertThat(cli.execute(line.split(" ")).refusal()).contains(message);
    }

    @Test
    void namesStayText() throws IOException {
        cli.run("""
                name: ../../up
                channel: awgn
                schemes: [{name: '=1+1', type: uncoded}, {name: '</script><b>{{script}}$1, "x"', type: uncoded}]
                sweep: {snr_db: -1}
                stop: {frames: 9}
                """).succeeded();
        Path out = directory.resolve("results/up");
        for (String table : List.of("results.csv", "regions.csv")) {
            assertThat(Files.readString(out.resolve(table)))
                    .contains("\n'=1+1,1,-1,", "\n\"</script><b>{{script}}$1, \"\"x\"\"\",1,-1,");
        }
        assertThat(Files.readString(out.resolve("report.html")).contains("\\u003c/script>\\u003cb>{{script}}$1"))
                .isTrue();
    }

    @Test
    void statsShowEachStageAndLeaveJsonAlone() {
        Execution run = cli.run("{channel: awgn, schemes: uncoded, sweep: {snr_db: 3}, stop: {frames: 99}}", "--stats");
        assertThat(run.err()).containsPattern("source +encode +channel +decode +tally");
        assertThat(number(run.list("schemes").get(0).getAsJsonObject("stage_seconds"), "channel"))
                .isPositive();
        JsonObject point = run.list("points").get(0);
        assertThat(number(point, "payload_mbps")).isEqualTo(number(point, "bits") / number(point, "seconds") / 1e6);
    }
}
