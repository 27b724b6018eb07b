package org.holopage.storage.format;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import org.holopage.api.data.RandomStream;
import org.holopage.api.storage.StoredFile;

/**
 * The part of a page's header frame that can be read on its own. Numbers are big-endian.
 *
 * @param page counted from 1, with the parity pages last
 */
public record Header(StoredFile file, int page) {
    public static final int FORMAT = 1;
    public static final int BYTES = 32;
    public static final int MAX_DATA_PAGES = 1 << 24;

    /** The hexadecimal digits of a file's or a code's id. */
    public static final int ID_DIGITS = 12;

    private static final HexFormat HEX = HexFormat.of();

    public byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES)
                .put((byte) file.format())
                .put((byte) file.parityPages())
                .putShort((short) (file.length() >>> 32))
                .putInt((int) file.length())
                .put(HEX.parseHex(file.codeId()))
                .put(HEX.parseHex(file.fileId()))
                .putInt(file.dataPages())
                .putInt(page);
        return bytes.putInt(Checksums.crc32c(bytes.array(), BYTES - 4)).array();
    }

    /** Reads a header whose checksum is right. Of a later format, only the version means anything. */
    public static Optional<Header> of(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        if (bytes.getInt(BYTES - 4) != Checksums.crc32c(stored, BYTES - 4)) {
            return Optional.empty();
        }
        StoredFile file = new StoredFile(
                Byte.toUnsignedInt(stored[0]),
                HEX.formatHex(stored, 14, 20),
                bytes.getLong(0) & 0xffff_ffff_ffffL,
                bytes.getInt(20),
                Byte.toUnsignedInt(stored[1]),
                HEX.formatHex(stored, 8, 14));
        return Optional.of(new Header(file, bytes.getInt(24)));
    }

    /** Tells whether a writer can have given these numbers. */
    boolean isPossible() {
        return file.dataPages() >= 1
                && file.dataPages() <= MAX_DATA_PAGES
                && page >= 1
                && page <= file.dataPages() + file.parityPages();
    }

    /** Returns the key that scrambles the page's payload. No two pages share one. */
    public RandomStream key() {
        return RandomStream.of(HexFormat.fromHexDigitsToLong(file.fileId()), page);
    }
}
