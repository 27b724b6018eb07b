package org.holopage.testbed.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
    private static final String FOUR_BECS = "channel: {type: bec, weights: [.1, .25, .5, .95]}\n";
    /** Code A of Pishro-Nik, Rahnavard and Fekri 2005, eq. 39. */
    private static final String SCHEMES = """
            schemes:
              - name: a
                type: ldpc
                code: {type: irregular, lambda: {2: .2498, 3: .2472, 6: .1480, 7: .0033, 20: .3517}, rho: {8: 1}}
              - {name: words, type: reed-solomon, n: 255, k: 223}
            """;

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Execution design(String study, String flags) {
        return cli.execute(("design " + cli.write("channel.yaml", study) + " " + flags).split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--rate 0.6 --max-degree 7 --family semiregular",
                "--rate 0.6 --max-degree 7 --family semiregular --blind",
                "--rate 0.6 --max-degree 7",
                "--rate 0.6 --max-degree 7 --blind --degree-two none",
                "--rate 0.6 --max-degree 7 --family eira",
                "--linearize a"
            })
    void printedCodePastesIntoAStudyAndKeepsItsPromise(String flags) {
        JsonObject promised =
                design(FOUR_BECS + SCHEMES, flags + " --length 4000 --json").json();
        double threshold = promised.get("threshold").getAsDouble();
        String printed = design(FOUR_BECS + SCHEMES, flags + " --length 4000")
                .succeeded()
                .out();
        String study = FOUR_BECS + "schemes:\n  - type: ldpc\n" + printed.indent(4)
                + "  - {name: json, type: ldpc, code: " + promised.get("code") + "}\n"
                + "sweep: {erasure: [" + 0.85 * threshold + ", " + 1.1 * threshold + "]}\nstop: {frames: 64}\n";

        Execution analysis = cli.execute("analyze", cli.write("pasted.yaml", study), "--json");
        assertThat(analysis.numbers("schemes", "threshold"))
                .hasSize(2)
                .allSatisfy(found -> assertThat(found).isCloseTo(threshold, within(1e-4)));
        assertThat(analysis.list("schemes").get(0).get("linear_distance").getAsBoolean())
                .isEqualTo(!flags.contains("eira"));

        Execution run = cli.run(study);
        assertThat(run.numbers("points", "rate").get(0))
                .isCloseTo(promised.get("rate").getAsDouble(), within(0.005));
        assertThat(run.numbers("points", "ber").get(0)).isLessThan(1e-3);
        assertThat(run.numbers("points", "fer").get(1)).isGreaterThan(0.9);
    }

    @Test
    void aLongCodeGetsTheConstructionThatReachesItsThresholdAndAShortOneAWarning() {
        String flags = "--rate 0.6 --max-degree 7 --length ";
        assertThat(design(FOUR_BECS, flags + 1_048_576).out())
                .contains("construction: random-quasi-cyclic")
                .doesNotContain("error floor");
        assertThat(design(FOUR_BECS, flags + 10_240).out())
                .contains("construction: auto", "degree 2 are likely to cause an error floor");
    }

    /** An independent program gives the paper's Code B a threshold of 0.4702. */
    @Test
    void findsCodeBOrBetter() {
        Execution found = design(FOUR_BECS, "--family semiregular --rate 0.5 --max-degree 7 --json");
        assertThat(found.json().get("threshold").getAsDouble()).isGreaterThanOrEqualTo(0.4702);
        assertThat(found.err()).contains("best erasure");
    }

    /** An independent program gives the paper's ensemble 0.48 dB, and degrees (3,3,7,11) 0.38 dB. */
    @Test
    void beatsThePapersEnsembleOnTheReferencePage() {
        JsonObject found =
                design("name: page", "--rate 0.85 --max-degree 12 --json").json();
        assertThat(found.get("threshold").getAsDouble())
                .isBetween(found.get("shannon_limit").getAsDouble(), 0.38);
        assertThat(found.get("linear_distance").getAsBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "--max-degree 7, --rate",
        "--rate 85, from 0.05 to 0.99",
        "--rate 0.5 --degree-two some, 'few, none or any'",
        "--rate 0.5 --length 3, --length 3",
        "--linearize b, no scheme",
        "--linearize words, no parity-check matrix",
        "--linearize a --rate 0.5, Leave out --rate"
    })
    void refusesWithTheRemedy(String flags, String remedy) {
        assertThat(design(FOUR_BECS + SCHEMES, flags).refusal()).contains(remedy);
    }
}
