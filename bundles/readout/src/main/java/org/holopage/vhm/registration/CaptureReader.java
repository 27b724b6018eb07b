package org.holopage.vhm.registration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.holopage.api.data.Bits;
import org.holopage.vhm.readout.PageReader;
import org.holopage.vhm.readout.Pilots;
import org.jspecify.annotations.Nullable;

/** Turns a camera's image of a page into LLRs. Those of pixels in glare or beyond the image are 0. For one thread. */
public final class CaptureReader {
    /** With fewer, the warp may be half a pixel off in a corner. */
    private static final int AMPLE_PILOTS = 16_384;

    private static final int REFINEMENTS = 2;
    private static final int DECISION_SPACING = 3;

    private final Pilots pilots;
    private final PageReader reader;
    private @Nullable Registrar registrar;
    private Bits unseen = new Bits(0);

    /** Prepares a reader whose equaliser has so many taps each way, an odd number. */
    public CaptureReader(Pilots pilots, int taps) {
        this.pilots = pilots;
        reader = new PageReader(pilots, taps);
    }

    public void readPixelMatched(float[] grey, float[] llrs) {
        System.arraycopy(grey, 0, llrs, 0, llrs.length);
        unseen = Glare.in(grey, pilots);
        cover(llrs);
        reader.read(llrs, llrs);
        erase(llrs);
    }

    /** Looks for the page, and reads it if it is there. */
    public Optional<Registration> read(Capture capture, float[] llrs) {
        return read(capture, Optional.empty(), llrs);
    }

    /** Does the same for a page that may be known in full. */
    public Optional<Registration> read(Capture capture, Optional<Bits> written, float[] llrs) {
        if (registrar == null) {
            registrar = new Registrar(pilots);
        }
        Optional<Registration> found = registrar.find(capture);
        found.ifPresent(page -> read(page, llrs));
        for (int round = 0; round < REFINEMENTS && pilots.count() < AMPLE_PILOTS; round++) {
            found = found.map(page -> page.refined(decisions(llrs, written)));
            found.ifPresent(page -> read(page, llrs));
        }
        return found;
    }

    private void read(Registration page, float[] llrs) {
        Bits outside = page.outside();
        unseen = Glare.in(page.greyLevels(), pilots.without(outside));
        Arrays.setAll(unseen.words(), word -> unseen.words()[word] | outside.words()[word]);
        page.resample(pilots.without(unseen), llrs);
        cover(llrs);
        reader.readMagnitudes(llrs, llrs);
        erase(llrs);
    }

    /** Returns pixels as they were written, or else read. Most are right, so they can stand in for further pilots. */
    private Pilots decisions(float[] llrs, Optional<Bits> written) {
        Bits seen = new Bits(llrs.length);
        Bits lit = new Bits(llrs.length);
        for (int pixel = 0; pixel < llrs.length; pixel++) {
            seen.set(pixel, llrs[pixel] != 0);
            lit.set(pixel, llrs[pixel] < 0);
        }
        return Pilots.among(seen, written.orElse(lit), pilots.width(), DECISION_SPACING);
    }

    /** The second pass of {@link PageReader#readAgain}. */
    public void readAgain(Bits known, Bits page, float[] llrs) {
        Bits seen = new Bits(known.length());
        Arrays.setAll(seen.words(), word -> known.words()[word] & ~unseen.words()[word]);
        reader.readAgain(seen, page, llrs);
        erase(llrs);
    }

    /** Returns {@link PageReader#equalised}. */
    public float[] equalised() {
        return reader.equalised();
    }

    /** Copies other pixels over the unseen ones, so that the local mean and variance stay those of a page. */
    private void cover(float[] values) {
        for (int pixel : unseenPixels()) {
            values[pixel] = values[Math.max(0, pixel - Glare.BLOCK)];
        }
    }

    private void erase(float[] llrs) {
        for (int pixel : unseenPixels()) {
            llrs[pixel] = 0;
        }
    }

    private int[] unseenPixels() {
        return BitSet.valueOf(unseen.words()).stream().toArray();
    }
}
