package org.holopage.ldpc.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.holopage.api.code.Code;
import org.holopage.api.input.InputException;
import org.holopage.api.input.NpyArray;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;
import org.holopage.ldpc.files.binary.MatlabMatrix;
import org.holopage.ldpc.files.binary.NumpyMatrix;
import org.holopage.ldpc.files.binary.Pchk;
import org.holopage.ldpc.files.text.Alist;
import org.holopage.ldpc.files.text.MatrixMarket;
import org.holopage.ldpc.files.text.QuasiCyclic;
import org.holopage.ldpc.files.text.TextMatrix;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.StoredCode;

/** Reads a parity-check matrix in whichever format its content shows, and writes one in the format of a name. */
public final class MatrixFiles {
    private static final int MAX_BYTES = 100_000_000;

    private MatrixFiles() {}

    public static StoredCode read(Path file) {
        return read(file, MatrixHints.NONE);
    }

    /**
     * Reads a file.
     *
     * @throws InputException naming the line, if it is not a matrix or is past the limits
     */
    public static StoredCode read(Path file, MatrixHints hints) {
        Origin origin = new Origin(file.toString(), 0);
        byte[] bytes = TextFile.bytes(file, MAX_BYTES);
        String start = new String(bytes, 0, Math.min(bytes.length, 128), StandardCharsets.ISO_8859_1);
        if (NpyArray.starts(bytes)) {
            return NumpyMatrix.readNpy(bytes, origin, hints);
        }
        if (start.startsWith("PK\3\4")) {
            return NumpyMatrix.readNpz(bytes, MAX_BYTES, origin, hints);
        }
        if (start.startsWith("MATLAB ") && (start.length() < 128 || start.endsWith("IM") || start.endsWith("MI"))) {
            return MatlabMatrix.read(bytes, MAX_BYTES, origin, hints);
        }
        if (start.startsWith("\200P\0\0")) {
            return Pchk.read(bytes, origin, hints);
        }
        if (start.contains("\0\0")
                || (start.contains("\0") && TextFile.charset(bytes).equals(StandardCharsets.UTF_8))) {
            throw new InputException(
                    origin,
                    "is neither UTF-8 or UTF-16 text, nor a .npy, .npz, .pchk or MATLAB 5 to 7 file. Save the"
                            + " matrix as one of these.");
        }
        return TextMatrix.read(file.toString(), TextFile.text(bytes, origin), hints);
    }

    /**
     * Returns the text of a code in the format that a file's name asks for.
     *
     * @throws InputException if the name asks for no format, or for one that cannot hold the code
     */
    public static String format(Code code, String name) {
        return switch (extension(name)) {
            case "qc" -> QuasiCyclic.write(code);
            case "alist" -> Alist.write(code.matrix());
            case "mtx" -> MatrixMarket.write(code.matrix());
            default ->
                throw new InputException("'" + name + "' names no format. End it with .alist, .qc, .mtx or .npz.");
        };
    }

    /** Like {@link #format}, and also for .npz. */
    public static byte[] bytes(Code code, String name) {
        return extension(name).equals("npz")
                ? NumpyMatrix.writeNpz(code.matrix())
                : format(code, name).getBytes(StandardCharsets.UTF_8);
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
