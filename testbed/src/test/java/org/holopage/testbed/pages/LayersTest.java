package org.holopage.testbed.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parameters {@code modulation} and {@code outer} of any scheme. */
class LayersTest {
    private static final String LDPC =
            "type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 504}";

    @TempDir
    Path directory;

    private Execution run(String channel, String schemes, String sweep, int frames) {
        return new Cli(directory)
                .run("{channel: %s, schemes: [%s], sweep: {%s}, stop: {frames: %d}, capacity: false}"
                        .formatted(channel, schemes, sweep, frames));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: reed-solomon, k: 223, modulation: balanced-6-8                      | 1784 | 2720
            type: uncoded, length: 100, modulation: sparse-3-16                       | 100  | 208
            type: uncoded, length: 100, modulation: sparse-2-4                        | 100  | 200
            type: uncoded, length: 130, outer: {type: reed-solomon, n: 15, k: 11}     | 88   | 130
            type: reed-solomon, n: 15, k: 11, outer: {type: reed-solomon, n: 31, k: 25}, modulation: sparse-2-4|125|480
            """)
    void layersCountInTheRateAndReturnThePayload(String scheme, int payload, int length) {
        JsonObject point = run("{type: vhm-regions, width: 96, height: 96}", "{" + scheme + "}", "snr_db: 14", 50)
                .list("points")
                .get(0);
        assertThat(point.get("rate").getAsDouble()).isEqualTo((double) payload / length);
        assertThat(point.get("bit_errors").getAsLong()).isZero();
        assertThat(Execution.list(point, "regions"))
                .allMatch(region -> region.get("bit_errors").getAsLong() == 0);
    }

    /**
     * One pixel in four is orthogonal signalling. Its symbol error rate is 1 − ∫ φ(z)·Φ(z + 2/σ)³ dz, which is 0.0575
     * at 0 dB (SciPy's quad), and two thirds of that is the BER.
     */
    @Test
    void oneOfFourMatchesOrthogonalSignalling() {
        assertThat(run("awgn", "{type: uncoded, modulation: sparse-2-4}", "snr_db: 0", 400)
                        .numbers("points", "ber"))
                .singleElement()
                .satisfies(ber -> assertThat(ber).isCloseTo(0.0575 * 2 / 3, withinPercentage(4)));
    }

    /** RS(255,223) at Eb/N0 6 dB has FER 4.92e-3 by its closed form, and so it has around no inner code. */
    @Test
    void anOuterCodeAroundNoCodeIsThatCode() {
        String scheme = "{type: uncoded, length: 1020, outer: {type: reed-solomon, k: 223}}";
        JsonObject point =
                run("awgn", scheme, "ebn0_db: 6", 40_000).list("points").get(0);
        assertThat(point.get("fer").getAsDouble()).isCloseTo(4.92e-3, withinPercentage(22));
        assertThat(Execution.list(point, "regions").get(0).get("ber").getAsDouble())
                .isCloseTo(point.get("ber").getAsDouble(), withinPercentage(10));
    }

    @Test
    void anOuterCodeClearsWhatAHurriedDecoderLeaves() {
        String hurried = LDPC + ", decoder: {type: min-sum, iterations: 2}";
        String schemes = "{%s}, {%s, each: {outer: [{type: reed-solomon, n: 42, k: 34}, {type: bch, n: 252, t: 4}]}}"
                .formatted(hurried, hurried);
        List<Double> errors = run("awgn", schemes, "snr_db: 1", 2000).numbers("points", "frame_errors");
        assertThat(errors.get(0)).isGreaterThan(50);
        assertThat(errors.subList(1, 3)).allMatch(left -> left < errors.get(0) / 10);
    }

    @Test
    void whatCannotWorkIsRefused() {
        assertThat(run("vhm-regions", "{type: reed-solomon, k: best, modulation: sparse-2-4}", "snr_db: 3", 1)
                        .refusal())
                .contains("in place of 'best'");
        assertThat(run("bec", "{type: uncoded, modulation: sparse-2-4}", "erasure: 0.1", 1)
                        .refusal())
                .contains("erasure decoder");
        assertThat(run("awgn", "{type: uncoded, modulation: sparse-2-5}", "snr_db: 3", 1)
                        .refusal())
                .contains("Did you mean 'sparse-2-4'");
    }
}
