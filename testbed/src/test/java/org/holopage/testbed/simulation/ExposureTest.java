package org.holopage.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Scheme;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Tally;
import org.holopage.pipeline.Worker;
import org.holopage.pipeline.catalog.Assembly;
import org.holopage.testbed.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureTest {
    /** Q(1/σ) in each ring of the reference page at 0.8 dB, computed outside the project. */
    private static final List<Double> RAW_BERS = List.of(0.0605, 0.0310, 0.0162, 0.00854);

    /** The best ring shows 9,000 errors, so 4% is four deviations. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noiseDrawnInCodewordOrderAndOnTheWholePageAgree(boolean inCodewordOrder) {
        Assembly assembly = new Assembly(Cli.container().catalog(), Path.of(""));
        Channel rings = assembly.create(Choice.of(Kind.CHANNEL, "vhm-regions"));
        Channel channel = (Channel) Proxy.newProxyInstance(
                Channel.class.getClassLoader(),
                new Class<?>[] {Channel.class},
                (self, method, arguments) -> method.getName().equals("independentPixels")
                        ? inCodewordOrder
                        : method.invoke(rings, arguments));
        Assembly served = assembly.on(channel);
        Choice<Scheme> scheme = Choice.of(Kind.SCHEME, Map.of("type", "uncoded", "interleaver", "random"));
        Pipeline pipeline = Pipeline.of(channel, served.create(scheme), served.interleaverOf(scheme));
        Worker worker = pipeline.newWorker();
        Tally tally = LongStream.range(0, 4)
                .mapToObj(batch -> worker.run(0.8, 1, batch, pipeline.batchFrames()))
                .reduce(Tally::plus)
                .orElseThrow();
        for (int i = 0; i < RAW_BERS.size(); i++) {
            Tally.Region region = tally.regions().get(i);
            assertThat((double) region.rawBitErrors() / region.bits()).isCloseTo(RAW_BERS.get(i), withinPercentage(4));
        }
    }
}
