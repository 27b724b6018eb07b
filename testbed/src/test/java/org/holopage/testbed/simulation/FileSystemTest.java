package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the launcher on a file system that has no locks, and looks at its system calls. */
@EnabledOnOs(OS.LINUX)
class FileSystemTest extends HostTest {
    private Launcher launcher;

    @BeforeEach
    void takeTheLocksAway() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/cc")), "there is no C compiler");
        String source =
                Path.of(getClass().getResource("lockless-mount.c").toURI()).toString();
        new Launcher(Path.of("/usr/bin/cc"), directory)
                .execute("-shared", "-fPIC", "-o", "mount.so", source, "-ldl")
                .succeeded();
        launcher = new Launcher(directory)
                .with("LD_PRELOAD", directory.resolve("mount.so").toString())
                .with("CALLS", directory.resolve("calls.txt").toString());
    }

    /** Returns each call with the name of its file. */
    private List<String> calls() throws IOException {
        return Files.readAllLines(directory.resolve("calls.txt")).stream()
                .map(call -> call.replaceFirst(" .*/", " "))
                .toList();
    }

    private static void assertSyncedBeforeEachRename(List<String> calls, int fewest) {
        List<Integer> renames = IntStream.range(0, calls.size())
                .filter(i -> calls.get(i).startsWith("rename"))
                .boxed()
                .toList();
        assertThat(renames)
                .hasSizeGreaterThanOrEqualTo(fewest)
                .allSatisfy(i ->
                        assertThat(calls.subList(0, i)).contains(calls.get(i).replaceFirst("rename", "sync")));
    }

    @Test
    void aRunWarnsAndGoesOnAndSyncsEachPoint() throws Exception {
        String study =
                cli.write("s.yaml", "{channel: awgn, schemes: uncoded, sweep: {snr_db: [1, 2, 3]}, stop: {frames: 9}}");
        Execution run = launcher.execute("run", study, "--json", "--no-figures");
        assertThat(run.list("points")).hasSize(3);
        assertThat(run.err()).containsOnlyOnce("cannot be locked");
        assertThat(calls()).filteredOn("sync counts.journal"::equals).hasSize(3);
        assertSyncedBeforeEachRename(calls(), 5);
    }

    @Test
    void pagesAndRecoveredFilesAreSyncedToo() throws Exception {
        launcher.execute("write", cli.write("in.txt", "text"), "--out", "pages").succeeded();
        launcher.execute("read", "pages", "--out", "out.txt").succeeded();
        assertSyncedBeforeEachRename(calls(), 2);
    }
}
