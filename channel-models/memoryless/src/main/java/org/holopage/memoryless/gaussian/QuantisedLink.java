package org.holopage.memoryless.gaussian;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.ByteLaw;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.jspecify.annotations.Nullable;

/** Draws 8-bit LLRs straight from their discrete law, and leaves floats to another link. */
public final class QuantisedLink implements Link {
    private final Supplier<List<ByteLaw>> givenZero;
    private final Optional<Supplier<List<ByteLaw>>> givenOne;
    private final Link floats;
    private final Map<RegionMap, int[]> orders = new HashMap<>();
    private List<ByteLaw> zeros = List.of();
    private List<ByteLaw> ones = List.of();
    private final NoiseKernel kernel = NoiseKernel.fastest();

    /** The batch's stream, until bytes are first drawn. Stored pages rest on how much of it floats alone take. */
    private @Nullable RandomStream unused;

    private RandomStream random = new RandomStream(0);
    private int used;
    private byte[] byRegion = {};
    private byte[] forOnes = {};

    /**
     * Takes the law of each region's LLR, negated where a 1 is sent. They are asked for when they are first needed.
     *
     * @param givenOne if it differs from the law given a 0
     */
    public QuantisedLink(Supplier<List<ByteLaw>> givenZero, Optional<Supplier<List<ByteLaw>>> givenOne, Link floats) {
        this.givenZero = givenZero;
        this.givenOne = givenOne;
        this.floats = floats;
    }

    @Override
    public void restart(RandomStream stream) {
        floats.restart(stream);
        unused = stream;
    }

    @Override
    public void transmit(Bits sent, RegionMap regions, SoftWord received) {
        if (received.precision() != Precision.BYTE) {
            floats.transmit(sent, regions, received);
            return;
        }
        if (zeros.isEmpty()) {
            zeros = givenZero.get();
            ones = givenOne.map(Supplier::get).orElse(List.of());
        }
        if (unused != null) {
            kernel.seed(unused);
            random = new RandomStream(unused.nextLong());
            used = kernel.uniform.length;
            unused = null;
        }
        byte[] llrs = received.bytes();
        if (forOnes.length < llrs.length) {
            forOnes = new byte[llrs.length];
            byRegion = new byte[llrs.length];
        }
        draw(zeros, regions, llrs);
        if (!ones.isEmpty()) {
            draw(ones, regions, forOnes);
        }
        kernel.select(sent.words(), ones.isEmpty() ? llrs : forOnes, llrs);
    }

    /** Draws one region after another, and then moves the values to their positions if the regions are mixed. */
    private void draw(List<ByteLaw> laws, RegionMap regions, byte[] llrs) {
        int[] order = orders.computeIfAbsent(regions, QuantisedLink::order);
        byte[] drawn = order.length == 0 ? llrs : byRegion;
        for (int region = 0, from = 0; region < regions.regionCount(); from += regions.size(region++)) {
            drawRun(laws.get(region), drawn, from, from + regions.size(region));
        }
        for (int position = 0; position < order.length; position++) {
            llrs[position] = drawn[order[position]];
        }
    }

    private void drawRun(ByteLaw law, byte[] bytes, int from, int to) {
        if (to - from < ByteLaw.SHORTEST_RUN) {
            law.draw(bytes, from, to, random);
            return;
        }
        for (int at = from; at < to; ) {
            if (used == kernel.uniform.length) {
                kernel.fill();
                used = 0;
            }
            int count = Math.min(to - at, (kernel.uniform.length - used) / 2);
            law.lookUp(kernel.uniform, used, bytes, at, count);
            used += 2 * count;
            at += count;
        }
        law.correct(bytes, from, to, random);
    }

    /** Returns each position's place when they are sorted by region, or nothing if they already are. */
    private static int[] order(RegionMap regions) {
        int[] next = new int[regions.regionCount()];
        Arrays.setAll(next, region -> region == 0 ? 0 : next[region - 1] + regions.size(region - 1));
        int[] order = new int[regions.length()];
        Arrays.setAll(order, position -> next[regions.regionOf(position)]++);
        return IntStream.range(0, order.length).allMatch(position -> order[position] == position) ? new int[0] : order;
    }
}
