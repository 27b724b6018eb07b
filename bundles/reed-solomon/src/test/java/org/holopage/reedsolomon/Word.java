package org.holopage.reedsolomon;

import java.util.List;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.codec.RootConvention;

/** One codeword, to be spoilt symbol by symbol and read back. */
final class Word {
    final Frame frame;
    private final Codec codec;
    private final int bits;

    Word(int n, int k, int bits) {
        this(n, k, RootConvention.usual(bits));
    }

    Word(int n, int k, RootConvention roots) {
        Scheme scheme = new ReedSolomonScheme(n, k, roots, false, 0, List.of());
        bits = roots.symbolBits();
        codec = scheme.open();
        frame = new Frame(scheme.format());
    }

    /** Encodes the payload, and receives it without noise. */
    void send() {
        codec.encode(List.of(frame));
        for (int bit = 0; bit < frame.sent().length(); bit++) {
            frame.received().set(bit, frame.sent().get(bit) ? -1 : 1);
        }
    }

    void send(RandomStream random) {
        frame.payload().randomise(random);
        send();
    }

    /** Flips the bits of a symbol that are set in a pattern. */
    void spoil(int symbol, int pattern) {
        for (int bit = 0; bit < bits; bit++) {
            int at = symbol * bits + bit;
            frame.received().set(at, frame.received().get(at) * (1 - 2 * (pattern >> bit & 1)));
        }
    }

    void erase(int symbol, int bit) {
        frame.received().set(symbol * bits + bit, 0);
    }

    /** Tells whether the decoder vouches for the word. */
    boolean decode() {
        codec.decode(List.of(frame));
        return frame.outcome().converged();
    }

    boolean recovers() {
        return decode()
                && frame.decodedWord()
                        .equals(new Decision(frame.sent(), new Bits(frame.sent().length())))
                && frame.decodedPayload()
                        .equals(new Decision(
                                frame.payload(), new Bits(frame.payload().length())));
    }

    boolean failsAndIsLeftAsRead() {
        Decision read = new Decision(frame.sent().length());
        frame.received().decide(read);
        return !decode() && frame.decodedWord().equals(read);
    }
}
