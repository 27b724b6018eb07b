package org.holopage.testbed.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The meanings are those of the core schema: YAML 1.2.2, section 10.3. */
class YamlScalarsTest extends HostTest {
    private static final String REST = "channel: awgn\nsweep: {snr_db: 3}\nstop: {frames: 16}\n";

    @Test
    void aNullLeavesItsKeyOutAndInfinitySetsNoLimit() {
        Execution plain = cli.run(REST + "seed: 255\nschemes: {type: uncoded, length: 64}", "--out", "plain");
        Execution spelt = cli.run("""
                name: null
                seed: 0xFF
                channel: awgn
                capacity: ~
                schemes: {name: ~, type: uncoded, length: 0o100, outer: NULL, sweep: Null}
                sweep: {snr_db: 3}
                stop: {frames: 0x10, frame_errors: .inf, seconds: +.Inf}
                """);
        assertThat(counts(spelt)).isEqualTo(counts(plain));
        assertThat(text(spelt.json(), "name")).isEqualTo("study");
    }

    @Test
    void setAndEachTakeNull() {
        String outer = "{type: reed-solomon, n: 8, k: 4}";
        assertThat(cli.run(REST + "schemes: [{type: uncoded, length: 64, each: {outer: [null, %s]}}]".formatted(outer))
                        .numbers("points", "rate"))
                .containsExactly(1.0, 0.5);
        assertThat(cli.run(
                                REST + "schemes: [{type: uncoded, length: 64, outer: %s}]".formatted(outer),
                                "--set",
                                "schemes.0.outer=~")
                        .numbers("points", "rate"))
                .containsExactly(1.0);
    }

    @Test
    void quotedTheyAreTextAndStaySoInTheResolvedStudyOfAnyRelease() throws IOException {
        cli.run(
                        REST + "name: '~'\nschemes: [{name: 'null', type: uncoded}, {name: 0x10, type: uncoded}]",
                        "--out",
                        "out")
                .succeeded();
        String resolved = Files.readString(directory.resolve("out/resolved-study.yaml"));
        for (String study : List.of(resolved, resolved.replace("'", ""))) {
            Execution run = cli.run(study, "--out", "out");
            assertThat(text(run.json(), "name")).isEqualTo("~");
            assertThat(run.list("points"))
                    .extracting(point -> text(point, "scheme"))
                    .containsExactly("null", "0x10");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {schemes: uncoded, sweep: {snr_db: [1, ~]}}    | this item is null
            {schemes: uncoded, sweep: {snr_db: .inf}}      | '.inf' does not fit
            {schemes: uncoded, sweep: {snr_db: .nan}}      | '.nan' does not fit
            {schemes: uncoded, stop: {seconds: .inf}}      | would never end
            {schemes: uncoded, stop: {seconds: -.inf}}     | does not fit
            {schemes: {type: ldpc, code: null}}            | needs 'code'
            {schemes: null}                                | has no schemes
            """)
    void whereTheyHaveNoMeaningTheyAreRefused(String study, String message) {
        assertThat(cli.run(study).refusal()).contains(message);
    }
}
