package org.holopage.ldpc.files.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.StoredCode;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** A dense or sparse matrix in a MAT-file of MATLAB 5 to 7, as Octave and SciPy also write them. */
public final class MatlabMatrix {
    private static final Set<MatlabType> NOT_NUMBERS = EnumSet.of(
            MatlabType.Cell,
            MatlabType.Structure,
            MatlabType.Object,
            MatlabType.Character,
            MatlabType.Function,
            MatlabType.Opaque);

    private final byte[] file;
    private final int maxBytes;
    private final Origin origin;

    private MatlabMatrix(byte[] file, int maxBytes, Origin origin) {
        this.file = file;
        this.maxBytes = maxBytes;
        this.origin = origin;
    }

    public static StoredCode read(byte[] file, int maxBytes, Origin origin, MatrixHints hints) {
        if (new String(file, 0, Math.min(file.length, 10), StandardCharsets.ISO_8859_1).equals("MATLAB 7.3")) {
            throw new InputException(origin, "is a MAT-file of version 7.3, which is HDF5. Save it with -v7.");
        }
        MatlabMatrix mat = new MatlabMatrix(file, maxBytes, origin);
        try {
            return mat.code(hints);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw cause instanceof InputException refusal
                    ? refusal
                    : new InputException(
                            origin, "cannot be read as a MAT-file (" + cause + "). Copy or save it again.");
        }
    }

    private StoredCode code(MatrixHints hints) throws IOException {
        List<String> names = new ArrayList<>();
        variables(header -> {
            int[] sides = header.getDimensions();
            if (!NOT_NUMBERS.contains(header.getType())
                    && !header.isComplex()
                    && sides.length == 2
                    && (sides[0] > 1 || sides[1] > 1)) {
                names.add(header.getName());
            }
            return false;
        });
        String name = hints.pickVariable(names, origin);
        Matrix matrix = variables(header -> {
                    boolean wanted = header.getName().equals(name) && !NOT_NUMBERS.contains(header.getType());
                    if (wanted) {
                        Limits.check(header.getDimensions()[1], header.getDimensions()[0], 0, origin);
                    }
                    return wanted;
                })
                .getMatrix(name);
        if (matrix instanceof Sparse) {
            hints.checkNoLifting("a sparse matrix", origin);
        }
        return new Entries(matrix.getNumRows(), matrix.getNumCols(), origin, visitor -> forEach(matrix, visitor))
                .code(hints);
    }

    private static void forEach(Matrix matrix, Entries.Visitor visitor) {
        if (matrix instanceof Sparse sparse) {
            sparse.forEach((row, column, real, imaginary) -> visitor.visit(row, column, real));
            return;
        }
        for (int column = 0, index = 0; column < matrix.getNumCols(); column++) {
            for (int row = 0; row < matrix.getNumRows(); row++) {
                visitor.visit(row, column, matrix.getDouble(index++));
            }
        }
    }

    private MatFile variables(Mat5Reader.EntryFilter wanted) throws IOException {
        try {
            return Mat5.newReader(Sources.wrap(file))
                    .setEntryFilter(wanted)
                    .setBufferAllocator(new BoundedBuffers())
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (OutOfMemoryError e) {
            // The library makes room for a name or a list of sizes at whatever length the file declares.
            throw new InputException(
                    origin, "declares more data than the memory holds. Save the matrix alone, and sparse.");
        }
    }

    /** Refuses a variable before it is unpacked. Its buffers lie outside the heap, which already holds the file. */
    private final class BoundedBuffers implements BufferAllocator {
        private long total;

        @Override
        public ByteBuffer allocate(int bytes) {
            total += Integer.toUnsignedLong(bytes);
            if (total > maxBytes) {
                throw new InputException(
                        origin, "unpacks past the limit of " + maxBytes + " bytes. Save the matrix alone, and sparse.");
            }
            return ByteBuffer.allocateDirect(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
