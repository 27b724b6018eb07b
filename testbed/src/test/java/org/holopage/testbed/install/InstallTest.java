package org.holopage.testbed.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.app.container.Home;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Uses Holopage as a new user would: outside the checkout, with nothing in the home folder but Maven's cache. */
class InstallTest extends HostTest {
    private static final String STUDY = """
            channel: awgn
            schemes: {type: reed-solomon, n: 63, k: 51}
            sweep: {snr_db: 3}
            stop: {frames: 2000}
            """;

    private Path home;

    @BeforeEach
    void makeAHome() throws IOException {
        home = Files.createDirectory(directory.resolve("home"));
        Files.createSymbolicLink(home.resolve(".m2"), Path.of(System.getProperty("user.home"), ".m2"));
    }

    @AfterEach
    void unlinkMavensCache() throws IOException {
        Files.delete(home.resolve(".m2"));
    }

    private Launcher user(Path program) {
        return new Launcher(program, directory)
                .with("HOME", home.toString())
                .with("JAVA_TOOL_OPTIONS", "-Duser.home=" + home);
    }

    private Execution tool(String name, String... arguments) throws Exception {
        Execution run = user(Path.of(name)).execute(arguments);
        assertThat(run.status()).as(run.toString()).isZero();
        return run;
    }

    private Path unpack() throws Exception {
        assumeTrue(System.getProperty("quick") == null, "a quick build makes no archive");
        String name = "holopage-" + Home.version();
        Path place = Files.createDirectory(directory.resolve("my tools & more"));
        tool("tar", "-xzf", Checkout.root() + "/app/target/" + name + ".tar.gz", "-C", place.toString());
        return place.resolve(name);
    }

    private static Map<Path, Long> times(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    @Test
    void theArchiveRunsTwiceAtOnceByALinkAndByJavaJarAndWritesNothingToItself() throws Exception {
        Path installed = unpack();
        Map<Path, Long> before = times(installed);
        Path link = Files.createSymbolicLink(directory.resolve("link"), installed.resolve("holopage"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Execution expected = cli.run(STUDY);
        tool("chmod", "-R", "a-w", installed.toString());
        try (Launcher.Running script = user(link).start("run", "study.yaml", "--json", "--out", "a");
                Launcher.Running jar = user(java)
                        .start("-jar", installed + "/holopage.jar", "run", "study.yaml", "--json", "--out", "b")) {
            for (Execution run : List.of(script.await(), jar.await())) {
                assertThat(counts(run)).isEqualTo(counts(expected));
                assertThat(run.json()
                                .getAsJsonObject("environment")
                                .getAsJsonObject("kernels")
                                .asMap()
                                .values())
                        .extracting(JsonElement::getAsString)
                        .containsOnly("vector");
            }
        } finally {
            tool("chmod", "-R", "u+w", installed.toString());
        }
        assertThat(times(installed)).isEqualTo(before);
        assertThat(home.toFile().list())
                .as("Java keeps its list of fonts in .java")
                .isSubsetOf(".m2", ".java");

        String complete = "source \"$0\"; COMP_LINE='holopage run --wa'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
                + " _complete_holopage; echo ${COMPREPLY[@]}";
        assertThat(tool("bash", "-c", complete, installed + "/completion.bash").out())
                .isEqualTo("--watch\n");
    }

    @Test
    void theArchiveNamesTheLicenceOfEachLibraryAndHasNoneOfItsOwn() throws Exception {
        Path installed = unpack();
        String licences = Files.readString(installed.resolve("THIRD-PARTY.txt"));
        try (Stream<Path> files = Files.walk(installed)) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("holopage")))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(jar -> assertThat(licences).contains(":" + jar.replaceFirst("-(\\d.*)\\.jar", ":$1")));
        }
        assertThat(licences).contains("Apache Commons Math", "imageio-tiff", "TERMS AND CONDITIONS");
        assertThat(installed).isDirectoryNotContaining("glob:**/LICEN*");
    }

    @Test
    void newPluginLeavesAFolderInUseAloneAndTakesNoNameOfOurs() {
        cli.execute("new-plugin", "Min Sum").succeeded();
        assertThat(directory.resolve("Min Sum/study.yaml")).content().contains("type: my-min-sum");
        assertThat(cli.execute("new-plugin", "Min Sum").refusal()).contains("in use");
    }

    @Test
    @Tag("slow")
    void threeCommandsLeadFromNothingToAPluginsCurve() throws Exception {
        Launcher holopage = user(unpack().resolve("holopage"));
        holopage.execute("new-plugin", "flipper").succeeded();
        assertThat(tool("mvn", "-B", "-f", "flipper/pom.xml", "package").out())
                .contains("Tests run: 1, Failures: 0")
                .doesNotContain("[WARNING]");
        String[] run = {"run", "flipper/study.yaml", "--plugins", "flipper/target", "--json"};
        Execution first = holopage.execute(run);
        assertThat(first.list("points").stream()
                        .filter(point -> text(point, "scheme").equals("flipper"))
                        .map(point -> -number(point, "ber")))
                .hasSize(6)
                .isSorted()
                .doesNotHaveDuplicates();

        tool("mvn", "-B", "-f", "flipper/pom.xml", "clean", "package", "-DskipTests");
        assertThat(holopage.execute(run).numbers("points", "seconds"))
                .as("a rebuild of the same code simulates nothing")
                .isEqualTo(first.numbers("points", "seconds"));
    }

    @Test
    @Tag("slow")
    @Tag("soak")
    void aFreshCloneBuildsOnceForTwoRunsAtOnceAndWithoutSpark() throws Exception {
        assumeTrue(Files.exists(Checkout.root().resolve(".git")), "this is no clone");
        tool(
                "git",
                "clone",
                "-q",
                "-c",
                "safe.directory=*",
                Checkout.root().toUri().toString(),
                "a clone");
        Launcher holopage = user(directory.resolve("a clone/holopage"));
        try (Launcher.Running first = holopage.start("run", "--json", "--set", "stop.frames=64", "--out", "a");
                Launcher.Running second = holopage.start("run", "--json", "--set", "stop.frames=64", "--out", "b")) {
            Execution a = first.await();
            Execution b = second.await();
            assertThat(counts(a)).isNotEmpty().isEqualTo(counts(b));
            assertThat(a.err() + b.err()).containsOnlyOnce("Building Holopage").doesNotContain("\u001b");
        }
        assertThat(directory.resolve("a clone/spark/target")).doesNotExist();
    }
}
