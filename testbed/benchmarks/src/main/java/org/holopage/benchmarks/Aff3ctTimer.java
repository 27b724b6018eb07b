package org.holopage.benchmarks;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times an AFF3CT binary at its fastest settings, on one thread. Speeds are its own figure, in payload Mb/s. */
record Aff3ctTimer(Path binary) {
    private static final String COMMON = "--sim-noise-type EBN0 --chn-implem FAST --mdm-implem FAST -t 1 --ter-freq 0";

    /** The columns of its output, after Es/N0 and Eb/N0. */
    private static final int FRAMES = 2, FRAME_ERRORS = 4, MBPS = 7;

    /** Decodes the all-zero word, with frames across SIMD lanes. */
    TimedProgram ldpc(Workload workload, Path matrices, Workload.Rule rule, double ebn0Db, Map<String, Object> stop) {
        return program(
                "-C LDPC -K " + workload.k() + " -N " + workload.n() + " -i " + Workload.ITERATIONS + " "
                        + rule.aff3ctFlags
                        + " --dec-type BP_HORIZONTAL_LAYERED --dec-simd INTER --src-type AZCW --enc-type AZCW",
                List.of("--dec-h-path", matrices.resolve(workload.file()).toString()),
                ebn0Db,
                stop);
    }

    TimedProgram reedSolomon(double ebn0Db, Map<String, Object> stop) {
        return program("-C RS -K 223 -N 255 --src-implem FAST", List.of(), ebn0Db, stop);
    }

    private TimedProgram program(String flags, List<String> files, double ebn0Db, Map<String, Object> stop) {
        String limits = " -e " + stop.getOrDefault("frame_errors", 1_000_000_000)
                + (stop.containsKey("seconds") ? " --sim-stop-time " + stop.get("seconds") : "");
        return round -> {
            List<String> command = new ArrayList<>(List.of(binary.toString()));
            command.addAll(Splitter.on(' ')
                    .splitToList(flags + " " + COMMON + " -m " + ebn0Db + " -M " + ebn0Db + " -S " + round + limits));
            command.addAll(files);
            return run(command);
        };
    }

    private static Timing run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        List<String> rows =
                output.lines().filter(line -> line.matches("\\s*-?\\d.*\\|.*")).toList();
        if (process.waitFor() != 0 || rows.size() != 1) {
            throw new IOException("AFF3CT gave no result for " + String.join(" ", command) + "\n" + output);
        }
        List<String> cells = Splitter.on('|').trimResults().omitEmptyStrings().splitToList(rows.get(0));
        return new Timing(
                Double.parseDouble(cells.get(MBPS)),
                (long) Double.parseDouble(cells.get(FRAMES)),
                Long.parseLong(cells.get(FRAME_ERRORS)));
    }
}
