package org.holopage.testbed.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pages that were written with a study carry it along. */
class SavedStudyTest extends HostTest {
    private static final String CHANNEL = "channel: {type: vhm-regions, width: 256, height: 256}\n";
    private static final String DRAWN =
            CHANNEL + "schemes: {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 6, length: 1200}}";

    @BeforeEach
    void writeAFile() {
        cli.write("in.txt", "a stored file");
    }

    private void assertReads(String folder) {
        cli.execute("read", folder, "--out", folder + ".txt").succeeded();
        assertThat(directory.resolve(folder + ".txt")).hasContent("a stored file");
    }

    @Test
    void theyReadAfterTheStudyItsMatrixAndItsMapAreGoneAndTheFolderHasMoved() throws IOException {
        cli.execute("code", cli.write("drawn.yaml", DRAWN), "--out", "h.alist", "--effort", "0.01")
                .succeeded();
        cli.write("map.csv", "3,4\n5,6\n");
        cli.write("s.yaml", """
                channel: {type: vhm-map, path: map.csv, width: 256, height: 256}
                schemes: {type: ldpc, code: {type: file, path: h.alist}}
                """);
        cli.execute("write", "in.txt", "--study", "s.yaml", "--out", "pages").succeeded();
        cli.execute("expose", "pages", "--study", "s.yaml", "--snr-db", "4", "--out", "grey")
                .succeeded();
        for (String file : List.of("s.yaml", "h.alist", "map.csv")) {
            Files.delete(directory.resolve(file));
        }
        Files.move(directory.resolve("pages"), directory.resolve("moved"));
        assertReads("moved");
        assertReads("grey");
    }

    @Test
    void theSavedMatrixIsTheOneThatWasDrawn() {
        cli.execute("write", "in.txt", "--study", cli.write("s.yaml", DRAWN), "--out", "pages")
                .succeeded();
        cli.execute(
                        "read",
                        "pages",
                        "--out",
                        "out.txt",
                        "--set",
                        "schemes.0.code={type: file, path: written-with.alist}")
                .succeeded();
        assertThat(directory.resolve("out.txt")).hasContent("a stored file");
    }

    @Test
    void newPagesDoNotInheritTheStudyOfThoseTheyReplace() {
        cli.execute("write", "in.txt", "--study", cli.write("s.yaml", DRAWN), "--out", "pages")
                .succeeded();
        cli.execute("write", "in.txt", "--out", "pages", "--force").succeeded();
        assertThat(directory.resolve("pages")).isDirectoryNotContaining("glob:**written-with*");
        assertReads("pages");
    }
}
