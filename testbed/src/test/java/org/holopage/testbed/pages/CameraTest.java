package org.holopage.testbed.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that are not pixel-matched, through write, expose, read and map. */
class CameraTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-optics, width: 320, height: 256}
            schemes: {type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 12, length: 4096}}
            """;

    private static final int BYTES = 6000;

    @BeforeEach
    void writePage() throws IOException {
        byte[] bytes = new byte[BYTES];
        new Random(1).nextBytes(bytes);
        Files.write(directory.resolve("file"), bytes);
        cli.write("study.yaml", STUDY);
        execute("write file --out written --study study.yaml").succeeded();
    }

    private Execution execute(String line) {
        return cli.execute(line.split(" +"));
    }

    private void expose(String flags) {
        execute("expose written --out seen --force --study study.yaml " + flags).succeeded();
    }

    private Execution read(String flags) {
        return execute("read seen --out back --study study.yaml " + flags);
    }

    private void assertRecovered() {
        assertThat(directory.resolve("back")).hasSameBinaryContentAs(directory.resolve("file"));
    }

    private static double rawBer(Execution read) {
        return read.numbers("regions", "raw_bit_errors").stream()
                        .mapToDouble(errors -> errors)
                        .sum()
                / read.numbers("regions", "bits").stream()
                        .mapToDouble(bits -> bits)
                        .sum();
    }

    /** The geometry and the yardsticks are those of ../shared/captures/README.md, from an independent model. */
    @ParameterizedTest
    @CsvSource({
        "four-thirds, 1.3333, 0.4, false, 0.0045",
        "mirrored, 1.4, 1.3, true, 0.0063",
        "noisy, 1.25, 180.2, false, 0.0152"
    })
    void beatsAReaderThatIsToldTheGeometry(
            String name, double scale, double degrees, boolean mirrored, double yardstick) {
        Path image = Checkout.shared("captures/" + name + ".png");
        assumeTrue(Files.exists(image));

        Execution read = cli.execute("read", image.toString(), "--out", "back", "--json");

        assertThat(text(read.json().getAsJsonObject("file"), "file_id")).isEqualTo("26cd1d0eb0c1");
        assertThat(rawBer(read)).isLessThan(yardstick);
        assertGeometry(read, scale, degrees, mirrored);
    }

    private static void assertGeometry(Execution read, double scale, double degrees, boolean mirrored) {
        JsonObject found = read.list("images").get(0);
        assertThat(number(found, "scale")).isCloseTo(scale, withinPercentage(0.3));
        assertThat(number(found, "degrees")).isCloseTo(degrees, within(0.1));
        assertThat(found.get("mirrored").getAsBoolean()).isEqualTo(mirrored);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("holopage.geometries", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void recoversTheFileFromAnyGeometry(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double scaleX = Math.pow(4, random.nextDouble());
        double scaleY = random.nextBoolean() ? scaleX : Math.pow(4, random.nextDouble());
        double degrees = 90 * (seed % 4) + random.nextDouble(-5, 5);
        boolean mirrored = seed % 8 >= 4;
        double reach = Math.pow(300, random.nextDouble());
        expose(String.format(
                Locale.ROOT,
                "--snr-db 7 --seed %d --scale %f,%f --degrees %f --keystone %f"
                        + " --distortion %f --border %d --shift %f,%f"
                        + " --hot-pixels %f --saturation %f --spot %f %s %s",
                seed,
                scaleX,
                scaleY,
                degrees,
                random.nextDouble(-0.02, 0.02),
                random.nextDouble(-0.02, 0.02),
                (int) reach - 1,
                reach * random.nextDouble(-1, 1),
                reach * random.nextDouble(-1, 1),
                random.nextDouble(0.002),
                random.nextDouble(0.05),
                random.nextDouble(12),
                mirrored ? "--mirror" : "",
                random.nextBoolean() ? "--invert" : ""));

        Execution read = read("--json");

        assertGeometry(read, Math.sqrt(scaleX * scaleY), degrees, mirrored);
        assertRecovered();
    }

    /** The scene stands for a photograph. The lookalike is random pixels in the shape of a page. */
    @ParameterizedTest
    @ValueSource(strings = {"noise", "scene", "lookalike", "blank"})
    void refusesWhatIsNoPage(String kind) throws IOException {
        Random random = new Random(2);
        BufferedImage image = new BufferedImage(700, 600, BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                boolean inside = Math.abs(x - 350) < 240 && Math.abs(y - 300) < 192;
                image.getRaster()
                        .setSample(
                                x,
                                y,
                                0,
                                switch (kind) {
                                    case "noise" -> random.nextInt(256);
                                    case "scene" ->
                                        x / 7
                                                + (inside ? 80 + 40 * Math.sin(x * y / 900.0) : y / 9.0)
                                                + random.nextInt(8);
                                    case "lookalike" -> inside && random.nextBoolean() ? 200 : 10;
                                    default -> 7;
                                });
            }
        }
        ImageIO.write(
                image,
                "png",
                Files.createDirectory(directory.resolve("seen"))
                        .resolve("a.png")
                        .toFile());

        Execution read = read("--pictures pictures");

        assertThat(read.status()).isEqualTo(1);
        assertThat(read.err()).contains("a.png: no page of 320 x 256 or 1024 x 1024 pixels is found");
        assertThat(directory).isDirectoryNotContaining("glob:**back*");
        assertThat(directory.resolve("pictures/a.png.found.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--snr-db 7 --frame 560x480 --shift=-160,0 | 25% of the page is cut off at the image's left edge",
                "--snr-db=-1 --border 20 | too noisy, with a raw BER of 0.",
            })
    void saysWhichStepFailed(String flags, String cause) {
        expose("--scale 1.5 " + flags);

        Execution read = read("--pictures pictures");

        assertThat(read.status()).isEqualTo(1);
        assertThat(read.err()).contains("too many errors", cause);
        assertThat(directory.resolve("pictures/page-00001.png.found.png")).isNotEmptyFile();
    }

    @Test
    void theSecondPassReadsAPageThatTheFirstDoesNot() {
        expose("--snr-db 3.5 --set channel.aperture=1");

        assertThat(read("--one-pass").status()).isEqualTo(1);
        assertThat(read("--json").numbers("images", "passes").get(0)).isGreaterThan(1);
        assertRecovered();
    }

    @Test
    void aModulatorShowsEachPixelAsASquareInTheCentreOfItsFrame() throws IOException {
        execute("write file --out seen --study study.yaml --scale 3 --frame 1920x1080")
                .succeeded();

        Raster page = ImageIO.read(directory.resolve("written/page-00001.png").toFile())
                .getRaster();
        Raster frame =
                ImageIO.read(directory.resolve("seen/page-00001.png").toFile()).getRaster();
        int[] expected = new int[1920 * 1080];
        for (int y = 0; y < 768; y++) {
            for (int x = 0; x < 960; x++) {
                expected[(156 + y) * 1920 + 480 + x] = page.getSample(x / 3, y / 3, 0);
            }
        }
        assertThat(Arrays.mismatch(frame.getSamples(0, 0, 1920, 1080, 0, (int[]) null), expected))
                .isEqualTo(-1);
        assertGeometry(read("--json"), 3, 0, false);
        assertRecovered();
    }

    /** The channel has no blur, so its SNR is the truth, less the 0.3 dB or so that a reader of so few pilots loses. */
    @Test
    void aMapIsThatOfThePageWhicheverWayTheCameraLies() throws IOException {
        cli.write("lopsided.yaml", "channel: {type: vhm-map, width: 320, height: 256, values: [[0, 2], [4, 4]]}");
        execute("write file --out shown --study study.yaml --scale 2 --frame 800x600")
                .succeeded();
        execute("expose shown --out seen --study lopsided.yaml --snr-db 1 --scale 2.2"
                        + " --degrees 92 --mirror --border 30")
                .succeeded();

        Execution map = execute("map shown seen --out map.csv --cell 64 --json --pictures pictures");

        assertThat(text(map.json(), "measure")).isEqualTo("equalised");
        List<String[]> rows = Files.readAllLines(directory.resolve("map.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertThat(List.of(rows.get(0)[0], rows.get(0)[4], rows.get(3)[0]))
                .zipSatisfy(
                        List.of(1.0, 3.0, 5.0),
                        (cell, truth) -> assertThat(Double.parseDouble(cell)).isCloseTo(truth, within(0.7)));
        assertThat(directory.resolve("pictures/page-00001.png.found.png")).isNotEmptyFile();
    }

    @Test
    void theEqualiserTakesTheBlurOutOfAPixelMatchedMap() {
        expose("--snr-db 12 --set channel.aperture=1");

        JsonObject grey = execute("map written seen --out map.csv --json").json();
        JsonObject equalised = execute("map written seen --out map.csv --json --measure equalised")
                .json();

        assertThat(text(grey, "measure")).isEqualTo("grey");
        assertThat(number(equalised, "lowest_snr_db")).isGreaterThan(number(grey, "lowest_snr_db") + 1);
    }

    /** The first pattern is random in pairs of pixels, and has no pilots. The second looks the same in a mirror. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyPatternIsMappedUnlessItIsSymmetric(boolean symmetric) throws IOException {
        Random random = new Random(3);
        BufferedImage pattern = new BufferedImage(320, 256, BufferedImage.TYPE_BYTE_BINARY);
        for (int y = 0; y < 256; y++) {
            for (int x = 0; x < 320; x++) {
                WritableRaster pixels = pattern.getRaster();
                pixels.setSample(
                        x,
                        y,
                        0,
                        symmetric && x >= 160
                                ? pixels.getSample(319 - x, y, 0)
                                : x % 2 == 1 ? pixels.getSample(x - 1, y, 0) : random.nextInt(2));
            }
        }
        ImageIO.write(
                pattern, "png", directory.resolve("written/page-00001.png").toFile());
        expose("--snr-db 6 --scale 1.6 --degrees 181 --border 40");

        Execution map = execute("map written seen --out map.csv --json");

        if (symmetric) {
            assertThat(map.refusal()).contains("looks the same when turned or mirrored");
        } else {
            expose("--snr-db 6");
            JsonObject matched = execute("map written seen --out map.csv --json --measure equalised")
                    .json();
            assertThat(number(map.json(), "lowest_snr_db")).isCloseTo(number(matched, "lowest_snr_db"), within(1.0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "write file --out new --frame 1920x1000 | the frame has only 1920 x 1000",
                "write file --out new --frame 1920,1080 | such as 1920x1080",
                "write file --out new --scale 9 | Give 1 to 8",
                "expose written --out new --study study.yaml --snr-db 3 --scale 1,2,3 | one number, or two",
                "expose written --out new --study study.yaml --snr-db 3 --border 5000 | a side may have 8192",
                "expose written --out new --study study.yaml --snr-db 3 --keystone 2 | from -0.1 to 0.1",
                "read written --out new --pictures written | holds the input",
                "map written written --out new --measure raw | Give grey or equalised"
            })
    void refusesAFlagThatDoesNotFit(String line, String cause) {
        assertThat(execute(line).refusal()).contains(cause);
        assertThat(directory.resolve("new")).doesNotExist();
    }
}
