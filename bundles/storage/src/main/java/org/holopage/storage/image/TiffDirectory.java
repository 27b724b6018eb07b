package org.holopage.storage.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * Where one image's tags lie in a TIFF file. TwelveMonkeys parses all directories of a file before it reads any image,
 * with no limit, and that would take quadratic time over a stack. So it is shown one directory at a time.
 *
 * @param offsetBytes 4, or 8 in BigTIFF
 * @param linkAt the place of the offset of the next directory
 */
record TiffDirectory(Path file, ByteOrder order, int offsetBytes, long offset, long linkAt) {
    /** Enough for the longest file with parity pages. */
    static final int MAX_STACK = 65_535;

    private static final int BIG_TIFF = 43;

    /** Follows the links from directory to directory. A stack that is cut short keeps its first images. */
    static List<TiffDirectory> in(Path file) throws IOException {
        List<TiffDirectory> found = new ArrayList<>();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            in.setByteOrder(in.readShort() == ('I' << 8 | 'I') ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            boolean big = in.readShort() == BIG_TIFF;
            int offsetBytes = big ? 8 : 4;
            in.seek(offsetBytes);
            for (long offset = link(in, big); offset != 0; offset = link(in, big)) {
                if (found.size() == MAX_STACK) {
                    throw new IOException("its stack has more than " + MAX_STACK + " images, or runs in a circle");
                }
                seek(in, offset);
                long tags = big ? in.readLong() : in.readUnsignedShort();
                if (tags <= 0 || tags > Character.MAX_VALUE) {
                    throw new EOFException();
                }
                seek(in, in.getStreamPosition() + tags * (4 + 2 * offsetBytes));
                found.add(new TiffDirectory(file, in.getByteOrder(), offsetBytes, offset, in.getStreamPosition()));
            }
        } catch (EOFException e) {
            if (found.isEmpty()) {
                throw new IOException("it is cut short, or damaged, before the tags of its first image", e);
            }
            System.getLogger(TiffDirectory.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            file + " is cut short, or damaged, after image " + found.size() + ".");
        }
        return found;
    }

    private static long link(ImageInputStream in, boolean big) throws IOException {
        return big ? in.readLong() : in.readUnsignedInt();
    }

    private static void seek(ImageInputStream in, long place) throws IOException {
        if (place < 0 || place > in.length()) {
            throw new EOFException();
        }
        in.seek(place);
    }

    /** Opens the file as if this were its only directory. */
    ImageInputStream open() throws IOException {
        return new SingleImageStream(this);
    }

    /** Shows other links than the file has: the header's leads to one directory, and that one's ends the stack. */
    private static final class SingleImageStream extends FileImageInputStream {
        private final long linkAt;
        private final byte[] firstLink;

        SingleImageStream(TiffDirectory directory) throws IOException {
            super(directory.file.toFile());
            linkAt = directory.linkAt;
            ByteBuffer link = ByteBuffer.allocate(directory.offsetBytes).order(directory.order);
            firstLink = (link.capacity() == 8 ? link.putLong(directory.offset) : link.putInt((int) directory.offset))
                    .array();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            long start = getStreamPosition();
            int count = super.read(bytes, from, length);
            for (int i = 0; i < firstLink.length; i++) {
                // The header's link lies as far into the file as it is long.
                long first = firstLink.length + i - start;
                long next = linkAt + i - start;
                if (first >= 0 && first < count) {
                    bytes[from + (int) first] = firstLink[i];
                }
                if (next >= 0 && next < count) {
                    bytes[from + (int) next] = 0;
                }
            }
            return count;
        }

        /** Given a length, the library refuses images that compress well. Their size has been checked instead. */
        @Override
        public long length() {
            return -1;
        }
    }
}
