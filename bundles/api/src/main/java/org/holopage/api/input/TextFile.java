package org.holopage.api.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads users' text files as they are really saved: UTF-8 or UTF-16, marked or not, gzipped, with any line ends. */
public final class TextFile {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private TextFile() {}

    /**
     * Returns the file's text, with {@code \n} for each line end. A file that is not Unicode is read as Windows-1252,
     * with a warning.
     *
     * @throws InputException if the file cannot be read, is not text, or unpacks to more than {@code maxBytes}
     */
    public static String read(Path file, int maxBytes) {
        return text(bytes(file, maxBytes), new Origin(file.toString(), 0));
    }

    /** Returns the text of a file's {@link #bytes}, as {@link #read} does. */
    public static String text(byte[] bytes, Origin origin) {
        String text = decode(bytes, origin);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(origin, "this is not a text file. Save it as UTF-8 text.");
        }
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /**
     * Returns a file's bytes, unpacked if it is gzipped. It refuses what {@link #read} does, but for binary content.
     */
    public static byte[] bytes(Path file, int maxBytes) {
        Origin origin = new Origin(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw new InputException(origin, "this is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Sizes are checked before anything is held, so that a refusal needs little memory.
            checkSize(Files.size(file), maxBytes, origin);
            // A pipe tells no size, and a regular file is read without a second copy.
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(maxBytes + 1);
            checkSize(bytes.length, maxBytes, origin);
            return startsWith(bytes, 0x1f, 0x8b) ? unpacked(bytes, maxBytes, origin) : bytes;
        } catch (IOException e) {
            throw unreadable(origin, e);
        }
    }

    /** Returns the refusal of a file that failed to open or to be read. */
    public static InputException unreadable(Origin origin, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(origin, "there is no such file. Check the path.");
        }
        return new InputException(
                origin,
                cause instanceof AccessDeniedException
                        ? "you may not read this file. Check its permissions."
                        : "cannot be read (" + cause.getMessage() + "). Copy it again.");
    }

    /** Returns UTF-16 if a file's first bytes show it, and else UTF-8. */
    public static Charset charset(byte[] start) {
        // Unmarked UTF-16 shows in the zero half of its first character, which our formats keep to ASCII.
        boolean wide = start.length >= 2 && (start[0] == 0) != (start[1] == 0);
        if (startsWith(start, 0xff, 0xfe) || (wide && start[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(start, 0xfe, 0xff) || wide ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static byte[] unpacked(byte[] packed, int maxBytes, Origin origin) throws IOException {
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(packed));
                InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = 0; count >= 0; count = measured.read(buffer)) {
                size += count;
                checkSize(size, maxBytes, origin);
            }
            byte[] bytes = new byte[(int) size];
            kept.readNBytes(bytes, 0, bytes.length);
            return bytes;
        }
    }

    private static void checkSize(long size, int maxBytes, Origin origin) {
        if (size > maxBytes) {
            throw new InputException(
                    origin, "is larger than the limit of " + maxBytes + " bytes for this kind of file.");
        }
    }

    private static String decode(byte[] bytes, Origin origin) {
        Charset charset = charset(bytes);
        if (!charset.equals(StandardCharsets.UTF_8) || isUtf8(bytes)) {
            return new String(bytes, charset);
        }
        String text = new String(bytes, LEGACY);
        if (text.indexOf(0) < 0) {
            System.getLogger(TextFile.class.getName())
                    .log(System.Logger.Level.WARNING, origin + " is not UTF-8, so it is read as Windows-1252.");
        }
        return text;
    }

    private static boolean isUtf8(byte[] bytes) {
        try (Reader strict =
                new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && (bytes[0] & 0xff) == first && (bytes[1] & 0xff) == second;
    }
}
