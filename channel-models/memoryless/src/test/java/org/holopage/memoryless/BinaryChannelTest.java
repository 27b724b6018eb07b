package org.holopage.memoryless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryChannelTest {
    private static final int LENGTH = 200_003;

    @ParameterizedTest
    @CsvSource({"ERASURE,BYTE,0.3", "ERASURE,FLOAT,0.9", "ERASURE,BYTE,0", "SYMMETRIC,FLOAT,0.001", "SYMMETRIC,BYTE,0.5"
    })
    void eachRegionIsHitAsOftenAsItsLawSays(BinaryChannelType type, Precision precision, double level) {
        Channel channel = BinaryChannel.of(type, Arguments.of(Map.of("weights", List.of(1, 2, 3))));
        RegionMap regions = new RegionMap(LENGTH, 3, i -> i % 3);
        Bits sent = new Bits(LENGTH);
        sent.randomise(new RandomStream(1));
        SoftWord received = new SoftWord(LENGTH, precision);
        Link link = channel.open(level);
        link.restart(new RandomStream(2));
        link.transmit(sent, regions, received);

        int[] hits = new int[3];
        int erased = 0;
        for (int i = 0; i < LENGTH; i++) {
            hits[i % 3] += (sent.get(i) ? -received.get(i) : received.get(i)) > 0 ? 0 : 1;
            erased += received.get(i) == 0 ? 1 : 0;
        }
        assertThat(erased)
                .isEqualTo(
                        type == BinaryChannelType.ERASURE ? IntStream.of(hits).sum() : 0);
        for (int region = 0; region < 3; region++) {
            // The binomial law, within four deviations.
            double p = Math.min(level * (region + 1) / 2, type.worst);
            double mean = p * regions.size(region);
            assertThat((double) hits[region]).isCloseTo(mean, within(4 * Math.sqrt(mean * (1 - p))));
        }
    }

    @Test
    void capacityIsOneHalfAtTheTextbookCrossover() {
        // H(0.110028) = 1/2.
        assertThat(BinaryChannel.of(BinaryChannelType.SYMMETRIC, Arguments.of(Map.of()))
                        .capacity(0.110028))
                .isCloseTo(0.5, within(1e-6));
    }

    @Test
    void refusesWhatCannotBe() {
        assertThatThrownBy(() -> BinaryChannel.of(BinaryChannelType.SYMMETRIC, Arguments.of(Map.of()))
                        .open(0.6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("0 to 0.5");
        assertThatThrownBy(() ->
                        BinaryChannel.of(BinaryChannelType.ERASURE, Arguments.of(Map.of("weights", List.of(0, 0)))))
                .hasMessageContaining("all 0");
    }
}
