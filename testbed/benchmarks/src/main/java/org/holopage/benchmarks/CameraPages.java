package org.holopage.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.Launcher;

/** Times {@code holopage read} on pages of 1024 × 1024 pixels, at 4/3 camera pixels for each, and bounds its memory. */
final class CameraPages {
    private static final int PAGES = 9;
    private static final int PAGE_BYTES = 106_624;
    private static final int COPIES = 8;
    private static final String HEAP = "-Xmx128m";

    private CameraPages() {}

    static void run(int rounds) throws IOException, InterruptedException {
        System.out.println("\nReading camera images: seconds of CPU time, with the JVM warm");
        Path folder = Files.createTempDirectory("holopage-benchmark-");
        try {
            Cli cli = new Cli(folder);
            cli.write("optics.yaml", "channel: vhm-optics");
            capture(cli, folder, "one", 1);
            capture(cli, folder, "series", PAGES);
            seconds(cli, "series");
            seconds(cli, "series");
            seconds(cli, "one");
            for (int round = 0; round < rounds; round++) {
                double one = seconds(cli, "one");
                double later = (seconds(cli, "series") - one) / (PAGES - 1);
                System.out.printf(
                        Locale.ROOT,
                        "  the first page %.2f, each later one %.2f, ratio %.2f%n",
                        one,
                        later,
                        later / one);
            }
            try (Stream<Path> images = Files.list(folder.resolve("series"))) {
                for (Path image : images.toList()) {
                    for (int copy = 1; copy < COPIES; copy++) {
                        Files.copy(image, image.resolveSibling(copy + "-" + image.getFileName()));
                    }
                }
            }
            for (String images : List.of("one", "series")) {
                Execution read = new Launcher(folder)
                        .with("HOLOPAGE_JAVA_OPTS", HEAP)
                        .execute("read", images, "--out", "back", "--json");
                System.out.println("  images read with " + HEAP + ": "
                        + read.list("images").size());
            }
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static void capture(Cli cli, Path folder, String name, int pages) throws IOException {
        Files.write(folder.resolve("file"), new byte[pages * PAGE_BYTES]);
        cli.execute("write", "file", "--out", "written", "--force").succeeded();
        cli.execute(("expose written --study optics.yaml --snr-db 5 --scale 1.3333 --degrees 0.4 --border 60 --out "
                                + name)
                        .split(" "))
                .succeeded();
    }

    private static double seconds(Cli cli, String images) {
        Duration before = cpuTime();
        cli.execute("read", images, "--out", "back").succeeded();
        return cpuTime().minus(before).toMillis() / 1e3;
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
