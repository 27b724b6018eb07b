package org.holopage.storage.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.part.Context;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;

/**
 * The frame that says what a page is: a code of unequal protection, after Pishro-Nik, Rahnavard and Fekri, "Nonuniform
 * Error Correction Using Low-Density ParityPages-Check Codes", section IV. Its payload is the label and then the
 * header, each of whose bits has 10 checks of degree 3. For one thread.
 */
public final class HeaderFrame {
    static final int LENGTH = 6144;

    private static final int HEADER_BITS = 8 * Header.BYTES;
    private static final long KEY = 0x686561646572L;

    private final ParityCheckMatrix matrix;
    private final Codec codec;
    private final Frame frame;

    public HeaderFrame(Scheme scheme) {
        matrix = scheme.code().orElseThrow().matrix();
        codec = scheme.open();
        frame = new Frame(scheme.format());
    }

    public static Scheme scheme(Context context) {
        return FormatCode.load("header-code-1").scheme(context);
    }

    public void write(Header header, Label label, PageLayout layout, Bits page) {
        byte[] payload = ByteBuffer.allocate(Label.BYTES + Header.BYTES)
                .put(label.toBytes())
                .put(header.toBytes())
                .array();
        Scrambler.scramble(payload, frame.payload(), new RandomStream(KEY));
        codec.encode(List.of(frame));
        for (int bit = 0; bit < LENGTH; bit++) {
            page.set(layout.headerPixel(bit), frame.sent().get(bit));
        }
    }

    /** Header-only decoding: one round of sum-product on each header bit's own checks. */
    Optional<Header> readAlone(PageLayout layout, SoftWord page) {
        Bits payload = new Bits(frame.payload().length());
        for (int column = LENGTH - HEADER_BITS; column < LENGTH; column++) {
            double llr = page.get(layout.headerPixel(column));
            for (int check : matrix.column(column)) {
                double bias = 1;
                for (int other : matrix.row(check)) {
                    bias *= other == column ? 1 : StrictMath.tanh(page.get(layout.headerPixel(other)) / 2);
                }
                llr += StrictMath.log((1 + bias) / (1 - bias));
            }
            payload.set(column - LENGTH + payload.length(), llr < 0);
        }
        return header(payload);
    }

    /** Decodes the whole frame, after which its {@link #label} is there too. */
    Optional<Header> read(PageLayout layout, SoftWord page) {
        for (int bit = 0; bit < LENGTH; bit++) {
            frame.received().set(bit, page.get(layout.headerPixel(bit)));
        }
        codec.decode(List.of(frame));
        return header(frame.decodedPayload().bits()).or(() -> readAlone(layout, page));
    }

    Optional<Label> label() {
        return Label.of(Scrambler.unscramble(frame.decodedPayload().bits(), Label.BYTES, new RandomStream(KEY)));
    }

    private static Optional<Header> header(Bits payload) {
        byte[] bytes = Scrambler.unscramble(payload, Label.BYTES + Header.BYTES, new RandomStream(KEY));
        return Header.of(Arrays.copyOfRange(bytes, Label.BYTES, bytes.length));
    }
}
