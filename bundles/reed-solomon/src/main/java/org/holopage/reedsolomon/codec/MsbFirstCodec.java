package org.holopage.reedsolomon.codec;

import java.util.List;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;

/** Reverses the bits of each symbol around a codec whose symbols start with their lowest bit. */
public record MsbFirstCodec(Codec inner, int symbolBits) implements Codec {
    @Override
    public void encode(List<Frame> frames) {
        frames.forEach(frame -> reverse(frame.payload()));
        inner.encode(frames);
        for (Frame frame : frames) {
            reverse(frame.payload());
            reverse(frame.sent());
        }
    }

    @Override
    public void decode(List<Frame> frames) {
        frames.forEach(frame -> reverse(frame.received()));
        inner.decode(frames);
        for (Frame frame : frames) {
            for (Decision decision : List.of(frame.decodedWord(), frame.decodedPayload())) {
                reverse(decision.bits());
                reverse(decision.erased());
            }
        }
    }

    private void reverse(Bits bits) {
        for (int at = 0; at < bits.length(); at += symbolBits) {
            bits.write(at, symbolBits, Long.reverse(bits.read(at, symbolBits)) >>> -symbolBits);
        }
    }

    private void reverse(SoftWord word) {
        for (int at = 0; at < word.length(); at += symbolBits) {
            for (int low = at, high = at + symbolBits - 1; low < high; low++, high--) {
                float llr = word.get(low);
                word.set(low, word.get(high));
                word.set(high, llr);
            }
        }
    }
}
