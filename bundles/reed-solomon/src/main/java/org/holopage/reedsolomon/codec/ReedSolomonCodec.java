package org.holopage.reedsolomon.codec;

import java.util.List;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;

/** The systematic encoder and the errors-and-erasures decoder. A word is its payload and then its parity. */
public final class ReedSolomonCodec implements Codec {
    private static final Outcome DECODED = new Outcome(true, 0);
    private static final Outcome FAILED = new Outcome(false, 0);

    private final int payloadBits;
    private final PolynomialDivider divider;
    private final ErrorsAndErasuresDecoder decoder;
    private final Bits[] group = new Bits[PolynomialDivider.GROUP];
    private final int[] remainder;

    public ReedSolomonCodec(int n, int k, RootConvention roots, RowKernel kernel) {
        GaloisField field = new GaloisField(roots.symbolBits(), roots.polynomial());
        payloadBits = k * field.bits();
        divider = new PolynomialDivider(field, n - k, roots.firstRoot(), kernel);
        decoder = new ErrorsAndErasuresDecoder(field, n, n - k, roots.firstRoot(), kernel);
        remainder = new int[n - k];
    }

    @Override
    public void encode(List<Frame> frames) {
        for (int first = 0; first < frames.size(); first += group.length) {
            int count = Math.min(group.length, frames.size() - first);
            for (int i = 0; i < count; i++) {
                Frame frame = frames.get(first + i);
                frame.payload().copyTo(0, frame.sent(), 0, payloadBits);
                group[i] = frame.sent();
            }
            divider.divide(group, count, payloadBits);
            for (int i = 0; i < count; i++) {
                divider.writeParity(i, group[i]);
            }
        }
    }

    @Override
    public void decode(List<Frame> frames) {
        for (int first = 0; first < frames.size(); first += group.length) {
            int count = Math.min(group.length, frames.size() - first);
            for (int i = 0; i < count; i++) {
                Frame frame = frames.get(first + i);
                frame.received().decide(frame.decodedWord());
                group[i] = frame.decodedWord().bits();
            }
            divider.divide(group, count, payloadBits);
            for (int i = 0; i < count; i++) {
                Frame frame = frames.get(first + i);
                frame.setOutcome(correct(i, frame.decodedWord()) ? DECODED : FAILED);
                frame.decodedWord().copyTo(0, frame.decodedPayload(), 0, payloadBits);
            }
        }
    }

    private boolean correct(int member, Decision word) {
        if (divider.cancelsParity(member, word.bits()) && word.erased().weight() == 0) {
            return true;
        }
        divider.unpack(member, remainder);
        return decoder.correct(word, remainder);
    }
}
