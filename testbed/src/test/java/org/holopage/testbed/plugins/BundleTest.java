package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Scheme;
import org.holopage.app.container.Container;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.PartActivator;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.Test;

/** Runs a stranger's bundle beside ours. */
class BundleTest extends HostTest {
    /** Offers the scheme {@code flaky}, which is the uncoded one until it throws. */
    public static final class Flaky extends PartActivator<Scheme> {
        private static final Parameter<String> WHEN =
                Parameter.of("when", ValueTypes.choice("built", "decoding", "never"), "When it throws.");

        @Override
        public Declaration<Scheme> declaration() {
            return Declaration.of(Kind.SCHEME, "flaky", "Throws.", WHEN);
        }

        @Override
        public Scheme create(Arguments arguments, Context context) {
            if (arguments.get(WHEN).equals("built")) {
                throw new NoClassDefFoundError("missing/Helper");
            }
            Scheme uncoded = context.create(Choice.of(Kind.SCHEME, "uncoded"));
            return arguments.get(WHEN).equals("never") ? uncoded : new Broken(uncoded.format());
        }

        record Broken(FrameFormat format) implements Scheme, Codec {
            @Override
            public Codec open() {
                return this;
            }

            @Override
            public void encode(List<Frame> frames) {}

            @Override
            public void decode(List<Frame> frames) {
                throw new IllegalStateException("out of order");
            }
        }
    }

    private Container withFlaky(String build) throws IOException {
        Path folder = Files.createTempDirectory(directory, "bundles");
        TestBundle.write(folder.resolve("flaky.jar"), Flaky.class, Map.of("build.txt", build));
        return TestBundle.startWithShipped(folder);
    }

    @Test
    void aSchemeThatThrowsDoesNotLoseTheOthers() throws IOException {
        try (Container container = withFlaky("1")) {
            Execution run = new Cli(directory, container).run("""
                    channel: {type: vhm-regions, width: 64, height: 64}
                    schemes: [{type: flaky, each: {when: [built, decoding]}}, uncoded]
                    sweep: {snr_db: 5}
                    stop: {frames: 5000}
                    """);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err())
                    .contains("missing/Helper", "'flaky when=decoding' failed", "out of order")
                    .doesNotContain("\tat ");
            JsonObject results = JsonParser.parseString(run.out()).getAsJsonObject();
            assertThat(Execution.list(results, "points"))
                    .extracting(point -> text(point, "scheme"))
                    .containsExactly("uncoded");
            assertThat(Execution.list(results, "capacity")).hasSize(1);
            assertThat(directory.resolve("results/study/results.json")).hasContent(run.out());
        }
    }

    @Test
    void onlyTheSchemesOfAChangedBundleRunAgain() throws IOException {
        List<Integer> lines = new ArrayList<>();
        for (String build : List.of("1", "1", "2")) {
            try (Container container = withFlaky(build)) {
                new Cli(directory, container)
                        .run("{channel: awgn, schemes: [{type: flaky, when: never}, uncoded],"
                                + " sweep: {snr_db: 5}, stop: {frames: 9}}")
                        .succeeded();
            }
            lines.add(Files.readAllLines(directory.resolve("results/study/counts.journal"))
                    .size());
        }
        assertThat(lines).containsExactly(2, 2, 3);
    }
}
