package org.holopage.storage.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Placement;
import org.holopage.vhm.registration.CaptureReader;

/** Takes one page's bytes to its pixels and back. For one thread. */
public final class PageCodec {
    private final PageCode code;
    private final Placement placement;
    private final Codec codec;
    private final List<Frame> frames;
    private final int frameBits;
    private final Bits payload;

    public PageCodec(PageCode code) {
        this.code = code;
        placement = code.placement();
        codec = code.scheme().open();
        frames = Stream.generate(() -> new Frame(code.scheme().format()))
                .limit(placement.slots())
                .toList();
        frameBits = code.scheme().format().payloadBits();
        payload = new Bits(frames.size() * frameBits);
    }

    /** Returns a page with all but its header frame. Pixels in no frame are lit at random. */
    public Bits render(byte[] bytes, RandomStream key) {
        encode(bytes, key);
        Bits page = new Bits(placement.page().pixels());
        page.randomise(key);
        for (int slot = 0; slot < frames.size(); slot++) {
            placement.scatter(slot, frames.get(slot).sent(), page);
        }
        code.layout().pilots().writeTo(page);
        return page;
    }

    private void encode(byte[] bytes, RandomStream key) {
        Scrambler.scramble(bytes, payload, key);
        for (int slot = 0; slot < frames.size(); slot++) {
            payload.copyTo(slot * frameBits, frames.get(slot).payload(), 0, frameBits);
        }
        codec.encode(frames);
    }

    /** Returns the decoder's best guess, which only the checksum can vouch for. */
    public byte[] decode(SoftWord page, RandomStream key) {
        return decode(page, IntStream.range(0, frames.size()).toArray(), key);
    }

    private byte[] decode(SoftWord page, int[] slots, RandomStream key) {
        for (int slot : slots) {
            placement.gather(slot, page, frames.get(slot).received());
        }
        codec.decode(Arrays.stream(slots).mapToObj(frames::get).toList());
        for (int slot : slots) {
            frames.get(slot).decodedPayload().bits().copyTo(0, payload, slot * frameBits, frameBits);
        }
        return Scrambler.unscramble(payload, code.pageBytes(), key);
    }

    /** Returns how many frames of the page last decoded the decoder does not vouch for. */
    public int failedFrames() {
        return slots(false).length;
    }

    private int[] slots(boolean converged) {
        return IntStream.range(0, frames.size())
                .filter(slot -> frames.get(slot).outcome().converged() == converged)
                .toArray();
    }

    /**
     * Has the page last decoded read again with the pixels of its decoded frames known, and decodes the other frames.
     *
     * @param page its soft values, which the new ones replace
     */
    public byte[] decodeAgain(CaptureReader reader, SoftWord page, RandomStream key) {
        Bits known = code.layout().pilots().places();
        Bits values = new Bits(known.length());
        code.layout().pilots().writeTo(values);
        Bits ones = new Bits(code.scheme().format().length());
        IntStream.range(0, ones.length()).forEach(ones::flip);
        for (int slot : slots(true)) {
            Frame frame = frames.get(slot);
            frame.decodedPayload().bits().copyTo(0, frame.payload(), 0, frameBits);
            codec.encode(List.of(frame));
            placement.scatter(slot, frame.sent(), values);
            placement.scatter(slot, ones, known);
        }
        reader.readAgain(known, values, page.floats());
        return decode(page, slots(false), key);
    }

    /** Counts the errors of the page last decoded, given the bytes that it really holds. */
    public void score(SoftWord page, byte[] truth, RandomStream key, RegionErrors errors) {
        encode(truth, key);
        Decision raw = new Decision(code.scheme().format().length());
        for (int slot = 0; slot < frames.size(); slot++) {
            Frame frame = frames.get(slot);
            placement.gather(slot, page, frame.received());
            frame.received().decide(raw);
            errors.addFrame(placement.regions(slot), frame, raw);
        }
    }
}
