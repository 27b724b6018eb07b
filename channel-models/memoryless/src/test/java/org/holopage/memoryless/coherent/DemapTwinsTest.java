package org.holopage.memoryless.coherent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The build runs this at each vector width. */
class DemapTwinsTest {
    @ParameterizedTest
    @EnumSource(Precision.class)
    void vectorAndScalarKernelsGiveTheSameBits(Precision precision) {
        Subconstellation points = Subconstellation.of(Points.UNEVEN_8);
        List<CoherentLink.ParallelChannel> channels = DoubleStream.of(-30, 2, 15, 90)
                .boxed()
                .flatMap(snrDb -> Stream.of(0, 1, 2).map(bit -> new CoherentLink.ParallelChannel(snrDb, bit)))
                .toList();
        Link vector = new CoherentLink(points, channels, false, DemapVectorKernel.create());
        Link scalar = new CoherentLink(points, channels, false, new DemapScalarKernel());
        vector.restart(new RandomStream(1));
        scalar.restart(new RandomStream(1));
        RandomStream random = new RandomStream(2);
        for (int length : new int[] {1, 63, 65, 257, 2040}) {
            RegionMap regions = new RegionMap(length, channels.size(), i -> random.nextInt(channels.size()));
            Bits sent = new Bits(length);
            SoftWord fast = new SoftWord(length, precision);
            SoftWord twin = new SoftWord(length, precision);
            // Enough rounds that compiled code is compared, and not only the interpreter.
            for (int round = 0; round < 600; round++) {
                sent.randomise(random);
                vector.transmit(sent, regions, fast);
                scalar.transmit(sent, regions, twin);
                assertThat(Arrays.mismatch(fast.bytes(), twin.bytes())).isEqualTo(-1);
                assertThat(Arrays.mismatch(fast.floats(), twin.floats())).isEqualTo(-1);
            }
        }
    }
}
