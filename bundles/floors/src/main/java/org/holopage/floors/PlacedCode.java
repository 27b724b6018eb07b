package org.holopage.floors;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;

/** A scheme on its channel, seen column by column. Immutable. */
final class PlacedCode {
    static final int NOT_SENT = -1;

    final Scheme scheme;
    final Channel channel;
    final Placement placement;
    final ParityCheckMatrix matrix;

    /** The side of the quasi-cyclic blocks, or 1. Rotating all blocks alike maps the code onto itself. */
    final int circulant;

    /** The column of each bit of a frame. */
    final int[] columnOf;

    /** The bit of a frame that holds each column. */
    final int[] bitOf;

    /** @throws InputException if noise cannot be put on single columns */
    PlacedCode(Scheme scheme, Channel channel, Placement placement) {
        this.scheme = scheme;
        this.channel = channel;
        this.placement = placement;
        Code code = scheme.code()
                .orElseThrow(() -> new InputException(
                        "A floor comes from small sets in a parity-check matrix, and this scheme has none."));
        if (channel.page().isPresent() && !channel.independentPixels()) {
            throw new InputException("A floor is estimated only where each pixel has its own noise. Use a channel of"
                    + " regions with the SNRs that this one shows.");
        }
        matrix = code.matrix();
        circulant = matrix.circulantSize();
        Bits punctured = code.punctured();
        columnOf = IntStream.range(0, matrix.length())
                .filter(column -> !punctured.get(column))
                .toArray();
        if (columnOf.length != scheme.format().length()) {
            throw new InputException("A floor is estimated only where each pixel holds one column of the code. Leave"
                    + " out the modulation.");
        }
        bitOf = new int[matrix.length()];
        Arrays.setAll(bitOf, column -> Math.max(NOT_SENT, Arrays.binarySearch(columnOf, column)));
    }

    boolean erases() {
        return channel.axis() == Axis.ERASURE;
    }

    /** Returns each region's noise. */
    List<LlrDistribution> noise(double level) {
        return channel.laws(level).stream()
                .map(law -> LlrDistribution.of(channel.axis(), law))
                .toList();
    }

    /**
     * Returns each column's {@link LlrDistribution#strength}, as a mean over the page's frames and the column's block.
     */
    double[] strengths(double level) {
        double[] regions =
                noise(level).stream().mapToDouble(LlrDistribution::strength).toArray();
        Map<RegionMap, Long> slots = IntStream.range(0, placement.slots())
                .mapToObj(placement::regions)
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        double[] blocks = new double[matrix.length() / circulant];
        slots.forEach((map, count) -> {
            for (int bit = 0; bit < columnOf.length; bit++) {
                blocks[columnOf[bit] / circulant] += regions[map.regionOf(bit)] * count;
            }
        });
        return IntStream.range(0, matrix.length())
                .mapToDouble(column -> blocks[column / circulant] / placement.slots() / circulant)
                .toArray();
    }
}
