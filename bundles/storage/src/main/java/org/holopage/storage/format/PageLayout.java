package org.holopage.storage.format;

import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.storage.ImageSize;
import org.holopage.vhm.readout.Pilots;

/** The pixels that every page of one size keeps for its pilots and its header frame. Immutable. */
public final class PageLayout {
    public static final int MIN_SIDE = 128;

    public static final int PILOT_SPACING = 32;
    public static final int EQUALIZER_TAPS = 5;
    private static final long SEED = 0x6c61796f7574L;

    /** Has no factor in common with the frame's length, so its steps spread any run of bits over the whole page. */
    private static final int STRIDE = 3799;

    private final int width;
    private final int height;
    private final Pilots pilots;
    private final Bits reserved;
    private final int[] headerPixels = new int[HeaderFrame.LENGTH];

    PageLayout(int width, int height) {
        this.width = width;
        this.height = height;
        pilots = new Pilots(width, height, PILOT_SPACING);
        reserved = pilots.places();
        RandomStream random = new RandomStream(SEED);
        int run = width * height / headerPixels.length;
        for (int bit = 0; bit < headerPixels.length; bit++) {
            do {
                headerPixels[bit] = bit * STRIDE % headerPixels.length * run + random.nextInt(run);
            } while (reserved.get(headerPixels[bit]));
            reserved.flip(headerPixels[bit]);
        }
    }

    public ImageSize size() {
        return new ImageSize(width, height);
    }

    public Pilots pilots() {
        return pilots;
    }

    Bits reserved() {
        return reserved;
    }

    int headerPixel(int bit) {
        return headerPixels[bit];
    }
}
