package org.holopage.app.frames;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.NpyArray;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;
import org.holopage.app.messages.Numbers;

/** Reads a file of frames one by one: text, the JSON lines of {@code replay --out}, or .npy, gzipped or not. */
public abstract class FrameReader {
    /**
     * What a frame holds.
     *
     * @param length the number of values
     * @param otherSchemes names whose frames are passed over, in a file that names each frame's scheme
     */
    public record Shape(boolean bits, int length, Set<String> otherSchemes) {
        InputException wrongLength(Origin origin, long found) {
            return new InputException(
                    origin,
                    "has " + found + " values in a frame, but the scheme "
                            + (bits
                                    ? "has " + length + " payload bits"
                                    : "sends " + length + " bits, and punctured ones have no LLR")
                            + ". Give each frame a line or a row of its own.");
        }
    }

    final Shape shape;
    final String source;

    FrameReader(Shape shape, String source) {
        this.shape = shape;
        this.source = source;
    }

    /** Opens a file for {@link #of}. Unlike {@link Files#newInputStream}, it also serves for a pipe. */
    public static InputStream open(Path file) {
        Origin origin = new Origin(file.toString(), 0);
        try {
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
            if (Files.isDirectory(file)) {
                throw new InputException(origin, "this is a folder. Name a file.");
            }
            return new FileInputStream(file.toFile());
        } catch (IOException e) {
            throw TextFile.unreadable(origin, e);
        }
    }

    /** Starts on a stream, which the caller closes. */
    public static FrameReader of(InputStream file, Path name, Shape shape) {
        try {
            InputStream in = new BufferedInputStream(file);
            byte[] start = peek(in);
            if (start.length > 1 && start[0] == 0x1f && start[1] == (byte) 0x8b) {
                in = new BufferedInputStream(new GZIPInputStream(in));
                start = peek(in);
            }
            return NpyArray.starts(start)
                    ? new NpyFrames(in, shape, name.toString())
                    : new TextFrames(new InputStreamReader(in, TextFile.charset(start)), shape, name.toString());
        } catch (IOException e) {
            throw TextFile.unreadable(new Origin(name.toString(), 0), e);
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(Long.BYTES);
        byte[] start = in.readNBytes(Long.BYTES);
        in.reset();
        return start;
    }

    /**
     * Reads the next frame, and tells whether there was one.
     *
     * @throws InputException naming the line or row
     */
    public final boolean next(double[] values) {
        if (!read(values)) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            if (shape.bits ? values[i] != 0 && values[i] != 1 : Double.isNaN(values[i])) {
                throw new InputException(
                        origin(),
                        "value " + (i + 1) + " is "
                                + (Double.isFinite(values[i]) ? Numbers.plain(values[i]) : values[i])
                                + (shape.bits ? ". Give only 0 and 1." : ". Give a number, or 0 for an erased bit."));
            }
        }
        return true;
    }

    abstract boolean read(double[] values);

    /** Returns the place of the last frame. */
    public abstract Origin origin();

    /** Returns the last frame's payload as 0s and 1s, if the file tells it. */
    public Optional<String> payload() {
        return Optional.empty();
    }

    /** Returns how many frames of other schemes were passed over. */
    public long skipped() {
        return 0;
    }
}
