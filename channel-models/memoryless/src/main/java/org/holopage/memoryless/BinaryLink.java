package org.holopage.memoryless;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** Flips or erases bits, deciding on up to 64 of them at once. */
final class BinaryLink implements Link {
    /** The bits of one word that lie in one region. */
    private record Patch(int word, int region, long mask) {}

    private final double[] probabilities;
    /** For each region, the values of: an intact 0, an intact 1, a hit 0, a hit 1. */
    private final SoftWord floatValues;

    private final SoftWord byteValues;
    private final Map<RegionMap, List<Patch>> patches = new HashMap<>();
    private RandomStream random = new RandomStream(0);

    BinaryLink(BinaryChannelType type, double[] probabilities) {
        this.probabilities = probabilities;
        floatValues = new SoftWord(4 * probabilities.length, Precision.FLOAT);
        byteValues = new SoftWord(4 * probabilities.length, Precision.BYTE);
        for (int region = 0; region < probabilities.length; region++) {
            float intact = type.intact(probabilities[region]);
            float hit = type.hit(probabilities[region]);
            System.arraycopy(new float[] {intact, 0 - intact, hit, 0 - hit}, 0, floatValues.floats(), 4 * region, 4);
        }
        floatValues.copyTo(0, byteValues, 0, floatValues.length());
    }

    @Override
    public void restart(RandomStream random) {
        this.random = random;
    }

    @Override
    public void transmit(Bits sent, RegionMap regions, SoftWord received) {
        boolean inBytes = received.precision() == Precision.BYTE;
        for (Patch patch : patches.computeIfAbsent(regions, BinaryLink::patches)) {
            long hits = hits(patch.mask(), probabilities[patch.region()]);
            long ones = sent.words()[patch.word()];
            for (long left = patch.mask(); left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                int value = 4 * patch.region() + (int) (2 * (hits >>> bit & 1) + (ones >>> bit & 1));
                if (inBytes) {
                    received.bytes()[64 * patch.word() + bit] = byteValues.bytes()[value];
                } else {
                    received.floats()[64 * patch.word() + bit] = floatValues.floats()[value];
                }
            }
        }
    }

    /**
     * Sets each bit of a mask with exactly probability p. Each bit compares a uniform number with p, one binary digit
     * at a time, and half of those still level drop out at each digit.
     */
    private long hits(long mask, double p) {
        long below = 0;
        long level = mask;
        for (double rest = p; level != 0 && rest > 0; ) {
            long leaving = level & random.nextLong();
            level ^= leaving;
            rest *= 2;
            if (rest >= 1) {
                below |= leaving;
                rest -= 1;
            }
        }
        return below;
    }

    private static List<Patch> patches(RegionMap regions) {
        List<Patch> patches = new ArrayList<>();
        for (int word = 0; 64 * word < regions.length(); word++) {
            Map<Integer, Long> masks = new TreeMap<>();
            for (int i = 64 * word; i < Math.min(regions.length(), 64 * word + 64); i++) {
                masks.merge(regions.regionOf(i), 1L << i, (a, b) -> a | b);
            }
            for (Map.Entry<Integer, Long> mask : masks.entrySet()) {
                patches.add(new Patch(word, mask.getKey(), mask.getValue()));
            }
        }
        return patches;
    }
}
