package org.holopage.testbed.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.holopage.testbed.HostTest;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What a comparison of several schemes prints and draws. */
class CapacityFiguresTest extends HostTest {
    private static final String STUDY = """
            channel: {type: vhm-regions, width: 64, height: 64}
            schemes:
              - uncoded
              - {name: "<b>&tuned", type: reed-solomon, n: 63, k: best}
              - {name: binary, type: bch, n: 255, each: {t: [8, 12], interleaver: [matched, none]}}
            stop: {frame_errors: 10, frames: 1000}
            """;

    private List<String> words(String figure) throws Exception {
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(
                        new StringReader(Files.readString(directory.resolve("results/study/figures/" + figure + ".svg"))
                                .replaceFirst("(?s)<!DOCTYPE.*?>", ""))))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void theAnswerIsShortAndTheFiguresKeepTheirWordsAsText() throws Exception {
        String answer =
                cli.execute("run", cli.write("study.yaml", STUDY)).succeeded().out();
        assertThat(answer)
                .contains("length limit", "Region 4", "stores the most", "--tables")
                .doesNotContain("FER");
        assertThat(answer.lines()).hasSizeLessThan(40);

        assertThat(words("ber"))
                .contains("BER", "Es/N0 (dB) in the worst region", "10⁻³", "<b>&tuned")
                .doesNotContain("uncoded");
        assertThat(words("ber-all")).contains("uncoded");
        assertThat(words("capacity-by-rate")).contains("Rate", "0.8", "Shannon limit", "Limit for 255 bits");
        assertThat(words("capacity-by-parameter-1")).contains("t", "8", "12", "binary interleaver=none");
        assertThat(words("capacity-by-parameter-2")).contains("interleaver", "matched", "none", "binary t=8");
        assertThat(words("regions-2")).contains("<b>&tuned", "Region 1");

        assertThat(cli.execute("run", "study.yaml", "--tables", "--no-figures").out())
                .contains("FER", "BCH(255,191) corrects 8");
    }
}
