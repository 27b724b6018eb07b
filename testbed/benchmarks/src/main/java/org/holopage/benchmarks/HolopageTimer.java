package org.holopage.benchmarks;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.holopage.testbed.Launcher;

/**
 * Times {@code holopage run} through the launcher.
 *
 * @param javaOptions for the JVM that simulates
 */
record HolopageTimer(int threads, String javaOptions) {
    /** The JIT compiler needs this long, once in a run. A point of its own takes it, and is left out. */
    private static final double WARM_UP_SECONDS = 4;

    HolopageTimer with(String javaOption) {
        return new HolopageTimer(threads, javaOptions + " " + javaOption);
    }

    /** Returns a program whose speed is in payload Mb/s. */
    TimedProgram program(Map<String, Object> scheme, double ebn0Db, Map<String, Object> stop) {
        return round -> {
            JsonObject point = point("awgn", scheme, ebn0Db, stop, round);
            return timing(point, point.get("payload_mbps").getAsDouble());
        };
    }

    static Timing timing(JsonObject point, double speed) {
        return new Timing(
                speed,
                point.get("frames").getAsLong(),
                point.get("frame_errors").getAsLong());
    }

    /** Returns the point as results.json gives it. */
    JsonObject point(String channel, Map<String, Object> scheme, double ebn0Db, Map<String, Object> stop, int seed)
            throws IOException, InterruptedException {
        Map<String, Object> study = Map.of(
                "seed",
                seed,
                "channel",
                channel,
                "capacity",
                false,
                "schemes",
                List.of(at(scheme, ebn0Db + 0.001, Map.of("seconds", WARM_UP_SECONDS)), at(scheme, ebn0Db, stop)));
        Path folder = Files.createTempDirectory("holopage-benchmark-");
        try {
            Files.writeString(folder.resolve("study.json"), new Gson().toJson(study));
            return new Launcher(folder)
                    .with("HOLOPAGE_JAVA_OPTS", javaOptions)
                    .execute("run", "study.json", "--json", "--no-figures", "--threads", Integer.toString(threads))
                    .list("points")
                    .get(1);
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static Map<String, Object> at(Map<String, Object> scheme, double ebn0Db, Map<String, Object> stop) {
        return ImmutableMap.<String, Object>builder()
                .putAll(scheme)
                .put("sweep", Map.of("ebn0_db", ebn0Db))
                .put("stop", stop)
                .buildOrThrow();
    }
}
