package org.holopage.testbed;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty directory, and the command line in it. */
public abstract class HostTest {
    @TempDir
    protected Path directory;

    protected Cli cli;

    @BeforeEach
    void openCommandLine() {
        cli = new Cli(directory);
    }

    /** Returns a run's points without their times, which are all that may differ between equal runs. */
    protected static List<JsonObject> counts(Execution run) {
        List<JsonObject> points = run.list("points");
        points.forEach(point -> point.keySet().removeAll(Set.of("seconds", "payload_mbps")));
        return points;
    }

    protected static double number(JsonObject object, String key) {
        return object.get(key).getAsDouble();
    }

    protected static String text(JsonObject object, String key) {
        return object.get(key).getAsString();
    }
}
