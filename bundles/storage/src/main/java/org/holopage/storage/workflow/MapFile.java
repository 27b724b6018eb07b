package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Saves a grid of SNRs in dB as the channel {@code vhm-map} reads it. */
final class MapFile {
    private MapFile() {}

    /** Writes a NumPy array if the name ends with .npy, and else CSV. The grid comes row by row. */
    static void write(Path out, double[] snrsDb, int columns) throws IOException {
        boolean npy = out.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
        OutputFiles.write(out, npy ? npy(snrsDb, columns) : csv(snrsDb, columns));
    }

    private static byte[] csv(double[] snrsDb, int columns) {
        StringBuilder text = new StringBuilder("# holopage map format 1 of snr_db\n");
        for (int cell = 0; cell < snrsDb.length; cell++) {
            text.append(String.format(Locale.ROOT, "%.3f", snrsDb[cell]))
                    .append((cell + 1) % columns == 0 ? '\n' : ',');
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** NumPy's format 1.0, with its header padded to 128 bytes. */
    private static byte[] npy(double[] snrsDb, int columns) {
        int rows = snrsDb.length / columns;
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }";
        ByteBuffer bytes = ByteBuffer.allocate(128 + 8 * snrsDb.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) 118);
        bytes.put(String.format("%-117s\n", header).getBytes(StandardCharsets.US_ASCII))
                .asDoubleBuffer()
                .put(snrsDb);
        return bytes.array();
    }
}
