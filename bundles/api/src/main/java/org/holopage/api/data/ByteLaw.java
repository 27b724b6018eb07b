package org.holopage.api.data;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of bytes, to draw from quickly. Each byte fills as many cells of a table as its probability covers
 * whole, and 14 random bits pick a cell: Marsaglia, Tsang and Wang, "Fast Generation of Discrete Random Variables".
 * What that leaves of the probabilities, about 0.3% in all, is drawn by aliases at random places. So each probability
 * is kept to about 1e-16, however small it is. Safe for all threads.
 */
public final class ByteLaw {
    /** The number of bytes. They index an array as unsigned numbers. */
    public static final int COUNT = 256;

    private static final int CELLS = 1 << 14;

    /** A shorter run would spend more on bringing the table into the cache than the table saves. */
    public static final int SHORTEST_RUN = 64;

    /** The places to draw again are found for this many bytes at a time. */
    private static final int SPAN = 1 << 10;

    private static final VarHandle TWO = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final double[] probabilities;
    private final long[] aliases;
    private volatile @Nullable Table table;

    /** The last two are aliases: for the number of places in a span to draw again, and for their bytes. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Table(byte[] cells, long[] hits, long[] remainders) {}

    /** Takes the probability of each byte. They are scaled to sum to 1. */
    public ByteLaw(double[] probabilities) {
        this.probabilities = scaled(probabilities, 1);
        aliases = aliases(probabilities);
    }

    /**
     * Returns the probability of each byte of a {@link SoftWord}, for LLRs that are never exactly 0.
     *
     * @param histogram gives the probability under the first of some rising LLRs in nats, between each and the next,
     *     and over the last
     */
    public static double[] ofLlrs(UnaryOperator<double[]> histogram) {
        // No LLR is rounded to 0, so the two edges around it are one.
        double[] bins = histogram.apply(IntStream.range(1 - SoftWord.MAX_STEPS, SoftWord.MAX_STEPS)
                .mapToDouble(edge -> (edge + Integer.signum(edge) / 2.0) / SoftWord.STEPS_PER_NAT)
                .toArray());
        double[] probabilities = new double[COUNT];
        for (int bin = 0; bin < bins.length; bin++) {
            probabilities[(bin - SoftWord.MAX_STEPS + (bin < SoftWord.MAX_STEPS ? 0 : 1)) & 0xff] = bins[bin];
        }
        return probabilities;
    }

    /** Draws the bytes from one index up to another. */
    public void draw(byte[] bytes, int from, int to, RandomStream random) {
        if (to - from < SHORTEST_RUN) {
            for (int at = from; at < to; at++) {
                bytes[at] = pick(aliases, random.nextLong());
            }
            return;
        }
        byte[] uniform = new byte[(2 * (to - from) + 7) & ~7];
        for (int i = 0; i < uniform.length; i += Long.BYTES) {
            EIGHT.set(uniform, i, random.nextLong());
        }
        lookUp(uniform, 0, bytes, from, to - from);
        correct(bytes, from, to, random);
    }

    /**
     * Draws each of some bytes from two uniform ones, which a caller can make faster in vectors. Only after
     * {@link #correct} do they have the law.
     *
     * @param used the uniform bytes to skip
     */
    public void lookUp(byte[] uniform, int used, byte[] bytes, int from, int count) {
        byte[] cells = table().cells;
        // In this form the compiler sees that no index needs a check.
        int mask = cells.length - 1;
        for (int i = 0; i < count; i++) {
            bytes[from + i] = cells[(char) TWO.get(uniform, used + 2 * i) & mask];
        }
    }

    /**
     * Draws some of the bytes that {@link #lookUp} gave again, from the remainders. A Poisson number of uniform places
     * hits each place independently.
     */
    public void correct(byte[] bytes, int from, int to, RandomStream random) {
        Table known = table();
        for (int start = from; start < to; start += SPAN) {
            for (int hits = pick(known.hits, random.nextLong()); hits > 0; hits--) {
                int at = start + (int) (random.nextLong() & (SPAN - 1));
                if (at < to) {
                    bytes[at] = pick(known.remainders, random.nextLong());
                }
            }
        }
    }

    private Table table() {
        Table known = table;
        if (known == null) {
            // The scale grows until the whole cells fill the table. It stays above CELLS, so that something remains.
            int scale = CELLS + 1;
            for (int whole = wholeCells(scale); whole < CELLS; whole = wholeCells(scale)) {
                scale += CELLS - whole;
            }
            byte[] cells = new byte[CELLS];
            double[] remainders = new double[COUNT];
            for (int value = 0, filled = 0; value < COUNT; value++) {
                int whole = Math.min(CELLS - filled, (int) (probabilities[value] * scale));
                remainders[value] = probabilities[value] * scale - whole;
                Arrays.fill(cells, filled, filled + whole, (byte) value);
                filled += whole;
            }
            known = new Table(
                    cells, aliases(poisson(SPAN * StrictMath.log((double) scale / CELLS))), aliases(remainders));
            table = known;
        }
        return known;
    }

    /** Returns the probabilities that the table and its remainders really give. */
    double[] tabulated() {
        Table known = table();
        double[] hits = given(known.hits);
        double kept = IntStream.range(0, COUNT)
                .mapToDouble(count -> hits[count] * StrictMath.pow(1 - 1.0 / SPAN, count))
                .sum();
        double[] given = scaled(given(known.remainders), 1 - kept);
        for (byte value : known.cells) {
            given[value & 0xff] += kept / CELLS;
        }
        return given;
    }

    private static double[] given(long[] aliases) {
        double[] given = new double[COUNT];
        for (int value = 0; value < COUNT; value++) {
            double keep = (aliases[value] >>> 8) * 0x1p-56;
            given[value] += keep / COUNT;
            given[(int) aliases[value] & 0xff] += (1 - keep) / COUNT;
        }
        return given;
    }

    /** Returns weights for the counts. The mean is at most 16, so none past 127 matters. */
    private static double[] poisson(double mean) {
        double[] weights = new double[COUNT];
        weights[0] = 1;
        for (int count = 1; count <= Byte.MAX_VALUE; count++) {
            weights[count] = weights[count - 1] * mean / count;
        }
        return weights;
    }

    private int wholeCells(int scale) {
        return Arrays.stream(probabilities)
                .mapToInt(probability -> (int) (probability * scale))
                .sum();
    }

    private static byte pick(long[] aliases, long bits) {
        long entry = aliases[(int) bits & 0xff];
        long keep = ((bits >>> 8) - (entry >>> 8)) >> 63;
        return (byte) (entry ^ ((entry ^ bits) & keep));
    }

    /**
     * Vose, "A Linear Algorithm for Generating Random Numbers with a Given Distribution". Each entry has the chance of
     * keeping its own byte in its upper 56 bits, and the other byte in its lowest 8.
     */
    private static long[] aliases(double[] weights) {
        double[] left = scaled(weights, COUNT);
        long[] entries = LongStream.range(0, COUNT).toArray();
        Deque<Integer> small = new ArrayDeque<>();
        Deque<Integer> large = new ArrayDeque<>();
        for (int value = 0; value < COUNT; value++) {
            (left[value] < 1 ? small : large).push(value);
        }
        while (!small.isEmpty() && !large.isEmpty()) {
            int value = small.pop();
            int other = large.pop();
            entries[value] = (long) (left[value] * 0x1p56) << 8 | other;
            left[other] = (left[other] - 1) + left[value];
            (left[other] < 1 ? small : large).push(other);
        }
        return entries;
    }

    private static double[] scaled(double[] weights, double total) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> total * weight / sum).toArray();
    }
}
