package org.holopage.ldpc.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holopage.ldpc.Fixtures.HAMMING;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.holopage.api.code.Code;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.Fixtures;
import org.holopage.ldpc.encode.Encoder;
import org.holopage.ldpc.files.text.TextMatrix;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.MatrixHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixFilesTest {
    @TempDir
    Path folder;

    /** The sizes are those of the matrices' authors and standards. */
    @ParameterizedTest
    @CsvSource({
        "DEBUG_6_3.alist, 6, 3",
        "WIMAX_288_576.alist, 576, 288",
        "WIFI_540_648.alist, 648, 540",
        "MACKAY_504_1008.alist, 1008, 504",
        "PEG_Reg_1008x504.alist, 1008, 504",
        "10GBPS-ETHERNET_1723_2048.alist, 2048, 1723",
        "Peeling_PureIRA_2400_3000.alist, 3000, 2400",
        "MACKAY_4000_8000.alist, 8000, 4000",
        "PureIRA_R_9_10_N16k_H.alist, 16640, 14976",
        "AR4JA_4096_8192.qc, 10240, 4096",
        "page_10240.alist, 10240, 8704"
    })
    void realMatricesLoadEncodeAndAreWrittenBack(String name, int length, int dimension) {
        Code code = MatrixFiles.read(Fixtures.shared(name));
        Encoder encoder = Encoder.of(code.matrix());

        assertThat(code.matrix().length()).isEqualTo(length);
        assertThat(encoder.information().count()).isEqualTo(dimension);
        Fixtures.assertEncodes(code.matrix(), encoder, 65);
        assertThat(parse(name, MatrixFiles.format(code, name))).isEqualTo(code);
    }

    static Stream<String> hammingAsPeopleSaveIt() {
        return Stream.of(
                HAMMING,
                HAMMING.replace(" 0", ""),
                HAMMING.replace(' ', '\t'),
                HAMMING.replace("\n", "\r\n"),
                "\uFEFF" + HAMMING,
                "# Hamming\n" + HAMMING.replace("\n", " # note\n\n"),
                HAMMING.strip(),
                HAMMING.replace("2 2 2 3 ", "2 2 2 3\n"),
                "1101100\n1011010\n0111001",
                "1,1,0,1,1,0,0\n1,0,1,1,0,1,0\n0,1,1,1,0,0,1\n",
                "1;1;0;1;1;0;0\n1;0;1;1;0;1;0\n0;1;1;1;0;0;1\n",
                "[1 1 0 1 1 0 0;\n 1 0 1 1 0 1 0;\n 0 1 1 1 0 0 1];",
                "[[1. 1. 0. 1. 1. 0. 0.]\n [1.0e+00 0.0e+00 1 1 0 1 0]\n [0 1 1 1 0 0 1]]",
                "%%MatrixMarket matrix coordinate pattern general\n% note\n3 7 12\n"
                        + "1 1/1 2/1 4/1 5/2 1/2 3/2 4/2 6/3 2/3 3/3 4/3 7".replace('/', '\n'),
                "%%MatrixMarket matrix array integer general\n3 7\n" + "110101011111100010001".replace("", "\n"));
    }

    @ParameterizedTest
    @MethodSource
    void hammingAsPeopleSaveIt(String text) throws IOException {
        Code code = MatrixFiles.read(Files.writeString(folder.resolve("h"), text));

        assertThat(code.matrix()).isEqualTo(Fixtures.hamming());
        assertThat(code.notes()).isEmpty();
    }

    @Test
    void readsRowsFirstAndSaysSo() {
        String text = "3 7/4 3/4 4 4/2 2 2 3 1 1 1/1 2 4 5/1 3 4 6/2 3 4 7/1 2/1 3/2 3/1 2 3/1/2/3";
        Code code = parse("h.alist", text.replace('/', '\n'));

        assertThat(code.matrix()).isEqualTo(Fixtures.hamming());
        assertThat(code.notes()).singleElement().asString().contains("rows first");
    }

    @Test
    void aShiftMovesEachRowsOneToTheRight() {
        assertThat(parse("h.qc", "3 1 3\n1 -1 0").matrix())
                .isEqualTo(Fixtures.matrix("010000100", "001000010", "100000001"));
    }

    static Stream<String[]> faultsNameTheLine() {
        String market = "%%MatrixMarket matrix coordinate integer general\n";
        return Stream.of(
                new String[] {"a", HAMMING.substring(0, HAMMING.indexOf("1 3 4 6")), "line 12: the file ends"},
                new String[] {"a", HAMMING.replace("2 3 4 7", "2 3"), "line 14: row 3 has degree 4 but lists 2"},
                new String[] {"a", HAMMING.replace("1 3 4 6", "1 3 4 9"), "line 13: row 2 cannot list 9"},
                new String[] {"a", HAMMING.replace("1 3 4 6", "1 3 4 7"), "line 13: row 2 and column 6 (line 10)"},
                new String[] {"a", HAMMING.replace("1 3 4 6", "1 3 x 6"), "line 13: 'x' is not"},
                new String[] {"a", HAMMING + HAMMING, "line 15: the matrix is complete"},
                new String[] {"a", "16 8 64\n2 4\n", "Non-binary codes are not supported"},
                new String[] {"a", "2000000000 1000\n", "line 1: a matrix of 1000 × 2000000000 is past the limit"},
                new String[] {"a", "# nothing\n", "line 1: there is no matrix"},
                new String[] {"a", "1 0 1 1\n1 0 1\n", "line 2: this row has 3 entries"},
                new String[] {"a", "1 0 1 1\n1 0 1 2\n", "line 2: an entry is 2"},
                new String[] {"a", "[1 0 1; 0 1 1]", "line 1: this line holds several rows"},
                new String[] {"a", "[[1, 0, 1], [0, 1, 1]]", "line 1: this line holds several rows"},
                new String[] {"a", "1,0;0,0;1,0\n0,0;1,0;1,0\n", "or decimal commas"},
                new String[] {"a", market + "2 3 2\n1 1 1\n1 1 1\n", "line 4: row 1, column 1 is given twice"},
                new String[] {"a", market + "2 3 2000000000\n", "line 2: a matrix with 2000000000 ones"},
                new String[] {"a.qc", "2 1 2000000000\n0 0\n", "line 1: a matrix of"},
                new String[] {"a.qc", "2 1 4\n0 -2\n", "line 2: -2 is not a shift"},
                new String[] {"a.qc", "2 1 4\n0 1\n1 2\n", "line 3: a row after"});
    }

    @ParameterizedTest
    @MethodSource
    void faultsNameTheLine(String name, String text, String message) {
        assertThatThrownBy(() -> parse(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedFilesGiveAMatrixOrAnErrorWithItsLine() {
        List<String> texts = Stream.concat(hammingAsPeopleSaveIt(), Stream.of("3 2 4\n0 -1 2\n1 3 -1\n1 1 0\n"))
                .toList();
        List<String> pieces =
                List.of("", "0", "1", "9", "-", "-1", " ", "\n", "#", "e9", ".5", "99999", "2147483647", "x");
        RandomStream random = new RandomStream(1);
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(parse("h", text.toString()).matrix().length()).isPositive();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("h, line ");
            }
        }
    }

    @Test
    void aMatrixJustPastALimitIsRefused() {
        int nodes = Limits.MAX_NODES;
        Map<String, String> texts = Map.of(
                "columns.alist", (nodes + 1) + " 1000\n",
                "ones.alist", "4097 4096\n4096 4097\n" + "4096 ".repeat(4097),
                "columns.qc", "3 1 " + (nodes / 3 + 1) + "\n0 0 0\n",
                "ones.qc", "16 9 " + nodes / 16 + "\n" + ("0 ".repeat(16) + "\n").repeat(9),
                "ones.mtx", "%%MatrixMarket matrix array integer general\n4096 4097\n" + "1\n".repeat(4096 * 4097),
                "columns.txt", "1".repeat(nodes + 1),
                "ones.txt", ("1".repeat(4097) + "\n").repeat(4096));
        texts.forEach((name, text) -> assertThatThrownBy(() -> parse(name, text), name)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("past the limit of " + (name.startsWith("ones") ? Limits.MAX_EDGES : nodes)));
    }

    @Test
    void aFileThatIsOrUnpacksToOver100MbIsRefused() throws IOException {
        Path plain = folder.resolve("h");
        try (RandomAccessFile file = new RandomAccessFile(plain.toFile(), "rw")) {
            file.setLength(100_000_001);
        }
        // The members of a gzip file unpack one after another.
        byte[] megabyte = gzip("1 ".repeat(500_000));
        Path packed = folder.resolve("h.gz");
        try (OutputStream out = Files.newOutputStream(packed)) {
            for (int i = 0; i < 3000; i++) {
                out.write(megabyte);
            }
        }
        for (Path file : List.of(plain, packed)) {
            assertThatThrownBy(() -> MatrixFiles.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("limit");
        }
    }

    @Test
    void aDamagedGzipGivesItsMatrixOrAnError() throws IOException {
        byte[] valid = gzip(HAMMING);
        Path file = Files.write(folder.resolve("h.alist.gz"), valid);
        assertThat(MatrixFiles.read(file).matrix()).isEqualTo(Fixtures.hamming());
        RandomStream random = new RandomStream(1);
        for (int round = 0; round < 500; round++) {
            byte[] bytes = Arrays.copyOf(valid, round % 4 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, bytes);
            try {
                assertThat(MatrixFiles.read(file).matrix()).isEqualTo(Fixtures.hamming());
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }

    private static Code parse(String name, String text) {
        return TextMatrix.read(name, text, MatrixHints.NONE);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
        }
        return bytes.toByteArray();
    }
}
