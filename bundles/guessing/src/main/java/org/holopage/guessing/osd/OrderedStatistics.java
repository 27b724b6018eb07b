package org.holopage.guessing.osd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.Gf2;
import org.holopage.guessing.PostProcessor;

/**
 * Ordered-statistics decoding. The least reliable bits that the checks can determine are worked out from all the
 * others. That is done again with each small set of the least reliable of those others flipped, and the codeword that
 * fits the channel's values best is kept. So it always ends in a codeword, and every error is undetected.
 */
final class OrderedStatistics implements PostProcessor {
    /** The row operations for this many checks take 32 MB on each thread. */
    private static final int MAX_CHECKS = 1 << 14;

    /** Stands for an infinite ratio, so that differences are numbers. */
    private static final double CERTAIN = 1e6;

    private final ParityCheckMatrix matrix;
    private final int guesses;
    private final int order;
    private final GaussJordan elimination;

    OrderedStatistics(ParityCheckMatrix matrix, int guesses, int order) {
        this.matrix = matrix;
        this.guesses = guesses;
        this.order = order;
        elimination = new GaussJordan(matrix);
    }

    static void checkLimits(ParityCheckMatrix matrix) {
        if (matrix.checks() > MAX_CHECKS) {
            throw new InputException("osd eliminates a dense matrix and takes at most " + MAX_CHECKS
                    + " checks, but this code has " + matrix.checks() + ". Shorten the code, or use guess-bits.");
        }
    }

    @Override
    public void attempt(List<FailedWord> failures) {
        for (FailedWord word : failures) {
            new Search(word).run();
        }
    }

    private static double finite(float llr) {
        return Math.max(-CERTAIN, Math.min(CERTAIN, llr));
    }

    /** The search among one word's candidates. */
    private final class Search {
        private final FailedWord word;
        private final Bits decided = new Bits(matrix.length());

        /** For each bit, the nats of likelihood that are lost by flipping its decision. */
        private final double[] flipCosts = new double[matrix.length()];

        /** The bits that may be flipped, and for each the pivots that flip with it. */
        private final List<Integer> free = new ArrayList<>();

        private final List<Bits> effects = new ArrayList<>();
        private final Deque<Integer> chosen = new ArrayDeque<>();
        private List<Integer> best = List.of();
        private double leastCost = Double.POSITIVE_INFINITY;

        Search(FailedWord word) {
            this.word = word;
        }

        void run() {
            elimination.reset();
            for (int bit : decideAndRank()) {
                if (!elimination.offer(bit) && free.size() < guesses) {
                    free.add(bit);
                }
            }
            free.forEach(bit -> effects.add(elimination.reduce(matrix.column(bit), new Bits(matrix.checks()))));
            int[] syndrome = IntStream.range(0, matrix.checks())
                    .filter(check -> Gf2.violated(matrix, check, decided))
                    .toArray();
            Bits pivotFlips = elimination.reduce(syndrome, new Bits(matrix.checks()));
            word.spend(matrix.edges() + elimination.operations());
            explore(0, 0, pivotFlips);
            for (int i : best) {
                decided.flip(free.get(i));
                Gf2.add(effects.get(i), pivotFlips);
            }
            for (int row = Gf2.nextOne(pivotFlips, 0); row >= 0; row = Gf2.nextOne(pivotFlips, row + 1)) {
                decided.flip(elimination.pivot(row));
            }
            for (int bit = 0; bit < matrix.length(); bit++) {
                word.settle(bit, decided.get(bit));
            }
            word.markDecoded();
        }

        /** Takes the hard decisions, and returns the bits from least to most reliable. */
        private List<Integer> decideAndRank() {
            double[] reliability = new double[matrix.length()];
            for (int bit = 0; bit < reliability.length; bit++) {
                double channel = finite(word.received().get(bit));
                double belief = finite(word.beliefs().get(bit));
                decided.set(bit, belief < 0);
                reliability[bit] = Math.abs(belief);
                flipCosts[bit] = belief < 0 ? -channel : channel;
            }
            return IntStream.range(0, reliability.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(bit -> reliability[bit]))
                    .toList();
        }

        /** Scores the chosen flips, and then each way to add more from {@code next} on. */
        private void explore(int next, double freeCost, Bits pivotFlips) {
            double cost = freeCost;
            for (int row = Gf2.nextOne(pivotFlips, 0); row >= 0; row = Gf2.nextOne(pivotFlips, row + 1)) {
                cost += flipCosts[elimination.pivot(row)];
                word.spend(1);
            }
            if (cost < leastCost) {
                leastCost = cost;
                best = List.copyOf(chosen);
            }
            for (int i = next; i < free.size() && chosen.size() < order; i++) {
                chosen.push(i);
                word.spend(Gf2.add(effects.get(i), pivotFlips));
                explore(i + 1, freeCost + flipCosts[free.get(i)], pivotFlips);
                word.spend(Gf2.add(effects.get(i), pivotFlips));
                chosen.pop();
            }
        }
    }
}
