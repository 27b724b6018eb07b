package org.holopage.storage.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads Netpbm's grey format, binary (P5) or plain (P2), of up to 16 bits. */
final class Pgm {
    private Pgm() {}

    static GreyImage read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            boolean plain = (in.readUnsignedShort() & 0xff) == '2';
            int width = number(in);
            int height = number(in);
            GreyImage.checkSize(width, height);
            int white = number(in);
            if (white > 65_535) {
                throw new IOException("its levels go up to " + white + ", and a PGM image may have 16 bits");
            }
            boolean wide = white > 255;
            float[] levels = new float[width * height];
            for (int pixel = 0; pixel < levels.length; pixel++) {
                levels[pixel] = plain ? number(in) : wide ? in.readUnsignedShort() : in.readUnsignedByte();
            }
            return new GreyImage(width, height, levels);
        } catch (EOFException e) {
            throw new IOException("it is cut short", e);
        }
    }

    /** Reads past spaces, then a number and the one space after it. */
    private static int number(DataInputStream in) throws IOException {
        int next = next(in);
        while (Character.isWhitespace(next)) {
            next = next(in);
        }
        if (next < 0) {
            throw new EOFException();
        }
        long value = 0;
        for (; next >= 0 && !Character.isWhitespace(next); next = next(in)) {
            value = 10 * value + next - '0';
            if (next < '0' || next > '9' || value > Integer.MAX_VALUE) {
                throw new IOException("it has something else where a number should be");
            }
        }
        return (int) value;
    }

    /** Returns the next character, or −1 at the end. A comment counts as the end of its line. */
    private static int next(DataInputStream in) throws IOException {
        int next = in.read();
        if (next == '#') {
            while (next >= 0 && next != '\n' && next != '\r') {
                next = in.read();
            }
        }
        return next;
    }
}
