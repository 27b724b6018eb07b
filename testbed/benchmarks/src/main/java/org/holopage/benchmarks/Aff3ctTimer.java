package org.holopage.benchmarks;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Times an AFF3CT binary at its fastest settings, on one thread. Speeds are its own figure, in payload Mb/s. */
record Aff3ctTimer(Path binary) {
    private static final String COMMON = "--sim-noise-type EBN0 --chn-implem FAST --mdm-implem FAST -t 1 --ter-freq 0";

    /** The columns of its output, after Es/N0 and Eb/N0. */
    private static final int FRAMES = 2, FRAME_ERRORS = 4, MBPS = 7;

    /**
     * Decodes the all-zero word, with frames across SIMD lanes. Each round counts the faster of its layered decoders.
     */
    TimedProgram ldpc(Workload workload, Path matrices, Workload.Rule rule, double ebn0Db, Map<String, Object> stop) {
        return fastest(rule, type -> program(flags(workload, rule, type), files(workload, matrices), ebn0Db, stop));
    }

    /** Runs a whole curve of min-sum to 100 frame errors a point. The speed is in jobs per minute. */
    TimedProgram job(Workload workload, Path matrices, List<Double> levels) {
        String curve = " -e 100 -m " + levels.get(0) + " -M " + (levels.get(levels.size() - 1) + 0.001) + " -s "
                + Workload.CURVE_STEP_DB;
        return fastest(Workload.Rule.MIN_SUM, type -> round -> {
            long start = System.nanoTime();
            Timing last = run(
                    flags(workload, Workload.Rule.MIN_SUM, type) + curve + " -S " + round,
                    files(workload, matrices),
                    levels.size());
            return new Timing(60e9 / (System.nanoTime() - start), last.frames(), last.frameErrors());
        });
    }

    private static TimedProgram fastest(Workload.Rule rule, Function<String, TimedProgram> ofType) {
        return round -> {
            List<Timing> timings = new ArrayList<>();
            for (String type : rule.aff3ctDecoders()) {
                timings.add(ofType.apply(type).measure(round));
            }
            return Collections.max(timings, Comparator.comparingDouble(Timing::speed));
        };
    }

    private static String flags(Workload workload, Workload.Rule rule, String type) {
        return "-C LDPC -K " + workload.k() + " -N " + workload.n() + " -i " + Workload.ITERATIONS + " "
                + rule.aff3ctFlags + " --dec-type " + type + " --dec-simd INTER --src-type AZCW --enc-type AZCW";
    }

    private static List<String> files(Workload workload, Path matrices) {
        return List.of("--dec-h-path", matrices.resolve(workload.file()).toString());
    }

    TimedProgram reedSolomon(double ebn0Db, Map<String, Object> stop) {
        return program("-C RS -K 223 -N 255 --src-implem FAST", List.of(), ebn0Db, stop);
    }

    private TimedProgram program(String flags, List<String> files, double ebn0Db, Map<String, Object> stop) {
        String limits = " -e " + stop.getOrDefault("frame_errors", 1_000_000_000)
                + (stop.containsKey("seconds") ? " --sim-stop-time " + stop.get("seconds") : "");
        return round -> run(flags + " -m " + ebn0Db + " -M " + ebn0Db + " -S " + round + limits, files, 1);
    }

    /** Returns the last of the points. */
    private Timing run(String flags, List<String> files, int points) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(binary.toString()));
        command.addAll(Splitter.on(' ').splitToList(flags + " " + COMMON));
        command.addAll(files);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        List<String> rows =
                output.lines().filter(line -> line.matches("\\s*-?\\d.*\\|.*")).toList();
        if (process.waitFor() != 0 || rows.size() != points) {
            throw new IOException("AFF3CT gave no result for " + String.join(" ", command) + "\n" + output);
        }
        List<String> cells = Splitter.on('|').trimResults().omitEmptyStrings().splitToList(rows.get(points - 1));
        return new Timing(
                Double.parseDouble(cells.get(MBPS)),
                (long) Double.parseDouble(cells.get(FRAMES)),
                Long.parseLong(cells.get(FRAME_ERRORS)));
    }
}
