package org.holopage.storage.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Context;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.PageStore;

/** A scheme placed on the free pixels of a page. Immutable. */
public final class PageCode {
    public static final int DEFAULT_SIDE = 1024;

    private static final int DEFAULT_RINGS = 4;

    private final String name;
    private final PageLayout layout;
    private final Scheme scheme;
    private final Placement placement;

    /** Tells this code from any that writes other pixels, whatever their names and decoders. */
    private final String id;

    private PageCode(String name, PageLayout layout, Scheme scheme, Placement placement) {
        this.name = name;
        this.layout = layout;
        this.scheme = scheme;
        this.placement = placement;
        if (pageBytes() == 0) {
            throw new InputException("this scheme leaves no room on the page. Enlarge the page, or shorten the code.");
        }
        Bits sample = new PageCodec(this).render(new byte[0], RandomStream.of(0));
        ByteBuffer bytes = ByteBuffer.allocate(12 + 8 * sample.words().length);
        bytes.putInt(layout.size().width())
                .putInt(layout.size().height())
                .putInt(pageBytes())
                .asLongBuffer()
                .put(sample.words());
        id = HexFormat.of().formatHex(Checksums.sha256().digest(bytes.array())).substring(0, Header.ID_DIGITS);
    }

    /** Returns the user's scheme on the context's page. */
    public static PageCode of(PageStore.Coding coding, Context context) {
        Page whole = context.channel()
                .page()
                .filter(page -> Math.min(page.width(), page.height()) >= PageLayout.MIN_SIDE)
                .orElseThrow(() -> new InputException("page images need a channel with a page of " + PageLayout.MIN_SIDE
                        + " pixels or more each way. Give the study one."));
        PageLayout layout = new PageLayout(whole.width(), whole.height());
        Page page = new Page(whole.width(), whole.height(), whole.regions(), layout.reserved());
        FrameFormat format = coding.scheme().format();
        Placement placement = format.length() > page.freePixels()
                ? new Placement(page, new int[0][])
                : coding.interleaver().place(page, format);
        return new PageCode(coding.name(), layout, coding.scheme(), placement);
    }

    /**
     * Returns the format's own code. Its free pixels, from the corners inwards, go to each frame in turn. That is
     * written out here so that it stays as it is whatever becomes of the interleavers and the channels.
     */
    public static PageCode standard(Context context) {
        int side = DEFAULT_SIDE;
        PageLayout layout = new PageLayout(side, side);
        Scheme scheme = FormatCode.load("page-code-1").scheme(context);
        int[] inwards = IntStream.range(0, side * side)
                .mapToLong(pixel -> {
                    long x = 2L * (pixel % side) + 1 - side;
                    long y = 2L * (pixel / side) + 1 - side;
                    return -(x * x + y * y) << 32 | pixel;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        int[] rings = new int[inwards.length];
        IntStream.range(0, rings.length).forEach(rank -> rings[inwards[rank]] = rank * DEFAULT_RINGS / rings.length);
        int[] free = Arrays.stream(inwards)
                .filter(pixel -> !layout.reserved().get(pixel))
                .toArray();
        int length = scheme.format().length();
        int[][] slots = new int[free.length / length][length];
        // The pixels left over are the outermost, which are the worst.
        for (int place = 0, waste = free.length % length; waste + place < free.length; place++) {
            slots[place % slots.length][place / slots.length] = free[waste + place];
        }
        Page page = new Page(
                side, side, new RegionMap(rings.length, DEFAULT_RINGS, pixel -> rings[pixel]), layout.reserved());
        return new PageCode("default", layout, scheme, new Placement(page, slots));
    }

    public String name() {
        return name;
    }

    public PageLayout layout() {
        return layout;
    }

    Scheme scheme() {
        return scheme;
    }

    public Placement placement() {
        return placement;
    }

    public String id() {
        return id;
    }

    /** Returns the bytes on a page. They are even, as parity pages work on pairs. */
    public int pageBytes() {
        return placement.slots() * scheme.format().payloadBits() / 16 * 2;
    }

    /** Returns the data pages of a file. An empty one has a page too, for its header. */
    public long pagesFor(long length) {
        return Math.max(1, (length + pageBytes() - 1) / pageBytes());
    }
}
