package org.holopage.ldpc.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holopage.api.code.Code;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.Fixtures;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.StoredCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;

class BinaryFilesTest {
    @TempDir
    Path folder;

    @Test
    void aWrittenNpzAndMatrixMarketFileReadBack() throws IOException {
        Code code = new StoredCode(Fixtures.hamming());
        for (String name : List.of("h.npz", "h.mtx")) {
            assertThat(MatrixFiles.read(Files.write(folder.resolve(name), MatrixFiles.bytes(code, name))))
                    .isEqualTo(code);
        }
    }

    @Test
    void aMatFileOfSeveralMatricesNeedsAName() throws IOException {
        Path file = folder.resolve("codes.mat");
        us.hebi.matlab.mat.types.Matrix shifts = Mat5.newMatrix(1, 3);
        shifts.setDouble(0, 1, Double.NaN);
        shifts.setDouble(0, 2, 2);
        Mat5.writeToFile(
                Mat5.newMatFile()
                        .addArray("G", Mat5.newMatrix(2, 2))
                        .addArray("P", shifts)
                        .addArray("z", Mat5.newScalar(3)),
                file.toFile());

        assertThatThrownBy(() -> MatrixFiles.read(file)).hasMessageContainingAll("G, P,", "--variable");
        assertThat(MatrixFiles.read(
                                file,
                                new MatrixHints(Optional.empty(), Optional.of(3), Optional.empty(), Optional.of("P")))
                        .matrix())
                .isEqualTo(Fixtures.expand(new int[][] {{0, -1, 2}}, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"h.npy", "h.npz", "h.mat", "h.pchk"})
    void aDamagedFileGivesAMatrixOrAnErrorAndACutOneNeverAnotherMatrix(String name) throws IOException {
        Path whole = Fixtures.shared("../inputs/" + name);
        byte[] valid = Files.readAllBytes(whole);
        Code right = MatrixFiles.read(whole);
        RandomStream random = new RandomStream(1);
        Path file = folder.resolve(name);
        for (int round = 0; round < 600; round++) {
            boolean cut = round % 3 == 0;
            byte[] bytes = Arrays.copyOf(valid, cut ? 1 + random.nextInt(valid.length - 1) : valid.length);
            bytes[random.nextInt(Math.min(bytes.length, round % 2 == 0 ? 256 : valid.length))] ^=
                    (byte) (cut ? 0 : 1 << random.nextInt(8));
            Files.write(file, bytes);
            try {
                Code read = MatrixFiles.read(file);
                assertThat(!cut || read.equals(right)).as("round %d", round).isTrue();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }
}
