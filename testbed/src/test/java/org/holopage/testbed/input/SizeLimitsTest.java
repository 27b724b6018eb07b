package org.holopage.testbed.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.holopage.testbed.Execution;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part refuses a code that is past its limit before anything large is built for that code. */
class SizeLimitsTest {
    @TempDir
    Path directory;

    /** The heap holds the matrix, but not the buffers of its decoder too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: ldpc, decoder: osd                            | 200000 | at most 16384 checks
            type: ldpc, decoder: {type: guess-bits, inner: osd} | 200000 | at most 16384 checks
            type: punctured, rate: 0.6, pattern: designed       | 360000 | at most 1048576 ones
            """)
    void anOversizedCodeIsBadInputEvenWithLittleMemory(String scheme, int length, String limit) throws Exception {
        Files.writeString(directory.resolve("study.yaml"), """
                schemes: {%s, code: {type: regular, variable_degree: 3, check_degree: 6, length: %s,
                  construction: random}}
                sweep: {snr_db: 0}
                stop: {frames: 1}
                """.formatted(scheme, length));

        Execution run =
                new Launcher(directory).with("HOLOPAGE_JAVA_OPTS", "-Xmx128m").execute("run", "study.yaml");

        assertThat(run.refusal()).contains("study.yaml, line 1", limit);
    }
}
