package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Constellation;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Precision;
import org.holopage.api.medium.PowerLaw;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.app.contracts.Contracts;
import org.holopage.pipeline.catalog.Catalog;
import org.holopage.testbed.Cli;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Puts every shipped part through the contract of its kind, and shows that the contracts catch faulty parts. */
class ContractsTest {
    private static final String CODE = "code: {type: regular, variable_degree: 3, check_degree: 6, length: 204}";
    private static final String PAGE = "{type: vhm-regions, width: 96, height: 64}";

    /** Arguments for the parts that need some, or whose other paths are worth a turn. The rest run as they come. */
    private static final Map<String, List<String>> ARGUMENTS = Map.ofEntries(
            Map.entry("bch", List.of("n: 200, t: 3")),
            Map.entry("bec", List.of("", "weights: [3, 1]")),
            Map.entry("awgn", List.of("", "pixels: qam")),
            Map.entry(
                    "vhm-regions",
                    List.of("width: 96, height: 64", "width: 96, height: 64, pixels: {type: psk, levels: 8}")),
            Map.entry("grey", List.of("", "levels: 8, power: peak")),
            Map.entry("psk", List.of("levels: 2", "levels: 16")),
            Map.entry("qam", List.of("", "levels: 64")),
            Map.entry("measured", List.of("values: [[100, 20], [400, 9], [900, 8.5]]")),
            Map.entry("vhm-map", List.of("path: src/test/resources/snr-map.csv, width: 96, height: 64")),
            Map.entry("vhm-optics", List.of("width: 256, height: 256")),
            Map.entry("split", List.of(CODE + ", rate: 0.4")),
            Map.entry("punctured", List.of(CODE + ", rate: 0.6")),
            Map.entry("array", List.of("prime: 11, rows: 3, columns: 7")),
            Map.entry("eira", List.of("column_weight: 3, rate: 0.5, length: 200")),
            Map.entry("file", List.of("path: src/test/resources/hamming.alist")),
            Map.entry("irregular", List.of("lambda: {2: 0.3, 3: 0.7}, rate: 0.5, length: 200")),
            Map.entry("regular", List.of("variable_degree: 3, check_degree: 6, length: 204")),
            Map.entry("semiregular", List.of("degrees: [3, 3, 4, 5], rate: 0.5, length: 400")),
            Map.entry(
                    "min-sum",
                    List.of(
                            "",
                            "schedule: flooding",
                            "precision: float",
                            "precision: 5",
                            "message_bits: 8, schedule: flooding")),
            Map.entry("bit-flipping", List.of("", "rule: gradient-descent")),
            Map.entry("protograph", List.of("base: [[1, 2, 1, 1], [2, 1, 2, 2]], lifting: 48, punctured: 4")),
            Map.entry("coupled", List.of("variable_degree: 3, check_degree: 6, positions: 8, length: 640")),
            Map.entry("sum-product", List.of("", "schedule: layered", "precision: int8")),
            Map.entry("ldpc", List.of(CODE, CODE + ", modulation: balanced-6-8")),
            Map.entry(
                    "reed-solomon",
                    List.of(
                            "n: 31, k: 21",
                            "n: 31, k: 21, erase_below: 1",
                            "n: 31, k: 21, polynomial: 0x3d, first_root: 7, bit_order: msb-first")),
            Map.entry("reed-solomon-regions", List.of("n: 31, k: [19, 21, 23, 25]")));

    private static final Catalog SHIPPED = Cli.container().catalog();

    @TestFactory
    Stream<DynamicTest> everyShippedPartKeepsItsContract() {
        Contracts contracts = new Contracts(SHIPPED);
        return SHIPPED.parts().stream()
                .map(Part::declaration)
                .flatMap(part -> ARGUMENTS.getOrDefault(part.name(), List.of("")).stream()
                        .map(arguments -> "{type: " + part.name() + ", " + arguments + "}")
                        .map(setting -> DynamicTest.dynamicTest(setting, () -> check(contracts, part, setting))));
    }

    private static void check(Contracts contracts, Declaration<?> part, String setting) {
        String channel = part.name().matches("peeling|.*-erasures") ? "bec" : PAGE;
        switch (part.kind().name()) {
            case "channel" -> contracts.checkChannel(setting);
            case "constellation" -> contracts.checkConstellation(setting);
            case "medium" -> contracts.checkMedium(setting, channel);
            case "code" -> contracts.checkCode(setting, channel);
            case "decoder" -> contracts.checkDecoder(setting, channel);
            case "interleaver" -> contracts.checkInterleaver(setting, channel);
            case "modulation" -> contracts.checkModulation(setting, channel);
            case "scheme" -> contracts.checkScheme(setting, channel);
            default -> throw new AssertionError("no contract for the kind " + part.kind());
        }
    }

