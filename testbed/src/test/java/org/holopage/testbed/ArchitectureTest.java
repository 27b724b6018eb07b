package org.holopage.testbed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.app.container.Jars;
import org.junit.jupiter.api.Test;

/** Imports run one way. It reads what was built, so a new bundle needs no edit here. */
class ArchitectureTest {
    private static final Path LIB = Checkout.bundles().resolveSibling("lib");
    private static final String API = "org.holopage.api.";

    /** The app's packages. Each uses only those before it, and a study passes from study to show. */
    private static final List<String> APP_ORDER = List.of("""
            messages container statistics capacity results study.yaml
            study plan simulate.journal simulate.engine simulate.remote simulate.sweep estimate summary best store
            frames show.text show.figures show.report
            run watch replay contracts library
            cli.launch cli.terminal cli.commands
            cli.commands.simulation cli.commands.codes cli.commands.pages cli.commands.setup cli
            """.split("\\s"));

    private static final int MOST_FILES = 15;

    private static List<Path> ours(Path folder) throws IOException {
        try (Stream<Path> jars = Files.list(folder)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("holopage-"))
                    .toList();
        }
    }

    private static Path host(String name) throws IOException {
        return ours(LIB).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("holopage-" + name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> packages(Path jar, String header) {
        String clauses = Objects.requireNonNullElse(
                Jars.manifest(jar).getMainAttributes().getValue(header), "");
        return Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                .map(clause -> clause.split(";")[0].strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static List<String> imports(Path jar) {
        List<String> imports = new ArrayList<>(packages(jar, "Import-Package"));
        imports.removeAll(packages(jar, "Export-Package"));
        return imports;
    }

    /** Returns what is left once all that depends on nothing is peeled off, again and again. */
    private static <T> Set<T> circles(Map<T, Set<T>> uses) {
        Set<T> left = new HashSet<>(uses.keySet());
        for (int round = 0; round < uses.size(); round++) {
            Set<T> before = Set.copyOf(left);
            left.removeIf(node -> Collections.disjoint(uses.get(node), before));
        }
        return left;
    }

    @Test
    void noBundleIsOnTheHostsClassPath() throws IOException {
        assertThat(ours(LIB)).containsExactlyInAnyOrder(host("api"), host("pipeline"), host("app"));
    }

    @Test
    void theApiImportsNothingAndThePipelineOnlyTheApi() throws IOException {
        assertThat(imports(host("api"))).as("beyond the JDK").allMatch(name -> name.startsWith("jdk."));
        assertThat(imports(host("pipeline")))
                .filteredOn(name -> name.startsWith("org.holopage"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith(API));
    }

    @Test
    void bundlesImportTheApiAndEachOtherWithNoCircle() throws IOException {
        Map<String, Path> exporters = new HashMap<>();
        List<Path> bundles = ours(Checkout.bundles());
        bundles.forEach(jar -> packages(jar, "Export-Package")
                .forEach(name -> assertThat(exporters.put(name, jar)).as(name).isNull()));
        Map<Path, Set<Path>> uses = new HashMap<>();
        for (Path jar : bundles) {
            assertThat(imports(jar))
                    .as(jar.toString())
                    .isNotEmpty()
                    .allMatch(name -> exporters.containsKey(name)
                            || name.startsWith(API)
                            || name.matches("javax.imageio.*|javax.xml.parsers|org.w3c.dom|org.xml.sax.*|sun.misc")
                            || name.matches(
                                    "jdk.incubator.vector|org.apache.commons.math3.*|org.osgi.service.component.*"));
            uses.put(
                    jar,
                    imports(jar).stream()
                            .map(exporters::get)
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet()));
        }
        assertThat(uses).isNotEmpty();
        assertThat(circles(uses)).isEmpty();
    }

    /** Real images are read with no model of the channel, so the reader lies below both the models and the storage. */
    @Test
    void theStorageAndTheChannelModelsShareOnlyThePageReader() throws IOException {
        assertThat(bundlesUsedBy("readout")).isEmpty();
        assertThat(bundlesUsedBy("storage")).containsExactlyInAnyOrder(bundle("ldpc"), bundle("readout"));
        assertThat(bundlesUsedBy("vhm")).containsExactlyInAnyOrder(bundle("memoryless"), bundle("readout"));
    }

    private static Path bundle(String name) throws IOException {
        return ours(Checkout.bundles()).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("holopage-" + name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> bundlesUsedBy(String name) throws IOException {
        List<String> imports = imports(bundle(name));
        return ours(Checkout.bundles()).stream()
                .filter(jar -> !Collections.disjoint(packages(jar, "Export-Package"), imports))
                .toList();
    }

    @Test
    void theAppUsesOnlyTheApiAndThePipelineAndKeepsItsPackagesInOrder() throws IOException {
        StringWriter report = new StringWriter();
        PrintWriter writer = new PrintWriter(report);
        assertThat(ToolProvider.findFirst("jdeps")
                        .orElseThrow()
                        .run(
                                writer,
                                writer,
                                "-verbose:package",
                                "-e",
                                "org\\.holopage\\..*",
                                host("app").toString()))
                .isZero();
        Map<String, Set<String>> uses = report.toString()
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(words -> words[0].startsWith("org.holopage.app"))
                .collect(Collectors.groupingBy(
                        words -> words[0], Collectors.mapping(words -> words[2], Collectors.toSet())));
        assertThat(uses.values().stream().flatMap(Set::stream))
                .isNotEmpty()
                .allMatch(name -> name.matches("org\\.holopage\\.(api|pipeline|app)(\\..*)?"));
        List<String> order =
                APP_ORDER.stream().map(name -> "org.holopage.app." + name).toList();
        assertThat(order).containsAll(uses.keySet());
        uses.forEach((name, used) -> assertThat(used)
                .as("what %s uses", name)
                .doesNotContainAnyElementsOf(order.subList(order.indexOf(name), order.size())));
    }

    @Test
    void noPackageIsCrowdedAndNoClassNameHasTwoMeanings() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Checkout.root())) {
            sources = files.filter(file -> Checkout.root()
                            .relativize(file)
                            .toString()
                            .matches("(?!.*target/).*/src/main/java/.*/[A-Z]\\w*\\.java"))
                    .toList();
        }
        assertThat(sources).isNotEmpty();
        assertThat(sources.stream()
                        .collect(Collectors.groupingBy(Path::getFileName))
                        .values())
                .allSatisfy(namesakes -> assertThat(namesakes).hasSize(1));
        assertThat(sources.stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                .allSatisfy((folder, files) ->
                        assertThat(files).as(folder.toString()).isLessThanOrEqualTo(MOST_FILES));
    }
}
