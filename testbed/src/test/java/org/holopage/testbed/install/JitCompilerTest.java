package org.holopage.testbed.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without the optimising compiler the vector kernels would seem to hang. */
class JitCompilerTest {
    private static final String STUDY = """
            channel: bec
            schemes:
              type: ldpc
              code: {type: regular, variable_degree: 3, check_degree: 6, length: 96}
              decoder: {type: min-sum, iterations: 10}
            sweep: {erasure: 0.4}
            stop: {frames: 64}
            """;

    @TempDir
    Path directory;

    private static List<JsonObject> counts(Execution run) {
        List<JsonObject> points = run.list("points");
        points.forEach(point -> point.keySet().removeAll(List.of("seconds", "payload_mbps")));
        return points;
    }

    @ParameterizedTest
    @CsvSource({
        "HOLOPAGE_JAVA_OPTS, -XX:TieredStopAtLevel=3",
        "JAVA_TOOL_OPTIONS, -XX:TieredStopAtLevel=1",
        "HOLOPAGE_JAVA_OPTS, -Xint",
        "HOLOPAGE_JAVA_OPTS, -XX:-UseCompiler",
        "HOLOPAGE_JAVA_OPTS, -XX:+NeverActAsServerClassMachine"
    })
    void theScalarTwinsRunAndOneWarningNamesTheOption(String variable, String option) throws Exception {
        Execution usual = new Cli(directory).run(STUDY);

        Execution run = new Launcher(directory)
                .with(variable, option)
                .execute("run", "study.yaml", "--json", "--no-figures", "--out", "slow");

        assertThat(run.json()
                        .getAsJsonObject("environment")
                        .getAsJsonObject("kernels")
                        .asMap()
                        .values())
                .map(JsonElement::getAsString)
                .containsOnly("scalar");
        assertThat(run.err().lines().filter(line -> line.contains("scalar kernels")))
                .singleElement()
                .asString()
                .contains("optimising compiler", option, "Remove that option");
        assertThat(counts(run)).isEqualTo(counts(usual));
    }
}
