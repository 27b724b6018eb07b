package org.holopage.testbed.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.holopage.api.input.NpyArray;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as other programs saved them. Their right values are those of the README in their folder. */
class HeldMatricesTest {
    @TempDir
    Path directory;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(directory);
    }

    static String shared(String name) {
        Path file = Checkout.shared(name);
        assumeTrue(Files.exists(file), file + " is absent");
        return file.toString();
    }

    private JsonObject code(String file, String... flags) {
        return cli.execute(Stream.concat(Stream.of("code", file, "--json", "--effort", "0.001"), Stream.of(flags))
                        .toArray(String[]::new))
                .json();
    }

    private static List<Integer> sizes(JsonObject code) {
        return Stream.of("n", "k", "edges", "circulant_size")
                .map(key -> code.get(key).getAsInt())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shifts-no-header.txt",
                "dashes.qc",
                "row-lists.txt",
                "triplets.txt",
                "h.npy",
                "h.npz",
                "h.mat",
                "h.pchk"
            })
    void eachFileHoldsTheSameCode(String name) throws IOException {
        code(shared("inputs/same-code.qc"), "--out", "right.alist");
        JsonObject read = code(
                shared("inputs/" + name),
                name.startsWith("shifts")
                        ? new String[] {"--out", "read.alist", "--lifting", "7"}
                        : new String[] {"--out", "read.alist"});

        assertThat(sizes(read)).containsExactly(56, 28, 147, 7);
        assertThat(directory.resolve("read.alist")).hasSameTextualContentAs(directory.resolve("right.alist"));
    }

    @Test
    void shiftsAloneAskForTheLiftingSize() {
        assertThat(cli.execute("code", shared("inputs/shifts-no-header.txt")).refusal())
                .contains("--lifting")
                .doesNotContainIgnoringCase("binary");
    }

    @Test
    void sumsOfCirculantsAreQuasiCyclic() {
        assertThat(sizes(code(shared("inputs/two-circulants.txt")))).containsExactly(44, 24, 176, 11);
    }

    @Test
    void aSymmetricFileGivesBothTriangles() throws IOException {
        String file = shared("inputs/symmetric.mtx");
        code(file, "--out", "whole.mtx");
        Set<String> expected = Files.readAllLines(Path.of(file)).stream()
                .skip(3)
                .flatMap(line -> Stream.of(line, line.replaceFirst("(\\d+) (\\d+)", "$2 $1")))
                .collect(Collectors.toSet());

        assertThat(Files.readAllLines(directory.resolve("whole.mtx")).stream().skip(2))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void anAlistWithItsPuncturedColumnsNamedHasTheCountsOfTheOriginal() {
        String original = shared("matrices/AR4JA_4096_8192.qc");
        assertThat(cli.execute("code", original, "--effort", "0.001", "--out", "h.alist")
                        .succeeded()
                        .err())
                .contains("--punctured 8193-10240");
        List<JsonObject> points = cli.run("""
                channel: awgn
                schemes:
                - {name: qc, type: ldpc, code: {type: file, path: '%s'}}
                - {name: alist, type: ldpc, code: {type: file, path: h.alist, punctured: [8193, 8194-10240]}}
                sweep: {ebn0_db: 1.05}
                stop: {frames: 256}
                """.formatted(original)).list("points");

        assertThat(points.get(0).get("frame_errors").getAsInt()).isBetween(5, 250);
        for (String key : List.of("rate", "frame_errors", "bit_errors", "mean_iterations")) {
            assertThat(points.get(1).get(key)).as(key).isEqualTo(points.get(0).get(key));
        }
        assertThat(points.get(1).get("rate").getAsDouble()).isEqualTo(0.5);
    }

    /** Shortening one bit of the Hamming code and puncturing another leaves 3 bits in 5. */
    @Test
    void shortenedAndPuncturedColumnsGiveTheTrueRate() {
        String file = cli.write("h.txt", "1101100\n1011010\n0111001\n");

        assertThat(code(file, "--shortened", "1", "--punctured", "7")
                        .get("rate")
                        .getAsDouble())
                .isEqualTo(0.6);
        assertThat(cli.execute("code", file, "--punctured", "6-8").refusal()).contains("--punctured 6-8", "column 8");
        assertThat(cli.execute("code", file, "--punctured", "0").refusal()).contains("from 1");
        assertThat(cli.execute("code", file, "--punctured", "2", "--shortened", "1-2")
                        .refusal())
                .contains("also punctured");
    }

    @Test
    void binaryFilesPastTheLimitsAreRefusedInASmallHeap() throws Exception {
        Files.write(directory.resolve("wide.npy"), NpyArray.header("|u1", 3, 3_000_000));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(directory.resolve("large.npz")))) {
            zip.putNextEntry(new ZipEntry("H.npy"));
            zip.write(NpyArray.header("|u1", 12_000, 12_000));
            writeZeros(zip, 144);
        }
        Files.write(directory.resolve("large.mat"), packedMat(12_000));
        Files.write(directory.resolve("wide.pchk"), integers(0x5080, 3, 3_000_000, 0));

        for (String name : List.of("wide.npy", "large.npz", "large.mat", "wide.pchk")) {
            assertThat(new Launcher(directory)
                            .with("HOLOPAGE_JAVA_OPTS", "-Xmx256m")
                            .execute("code", name)
                            .refusal())
                    .contains(name, "past the limit");
        }
    }

    /** A square of zero bytes named H, laid out as in MathWorks' "MAT-File Format". */
    private static byte[] packedMat(int side) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(integers(14, 48 + side * side, 6, 8, 9, 0, 5, 8, side, side, 0x10001, 'H', 2, side * side));
            writeZeros(out, side * side / 1_000_000);
        }
        byte[] header = ("MATLAB 5.0 MAT-file" + " ".repeat(105) + "\0\1IM").getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(header.length + 8 + packed.size())
                .put(header)
                .put(integers(15, packed.size()))
                .put(packed.toByteArray())
                .array();
    }

    private static void writeZeros(OutputStream out, int megabytes) throws IOException {
        byte[] megabyte = new byte[1_000_000];
        for (int i = 0; i < megabytes; i++) {
            out.write(megabyte);
        }
    }

    private static byte[] integers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}
