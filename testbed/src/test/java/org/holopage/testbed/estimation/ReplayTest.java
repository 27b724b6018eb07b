package org.holopage.testbed.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    private static final String STUDY = """
            channel: awgn
            schemes:
              - name: hasty
                type: ldpc
                code: {type: regular, variable_degree: 3, check_degree: 6, length: 256}
                decoder: {type: min-sum, iterations: 3}
            sweep: {ebn0_db: [3.5, 20]}
            stop: {frames: 2500}
            """;

    private final Path folder;
    private final Cli cli;
    private final JsonObject simulated;

    ReplayTest(@TempDir Path folder) {
        this.folder = folder;
        cli = new Cli(folder);
        simulated = cli.run(STUDY, "--out", "r").list("points").get(0);
    }

    private Execution replay(String... flags) {
        return cli.execute(Stream.concat(Stream.of("replay", "r", "--json"), Stream.of(flags))
                .toArray(String[]::new));
    }

    @Test
    void theSameDecoderMakesTheSameErrors() {
        List<JsonObject> points = replay("--frames", "2500").list("points");

        assertThat(points).hasSize(1);
        List<JsonObject> frames = Execution.list(points.get(0), "frames");
        assertThat(frames).isNotEmpty().hasSize(simulated.get("frame_errors").getAsInt());
        assertThat(frames.stream()
                        .mapToInt(frame -> frame.get("bit_errors").getAsInt())
                        .sum())
                .isEqualTo(simulated.get("bit_errors").getAsInt());
    }

    @Test
    void aBetterDecoderCorrectsMostOfThem() {
        Execution better = replay("--frames", "20", "--decoder", "{type: sum-product, precision: 32}");

        assertThat(better.numbers("points", "replayed")).containsExactly(20.0);
        assertThat(better.numbers("points", "corrected").get(0)).isGreaterThan(15);
    }

    @Test
    void writesTheFramesAsTheyWereReceived() throws IOException {
        replay("--frames", "3", "--out", "frames.jsonl").succeeded();

        List<String> lines = Files.readAllLines(folder.resolve("frames.jsonl"));
        JsonObject frame = JsonParser.parseString(lines.get(2)).getAsJsonObject();
        String sent = frame.get("sent").getAsString();
        assertThat(lines).hasSize(3);
        // The raw BER here is 0.067, and a frame that fails has rather more than its 17 errors.
        assertThat(IntStream.range(0, 256)
                        .filter(bit ->
                                frame.getAsJsonArray("llrs").get(bit).getAsDouble() < 0 != (sent.charAt(bit) == '1'))
                        .count())
                .isBetween(10L, 40L);
        assertThat(replay("--out", "frames.jsonl").refusal()).contains("exists");
        assertThat(Files.readAllLines(folder.resolve("frames.jsonl"))).isEqualTo(lines);
    }

    @Test
    void refusesWhatItCannotReplay() {
        assertThat(replay("--set", "schemes.0.code.seed=2", "--out", "x").refusal())
                .contains("Change only its decoder");
        assertThat(folder.resolve("x")).doesNotExist();
        assertThat(replay("--scheme", "hasy").refusal()).contains("'hasty'");
        assertThat(replay("--decoder", "min-sun").refusal()).contains("'min-sum'");
        assertThat(cli.execute("replay", ".").refusal()).contains("holds no results");
        cli.write("r/results.json", "{\"format\": 1, \"sche");
        assertThat(replay().refusal()).contains("results.json", "damaged");
    }
}
