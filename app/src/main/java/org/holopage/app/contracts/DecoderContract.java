package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/**
 * Tries a decoder on a (3,6) matrix of 3 by 6 rotated identities, with no cycle of length 4. Each check meets each
 * block of columns once, so the ones of any even number of blocks are a codeword.
 */
record DecoderContract(Decoder decoder, Axis axis) {
    private static final int BLOCK = 17;
    private static final int BLOCKS = 6;
    private static final int LENGTH = BLOCK * BLOCKS;
    private static final ParityCheckMatrix MATRIX = new ParityCheckMatrix(
            LENGTH,
            IntStream.range(0, 3 * BLOCK)
                    .mapToObj(check -> IntStream.range(0, BLOCKS)
                            .map(block -> block * BLOCK + (check + check / BLOCK * block) % BLOCK)
                            .toArray())
                    .toArray(int[][]::new));

    /** More than the 64 that fast decoders take at once, and no multiple of it. */
    private static final int WORDS = 70;

    private record Result(List<Float> beliefs, Outcome outcome) {}

    void check(Violations clauses) {
        clauses.check("keep a clean codeword, and vouch for it", this::keepsCleanWords)
                .check("mend one doubtful bit, wherever it is", this::mendsOneBit)
                .check("vouch only for a word that meets every check", this::vouchesOnlyForCodewords)
                .check("decode a word in the same way whatever came before it", this::forgets)
                .check("give the same from decodeAll as from decode", this::decodesAllAlike)
                .check("leave no NaN, however large the ratios", this::survivesExtremes)
                .check("share no state between threads", () -> Violations.requireSameOnTwoThreads(() -> each(noisy())));
    }

    private void keepsCleanWords() {
        Decoding decoding = decoder.open(MATRIX);
        for (int index = 0; index < 1 << (BLOCKS - 1); index++) {
            SoftWord word = clean(index);
            require(decoding.decode(word).converged(), "it does not converge");
            require(SampleWords.isExactly(SampleWords.decide(word), codeword(index)), "it changes the word");
        }
    }

    private void mendsOneBit() {
        Decoding decoding = decoder.open(MATRIX);
        for (int bit = 0; bit < LENGTH; bit++) {
            SoftWord word = clean(bit);
            word.set(bit, axis == Axis.ERASURE ? 0 : -Math.signum(word.get(bit)) / 2);
            decoding.decode(word);
            require(SampleWords.isExactly(SampleWords.decide(word), codeword(bit)), "it fails on bit " + bit);
        }
    }

    private void vouchesOnlyForCodewords() {
        Decoding decoding = decoder.open(MATRIX);
        for (SoftWord word : noisy()) {
            Outcome outcome = decoding.decode(word);
            Decision decision = SampleWords.decide(word);
            require(outcome.iterations() >= 0, "it counts " + outcome.iterations() + " iterations");
            require(
                    !outcome.converged() || (decision.erased().weight() == 0 && MATRIX.accepts(decision.bits())),
                    "it vouches for " + SampleWords.text(decision));
        }
    }

    private void forgets() {
        List<SoftWord> backwards = noisy();
        Collections.reverse(backwards);
        List<Result> results = each(backwards);
        Collections.reverse(results);
        require(results.equals(each(noisy())), "the order of the words matters");
    }

    private void decodesAllAlike() {
        List<SoftWord> words = noisy();
        Outcome[] outcomes = new Outcome[WORDS];
        decoder.open(MATRIX).decodeAll(words, outcomes);
        List<Result> alone = each(noisy());
        for (int i = 0; i < WORDS; i++) {
            require(
                    alone.get(i).equals(new Result(SampleWords.values(words.get(i)), outcomes[i])),
                    "word " + i + " differs");
        }
    }

    private void survivesExtremes() {
        Decoding decoding = decoder.open(MATRIX);
        for (float size : new float[] {0, 40, 1e6f, Float.POSITIVE_INFINITY}) {
            SoftWord word = noisy().get(WORDS / 2);
            for (int i = 0; i < LENGTH; i++) {
                word.set(i, word.get(i) == 0 ? 0 : Math.copySign(size, word.get(i)));
            }
            decoding.decode(word);
            require(!SampleWords.values(word).contains(Float.NaN), "it does for ratios of " + size);
        }
    }

    private List<Result> each(List<SoftWord> words) {
        Decoding decoding = decoder.open(MATRIX);
        List<Result> results = new ArrayList<>();
        for (SoftWord word : words) {
            Outcome outcome = decoding.decode(word);
            results.add(new Result(SampleWords.values(word), outcome));
        }
        return results;
    }

    /** Returns the same words each time, from clean to hopeless. */
    private List<SoftWord> noisy() {
        RandomStream random = new RandomStream(1);
        List<SoftWord> words = new ArrayList<>();
        for (int index = 0; index < WORDS; index++) {
            SoftWord word = new SoftWord(LENGTH, decoder.precision());
            SampleWords.noisy(codeword(index), word, axis, (axis == Axis.ERASURE ? 0.7 : 0.2) * index / WORDS, random);
            words.add(word);
        }
        return words;
    }

    private SoftWord clean(int index) {
        SoftWord word = new SoftWord(LENGTH, decoder.precision());
        SampleWords.clean(codeword(index), word);
        return word;
    }

    private static Bits codeword(int index) {
        int free = index % (1 << (BLOCKS - 1));
        int blocks = (free << 1) | (Integer.bitCount(free) & 1);
        Bits word = new Bits(LENGTH);
        for (int bit = 0; bit < LENGTH; bit++) {
            word.set(bit, (blocks >> (bit / BLOCK) & 1) != 0);
        }
        return word;
    }
}
