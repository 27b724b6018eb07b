package org.holopage.testbed.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.holopage.api.search.Family;
import org.holopage.api.search.Judge;
import org.holopage.api.search.Proposal;
import org.holopage.api.search.Requirements;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** {@code holopage best}, on a page and a length small enough to search in seconds. */
class BestTest extends HostTest {
    private static final String PAGE = """
            channel: {type: vhm-regions, width: 128, height: 128}
            capacity: {target_ber: 1e-5}
            """;

    /** Enters a BCH code and a scheme that does not exist, and then throws. */
    public static final class Rival implements BundleActivator, Family {
        @Override
        public void start(BundleContext context) {
            context.registerService(Family.class.getName(), this, null);
        }

        @Override
        public void stop(BundleContext context) {}

        @Override
        public String name() {
            return "rival";
        }

        @Override
        public void search(Requirements requirements, Judge judge) {
            judge.check(List.of(
                    Proposal.of("nothing", Map.of("type", "none-such")),
                    Proposal.of("binary", Map.of("type", "bch", "n", requirements.length() - 1, "t", 10))));
            throw new IllegalStateException("out of ideas");
        }
    }

    private Execution best(String flags) {
        return cli.execute(
                ("best " + cli.write("page.yaml", PAGE) + " --length 256 --effort 0.01 --json --no-figures " + flags)
                        .split(" "));
    }

    @Test
    @Tag("slow")
    void findsOneWinnerWhateverTheThreadsAndAKillAndItsStudyRunsAndWrites() throws IOException {
        Execution found = best("--out whole --threads 3");
        assertThat(found.list("capacity"))
                .extracting(row -> text(row, "scheme"))
                .containsExactly("best LDPC", "best Reed-Solomon");
        assertThat(found.numbers("schemes", "length").get(0)).isLessThanOrEqualTo(256);
        JsonObject winner = found.list("capacity").get(0);
        assertThat(number(winner, "gbit"))
                .isGreaterThan(1.15 * found.numbers("capacity", "gbit").get(1))
                .isLessThan(number(winner, "length_limit_gbit"));
        assertThat(found.list("candidates"))
                .extracting(row -> text(row, "stage"))
                .contains("formula", "screened", "finalist");

        String journal = Files.readString(directory.resolve("whole/counts.journal"));
        Files.writeString(
                Files.createDirectory(directory.resolve("killed")).resolve("counts.journal"),
                journal.substring(0, journal.length() / 2));
        Execution resumed = best("--out killed --threads 1");
        assertThat(resumed.list("candidates")).isEqualTo(found.list("candidates"));
        assertThat(directory.resolve("killed/best.yaml")).hasSameTextualContentAs(directory.resolve("whole/best.yaml"));

        // A new folder has none of the search's counts, so these are frames of the study's own seed.
        assertThat(cli.execute("run", "whole/best.yaml", "--out", "fresh", "--json", "--no-figures")
                        .list("capacity"))
                .isEqualTo(found.list("capacity"));
        cli.execute("write", "page.yaml", "--study", "whole/best.yaml", "--out", "pages")
                .succeeded();
        cli.execute("read", "pages", "--out", "back.yaml").succeeded();
        assertThat(directory.resolve("back.yaml")).hasContent(PAGE);
    }

    @Test
    void aPluginCanWinAndAFixedDecoderBindsEveryLdpcCode() throws IOException {
        TestBundle.write(directory.resolve("rival.jar"), Rival.class, Map.of());
        Execution found = best("--plugins rival.jar --decoder {type:\tgallager-a,iterations:\t1}");
        assertThat(text(found.list("capacity").get(0), "scheme")).isEqualTo("best rival");
        assertThat(found.list("candidates"))
                .filteredOn(row -> text(row, "family").equals("LDPC"))
                .isNotEmpty()
                .allMatch(row -> text(row, "recipe").contains("{type: gallager-a, iterations: 1}"));
        assertThat(found.err()).contains("nothing is left out: there is no scheme 'none-such'");
        assertThat(found.json().get("notes").toString()).contains("rival failed", "out of ideas");
    }

    @ParameterizedTest
    @CsvSource({
        "--set channel=awgn, no page",
        "--set capacity=false, needs a medium",
        "--decoder peeling, only erasures",
        "--decoder sum-prodcut, Did you mean",
        "--length 5, --length 5",
        "--effort 0, --effort 0"
    })
    void refusesBeforeItSearches(String flags, String cause) {
        assertThat(cli.execute(("best " + flags).split(" ")).refusal()).contains(cause);
        assertThat(directory.resolve("results")).doesNotExist();
    }

    @Test
    void doesNotWriteOverItsOwnStudy() {
        assertThat(cli.execute("best", cli.write("best.yaml", PAGE), "--out", ".")
                        .refusal())
                .contains("is an input");
    }

    /** ../shared/reference-values.md, "The most that a codeword's length allows", to its 0.5%. */
    @Test
    void theLimitForALengthIsTheNormalApproximation() {
        List<Double> limits = cli.run("{schemes: [{type: uncoded, each: {length: [2048, 10240, 102400,"
                        + " 1048576]}}], sweep: {snr_db: 9}, stop: {frames: 1}}")
                .numbers("capacity", "length_limit_gbit");
        assertThat(limits)
                .zipSatisfy(
                        List.of(1.804, 1.950, 2.043, 2.074),
                        (found, expected) -> assertThat(found).isCloseTo(expected, withinPercentage(0.5)));
    }
}
