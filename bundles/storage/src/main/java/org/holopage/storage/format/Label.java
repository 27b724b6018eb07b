package org.holopage.storage.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The body of a page's header frame.
 *
 * @param sha256 of the whole file, in hexadecimal
 * @param checksum the CRC-32C of the page's payload
 * @param scheme the name of the scheme, which like that of the file is cut to fit
 */
public record Label(String sha256, int checksum, String scheme, String fileName) {
    static final int BYTES = 128;

    private static final int HASH_BYTES = 32;
    private static final int SCHEME_AT = 36;
    private static final int FILE_NAME_AT = 60;
    private static final int END = BYTES - 4;

    byte[] toBytes() {
        ByteBuffer bytes =
                ByteBuffer.allocate(BYTES).put(HexFormat.of().parseHex(sha256)).putInt(checksum);
        put(scheme, bytes.slice(SCHEME_AT, FILE_NAME_AT - SCHEME_AT));
        put(fileName, bytes.slice(FILE_NAME_AT, END - FILE_NAME_AT));
        return bytes.putInt(END, Checksums.crc32c(bytes.array(), END)).array();
    }

    /** Reads a label whose checksum is right. */
    static Optional<Label> of(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        return bytes.getInt(END) != Checksums.crc32c(stored, END)
                ? Optional.empty()
                : Optional.of(new Label(
                        HexFormat.of().formatHex(stored, 0, HASH_BYTES),
                        bytes.getInt(HASH_BYTES),
                        text(stored, SCHEME_AT, FILE_NAME_AT),
                        text(stored, FILE_NAME_AT, END)));
    }

    /** The encoder stops at the last whole character that fits. */
    private static void put(String text, ByteBuffer field) {
        StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text), field, true);
    }

    /** The text goes to a terminal, so it loses its control characters along with its padding. */
    private static String text(byte[] stored, int from, int to) {
        return new String(stored, from, to - from, StandardCharsets.UTF_8).replaceAll("\\p{Cc}", "");
    }
}
