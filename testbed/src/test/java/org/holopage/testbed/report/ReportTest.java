package org.holopage.testbed.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.holopage.app.show.report.OverlayCurve;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 64, height: 64}
            schemes: [{name: "../<script>&", type: reed-solomon, n: 31, k: 25}]
            sweep: {snr_db: [1, 2, 12]}
            stop: {frames: 300}
            """;

    @TempDir
    Path directory;

    private Cli cli;
    private Path out;

    @BeforeEach
    void setUp() {
        cli = new Cli(directory);
        out = directory.resolve("results/study");
    }

    @Test
    void figuresAreWrittenAsSvgAndPngAndOnlyOursAreReplaced() throws Exception {
        Path figures = Files.createDirectories(out.resolve("figures"));
        Files.createFile(figures.resolve("regions-9.png"));
        Files.createFile(figures.resolve("ber-for-my-paper.png"));
        cli.execute("run", cli.write("study.yaml", STUDY)).succeeded();
        assertThat(figures.resolve("regions-9.png")).doesNotExist();
        assertThat(figures.resolve("ber-for-my-paper.png")).exists();
        for (String name : List.of("ber", "fer", "ber-projected", "capacity", "regions-1", "page")) {
            var svg = DocumentBuilderFactory.newInstance();
            svg.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            var document = svg.newDocumentBuilder()
                    .parse(figures.resolve(name + ".svg").toFile());
            assertThat(document.getElementsByTagName("*").getLength()).isGreaterThan(50);
            assertThat(document.getElementsByTagName("script").getLength()).isZero();
            var png = ImageIO.read(figures.resolve(name + ".png").toFile());
            assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                    .as(name)
                    .contains(name.equals("page") ? 0xff00204d : 0xff0072b2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts.journal", "results.json"})
    void theReportIsDrawnAgainFromTheResultsOrFromTheJournal(String lost) throws IOException {
        cli.run(STUDY).succeeded();
        String before = tablesAndPlots(Files.readString(out.resolve("report.html")));
        Files.delete(out.resolve(lost));
        Files.delete(out.resolve("report.html"));
        cli.execute("report", "results/study", "--no-figures").succeeded();
        assertThat(tablesAndPlots(Files.readString(out.resolve("report.html"))))
                .contains("stores")
                .isEqualTo(before);
    }

    private static String tablesAndPlots(String html) {
        return html.substring(html.indexOf("id=\"blocks\""), html.indexOf("Region 1 is the worst"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 2}               | newer Holopage
            {"format": 1, "points": [1  | damaged
            {"format": 1}               | damaged
            []                          | damaged
            """)
    void resultsThatCannotBeReadAreRefusedAndKept(String json, String message) {
        cli.write("results.json", json);
        assertThat(cli.execute("report", ".").refusal()).contains("results.json", message);
        assertThat(directory.resolve("results.json")).hasContent(json);
    }

    @Test
    void aFolderWithNoResultsIsRefused() {
        assertThat(cli.execute("report", "nowhere").refusal()).contains("holds no results");
        assertThat(directory.resolve("nowhere")).doesNotExist();
    }

    @Test
    void limitsCanBeLeftOffAndACurveOnAnotherAxisIsPointedOut() {
        cli.run(STUDY).succeeded();
        assertThat(out.resolve("report.html")).content().contains("\"style\":\"LIMIT\"");

        Execution redrawn = cli.execute(
                "report",
                "results/study",
                "--no-figures",
                "--no-limits",
                "--overlay",
                cli.write("paper.csv", "ebn0,ber\n1,0.1\n"));

        assertThat(redrawn.succeeded().err()).contains("paper is given against Eb/N0");
        assertThat(out.resolve("report.html")).content().doesNotContain("\"style\":\"LIMIT\"");
    }

    /** The last is laid out as AFF3CT 3.0.2 prints its table. */
    static Stream<String> oneCurve() {
        return Stream.of(
                "ebn0_db,ber,fer\n1.5,1e-3,0.02\n",
                "\uFEFFFigure 3\r\n\"Eb/N0 (dB)\";BER;BLER;\r\n\r\n1,5;1,0E-03;0,02;\r\n;;;\r\n",
                "FER\tnote\tEbN0\tBER\n0.02\t\t1.5\t0.001",
                """
                # * Simulation ---------------
                #  Signal Noise Ratio  ||   Bit Error Rate (BER) and Frame Error Rate (FER)
                # ---------||----------|----------|----------||----------
                #    Eb/N0 ||      FRA |      BER |      FER ||  SIM_THR
                #     (dB) ||          |          |          ||   (Mb/s)
                      1.50 ||     5000 | 1.00e-03 | 2.00e-02 ||   12.345  x
                # End of the simulation.
                """);
    }

    @ParameterizedTest
    @MethodSource("oneCurve")
    void publishedCurvesAreReadAsPeopleSaveThem(String text) {
        assertThat(OverlayCurve.read(directory.resolve(cli.write("paper.txt", text))))
                .containsExactly(new OverlayCurve("paper", List.of(Map.of("ebn0_db", 1.5, "ber", 1e-3, "fer", 0.02))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y/1,2                 | paper.csv: has no row of titles
            snr_db,ber/1,0.1/2,lots | paper.csv, line 3
            snr_db,ber/1,5,0,1      | paper.csv, line 2: this row does not fit
            snr_db,ber/1,-3         | paper.csv, line 2
            snr_db,ber/#VALUE!,0.1  | paper.csv, line 2
            snr_db,ber/,0.1         | no place on any axis
            """)
    void aBadOverlayIsRefusedBeforeAnythingRuns(String text, String message) {
        assertThat(cli.run(STUDY, "--overlay", cli.write("paper.csv", text.replace('/', '\n')))
                        .refusal())
                .contains(message);
        assertThat(out).doesNotExist();
    }
}
