package org.holopage.testbed.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holopage.app.study.StudyReader;
import org.holopage.app.study.StudyText;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true to the product. */
class ManualTest {
    private static final Path DOCS = Checkout.root().resolve("docs");
    private static final Map<String, String> HELP = new HashMap<>();

    @TempDir
    Path directory;

    static Stream<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Checkout.root().resolve("README.md")), manual().stream());
    }

    private static List<Path> manual() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** A link within the checkout. Its anchor is empty if it has none. */
    private record Link(Path target, String anchor) {}

    private static List<Link> links(Path page) throws IOException {
        return find("]\\((?!https?:)([^)#]*)#?([^)]*)\\)", prose(page)).stream()
                .map(link -> new Link(
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        link.group(2)))
                .toList();
    }

    private static List<String> anchors(Path page) throws IOException {
        return find("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Returns a page without its code blocks, whose comments would pass for headings. */
    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static List<String> blocks(String language, String text) {
        return find("(?s)```" + language + "\n(.*?)```", text).stream()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    @Tag("slow")
    @Tag("soak")
    void theFirstStudyRunsAsItIsTyped() throws Exception {
        String page = Files.readString(DOCS.resolve("guides/getting-started.md"));
        String afterInstalling = page.substring(page.indexOf("## A first study"));
        new Cli(directory).write("first.sh", String.join("", blocks("sh", afterInstalling)));
        Execution shell = new Launcher(Path.of("bash"), directory)
                .with("PATH", Checkout.root() + ":" + System.getenv("PATH"))
                .execute("-e", "first.sh");
        assertThat(shell.succeeded().out()).contains("4 of 7 bits", "stores the most", "Threshold");
        assertThat(directory.resolve("results/hamming/report.html")).content().contains("paper (published)");
        assertThat(directory.resolve("results/hamming/figures/ber.svg")).exists();
    }

    @Test
    @Tag("slow")
    @Tag("soak")
    void theWayFromBenchToCodeRunsAsItIsTyped() throws Exception {
        Cli cli = new Cli(directory);
        cli.write("sample.txt", "What the bench is to store.\n".repeat(100));
        cli.write("bench.sh", String.join("", blocks("sh", Files.readString(DOCS.resolve("guides/bench.md")))));

        Execution shell = new Launcher(Path.of("bash"), directory)
                .with("PATH", Checkout.root() + ":" + System.getenv("PATH"))
                .execute("-e", "bench.sh");

        assertThat(shell.succeeded().out()).contains("after the equaliser", "best LDPC stores the most", "mirrored");
        assertThat(directory.resolve("copy.txt")).hasSameTextualContentAs(directory.resolve("sample.txt"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandAndFlagExists(Path page) throws IOException {
        for (MatchResult line :
                find("(?m)(?:^|`)(?:\\./)?holopage ([a-z][a-z-]*)([^`#|\n]*)", Files.readString(page))) {
            String help = HELP.computeIfAbsent(
                    line.group(1),
                    command -> new Cli(directory).execute(command, "--help").out());
            assertThat(help).as(line.group()).contains("holopage " + line.group(1));
            find("--[a-z][a-z0-9-]*", line.group(2))
                    .forEach(flag -> assertThat(help).as(line.group()).contains(flag.group()));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyStudyIsValid(Path page) throws IOException {
        for (String block : blocks("yaml", Files.readString(page))) {
            if (block.contains("schemes:") && !page.endsWith("plugins.md")) {
                StudyText text = new StudyText(block, page.toString(), "study", directory);
                assertThat(StudyReader.read(text, List.of(), Cli.container().catalog())
                                .schemes())
                        .isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (Link link : links(page)) {
            assertThat(link.target()).as("a link in %s", page).exists();
            if (!link.anchor().isEmpty()) {
                assertThat(anchors(link.target())).as("%s in %s", link, page).containsOnlyOnce(link.anchor());
            }
        }
    }

    @Test
    void everyPageIsInTheIndex() throws IOException {
        Path index = DOCS.resolve("README.md");
        assertThat(links(index))
                .map(Link::target)
                .containsAll(
                        manual().stream().filter(page -> !page.equals(index)).toList());
    }

    @Test
    void thePartsPageIsWhatThePartsDeclare() throws IOException {
        StringBuilder text = new StringBuilder("# Parts\n\nThis page is generated from the parts' own declarations."
                + " `holopage parts NAME` prints the same.\n");
        String kind = "";
        for (JsonObject part : new Cli(directory).execute("parts", "--json").list("parts")) {
            if (!kind.equals(cell(part, "kind"))) {
                kind = cell(part, "kind");
                text.append("\n## Kind: " + kind + "\n");
            }
            text.append("\n### `" + cell(part, "name") + "`\n\n" + cell(part, "help") + "\n");
            List<JsonObject> parameters = Execution.list(part, "parameters");
            text.append(parameters.isEmpty() ? "" : "\n| Parameter | Meaning | Takes | Default |\n|---|---|---|---|\n");
            for (JsonObject parameter : parameters) {
                String fallback = parameter.has("default")
                        ? "`" + cell(parameter, "default") + "`"
                        : parameter.get("required").getAsBoolean() ? "required" : "";
                text.append("| `%s` | %s | %s | %s |\n"
                        .formatted(
                                cell(parameter, "name"), cell(parameter, "help"), cell(parameter, "type"), fallback));
            }
        }
        Path fresh = Files.writeString(Checkout.root().resolve("testbed/target/parts.md"), text);
        assertThat(DOCS.resolve("reference/parts.md"))
                .as("copy %s to docs/reference", fresh)
                .hasSameTextualContentAs(fresh);
    }

    private static String cell(JsonObject owner, String key) {
        return owner.get(key).getAsString().replace("|", "\\|");
    }
}
