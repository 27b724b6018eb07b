package org.holopage.guessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** A random code of at most 63 bits, whose words are longs. */
public record SmallCode(ParityCheckMatrix matrix, List<Long> rows) {
    /** An inner decoder that does nothing but test the word, so that the post-processor has all the work. */
    public static final Decoder HELPLESS = matrix -> word -> {
        Decision decision = new Decision(word.length());
        word.decide(decision);
        return new Outcome(decision.erased().weight() == 0 && matrix.accepts(decision.bits()), 1);
    };

    /** Draws up to three checks for each bit, so that light columns and dependent rows occur too. */
    public static SmallCode random(int length, int checks, RandomStream random) {
        long[] rows = new long[checks];
        for (int bit = 0; bit < length; bit++) {
            for (int i = 0; i < 3; i++) {
                rows[random.nextInt(checks)] ^= 1L << bit;
            }
        }
        int[][] sparse = Arrays.stream(rows)
                .mapToObj(row -> BitSet.valueOf(new long[] {row}).stream().toArray())
                .toArray(int[][]::new);
        return new SmallCode(
                new ParityCheckMatrix(length, sparse),
                Arrays.stream(rows).boxed().toList());
    }

    /** Returns a basis of the codewords that are 0 outside some bits, by Gaussian elimination. */
    public List<Long> kernel(long support) {
        List<Long> basis = new ArrayList<>();
        BitSet.valueOf(new long[] {support}).stream().forEach(bit -> basis.add(1L << bit));
        for (long row : rows) {
            long pivot = basis.stream()
                    .filter(word -> Long.bitCount(word & row) % 2 == 1)
                    .findFirst()
                    .orElse(0L);
            basis.replaceAll(word -> Long.bitCount(word & row) % 2 == 1 ? word ^ pivot : word);
            basis.remove(0L);
        }
        return basis;
    }

    public List<Long> codewords() {
        List<Long> words = new ArrayList<>(List.of(0L));
        for (long generator : kernel((1L << matrix.length()) - 1)) {
            words.addAll(words.stream().map(word -> word ^ generator).toList());
        }
        return words;
    }

    public long randomCodeword(RandomStream random) {
        return kernel((1L << matrix.length()) - 1).stream()
                .filter(generator -> random.nextLong() < 0)
                .reduce(0L, (a, b) -> a ^ b);
    }

    public static long ones(SoftWord word) {
        return where(word, bit -> word.get(bit) < 0);
    }

    public static long erased(SoftWord word) {
        return where(word, bit -> word.get(bit) == 0);
    }

    private static long where(SoftWord word, IntPredicate test) {
        return IntStream.range(0, word.length())
                .filter(test)
                .mapToLong(bit -> 1L << bit)
                .sum();
    }
}
