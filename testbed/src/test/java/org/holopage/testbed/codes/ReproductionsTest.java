package org.holopage.testbed.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published error rates that are quick to reach. docs/methods/validation.md has the slow ones. */
class ReproductionsTest {
    private final Cli cli;

    ReproductionsTest(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    /** From AFF3CT's published curve, which has 100 frame errors. */
    @Test
    void gallagerAMatchesThePeer() {
        Path matrix = Checkout.shared("matrices/MACKAY_504_1008.alist");
        assumeTrue(Files.exists(matrix), "the reference matrices are absent");

        Execution run = cli.run("""
                channel: awgn
                schemes: [{type: ldpc, code: {type: file, path: '%s'}, decoder: {type: gallager-a, iterations: 200}}]
                sweep: {ebn0_db: [5.5]}
                stop: {frame_errors: 500}
                """.formatted(matrix));

        assertThat(run.numbers("points", "fer").get(0)).isCloseTo(5.3e-2, withinPercentage(30));
    }

    /**
     * Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error Correction Using Low-Density Parity-Check Codes", Fig. 4: Code
     * A has a floor above BER 1e-5, and Code B has none in sight.
     */
    @Test
    void codeAHasAFloorWhereCodeBHasNone() {
        String study =
                Checkout.root().resolve("testbed/studies/codes-a-and-b.yaml").toString();

        List<Double> bers = cli.execute(
                        "run", study, "--json", "--set", "sweep={erasure: [0.42]}", "--set", "stop={frames: 300}")
                .numbers("points", "ber");

        assertThat(bers.subList(0, 3).stream().mapToDouble(ber -> ber).average().orElseThrow())
                .isBetween(1e-5, 1e-3);
        assertThat(bers.get(3)).isZero();
    }

    /**
     * Yang, Ryan and Li, "Design of Efficiently Encodable Moderate-Length High-Rate Irregular LDPC Codes", Section II.
     */
    @Test
    void theEiraCodeHasItsPublishedBerToAFactorOfTwo() {
        String study =
                Checkout.root().resolve("testbed/studies/eira-waterfall.yaml").toString();

        Execution run = cli.execute(
                "run", study, "--json", "--set", "sweep={ebn0_db: [3.2]}", "--set", "stop={frame_errors: 40}");

        assertThat(run.numbers("points", "ber").get(0)).isBetween(2e-5, 8e-5);
    }

    /** Density evolution in an independent program puts the threshold of (3,6) under Gallager A at 0.0395. */
    @Test
    void aLongCodeUnderGallagerATurnsAtItsThreshold() {
        List<Double> fers = cli.run("""
                channel: bsc
                schemes:
                  - type: ldpc
                    code: {type: regular, variable_degree: 3, check_degree: 6, length: 40000}
                    decoder: {type: gallager-a, iterations: 100}
                sweep: {crossover: [0.036, 0.043]}
                stop: {frames: 32}
                """).numbers("points", "fer");

        assertThat(fers.get(0)).isLessThan(0.1);
        assertThat(fers.get(1)).isGreaterThan(0.9);
    }
}