    private record Faulty<T>(Kind<T> kind, Function<Context, T> maker) implements Part<T> {
        @Override
        public Declaration<T> declaration() {
            return Declaration.of(kind, "faulty", "Breaks a promise.");
        }

        @Override
        public T create(Arguments arguments, Context context) {
            return maker.apply(context);
        }
    }

    private static <T> Contracts with(Kind<T> kind, Function<Context, T> maker) {
        return new Contracts(
                new Catalog(Stream.<Part<?>>concat(SHIPPED.parts().stream(), Stream.of(new Faulty<>(kind, maker)))
                        .toList()));
    }

    @Test
    void aDecoderThatTakesEveryWordForZerosIsCaught() {
        Decoder zeros = matrix -> word -> {
            Arrays.fill(word.floats(), 1);
            return new Outcome(true, 1);
        };
        assertThatThrownBy(() -> with(Kind.DECODER, context -> zeros).checkDecoder("faulty", "awgn"))
                .hasMessageContainingAll("decoder 'faulty'", "changes the word");
    }

    @Test
    void aDecoderThatBoastsAndRemembersIsCaught() {
        AtomicLong calls = new AtomicLong();
        Decoder boaster = matrix -> word -> new Outcome(true, (int) calls.incrementAndGet());
        assertThatThrownBy(() -> with(Kind.DECODER, context -> boaster).checkDecoder("faulty", "awgn"))
                .hasMessageContainingAll("fails on bit", "vouches for", "order of the words", "between threads");
    }

    private record Peeker() implements Scheme, Codec {
        @Override
        public FrameFormat format() {
            return new FrameFormat(70, 70, 1, Precision.FLOAT);
        }

        @Override
        public Codec open() {
            return this;
        }

        @Override
        public void encode(List<Frame> frames) {
            frames.forEach(frame -> frame.payload().copyTo(0, frame.sent(), 0, 70));
        }

        @Override
        public void decode(List<Frame> frames) {
            for (Frame frame : frames) {
                frame.received().decide(frame.decodedWord());
                frame.payload().copyTo(0, frame.decodedPayload().bits(), 0, 70);
                frame.decodedPayload().erased().clear();
            }
        }
    }

    @Test
    void aSchemeThatPeeksAtThePayloadIsCaught() {
        assertThatThrownBy(() -> with(Kind.SCHEME, context -> new Peeker()).checkScheme("faulty", "awgn"))
                .hasMessageContaining("a decoded payload differs");
    }

    @Test
    void aConstellationWithTwoLabelsOnAPointIsCaught() {
        Constellation.Field point = new Constellation.Field(3, 0);
        assertThatThrownBy(() -> with(Kind.CONSTELLATION, context -> new Constellation(List.of(point, point)))
                        .checkConstellation("faulty"))
                .hasMessageContainingAll("labels 0 and 1 share one", "they are 9.0 and 9.0");
    }

    @Test
    void aMediumThatGainsFromMorePagesIsCaught() {
        assertThatThrownBy(() ->
                        with(Kind.MEDIUM, context -> new PowerLaw(1000, 5, -2)).checkMedium("faulty", PAGE))
                .hasMessageContaining("falls as pages are added");
    }

    private record Flatterer(Channel real) implements Channel {
        @Override
        public Axis axis() {
            return real.axis();
        }

        @Override
        public List<Double> shares() {
            return real.shares();
        }

        @Override
        public List<RegionLaw> laws(double level) {
            return real.laws(level);
        }

        @Override
        public Link open(double level) {
            return real.open(level + 1);
        }
    }

    @Test
    void aChannelThatIsOneDecibelTooKindIsCaught() {
        Contracts contracts =
                with(Kind.CHANNEL, context -> new Flatterer(context.create(Choice.of(Kind.CHANNEL, "awgn"))));
        assertThatThrownBy(() -> contracts.checkChannel("faulty")).hasMessageContaining("as many errors as its laws");
    }

    @Test
    void anInterleaverThatDropsBitsIsCaught() {
        Contracts contracts =
                with(Kind.INTERLEAVER, context -> (page, format) -> new Placement(page, new int[][] {{0, 1}}));
        assertThatThrownBy(() -> contracts.checkInterleaver("faulty", "awgn"))
                .hasMessageContaining("gives 2 to a frame of 7");
    }
}
