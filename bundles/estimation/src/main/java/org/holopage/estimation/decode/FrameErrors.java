package org.holopage.estimation.decode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.estimation.noise.FrameLayout;

/**
 * The bits of a frame that decoding left wrong or erased.
 *
 * @param word a one for each among the bits sent
 * @param payload their number in the payload
 * @param classes their number in each class of the payload
 */
public record FrameErrors(Bits word, int payload, List<Integer> classes) {
    /** A failure with more wrong bits than the largest trapping set, or than this part of a word, is no floor. */
    private static final int FLOOR_BITS = 32;

    private static final int ALWAYS_FEW = 8;

    static FrameErrors of(Frame frame, FrameFormat format) {
        return new FrameErrors(
                wrong(frame.decodedWord(), frame.sent()),
                wrong(frame.decodedPayload(), frame.payload()).weight(),
                IntStream.range(0, format.classes().size())
                        .mapToObj(index -> among(
                                wrong(frame.reading(index), frame.payload()),
                                format.classes().get(index).members()))
                        .toList());
    }

    private static Bits wrong(Decision decision, Bits truth) {
        Bits wrong = new Bits(truth.length());
        Arrays.setAll(wrong.words(), word -> decision.errors(truth, word));
        return wrong;
    }

    private static int among(Bits wrong, Bits members) {
        return IntStream.range(0, wrong.words().length)
                .map(word -> Long.bitCount(wrong.words()[word] & members.words()[word]))
                .sum();
    }

    public boolean any() {
        return payload > 0 || word.weight() > 0 || classes.stream().anyMatch(errors -> errors > 0);
    }

    /** Tells whether so few bits of an LDPC code are wrong that the failure belongs to its floor. */
    public boolean areFew(FrameLayout layout) {
        return layout.code().isPresent()
                && word.weight() <= Math.max(ALWAYS_FEW, Math.min(FLOOR_BITS, layout.wordLength() / FLOOR_BITS));
    }
}
