package org.holopage.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.holopage.testbed.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pages that the release wrote with a study must read for good. */
class StoredPagesTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"quasi-cyclic, quasi-cyclic", "edge-growth, edge-growth", "optics, optics", "optics-exposed, optics"})
    void theyGiveTheirFileBack(String pages, String study) {
        Path folder = Release.file("pages");
        new Cli(directory)
                .execute(
                        "read",
                        folder.resolve(pages).toString(),
                        "--out",
                        "file",
                        "--study",
                        folder.resolve(study + ".yaml").toString())
                .succeeded();
        assertThat(directory.resolve("file")).hasSameBinaryContentAs(folder.resolve("stored.txt"));
    }

    static Stream<String> codeIds() throws IOException {
        return Files.readAllLines(Release.file("code-ids.txt")).stream().skip(1);
    }

    /** A code id is the hash of a written page, so it changes with the matrix, the placement and the regions. */
    @ParameterizedTest
    @MethodSource("codeIds")
    void eachConstructionAndPlacementWritesWhatItWrote(String line) {
        String[] cells = line.split("\\|");
        Cli cli = new Cli(directory);
        String study = cli.write("study.yaml", "channel: %s\nschemes: [%s]".formatted(cells[1], cells[2]));
        assertThat(cli.execute("write", study, "--study", study, "--out", "pages", "--json")
                        .json()
                        .get("code_id")
                        .getAsString())
                .isEqualTo(cells[0]);
    }
}
