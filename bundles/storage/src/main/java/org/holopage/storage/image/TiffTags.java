package org.holopage.storage.image;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;

/** The numeric tags of one TIFF image. */
final class TiffTags {
    /** The bits of NewSubfileType for a copy of reduced resolution, and for a transparency mask. */
    private static final int REDUCED_OR_MASK = 0b101;

    private static final int OLD_REDUCED = 2;

    private final Directory entries;

    TiffTags(TiffDirectory directory) throws IOException {
        try (ImageInputStream in = directory.open()) {
            entries = new TIFFReader().read(in);
        }
    }

    /** Returns a tag's numbers, of which an absent tag has none. */
    long[] all(int tag) throws IOException {
        Entry entry = entries.getEntryById(tag);
        Object value = entry == null ? new long[0] : entry.getValue();
        // The library keeps the exception in place of a value that lies past the end of the file.
        if (value instanceof EOFException cutShort) {
            throw cutShort;
        }
        if (value instanceof Number number) {
            return new long[] {number.longValue()};
        }
        if (value instanceof long[] || value instanceof int[] || value instanceof short[] || value instanceof byte[]) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToLong(i -> Array.getLong(value, i))
                    .toArray();
        }
        throw new IIOException("tag " + tag + " holds no whole numbers");
    }

    /** Returns a tag's first number. */
    long get(int tag, long absent) throws IOException {
        long[] values = all(tag);
        return values.length == 0 ? absent : values[0];
    }

    /** Tells whether this is a thumbnail or a mask of another image. */
    boolean isAuxiliary() throws IOException {
        return (get(TIFF.TAG_SUBFILE_TYPE, 0) & REDUCED_OR_MASK) != 0
                || get(TIFF.TAG_OLD_SUBFILE_TYPE, 1) == OLD_REDUCED;
    }
}
