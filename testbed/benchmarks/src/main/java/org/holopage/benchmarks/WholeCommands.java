package org.holopage.benchmarks;

import com.google.common.base.Joiner;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.Launcher;

/** Times commands from the launcher's start to its end. */
final class WholeCommands {
    private static final String LONG_CODE = """
            schemes: {type: ldpc, code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 102400}}
            sweep: {snr_db: 1}
            stop: {frames: 1}
            """;
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
    private static final long POLL_MILLIS = 20;

    private WholeCommands() {}

    /** What one command took. The memory is known on Linux alone. */
    private record Cost(double seconds, double megabytes, Execution execution) {}

    /** Runs a curve of min-sum with AFF3CT's scale. The speed is in jobs per minute. */
    static TimedProgram job(Workload workload, Path matrices, List<Double> levels, String javaOptions) {
        return round -> {
            Cost cost = run(
                    Checkout.bundles().resolveSibling("holopage"),
                    javaOptions,
                    "ber",
                    matrices.resolve(workload.file()).toString(),
                    "--ebn0",
                    Joiner.on(',').join(levels),
                    "--decoder",
                    "{type: min-sum, scale: 0.75}",
                    "--iterations",
                    Integer.toString(Workload.ITERATIONS),
                    "--seconds",
                    "600",
                    "--frames",
                    "1e9",
                    "--threads",
                    "1",
                    "--seed",
                    Integer.toString(round),
                    "--no-figures",
                    "--json");
            List<JsonObject> points = cost.execution.list("points");
            return HolopageTimer.timing(points.get(points.size() - 1), 60 / cost.seconds);
        };
    }

    /** Compares the start, and the building of a long code, with those of another version's launcher. */
    static void againstEarlier(Path earlier, int rounds) throws IOException, InterruptedException {
        String[] building = {"run", "long.yaml", "--no-figures"};
        ComparisonTable table = new ComparisonTable("Cost of a whole command", "this", "earlier", rounds);
        Path own = Checkout.bundles().resolveSibling("holopage");
        table.compare(
                "parts, ms",
                costing(own, cost -> 1000 * cost.seconds, "parts"),
                costing(earlier, cost -> 1000 * cost.seconds, "parts"));
        table.compare(
                "102,400 bits, s", costing(own, Cost::seconds, building), costing(earlier, Cost::seconds, building));
        table.compare(
                "102,400 bits, MB",
                costing(own, Cost::megabytes, building),
                costing(earlier, Cost::megabytes, building));
    }

    private static TimedProgram costing(Path launcher, ToDoubleFunction<Cost> measure, String... arguments) {
        return round -> new Timing(measure.applyAsDouble(run(launcher, "", arguments)), 0, 0);
    }

    private static Cost run(Path launcher, String javaOptions, String... arguments)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("holopage-benchmark-");
        Files.writeString(folder.resolve("long.yaml"), LONG_CODE);
        long start = System.nanoTime();
        try (Launcher.Running running = new Launcher(launcher, folder)
                .with("HOLOPAGE_JAVA_OPTS", javaOptions)
                .start(arguments)) {
            double megabytes = 0;
            while (!running.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                megabytes = Math.max(megabytes, peakMegabytes(running.process()));
            }
            return new Cost(
                    (System.nanoTime() - start) / 1e9,
                    megabytes,
                    running.await().succeeded());
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static double peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
        } catch (IOException ended) {
            return 0;
        }
    }
}
