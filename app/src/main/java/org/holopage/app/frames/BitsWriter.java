package org.holopage.app.frames;

import com.google.common.io.MoreFiles;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.holopage.api.data.Bits;
import org.holopage.api.input.NpyArray;

/** Writes frames of bits: as the rows of a .npy file, as CSV, or else as a line of 0s and 1s for each. */
public final class BitsWriter implements Closeable {
    private final FileChannel file;
    private final OutputStream out;
    private final int length;
    private final boolean npy;
    private final boolean csv;
    private long frames;

    /** Writes to a partial file, in the format of the name that it will get. */
    public BitsWriter(Path partial, Path name, int length) throws IOException {
        String extension = MoreFiles.getFileExtension(name);
        npy = extension.equalsIgnoreCase("npy");
        csv = extension.equalsIgnoreCase("csv");
        this.length = length;
        file = FileChannel.open(
                partial, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        out = new BufferedOutputStream(Channels.newOutputStream(file.position(npy ? NpyArray.HEADER_BYTES : 0)));
    }

    public void write(Bits bits) throws IOException {
        int stride = csv ? 2 : 1;
        byte[] row = new byte[npy || csv ? stride * length : length + 1];
        Arrays.fill(row, (byte) ',');
        row[row.length - 1] = '\n';
        for (int i = 0; i < length; i++) {
            row[stride * i] = (byte) ((npy ? 0 : '0') + bits.read(i, 1));
        }
        out.write(row);
        frames++;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.flush();
            if (npy) {
                file.write(ByteBuffer.wrap(NpyArray.header("|u1", frames, length)), 0);
            }
        }
    }
}
