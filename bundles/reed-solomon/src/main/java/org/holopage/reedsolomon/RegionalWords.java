package org.holopage.reedsolomon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionLaw;
import org.holopage.reedsolomon.codec.RootConvention;

/**
 * The lengths of a frame's words, so that each region holds whole words and next to nothing is wasted.
 *
 * @param lengths for each region, those of its words, in symbols
 */
record RegionalWords(List<List<Integer>> lengths, int symbolBits) {
    /** A frame takes up to this many words from its smallest region, if that shortens its words less. */
    private static final int MAX_WORDS = 4;

    /** Codes are balanced at this BER. The balance hardly depends on it. */
    private static final double BALANCE_BER = 1e-12;

    /** Cuts a page into words of up to n symbols. */
    static RegionalWords of(Page page, int n, int symbolBits) {
        int[] symbols = new int[page.regions().regionCount()];
        IntStream.range(0, page.pixels())
                .filter(pixel -> !page.reserved().get(pixel))
                .forEach(pixel -> symbols[page.regions().regionOf(pixel)]++);
        Arrays.setAll(symbols, region -> symbols[region] / symbolBits);
        int fewest = Arrays.stream(symbols).min().orElseThrow();
        // A tenth shorter costs little, so the smallest frame within that is taken.
        return IntStream.rangeClosed(1, MAX_WORDS)
                .map(words -> Math.max(1, ceilDiv(fewest, words * n)))
                .mapToObj(frames -> new RegionalWords(
                        Arrays.stream(symbols)
                                .mapToObj(count -> split(count / frames, n))
                                .toList(),
                        symbolBits))
                .max(Comparator.comparingDouble(cut -> Math.min(0.9 * n, cut.shortest())))
                .orElseThrow();
    }

    private static List<Integer> split(int symbols, int n) {
        int words = Math.max(1, ceilDiv(symbols, n));
        return IntStream.range(0, words).mapToObj(i -> (symbols + i) / words).toList();
    }

    private static int ceilDiv(int a, int b) {
        return -Math.floorDiv(-a, b);
    }

    int shortest() {
        return IntStream.range(0, lengths.size()).map(this::shortest).min().orElseThrow();
    }

    int shortest(int region) {
        return lengths.get(region).get(0);
    }

    /** Returns the words, given each region's number of parity symbols. */
    List<ReedSolomonScheme> words(List<Integer> parities, boolean erasing, double eraseBelow) {
        List<ReedSolomonScheme> words = new ArrayList<>();
        for (int region = 0; region < lengths.size(); region++) {
            for (int n : lengths.get(region)) {
                words.add(new ReedSolomonScheme(
                        n, n - parities.get(region), RootConvention.usual(symbolBits), erasing, eraseBelow, List.of()));
            }
        }
        return words;
    }

    /**
     * Returns the sets of parities worth trying, by rising rate. For each strength of the worst region's code, every
     * other region gets the weakest code that holds out to the same SNR.
     */
    List<List<Integer>> balanced(Channel channel) {
        List<List<Integer>> sets = new ArrayList<>();
        for (int power = (shortest(0) - 1) / 2; power > 0; power--) {
            double low = -30;
            double high = 30;
            while (high - low > 1e-3) {
                double middle = (low + high) / 2;
                if (holds(0, power, channel.laws(middle).get(0))) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            List<RegionLaw> laws = channel.laws(high);
            sets.add(IntStream.range(0, lengths.size())
                    .mapToObj(region -> 2 * weakest(region, laws.get(region)))
                    .toList());
        }
        return sets;
    }

    private int weakest(int region, RegionLaw law) {
        int power = 1;
        while (power < (shortest(region) - 1) / 2 && !holds(region, power, law)) {
            power++;
        }
        return power;
    }

    /** A bit stays wrong if it is wrong and t or more of the other n − 1 symbols are: p·I_q(t, n − t). */
    private boolean holds(int region, int power, RegionLaw law) {
        double bad = -StrictMath.expm1(symbolBits * StrictMath.log1p(-law.rawBer()));
        return law.rawBer() * Beta.regularizedBeta(bad, power, shortest(region) - power) <= BALANCE_BER;
    }
}
