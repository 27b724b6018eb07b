package org.holopage.testbed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps and images that other programs saved. Their right values are those of the README in their folder. */
class SharedInputsTest {
    private static final Path INPUTS = Checkout.shared("inputs");

    @TempDir
    Path directory;

    @BeforeEach
    void needsTheInputs() {
        assumeTrue(Files.isDirectory(INPUTS), INPUTS + " is absent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r-table.txt        | 9 | [[6.1, 6.2, 6.3], [6.4, 6.5, 6.6], [6.7, 6.8, 6.9]]
            pandas-printed.txt | 6 | [[2.5, 3.5, 4.5], [5.5, 6.5, 7.5]]
            """)
    void aMapGivesTheChannelOfItsValues(String name, int cells, String values) throws IOException {
        Files.copy(INPUTS.resolve(name), directory.resolve(name));
        JsonObject read = run("path: " + name, cells);
        JsonObject typed = run("values: " + values, cells);

        assertThat(snrsDb(read)).hasSize(cells).isEqualTo(snrsDb(typed));
        assertThat(read.getAsJsonObject("page").get("rows"))
                .isEqualTo(typed.getAsJsonObject("page").get("rows"));
    }

    private JsonObject run(String map, int regions) {
        String study = "{channel: {type: vhm-map, " + map + ", width: 18, height: 18}, capacity: false,"
                + " schemes: [{type: uncoded, length: 18}], sweep: {regions: " + regions + "}, stop: {frames: 1}}";
        return new Cli(directory).run(study, "--out", map.split(":")[0]).json();
    }

    private static List<Double> snrsDb(JsonObject results) {
        return Execution.list(Execution.list(results, "points").get(0), "regions").stream()
                .map(region -> region.get("region_snr_db").getAsDouble())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference.png", "lzw-predictor.tif", "bigtiff.tif", "signed-8.tif", "half-float.tif"})
    void eachImageOfOnePictureGivesItsSnr(String name) throws IOException {
        Path images = INPUTS.resolve("images");
        String captured = name.replaceFirst(".*\\.", "written.");
        Files.copy(images.resolve(name), directory.resolve(captured));
        new Cli(directory)
                .execute("map", images.resolve("written.png").toString(), captured, "--cell", "128", "--out", "map.csv")
                .succeeded();

        List<String> lines = Files.readAllLines(directory.resolve("map.csv"));
        assertThat(lines).hasSize(2);
        assertThat(Double.parseDouble(lines.get(1))).isCloseTo(5.06, within(0.005));
    }
}
