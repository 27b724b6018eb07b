package org.holopage.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.app.container.Home;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs and plugins that were built against the release keep working, with no new build. */
class ProgramsTest {
    @TempDir
    Path directory;

    @Test
    void aPluginGivesItsCounts() throws IOException {
        Path plugin = Release.file("plugin");
        new Cli(directory)
                .run(Files.readString(plugin.resolve("study.yaml")), "--plugins", plugin.toString(), "--out", "out")
                .succeeded();
        assertThat(Release.counts(directory.resolve("out/results.csv")))
                .isNotEmpty()
                .isEqualTo(Release.counts(plugin.resolve("results.csv")));
    }

    @Test
    void aProgramThatUsesTheLibraryPrintsWhatItPrinted() throws Exception {
        Path library = Release.file("library");
        String output = new Launcher(Path.of(System.getProperty("java.home"), "bin", "java"), directory)
                .execute(
                        "@" + Home.folder().resolve("jvm.options"),
                        "-cp",
                        Home.folder().resolve("holopage.jar") + File.pathSeparator + library.resolve("program.jar"),
                        "Program",
                        library.resolve("study.yaml").toString())
                .succeeded()
                .out();
        String released = Files.readString(library.resolve("output.txt"));
        // Its first lines end with two counts of errors, and its last starts with one.
        Pattern count = Pattern.compile("(?m)(?<= 1000 )\\d+|(?<= 1000 \\d{1,3} )\\d+|^\\d+(?= \\[)");
        List<Double> now = count.matcher(output)
                .results()
                .map(match -> Double.valueOf(match.group()))
                .toList();
        List<Double> then = count.matcher(released)
                .results()
                .map(match -> Double.valueOf(match.group()))
                .toList();

        assertThat(count.matcher(output).replaceAll("#"))
                .isEqualTo(count.matcher(released).replaceAll("#"));
        assertThat(now).hasSize(7);
        for (int i = 0; i < now.size(); i++) {
            assertThat(now.get(i)).isCloseTo(then.get(i), within(4 * Math.sqrt(now.get(i) + then.get(i))));
        }
    }

    @Test
    void noMemberThatTheyCouldHaveUsedIsGone() throws IOException {
        List<Path> jars = new ArrayList<>(MoreFiles.listFiles(Checkout.bundles()));
        jars.addAll(MoreFiles.listFiles(Home.folder().resolve("lib")));
        String classPath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        members().forEach((type, members) -> {
            StringWriter today = new StringWriter();
            PrintWriter writer = new PrintWriter(today);
            ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, "-protected", "-cp", classPath, type);
            assertThat(today.toString().lines().map(String::strip)).as(type).containsAll(members);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Require-Bundle | holopage-ensembles, holopage-ldpc, holopage-memoryless, holopage-uep, holopage-vhm
            Import-Package | org.holopage.ensembles.bounds; org.holopage.ensembles.evolution; \
            org.holopage.ensembles.solve; org.holopage.ldpc; org.holopage.ldpc.encode; org.holopage.ldpc.graph; \
            org.holopage.memoryless.gaussian; org.holopage.uep; org.holopage.vhm.readout; version="[1,2)", \
            org.osgi.framework
            """)
    void whatTheBundlesExportedStillLoads(String header, String value) throws IOException {
        List<String> exported = members().keySet().stream()
                .filter(type -> !type.matches("org\\.holopage\\.(app|pipeline)\\..*"))
                .toList();
        assertThat(exported).hasSizeGreaterThan(30);
        TestBundle.write(
                directory.resolve("user.jar"),
                ClassUser.class,
                Map.of("classes.txt", String.join(" ", exported)),
                Map.of(header, value));
        new Cli(directory).execute("parts", "--plugins", "user.jar").succeeded();
    }

    private static Map<String, List<String>> members() throws IOException {
        try (Stream<String> lines = Files.lines(Release.file("signatures.txt"))) {
            return lines.map(line -> line.split(" ", 2))
                    .collect(Collectors.groupingBy(
                            words -> words[0], Collectors.mapping(words -> words[1], Collectors.toList())));
        }
    }
}
