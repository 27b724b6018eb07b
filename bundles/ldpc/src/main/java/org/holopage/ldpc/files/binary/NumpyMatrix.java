package org.holopage.ldpc.files.binary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.input.InputException;
import org.holopage.api.input.NpyArray;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.StoredCode;

/** A dense array in a .npy or .npz file, or a sparse matrix as {@code scipy.sparse.save_npz} writes it. */
public final class NumpyMatrix {
    private final byte[] archive;
    private final Origin origin;

    /** The names of the archive's arrays, and of those among them that are matrices. */
    private final List<String> names = new ArrayList<>();

    private final List<String> matrices = new ArrayList<>();

    private NumpyMatrix(byte[] archive, int maxBytes, Origin origin) throws IOException {
        this.archive = archive;
        this.origin = origin;
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                int count = zip.readNBytes(buffer, 0, buffer.length);
                if (count > 0 && NpyArray.starts(buffer)) {
                    names.add(nameOf(entry));
                    if (isMatrix(new NpyArray(new ByteArrayInputStream(buffer, 0, count), origin))) {
                        matrices.add(nameOf(entry));
                    }
                }
                // Each member counts as a full buffer, which bounds their number too.
                for (count = buffer.length; count >= 0; count = zip.read(buffer)) {
                    unpacked += count;
                    if (unpacked > maxBytes) {
                        throw new InputException(
                                origin,
                                "unpacks past the limit of " + maxBytes + " bytes. Save the matrix alone, and sparse.");
                    }
                }
            }
        }
    }

    public static StoredCode readNpy(byte[] file, Origin origin, MatrixHints hints) {
        return dense(() -> new NpyArray(new ByteArrayInputStream(file), origin), origin)
                .code(hints);
    }

    public static StoredCode readNpz(byte[] file, int maxBytes, Origin origin, MatrixHints hints) {
        try {
            NumpyMatrix npz = new NumpyMatrix(file, maxBytes, origin);
            if (npz.names.containsAll(List.of("format", "shape", "data"))) {
                hints.checkNoLifting("a sparse matrix", origin);
                return npz.sparse().matrix();
            }
            if (npz.names.isEmpty()) {
                throw new InputException(
                        origin,
                        "is a zip archive with no NumPy array in it. Unpack it, or save the matrix's sheet as CSV.");
            }
            String name = hints.pickVariable(npz.matrices, origin);
            return dense(() -> npz.open(name), origin).code(hints);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(origin, "cannot be unpacked (" + e.getMessage() + "). Copy it again.");
        }
    }

    private static boolean isMatrix(NpyArray array) {
        return array.hasNumbers(2);
    }

    private static String nameOf(ZipEntry entry) {
        return entry.getName().replaceFirst("\\.npy$", "");
    }

    private static Entries dense(Supplier<NpyArray> opener, Origin origin) {
        NpyArray header = opener.get();
        if (!isMatrix(header)) {
            throw header.refuse(
                    "Save a two-dimensional array of numbers, or a sparse matrix with scipy.sparse.save_npz.");
        }
        long rows = header.shape().get(0);
        long columns = header.shape().get(1);
        boolean byColumns = header.byColumns();
        return new Entries(rows, columns, origin, visitor -> {
            NpyArray array = opener.get();
            for (long outer = 0; outer < (byColumns ? columns : rows); outer++) {
                for (long inner = 0; inner < (byColumns ? rows : columns); inner++) {
                    visitor.visit(byColumns ? inner : outer, byColumns ? outer : inner, array.next());
                }
            }
        });
    }

    private Entries sparse() {
        NpyArray shape = open("shape");
        NpyArray data = open("data");
        String format = open("format").word();
        if (!List.of("csr", "csc", "coo").contains(format)
                || !data.hasNumbers(1)
                || !shape.shape().equals(List.of(2L))) {
            throw new InputException(
                    origin,
                    "holds a sparse array that is not a real matrix in csr, csc or coo form. Save it after .tocsr().");
        }
        long rows = (long) shape.next();
        long columns = (long) shape.next();
        long count = data.shape().get(0);
        Limits.check(columns, rows, count, origin);
        return new Entries(rows, columns, origin, visitor -> {
            if (format.equals("coo")) {
                coordinates(count, visitor);
            } else {
                compressed(format.equals("csr") ? rows : columns, format.equals("csr"), count, visitor);
            }
        });
    }

    private void coordinates(long count, Entries.Visitor visitor) {
        NpyArray rows = open("row");
        NpyArray columns = open("col");
        NpyArray data = open("data");
        for (long i = 0; i < count; i++) {
            visitor.visit((long) rows.next(), (long) columns.next(), data.next());
        }
    }

    private void compressed(long lines, boolean byRows, long count, Entries.Visitor visitor) {
        NpyArray ends = open("indptr");
        NpyArray indices = open("indices");
        NpyArray data = open("data");
        long done = 0;
        boolean rising = ends.next() == 0;
        for (long line = 0; rising && line < lines; line++) {
            double end = ends.next();
            rising = end >= done && end <= count;
            for (; rising && done < end; done++) {
                long index = (long) indices.next();
                visitor.visit(byRows ? line : index, byRows ? index : line, data.next());
            }
        }
        if (!rising || done < count) {
            throw new InputException(
                    origin, "has an indptr that does not rise from 0 to the number of entries. Save it again.");
        }
    }

    private NpyArray open(String name) {
        try {
            // It reads memory, so it needs no closing.
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (nameOf(entry).equals(name)) {
                    return new NpyArray(zip, origin);
                }
            }
            throw new InputException(origin, "lacks the array '" + name + "' of a sparse matrix. Save it again.");
        } catch (IOException e) {
            throw TextFile.unreadable(origin, e);
        }
    }

    /** Returns the .npz file of a matrix in compressed rows, which {@code scipy.sparse.load_npz} reads. */
    public static byte[] writeNpz(ParityCheckMatrix matrix) {
        int[] ends = new int[matrix.checks() + 1];
        Arrays.setAll(ends, check -> check == 0 ? 0 : ends[check - 1] + matrix.row(check - 1).length);
        int[] columns = IntStream.range(0, matrix.checks())
                .flatMap(check -> IntStream.of(matrix.row(check)))
                .toArray();
        byte[] ones = new byte[columns.length];
        Arrays.fill(ones, (byte) 1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            put(zip, "indices", columns);
            put(zip, "indptr", ends);
            put(zip, "format", NpyArray.header("|S3"), "csr".getBytes(StandardCharsets.US_ASCII));
            put(zip, "shape", new int[] {matrix.checks(), matrix.length()});
            put(zip, "data", NpyArray.header("|u1", ones.length), ones);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, int[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        put(zip, name, NpyArray.header("<i4", values.length), bytes.array());
    }

    private static void put(ZipOutputStream zip, String name, byte[] header, byte[] values) throws IOException {
        ZipEntry entry = new ZipEntry(name + ".npy");
        // As in NumPy, a fixed time makes the same matrix give the same file.
        entry.setTimeLocal(LocalDateTime.of(1980, 1, 2, 0, 0));
        zip.putNextEntry(entry);
        zip.write(header);
        zip.write(values);
    }
}
