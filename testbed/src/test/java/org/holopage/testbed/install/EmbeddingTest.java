package org.holopage.testbed.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.holopage.app.container.Home;
import org.holopage.app.container.Jars;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleActivator;

/**
 * Holds docs/guides/embedding.md to its word, in JVMs of their own. The expected counts are those of the command line.
 */
class EmbeddingTest extends HostTest {
    private static final Path STOCK = Checkout.root().resolve("testbed/target/stock");
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 256, height: 256}
            schemes: {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 12, length: 1024}}
            sweep: {snr_db: 2}
            stop: {frames: 64}
            """;

    private Execution java(List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("@" + Home.folder().resolve("jvm.options")));
        command.addAll(arguments);
        return new Launcher(Path.of(System.getProperty("java.home"), "bin", "java"), directory)
                .execute(command.toArray(String[]::new))
                .succeeded();
    }

    private static List<Path> jars(Path folder, String names) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(" + names + ").*\\.jar"))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.felix.framework", "org.eclipse.osgi"})
    void aStockContainerWritesAndReadsAPage(String framework) throws Exception {
        JsonObject point = cli.run(STUDY).list("points").get(0);
        long rawErrors =
                Execution.list(point, "regions").get(0).get("raw_bit_errors").getAsLong();
        assertThat(rawErrors).isGreaterThan(400);
        assertThat(inStockContainer(framework, PageWriter.class).out().lines())
                .containsExactly(
                        "64 frames, " + rawErrors + " raw errors in the worst region, 0 left, [vector]", framework);
    }

    /** The TIFF library lies inside the storage bundle, where it sees only what that imports. */
    @ParameterizedTest
    @ValueSource(strings = {"org.apache.felix.framework", "org.eclipse.osgi"})
    void aStockContainerReadsATiffImage(String framework) throws Exception {
        BufferedImage written = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
        BufferedImage captured = new BufferedImage(8, 8, BufferedImage.TYPE_USHORT_GRAY);
        for (int pixel = 0; pixel < 64; pixel++) {
            int bit = pixel % 2;
            written.getRaster().setSample(pixel % 8, pixel / 8, 0, bit);
            captured.getRaster().setSample(pixel % 8, pixel / 8, 0, 1000 + 1000 * bit + (pixel < 32 ? 100 : -100));
        }
        ImageIO.write(written, "png", directory.resolve("page.png").toFile());
        ImageIO.write(captured, "tiff", directory.resolve("page.tif").toFile());
        // Each level has σ = 100·√(32/31), so q = 4.921, and 10·log10(q²/2) = 10.83 dB.
        assertThat(inStockContainer(framework, MapMeasurer.class).out().lines()).containsExactly("10.83 dB", framework);
    }

    private Execution inStockContainer(String framework, Class<? extends BundleActivator> user) throws Exception {
        Path lib = Home.folder().resolve("lib");
        Path jar = directory.resolve("user.jar");
        TestBundle.write(jar, user, Map.of(), Map.of("DynamicImport-Package", "*"));
        List<Path> bundles = new ArrayList<>(jars(Checkout.bundles(), ""));
        bundles.addAll(jars(lib, "holopage-api|holopage-pipeline|guice|guava|failureaccess|jakarta.inject"));
        bundles.addAll(jars(STOCK, "aopalliance"));
        bundles.add(jar);
        Path container =
                jars(framework.contains("felix") ? lib : STOCK, framework).get(0);
        List<String> arguments = new ArrayList<>(List.of(
                "-cp", container + File.pathSeparator + Jars.holding(StockHost.class), StockHost.class.getName()));
        bundles.forEach(bundle -> arguments.add(bundle.toString()));
        return java(arguments);
    }

    @Test
    void theExampleOfTheManualCompilesAndRuns() throws Exception {
        String page = Files.readString(Checkout.root().resolve("docs/guides/embedding.md"));
        cli.write("Example.java", page.split("```java\n")[1].split("```")[0]);
        String study = STUDY.replace("snr_db: 2", "snr_db: -1");
        JsonObject point = cli.run(study, "--set", "stop.frames=1000", "--out", "expected")
                .list("points")
                .get(0);
        assertThat(number(point, "ber")).isPositive();
        Execution example =
                java(List.of("-cp", Home.folder().resolve("holopage.jar").toString(), "Example.java"));
        assertThat(example.out().lines()).singleElement().asString().endsWith(": BER " + number(point, "ber"));
        assertThat(directory.resolve("results/report.html")).exists();
    }
}
