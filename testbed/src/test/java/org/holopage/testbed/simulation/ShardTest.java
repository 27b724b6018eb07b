package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Spoiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected counts are those of one undivided run. A batch here has 1024 frames. */
class ShardTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 64, height: 64}
            schemes:
              - {name: rs, type: reed-solomon, n: 31, k: 25}
              - {name: ldpc, type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 12, length: 128}}
            sweep: {snr_db: [1, 3]}
            stop: {frames: 7500}
            floor: false
            """;

    private void shards(String study, int count) {
        IntStream.rangeClosed(1, count)
                .forEach(index -> cli.run(study, "--shard", index + "/" + count, "--out", "s" + index)
                        .succeeded());
    }

    private Execution merge(String arguments) {
        return cli.execute(("merge --json --no-figures " + arguments).split(" "));
    }

    private List<JsonObject> single(String study) {
        return counts(cli.run(study, "--out", "single"));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 3072, 4097, 7500})
    void threeMergedShardsGiveTheCountsOfOneRun(int frames) {
        String study = STUDY.replace("7500", Integer.toString(frames));
        shards(study, 3);
        Execution merged = merge("s2 s3 s1 --out all");
        assertThat(counts(merged)).hasSize(4).isEqualTo(single(study));
        assertThat(merged.err()).doesNotContain("lack", "missing");
        assertThat(directory.resolve("all/report.html")).exists();
    }

    @Test
    void eachShardDoesOnlyItsShareInAFolderOfItsOwn() {
        Execution second = cli.run(STUDY, "--shard", "2/3");
        // Batches 1 and 4, and the 332 frames of batch 7.
        assertThat(second.numbers("points", "frames")).containsOnly(2380.0);
        assertThat(second.out()).contains("Shard 2 of 3");
        assertThat(directory.resolve("results/study-shard-2-of-3/results.json")).exists();
    }

    @Test
    void nothingIsCountedTwice() {
        shards(STUDY, 3);
        cli.run(STUDY, "--shard", "1/3", "--out", "short", "--set", "stop.frames=3500")
                .succeeded();
        merge("s2 short --out part").succeeded();
        merge("s1 s1 short part s2 s3 --out all").succeeded();
        assertThat(counts(merge("s1 s2 s3 short --out all"))).isEqualTo(single(STUDY));
    }

    @Test
    void aTighterRuleAddsToEachShard() throws IOException {
        shards(STUDY.replace("7500", "3500"), 3);
        merge("s1 s2 s3 --out all").succeeded();
        String before = Files.readString(directory.resolve("s1/counts.journal"));
        shards(STUDY, 3);
        assertThat(Files.readString(directory.resolve("s1/counts.journal")).substring(before.length()))
                .isNotEmpty()
                .doesNotContain("\"first_batch\":0,");
        assertThat(counts(merge("s1 s2 s3 --out all"))).isEqualTo(single(STUDY));
    }

    @Test
    void aMissingShardIsNamedAndARunFinishesIt() {
        shards(STUDY, 3);
        Execution partial = merge("s1 s3 --out all");
        assertThat(partial.numbers("points", "frames")).containsOnly(7500.0 - 2380);
        assertThat(partial.err()).contains("[2] are missing");
        assertThat(counts(cli.run(STUDY, "--out", "all"))).isEqualTo(single(STUDY));
    }

    @Test
    void shardsShareALimitOnErrors() {
        String study = "{channel: awgn, schemes: uncoded, sweep: {snr_db: 9}, stop: {frame_errors: 300}}";
        shards(study, 3);
        // About 35 of a batch's frames fail.
        assertThat(merge("s1 s2 s3 --out all").numbers("points", "frame_errors").get(0))
                .isBetween(300.0, 450.0);
    }

    @Test
    void shardsFindTheWaterfallOfOneRun() {
        String study = STUDY.replace("sweep: {snr_db: [1, 3]}\n", "");
        shards(study, 3);
        assertThat(counts(merge("s1 s2 s3 --out all"))).hasSizeGreaterThan(8).isEqualTo(single(study));
    }

    @Test
    void shardsOfAnotherStudyAreRefused() throws IOException {
        shards(STUDY, 2);
        cli.run(STUDY, "--shard", "2/2", "--out", "seed", "--seed", "2").succeeded();
        cli.run(STUDY.replace("k: 25", "k: 23"), "--shard", "2/2", "--out", "code")
                .succeeded();
        cli.run(STUDY, "--shard", "2/3", "--out", "third").succeeded();
        single(STUDY);
        assertThat(merge("s1 seed --out all").refusal()).contains("seed", "another study");
        assertThat(merge("s1 code --out all").refusal()).contains("another study");
        assertThat(merge("s1 s2 --out code").refusal()).contains("another study");
        assertThat(merge("s1 third --out all").refusal()).contains("overlap");
        assertThat(merge("s1 single --out all").refusal()).contains("holds no shard");
        assertThat(merge("s1 s2 --out single").refusal()).contains("undivided");
        assertThat(merge("s1 nowhere --out all").refusal()).contains("not a folder");
        assertThat(cli.run(STUDY, "--shard", "1/3", "--out", "s1").refusal()).contains("in 2 shards");
        Files.writeString(directory.resolve("s2/shards.json"), "{\"format\": 1, \"stu");
        assertThat(merge("s1 s2 --out all").refusal()).contains("shards.json", "damaged");
        assertThat(directory.resolve("all")).doesNotExist();
    }

    @Test
    void mergingNeedsTheCodeThatTheShardsRan() throws IOException {
        String study = "{channel: awgn, schemes: spoiler, sweep: {snr_db: 30}, stop: {frames: 10}}";
        Spoiler.write(directory.resolve("plugins"), 2);
        cli.run(study, "--shard", "1/1", "--out", "s1", "--plugins", "plugins").succeeded();
        assertThat(merge("s1 --out all").refusal()).contains("--plugins");
        assertThat(merge("s1 --out all --plugins plugins").numbers("points", "bit_errors"))
                .containsExactly(20.0);
        Spoiler.write(directory.resolve("plugins"), 3);
        assertThat(merge("s1 --out all --plugins plugins").refusal()).contains("other bundles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/3", "4/3", "1", "a/b", "1/0", "1/99999999999"})
    void aShardMustExist(String shard) {
        assertThat(cli.run(STUDY, "--shard", shard).refusal()).contains("--shard " + shard, "I/N");
    }
}
