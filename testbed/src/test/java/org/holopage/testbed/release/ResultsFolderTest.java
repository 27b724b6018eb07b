package org.holopage.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.holopage.app.simulate.journal.Journal;
import org.holopage.testbed.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a results folder that the release wrote, and runs its study again. */
class ResultsFolderTest {
    @TempDir
    Path directory;

    @Test
    void itOpensAndItsStudyGivesTheSameRatesAndKeys() throws Exception {
        Path released = Release.file("results");
        for (Path file : MoreFiles.listFiles(released)) {
            Files.copy(file, directory.resolve(file.getFileName()));
        }
        Path results = directory.resolve("results.json");
        String stored = Files.readString(results);
        Cli cli = new Cli(directory);
        assertThat(new Journal(directory.resolve("counts.journal")).isEmpty()).isFalse();

        cli.execute("report", ".", "--no-figures").succeeded();
        assertThat(directory.resolve("report.html")).content().contains("stores");
        assertThat(results).hasContent(stored);

        assertThat(cli.execute("replay", ".", "--frames", "1", "--json").list("points"))
                .isNotEmpty();
        // With the release's 1,500 frames, it is chance whether enough points fail for a fit.
        JsonElement today = cli.execute(
                        "run",
                        "resolved-study.yaml",
                        "--set",
                        "schemes.3.stop.frames=20000",
                        "--out",
                        "again",
                        "--json",
                        "--no-figures")
                .json();
        assertThat(keys(today, "")).containsAll(keys(JsonParser.parseString(stored), ""));
        assertSameRates("results.csv", "frame_errors", "frames");
        assertSameRates("regions.csv", "raw_bit_errors", "bits");

        cli.run("{schemes: uncoded, sweep: {snr_db: 0}, stop: {frames: 1}}", "--out", ".")
                .succeeded();
        assertThat(directory.resolve("earlier/1/results.json"))
                .as("set aside whole")
                .hasContent(stored);
    }

    private void assertSameRates(String table, String errors, String trials) throws IOException {
        List<Map<String, String>> then = Release.counts(Release.file("results").resolve(table));
        List<Map<String, String>> now =
                Release.counts(directory.resolve("again").resolve(table));
        assertThat(now).isNotEmpty().hasSameSizeAs(then);
        for (int row = 0; row < now.size(); row++) {
            Map<String, String> a = now.get(row);
            Map<String, String> b = then.get(row);
            for (String key : List.of("scheme", "snr_db", "region")) {
                assertThat(a.get(key)).isEqualTo(b.get(key));
            }
            Release.assertSameRate(
                    a.toString(),
                    Double.parseDouble(a.get(errors)),
                    Double.parseDouble(a.get(trials)),
                    Double.parseDouble(b.get(errors)),
                    Double.parseDouble(b.get(trials)));
        }
    }

    private static Set<String> keys(JsonElement element, String path) {
        Set<String> keys = new TreeSet<>(Set.of(path));
        if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(item -> keys.addAll(keys(item, path)));
        } else if (element.isJsonObject() && !path.endsWith("kernels")) {
            element.getAsJsonObject().asMap().forEach((key, value) -> keys.addAll(keys(value, path + "." + key)));
        }
        return keys;
    }
}
