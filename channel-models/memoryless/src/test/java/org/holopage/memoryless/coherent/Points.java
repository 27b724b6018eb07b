package org.holopage.memoryless.coherent;

import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Constellation;

/** Constellations for tests, written out here. */
final class Points {
    static final Constellation GREY_4 = of(0, 0, 1, 0, 3, 0, 2, 0);

    /** No row of points gives it. */
    static final Constellation UNEVEN_8 = of(1, 0, 1, 2, -1, 1, 0, 3, 2, -1, 3, 1, -2, -2, 0, -1);

    static final Constellation QAM_16 = new Constellation(IntStream.range(0, 16)
                    .mapToObj(label -> new Constellation.Field(
                            List.of(3, 1, -3, -1).get(label / 4),
                            List.of(3, 1, -3, -1).get(label % 4)))
                    .toList())
            .atMeanPower();

    private Points() {}

    private static Constellation of(double... coordinates) {
        return new Constellation(IntStream.range(0, coordinates.length / 2)
                        .mapToObj(i -> new Constellation.Field(coordinates[2 * i], coordinates[2 * i + 1]))
                        .toList())
                .atMeanPower();
    }
}
