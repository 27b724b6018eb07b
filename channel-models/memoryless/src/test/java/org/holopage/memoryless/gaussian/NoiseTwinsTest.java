package org.holopage.memoryless.gaussian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.junit.jupiter.api.Test;

/** The build runs this at each vector width. */
class NoiseTwinsTest {
    @Test
    void vectorAndScalarKernelsGiveTheSameBits() {
        double[] snrsDb = {-30, 0.8, 9, 80};
        Link vector = new GaussianLink(snrsDb, NoiseVectorKernel::create);
        Link scalar = new GaussianLink(snrsDb, NoiseScalarKernel::new);
        for (Link link : List.of(vector, vector, scalar)) {
            link.restart(new RandomStream(1));
        }
        RandomStream random = new RandomStream(2);
        for (int length : new int[] {1, 7, 63, 64, 65, 511, 513, 2040, 10_240}) {
            RegionMap regions = new RegionMap(length, snrsDb.length, i -> random.nextInt(snrsDb.length));
            Bits sent = new Bits(length);
            SoftWord fast = new SoftWord(length, Precision.FLOAT);
            SoftWord twin = new SoftWord(length, Precision.FLOAT);
            // Enough rounds that compiled code is compared, and not only the interpreter.
            for (int round = 0; round < 1000; round++) {
                sent.randomise(random);
                vector.transmit(sent, regions, fast);
                scalar.transmit(sent, regions, twin);

                assertThat(Arrays.mismatch(fast.floats(), twin.floats())).isEqualTo(-1);
            }
        }
    }

    @Test
    void bothFillTheSameUniformBytes() {
        List<NoiseKernel> kernels = List.of(NoiseVectorKernel.create(), new NoiseScalarKernel());
        kernels.forEach(kernel -> kernel.seed(new RandomStream(1)));
        for (int round = 0; round < 3000; round++) {
            kernels.forEach(NoiseKernel::fill);
            assertThat(Arrays.mismatch(kernels.get(0).uniform, kernels.get(1).uniform))
                    .isEqualTo(-1);
        }
    }

    @Test
    void bothSelectTheSameBytes() {
        RandomStream random = new RandomStream(1);
        List<NoiseKernel> kernels = List.of(NoiseVectorKernel.create(), new NoiseScalarKernel());
        Bits sent = new Bits(640);
        byte[] ofOnes = new byte[640];
        for (int round = 0; round < 3000; round++) {
            sent.randomise(random);
            byte[][] llrs = new byte[2][640];
            for (int i = 0; i < 640; i++) {
                ofOnes[i] = (byte) random.nextInt(256);
                llrs[0][i] = (byte) random.nextInt(256);
                llrs[1][i] = llrs[0][i];
            }
            IntStream.range(0, 2).forEach(twin -> kernels.get(twin).select(sent.words(), ofOnes, llrs[twin]));
            assertThat(Arrays.mismatch(llrs[0], llrs[1])).isEqualTo(-1);
        }
    }
}
