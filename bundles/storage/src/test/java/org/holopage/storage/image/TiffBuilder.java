package org.holopage.storage.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;

/** Lays out a grey image of one strip byte by byte, after TIFF 6.0 and the BigTIFF proposal, with no library. */
final class TiffBuilder {
    static final int SUBFILE_TYPE = 254;
    static final int OLD_SUBFILE_TYPE = 255;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int STRIP_OFFSETS = 273;
    static final int ORIENTATION = 274;
    static final int SAMPLES = 277;
    static final int PREDICTOR = 317;
    static final int COLOUR_MAP = 320;
    static final int SAMPLE_FORMAT = 339;

    private static final short SHORT = 3;

    private final SortedMap<Integer, int[]> tags = new TreeMap<>();
    private final byte[] strip;

    TiffBuilder(int width, int height, byte[] strip) {
        this.strip = strip;
        with(256, width).with(257, height).with(BITS, 8).with(PHOTOMETRIC, 1).with(279, strip.length);
    }

    TiffBuilder with(int tag, int... values) {
        tags.put(tag, values);
        return this;
    }

    /** Returns a classic, big-endian file of this image. */
    byte[] build() {
        return file(ByteOrder.BIG_ENDIAN, false, List.of(this));
    }

    /** Each image has its directory, then its long values, then its strip. */
    static byte[] file(ByteOrder order, boolean big, List<TiffBuilder> images) {
        ByteBuffer out = ByteBuffer.allocate(1 << 20).order(order);
        out.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949)).putShort((short) (big ? 43 : 42));
        if (big) {
            out.putShort((short) 8).putShort((short) 0);
        }
        int size = big ? 8 : 4;
        int linkAt = size;
        out.position(2 * size);
        for (TiffBuilder image : images) {
            put(out, linkAt, size, out.position());
            linkAt = image.writeTo(out, size);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Returns the place of the link to the next directory. */
    private int writeTo(ByteBuffer out, int size) {
        SortedMap<Integer, int[]> all = new TreeMap<>(tags);
        int stripOffset = tags.containsKey(STRIP_OFFSETS) ? 0 : 1;
        int countBytes = size == 8 ? 8 : 2;
        int entry = out.position() + countBytes;
        int linkAt = entry + (all.size() + stripOffset) * (4 + 2 * size);
        int longValues = all.values().stream()
                .mapToInt(values -> 2 * values.length > size ? 2 * values.length : 0)
                .sum();
        all.putIfAbsent(STRIP_OFFSETS, new int[] {linkAt + size + longValues});
        put(out, out.position(), countBytes, all.size());
        out.position(linkAt + size);
        for (int tag : all.keySet()) {
            int[] values = all.get(tag);
            boolean offset = tag == STRIP_OFFSETS;
            out.putShort(entry, (short) tag).putShort(entry + 2, offset ? 4 : SHORT);
            put(out, entry + 4, size, values.length);
            int at = entry + 4 + size;
            if (2 * values.length > size) {
                put(out, at, size, out.position());
                at = out.position();
                out.position(at + 2 * values.length);
            }
            for (int i = 0; i < values.length; i++) {
                put(out, at + 2 * i, offset ? 4 : 2, values[i]);
            }
            entry += 4 + 2 * size;
        }
        out.put(strip);
        return linkAt;
    }

    private static void put(ByteBuffer out, int at, int size, int value) {
        switch (size) {
            case 2 -> out.putShort(at, (short) value);
            case 4 -> out.putInt(at, value);
            default -> out.putLong(at, value);
        }
    }

    /** Returns the JDK's writer, which shares no code with the TIFF reader under test. */
    static ImageWriter jdkWriter(String format) {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
        ImageWriter writer = writers.next();
        while (writer.getClass().getModule() != ImageIO.class.getModule()) {
            writer = writers.next();
        }
        return writer;
    }
}
