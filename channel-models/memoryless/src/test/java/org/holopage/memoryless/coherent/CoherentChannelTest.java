package org.holopage.memoryless.coherent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Constellation;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.ByteLaw;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from the definition of an LLR, and from closed forms in Proakis, "Digital Communications". */
class CoherentChannelTest {
    private static double tail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    @Test
    void llrsAreThoseOfTheDefinition() {
        List<Constellation.Field> points = Points.UNEVEN_8.points();
        float[] xs = new float[points.size()];
        float[] ys = new float[points.size()];
        for (int label = 0; label < xs.length; label++) {
            xs[label] = (float) points.get(label).inPhase();
            ys[label] = (float) points.get(label).quadrature();
        }
        DemapKernel kernel = DemapKernel.fastest();
        RandomStream random = new RandomStream(1);
        for (int i = 0; i < DemapKernel.BLOCK; i++) {
            kernel.gains[i] = (float) (0.1 + 6 * random.nextDouble());
            kernel.us[i] = (float) (kernel.gains[i] * (3 * random.nextDouble() - 1.5));
            kernel.vs[i] = (float) (kernel.gains[i] * (3 * random.nextDouble() - 1.5));
            kernel.masks[i] = 1 << random.nextInt(3);
        }
        kernel.demap(xs, ys, DemapKernel.BLOCK);
        for (int i = 0; i < DemapKernel.BLOCK; i++) {
            double[] sums = new double[2];
            for (int label = 0; label < xs.length; label++) {
                double distance = Math.hypot(
                        kernel.us[i] - kernel.gains[i] * xs[label], kernel.vs[i] - kernel.gains[i] * ys[label]);
                sums[Integer.signum(label & kernel.masks[i])] += Math.exp(-distance * distance / 2);
            }
            assertThat((double) kernel.llrs[i]).isCloseTo(Math.log(sums[0] / sums[1]), within(5e-5));
        }
    }

    /** The sign of each quadrature errs with [Q(d) + Q(3d)] / 2, where d² = Es/5N0. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 9.1, 17.77, 24})
    void theSignBitOfQam16HasItsClosedForm(double esN0Db) {
        Channel channel = CoherentChannel.uniform(Points.QAM_16);
        double d = Math.sqrt(Math.pow(10, esN0Db / 10) / 5);

        assertThat(channel.labelBits()).containsExactly(1, 3, 0, 2);
        assertThat(channel.laws(esN0Db).get(2).rawBer()).isCloseTo((tail(d) + tail(3 * d)) / 2, withinPercentage(0.1));
    }

    /** The link draws its noise, and the laws integrate it. They share no code. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void linksDeliverTheLawOfEachBit(boolean wholePixels) {
        double[] edges = {-3, -1, 0, 0.5, 2, 4, 9};
        int length = 600_001;
        for (Constellation constellation : List.of(Points.GREY_4, Points.UNEVEN_8, Points.QAM_16)) {
            ConstellationChannel channel = (ConstellationChannel) CoherentChannel.uniform(constellation);
            RegionMap regions = channel.row(length).regions();
            SoftWord read = new SoftWord(length, Precision.FLOAT);
            Bits sent = new Bits(length);
            sent.randomise(new RandomStream(1));
            Link link = (wholePixels ? channel.inWholePixels() : channel).open(8);
            link.restart(new RandomStream(2));
            link.transmit(sent, regions, read);
            int[][] counts = new int[regions.regionCount()][edges.length + 1];
            for (int i = 0; i < length; i++) {
                int found = Arrays.binarySearch(edges, sent.get(i) ? -read.get(i) : read.get(i));
                counts[regions.regionOf(i)][found < 0 ? -found - 1 : found]++;
            }
            for (int region = 0; region < counts.length; region++) {
                double[] law = channel.laws(8).get(region).llr().orElseThrow().histogram(edges);
                for (int bin = 0; bin < law.length; bin++) {
                    double expected = law[bin] * regions.size(region);
                    assertThat((double) counts[region][bin]).isCloseTo(expected, within(4.5 * Math.sqrt(expected) + 1));
                }
            }
        }
    }

    /** Bytes come from the integrated law, and floats from drawn noise. With grey levels, a 1 is not a negated 0. */
    @Test
    void bytesHaveTheLawOfRoundedFloatsForEachValueOfABit() {
        int length = 1_000_001;
        ConstellationChannel channel = (ConstellationChannel) CoherentChannel.uniform(Points.GREY_4);
        RegionMap regions = channel.row(length).regions();
        Bits sent = new Bits(regions.length());
        sent.randomise(new RandomStream(1));
        int[][][][] counts = new int[2][regions.regionCount()][2][ByteLaw.COUNT];
        for (int side = 0; side < 2; side++) {
            SoftWord read = new SoftWord(regions.length(), side == 0 ? Precision.BYTE : Precision.FLOAT);
            Link link = channel.open(12);
            link.restart(new RandomStream(2));
            link.transmit(sent, regions, read);
            for (int i = 0; i < regions.length(); i++) {
                counts[side][regions.regionOf(i)][(int) sent.read(i, 1)][SoftWord.quantise(read.get(i)) & 0xff]++;
            }
        }
        for (int cell = 0; cell < 4 * ByteLaw.COUNT; cell++) {
            int drawn = counts[0][cell % 2][cell / 2 % 2][cell / 4];
            int rounded = counts[1][cell % 2][cell / 2 % 2][cell / 4];
            assertThat((double) drawn).isCloseTo(rounded, within(4.5 * Math.sqrt(drawn + rounded) + 1));
        }
    }
}
