package org.holopage.testbed.codes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.holopage.api.input.NpyArray;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodeDecodeTest {
    private static final String HAMMING = "1101100\n1011010\n0111001\n";
    private static final String CODE = "{type: regular, variable_degree: 3, check_degree: 6, length: 204}";

    @TempDir
    Path directory;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(directory);
        cli.write("h.txt", HAMMING);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(directory.resolve(name));
    }

    /** The check multiplies by the exported entries, as text. */
    @Test
    void wordsSatisfyTheExportedMatrix() throws IOException {
        cli.write(
                "s.yaml",
                "{channel: awgn, schemes: {type: ldpc, code: {type: array, prime: 11, rows: 3, columns: 9,"
                        + " triangular: false}}}");
        cli.execute("code", "s.yaml", "--effort", "0.001", "--out", "h.mtx").succeeded();
        cli.execute("encode", "s.yaml", "--random", "300", "--out", "words.txt").succeeded();
        List<String[]> entries =
                lines("h.mtx").stream().skip(2).map(line -> line.split(" ")).toList();

        assertThat(lines("words.txt")).hasSize(300).doesNotHaveDuplicates().allSatisfy(word -> {
            int[] sums = new int[34];
            entries.forEach(
                    entry -> sums[Integer.parseInt(entry[0])] ^= word.charAt(Integer.parseInt(entry[1]) - 1) - '0');
            assertThat(sums).containsOnly(0);
        });
    }

    @Test
    void thePayloadCanBeAskedToComeFirst() throws IOException {
        cli.execute(
                        "encode",
                        HeldMatricesTest.shared("matrices/AR4JA_4096_8192.qc"),
                        "--set",
                        "schemes.0.payload=first",
                        "--random",
                        "1",
                        "--out",
                        "word",
                        "--payloads",
                        "payload")
                .succeeded();

        assertThat(lines("word").get(0))
                .hasSize(8192)
                .startsWith(lines("payload").get(0));
    }

    /** ISO/IEC 18004, the example of "01234567" in a QR code of version 1-M. */
    @Test
    void reedSolomonParityIsThatOfAQrCode() throws IOException {
        String data = "10200c566180ec11ec11ec11ec11ec11";
        cli.write(
                "s.yaml",
                "schemes: {type: reed-solomon, n: 26, k: 16, polynomial: 0x11d, first_root: 0, bit_order: msb-first}");
        cli.write("in.txt", new BigInteger("1" + data, 16).toString(2).substring(1));
        cli.execute("encode", "s.yaml", "--in", "in.txt", "--out", "word.txt").succeeded();

        assertThat(new BigInteger(lines("word.txt").get(0), 2).toString(16)).isEqualTo(data + "a524d4c1ed36c7872c55");
        assertThat(cli.execute("encode", "s.yaml", "--set", "schemes.polynomial=0x11b", "--random", "1", "--out", "x")
                        .refusal())
                .contains("not primitive");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: ldpc, decoder: {type: min-sum, message_bits: 5}, code: " + CODE,
                "type: punctured, rate: 0.6, outer: {type: bch, n: 102, t: 2}, code: " + CODE,
                "type: reed-solomon, n: 31, k: 21, modulation: balanced-6-8"
            })
    void anySchemeGetsItsPayloadsBackPastAWrongBit(String scheme) throws IOException {
        cli.write("s.yaml", "schemes: {" + scheme + "}");
        cli.execute("encode", "s.yaml", "--random", "257", "--out", "words.txt", "--payloads", "payloads.npy")
                .succeeded();
        cli.execute("encode", "s.yaml", "--in", "payloads.npy", "--out", "again.txt")
                .succeeded();
        cli.write(
                "llrs.txt",
                lines("words.txt").stream()
                        .map(word -> (word.startsWith("0") ? "-1 " : "1 ")
                                + word.substring(1).replace("1", "-5 ").replace("0", "5 "))
                        .collect(Collectors.joining("\r\n")));
        List<JsonObject> frames = cli.execute("decode", "s.yaml", "llrs.txt", "--out", "decoded.npy", "--json")
                .list("frames");

        assertThat(lines("again.txt")).isEqualTo(lines("words.txt"));
        assertThat(frames).hasSize(257).allMatch(frame -> frame.get("converged").getAsBoolean());
        assertThat(directory.resolve("decoded.npy")).hasSameBinaryContentAs(directory.resolve("payloads.npy"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum-product", "min-sum"})
    void exportedFailuresFailAsTheyDidInTheRun(String decoder) {
        JsonObject point = cli.run(
                        "{channel: awgn, schemes: {type: ldpc, decoder: " + decoder + ", code: " + CODE
                                + "}, sweep: {ebn0_db: 2.5}, stop: {frames: 600}}",
                        "--out",
                        "run")
                .list("points")
                .get(0);
        cli.execute("replay", "run", "--out", "failed.jsonl").succeeded();
        Execution decoded = cli.execute("decode", "study.yaml", "failed.jsonl", "--out", "payloads.txt", "--json");

        assertThat(decoded.list("frames"))
                .hasSize(point.get("frame_errors").getAsInt())
                .hasSizeGreaterThan(5);
        assertThat(decoded.numbers("frames", "bit_errors").stream()
                        .mapToInt(Double::intValue)
                        .sum())
                .isEqualTo(point.get("bit_errors").getAsInt());
        assertThat(decoded.list("frames"))
                .filteredOn(frame -> frame.get("converged").getAsBoolean())
                .hasSize(point.get("undetected_frame_errors").getAsInt());
    }

    @Test
    void hardwareValuesAreScaledFromAnArray() throws IOException {
        Files.write(
                directory.resolve("llrs.npy"),
                Bytes.concat(NpyArray.header("|i1", 1, 7), new byte[] {20, -20, -20, -20, 20, -3, -20}));
        cli.execute(
                        "decode",
                        "h.txt",
                        "llrs.npy",
                        "--scale",
                        "-0.25",
                        "--decoder",
                        "{type: min-sum, precision: 6}",
                        "--out",
                        "out.csv")
                .succeeded();

        assertThat(lines("out.csv")).containsExactly("1,0,0,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decode | 1 2 3 4 5 6 7/1 2 3 4 5 6     | line 2: has 6 values
            decode | 1 2 3 4 5 6 7//1 2 nan 4 5 6 7 | line 3: value 3, 'nan', is not a number
            decode | 1 2 3 4 5 6 7/1 2 3f 4 5 6 7  | line 2: value 3
            decode | #DIV!,2,3,4,5,6,7             | line 1: value 1
            decode | 1,5;2,5;3,5;4                 | line 1: has both commas and semicolons
            decode | 1 0 0 0 1 1 0                 | line 1: holds only 0 and 1
            decode | {"format": 2}                 | line 1: is in format 2
            decode | /                             | holds no frame
            encode | 1010/1 0 2 0                  | line 2: value 3 is 2
            encode | 1010/10101                    | line 2: has 5 values
            """)
    void badInputIsRefusedWithItsLineAndLeavesTheOutput(String command, String text, String message) {
        cli.write("in.txt", text.replace('/', '\n'));
        cli.write("out.txt", "earlier");
        Execution refused =
                cli.execute(command, "h.txt", command.equals("encode") ? "--in=in.txt" : "in.txt", "--out", "out.txt");

        assertThat(refused.refusal()).contains("in.txt", message);
        assertThat(directory.resolve("out.txt")).hasContent("earlier");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("h.txt", "in.txt", "out.txt");
    }

    @Test
    void anInputIsNeverWrittenOver() {
        assertThat(cli.execute("encode", "h.txt", "--random", "1", "--out", "h.txt")
                        .refusal())
                .contains("is an input");
        assertThat(directory.resolve("h.txt")).hasContent(HAMMING);
    }
}
