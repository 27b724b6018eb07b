package org.holopage.guessing.bits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.guessing.FailedWord;
import org.holopage.guessing.PostProcessor;

/**
 * Algorithm D: decodes again from the channel's values, with a few unreliable bits set to certainty in each possible
 * way. The restarts of all failed words share the inner decoder's vector lanes. They are judged in a fixed order, and
 * work is counted as if they ran one by one, so neither result nor work depends on which ran together.
 */
final class BitGuessing implements PostProcessor {
    /** Restarts in one call of the inner decoder. */
    private static final int LANES = 64;

    private final ParityCheckMatrix matrix;
    private final Decoding inner;
    private final int guesses;
    private final boolean likeliest;
    private final List<SoftWord> lanes;
    private final Outcome[] outcomes = new Outcome[LANES];
    private final Decision decided;

    /** @param likeliest whether to try every restart and keep the likeliest codeword, or to stop at the first */
    BitGuessing(ParityCheckMatrix matrix, Decoding inner, Precision precision, int guesses, boolean likeliest) {
        this.matrix = matrix;
        this.inner = inner;
        this.guesses = guesses;
        this.likeliest = likeliest;
        lanes = Stream.generate(() -> new SoftWord(matrix.length(), precision))
                .limit(LANES)
                .toList();
        decided = new Decision(matrix.length());
    }

    @Override
    public void attempt(List<FailedWord> failures) {
        Deque<Search> waiting = failures.stream().map(Search::new).collect(Collectors.toCollection(ArrayDeque::new));
        List<Search> owners = new ArrayList<>();
        while (!waiting.isEmpty()) {
            owners.clear();
            // The words take turns, since a word that is decoded early needs none of its later restarts.
            while (owners.size() < LANES && !waiting.isEmpty()) {
                Search search = waiting.remove();
                if (search.startNext(lanes.get(owners.size()))) {
                    waiting.add(search);
                }
                owners.add(search);
            }
            inner.decodeAll(lanes.subList(0, owners.size()), outcomes);
            for (int lane = 0; lane < owners.size(); lane++) {
                owners.get(lane).judge(lanes.get(lane), outcomes[lane]);
            }
            waiting.removeIf(Search::isOver);
        }
    }

    /** One word's way through its restarts. */
    private final class Search {
        private final FailedWord word;
        private final int[] guessed;

        /**
         * A one for each guessed bit that the first restart takes as 1: the opposite of what the inner decoder
         * believed.
         */
        private final int firstValues;

        private int started;
        private double leastCost;

        Search(FailedWord word) {
            this.word = word;
            guessed = UnreliableBits.of(matrix, word, guesses);
            firstValues = IntStream.range(0, guessed.length)
                    .map(i -> word.beliefs().get(guessed[i]) > 0 ? 1 << i : 0)
                    .sum();
        }

        /** Fills a lane with the next restart, and tells whether more follow. */
        boolean startNext(SoftWord lane) {
            word.received().copyTo(0, lane, 0, matrix.length());
            for (int i = 0; i < guessed.length; i++) {
                lane.set(guessed[i], FailedWord.certainty(((firstValues ^ started) >> i & 1) != 0));
            }
            return ++started < 1 << guessed.length;
        }

        void judge(SoftWord lane, Outcome outcome) {
            if (isOver()) {
                return;
            }
            word.spend((outcome.iterations() + outcome.extraWork()) * matrix.edges());
            if (!outcome.converged()) {
                return;
            }
            // An erasure decoder need not notice that a guess contradicts a check.
            lane.decide(decided);
            if (!matrix.accepts(decided.bits())) {
                return;
            }
            double cost = cost(decided.bits());
            if (!word.decoded() || cost < leastCost) {
                leastCost = cost;
                lane.copyTo(0, word.beliefs(), 0, matrix.length());
                word.markDecoded();
            }
        }

        boolean isOver() {
            return word.decoded() && !likeliest;
        }

        /** Returns how much less likely a word is than the hard decisions, in nats. */
        private double cost(Bits codeword) {
            double cost = 0;
            for (int bit = 0; bit < codeword.length(); bit++) {
                float llr = word.received().get(bit);
                cost += codeword.get(bit) == llr < 0 ? 0 : Math.abs(llr);
            }
            return cost;
        }
    }
}
