package org.holopage.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.holopage.testbed.Launcher;

/** Times {@code holopage estimate} on the default code at FER 1e-10, from the start of the JVM to its end. */
final class FarTail {
    private static final String STUDY = """
            schemes: {type: ldpc, code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 10240}}
            sweep: {snr_db: 1.33}
            estimate: {frames: 2e5}
            """;

    private FarTail() {}

    /** Prints a line for each seed. */
    static void run(int seeds, String javaOptions) throws IOException, InterruptedException {
        System.out.println("\nThe default code at 1.33 dB, on 2 threads");
        Path folder = Files.createTempDirectory("holopage-benchmark-");
        try {
            Files.writeString(folder.resolve("study.yaml"), STUDY);
            for (int seed = 1; seed <= seeds; seed++) {
                long start = System.nanoTime();
                JsonObject found = new Launcher(folder)
                        .with("HOLOPAGE_JAVA_OPTS", javaOptions)
                        .execute(("estimate study.yaml --json --no-figures --threads 2 --seed " + seed).split(" "))
                        .list("estimates")
                        .get(0);
                System.out.printf(
                        Locale.ROOT,
                        "  seed %d: FER %.2e (%.2e to %.2e) in %.1f s%n",
                        seed,
                        found.get("fer").getAsDouble(),
                        found.get("fer_low").getAsDouble(),
                        found.get("fer_high").getAsDouble(),
                        (System.nanoTime() - start) / 1e9);
            }
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
