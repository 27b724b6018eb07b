package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Outcome;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Launcher;
import org.holopage.testbed.PartActivator;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The slips that a new decoder is likely to have. */
class FaultyDecoderTest extends HostTest {
    private static final String STUDY = """
            channel: awgn
            schemes:
              type: ldpc
              code: {type: regular, variable_degree: 3, check_degree: 6, length: 204}
              decoder: {type: sloppy, slip: %s}
            sweep: {snr_db: 3}
            stop: {frames: 20}
            """;

    /** Offers the decoder {@code sloppy}, which only passes on what was read. */
    public static final class Sloppy extends PartActivator<Decoder> {
        private static final Parameter<String> SLIP =
                Parameter.of("slip", ValueTypes.choice("nan", "sign", "print"), "What it does wrong.");

        @Override
        public Declaration<Decoder> declaration() {
            return Declaration.of(Kind.DECODER, "sloppy", "Slips.", SLIP);
        }

        @Override
        public Decoder create(Arguments arguments, Context context) {
            String slip = arguments.get(SLIP);
            float factor = slip.equals("nan") ? Float.NaN : slip.equals("sign") ? -1 : 1;
            return matrix -> word -> {
                if (slip.equals("print")) {
                    System.out.println("DEBUG");
                }
                IntStream.range(0, word.length()).forEach(bit -> word.set(bit, factor * word.get(bit)));
                return new Outcome(false, 1);
            };
        }
    }

    @BeforeEach
    void writeThePlugin() throws IOException {
        TestBundle.write(directory.resolve("sloppy.jar"), Sloppy.class, Map.of());
    }

    @Test
    void aBeliefOfNanFailsTheScheme() {
        Execution run = cli.run(STUDY.formatted("nan"), "--plugins", "sloppy.jar");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("sloppy.jar", "NaN");
    }

    @Test
    void aTurnedSignIsPointedOut() {
        assertThat(cli.run(STUDY.formatted("sign"), "--plugins", "sloppy.jar")
                        .succeeded()
                        .out())
                .contains("A positive LLR means 0");
    }

    @Test
    void whatItPrintsStaysOutOfTheResults() throws Exception {
        Execution run = new Launcher(directory)
                .execute(
                        "run",
                        cli.write("s.yaml", STUDY.formatted("print")),
                        "--plugins",
                        "sloppy.jar",
                        "--json",
                        "--no-figures");

        assertThat(run.list("points")).hasSize(1);
        assertThat(run.out()).doesNotContain("DEBUG", "A positive LLR");
        assertThat(run.err()).contains("DEBUG");
    }

    @Test
    void aFolderWithNoJarIsPointedOut() throws IOException {
        Files.createDirectory(directory.resolve("project"));

        assertThat(cli.run(STUDY.formatted("nan"), "--plugins", "project").refusal())
                .contains("names no jar", "no decoder 'sloppy'");
    }
}
