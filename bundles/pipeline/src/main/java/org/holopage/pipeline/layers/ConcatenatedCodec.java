package org.holopage.pipeline.layers;

import java.util.List;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;

/**
 * Decodes the inner words, and hands their decisions to the outer decoder. Words take turns symbol by symbol: the outer
 * ones so that they share a burst, and the inner ones so that each still fills the regions in order.
 */
final class ConcatenatedCodec implements Codec {
    /** A decision has no reliability. A soft outer decoder is told that 1 in 150 is wrong. */
    private static final float DECISION_NATS = 5;

    private final Layer outer;
    private final Layer inner;

    /** The outer words of one frame, which are the payloads of its inner words. */
    private final Decision middle;

    /** Fills the unused bits, since a run of zeros would be a dark patch on the page. */
    private final Bits filler;

    /** One of the two codes, with so many words in a frame. */
    private record Layer(FrameFormat format, Codec codec, FramePool pool, int words) {

        List<Frame> of(List<Frame> all, int frame) {
            return all.subList(frame * words, (frame + 1) * words);
        }

        /** Calls back for each run of a word's bits, with its place in the row that the words share. */
        void runs(int word, Run run) {
            int step = words == 1 ? format.length() : format.symbolBits();
            for (int bit = 0; bit < format.length(); bit += step) {
                run.at(bit, bit * words + word * step, step);
            }
        }
    }

    private interface Run {
        void at(int inWord, int inRow, int count);
    }

    ConcatenatedCodec(ConcatenatedScheme scheme) {
        FrameFormat outerFormat = scheme.outer().format();
        FrameFormat innerFormat = scheme.inner().format();
        outer = new Layer(outerFormat, scheme.outer().open(), new FramePool(outerFormat), scheme.outerCount());
        inner = new Layer(innerFormat, scheme.inner().open(), new FramePool(innerFormat), scheme.innerCount());
        middle = new Decision(scheme.room());
        filler = new Bits(scheme.room());
        filler.randomise(RandomStream.of(0));
    }

    @Override
    public void encode(List<Frame> frames) {
        List<Frame> outerWords = outer.pool.first(frames.size() * outer.words);
        List<Frame> innerWords = inner.pool.first(frames.size() * inner.words);
        int size = outer.format.payloadBits();
        for (int i = 0; i < outerWords.size(); i++) {
            frames.get(i / outer.words)
                    .payload()
                    .copyTo(i % outer.words * size, outerWords.get(i).payload(), 0, size);
        }
        outer.codec.encode(outerWords);
        for (int i = 0; i < frames.size(); i++) {
            pack(outer.of(outerWords, i).stream().map(Frame::sent).toList(), inner.of(innerWords, i));
        }
        inner.codec.encode(innerWords);
        for (int i = 0; i < frames.size(); i++) {
            interleave(inner.of(innerWords, i), frames.get(i).sent());
        }
    }

    @Override
    public void decode(List<Frame> frames) {
        List<Frame> outerWords = outer.pool.first(frames.size() * outer.words);
        List<Frame> innerWords = inner.pool.first(frames.size() * inner.words);
        for (int i = 0; i < innerWords.size(); i++) {
            SoftWord row = frames.get(i / inner.words).received();
            SoftWord word = innerWords.get(i).received();
            inner.runs(i % inner.words, (inWord, inRow, count) -> row.copyTo(inRow, word, inWord, count));
        }
        inner.codec.decode(innerWords);
        for (int i = 0; i < frames.size(); i++) {
            unpack(inner.of(innerWords, i), outer.of(outerWords, i));
        }
        outer.codec.decode(outerWords);
        for (int i = 0; i < frames.size(); i++) {
            List<Frame> words = inner.of(innerWords, i);
            if (finish(frames.get(i), outer.of(outerWords, i), words)) {
                pack(
                        outer.of(outerWords, i).stream()
                                .map(word -> word.decodedWord().bits())
                                .toList(),
                        words);
                inner.codec.encode(words);
                interleave(words, frames.get(i).decodedWord().bits());
                frames.get(i).decodedWord().erased().clear();
            }
        }
    }

    private void pack(List<Bits> outerWords, List<Frame> innerWords) {
        Bits row = middle.bits();
        filler.copyTo(0, row, 0, row.length());
        for (int i = 0; i < outer.words; i++) {
            Bits word = outerWords.get(i);
            outer.runs(i, (inWord, inRow, count) -> word.copyTo(inWord, row, inRow, count));
        }
        int size = inner.format.payloadBits();
        for (int i = 0; i < inner.words; i++) {
            row.copyTo(i * size, innerWords.get(i).payload(), 0, size);
        }
    }

    private void interleave(List<Frame> innerWords, Bits row) {
        for (int i = 0; i < inner.words; i++) {
            Bits word = innerWords.get(i).sent();
            inner.runs(i, (inWord, inRow, count) -> word.copyTo(inWord, row, inRow, count));
        }
    }

    /** Gives the outer words what the inner decoder decided. Their sent bits keep a copy, to show what is mended. */
    private void unpack(List<Frame> innerWords, List<Frame> outerWords) {
        int size = inner.format.payloadBits();
        for (int i = 0; i < inner.words; i++) {
            innerWords.get(i).decodedPayload().copyTo(0, middle, i * size, size);
        }
        for (int i = 0; i < outer.words; i++) {
            Frame word = outerWords.get(i);
            outer.runs(i, (inWord, inRow, count) -> middle.copyTo(inRow, word.decodedWord(), inWord, count));
            word.decodedWord().bits().copyTo(0, word.sent(), 0, word.sent().length());
            word.received().assume(word.decodedWord(), DECISION_NATS);
        }
    }

    /** Fills in a frame's results, and tells whether the outer code has mended what the inner one left. */
    private boolean finish(Frame frame, List<Frame> outerWords, List<Frame> innerWords) {
        boolean converged = true;
        boolean changed = false;
        int iterations = 0;
        for (int i = 0; i < inner.words; i++) {
            Frame word = innerWords.get(i);
            inner.runs(
                    i, (inWord, inRow, count) -> word.decodedWord().copyTo(inWord, frame.decodedWord(), inRow, count));
            changed |= !word.outcome().converged();
            iterations = Math.max(iterations, word.outcome().iterations());
        }
        int size = outer.format.payloadBits();
        for (int i = 0; i < outer.words; i++) {
            Frame word = outerWords.get(i);
            word.decodedPayload().copyTo(0, frame.decodedPayload(), i * size, size);
            converged &= word.outcome().converged();
            changed |= !word.decodedWord().bits().equals(word.sent());
        }
        frame.setOutcome(new Outcome(converged, iterations));
        return converged && changed;
    }
}
