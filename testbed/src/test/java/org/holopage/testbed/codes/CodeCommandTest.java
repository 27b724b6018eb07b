package org.holopage.testbed.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeCommandTest {
    private static final String HAMMING = "1101100\n1011010\n0111001\n";

    private static final String STUDY = """
            schemes:
              - {name: plain, type: uncoded}
              - {name: page, type: ldpc, code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85}}
              - {name: short, type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 200}}
              - {name: stored, type: ldpc, code: {type: file, path: h.alist}}
            """;

    private final Path folder;
    private final Cli cli;

    CodeCommandTest(@TempDir Path folder) {
        this.folder = folder;
        cli = new Cli(folder);
        cli.write("h.alist", HAMMING);
        cli.write("s.yaml", STUDY);
    }

    private Execution code(String... arguments) {
        return cli.execute(Stream.concat(Stream.of("code", "--json", "--effort", "0.01"), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private static List<Integer> numbers(JsonObject json, String... keys) {
        return Stream.of(keys).map(key -> json.get(key).getAsInt()).toList();
    }

    /** The sizes are those of the matrices' authors and standards. */
    @ParameterizedTest
    @CsvSource({
        "DEBUG_6_3.alist, 6, 3, 6",
        "WIMAX_288_576.alist, 576, 288, 576",
        "WIFI_540_648.alist, 648, 540, 648",
        "MACKAY_504_1008.alist, 1008, 504, 1008",
        "PEG_Reg_1008x504.alist, 1008, 504, 1008",
        "10GBPS-ETHERNET_1723_2048.alist, 2048, 1723, 2048",
        "Peeling_PureIRA_2400_3000.alist, 3000, 2400, 3000",
        "MACKAY_4000_8000.alist, 8000, 4000, 8000",
        "PureIRA_R_9_10_N16k_H.alist, 16640, 14976, 16640",
        "AR4JA_4096_8192.qc, 10240, 4096, 8192",
        "page_10240.alist, 10240, 8704, 10240"
    })
    void realMatricesLoadAndReturnTheirPayloadWithoutNoise(String name, int length, int dimension, int sent)
            throws IOException {
        Path matrix = Checkout.shared("matrices/" + name);
        assumeTrue(Files.exists(matrix));
        Files.copy(matrix, folder.resolve(name));

        JsonObject point = cli.run("""
                channel: bec
                schemes: [{type: ldpc, code: {type: file, path: %s}}]
                sweep: {erasure: [0]}
                stop: {frames: 70}
                """.formatted(name)).list("points").get(0);

        assertThat(numbers(code(name).json(), "n", "k")).containsExactly(length, dimension);
        assertThat(numbers(point, "bits", "bit_errors")).containsExactly(70 * dimension, 0);
        assertThat(point.get("rate").getAsDouble()).isCloseTo((double) dimension / sent, within(1e-9));
    }

    @Test
    void describesTheHammingCode() {
        JsonObject json = code("h.alist").json();

        assertThat(numbers(json, "n", "k", "checks", "edges", "girth")).containsExactly(7, 4, 3, 12, 4);
        assertThat(numbers(json.getAsJsonObject("smallest_codeword"), "found", "at_least"))
                .containsExactly(3, 3);
        assertThat(cli.execute("code", "h.alist").succeeded().out())
                .containsPattern("4-cycles +3\n")
                .containsPattern("Smallest codeword +3, and none is smaller");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.alist", "page.qc"})
    void writesTheFirstCodeOfAStudy(String name) {
        JsonObject built = code("s.yaml", "--out", name).json();

        assertThat(built.remove("scheme").getAsString()).isEqualTo("page");
        assertThat(numbers(built, "n", "k", "circulant_size", "girth")).containsExactly(10240, 8704, 128, 6);
        assertThat(code(name).json()).isEqualTo(built);
    }

    @Test
    void neverWritesOverAnInput() {
        assertThat(code("h.alist", "--out", "./h.alist").refusal()).contains("is an input");
        assertThat(code("s.yaml", "--scheme", "stored", "--out", "h.alist").refusal())
                .contains("is an input");
        assertThat(folder.resolve("h.alist")).hasContent(HAMMING);
    }

    @Test
    void refusesBadInputAndWritesNothing() {
        assertThat(code("s.yaml", "--scheme", "shrot").refusal()).contains("Did you mean 'short'?");
        assertThat(code("s.yaml", "--scheme", "plain").refusal()).contains("no parity-check matrix");
        assertThat(code("s.yaml", "--scheme", "short", "--out", "x.qc").refusal())
                .contains("not quasi-cyclic");
        assertThat(code("s.yaml", "--scheme", "short", "--set", "schemes.2.code.length=4")
                        .refusal())
                .contains("s.yaml, line 4", "no room");
        assertThat(code("h.alist", "--out", "x.txt").refusal()).contains(".alist, .qc, .mtx or .npz");
        assertThat(code("h.alist", "--out", "missing/x.alist").refusal()).contains("cannot be written");
        assertThat(code(cli.write("nb.alist", "16 8 64\n")).refusal()).contains("nb.alist, line 1", "Non-binary");
        assertThat(folder.toFile().list()).containsOnly("h.alist", "s.yaml", "nb.alist");
    }
}
