package org.holopage.ldpc.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.input.InputException;
import org.holopage.api.input.TextFile;

/** Reads a parity-check matrix in whichever format its content shows, and writes one as alist or .qc. */
public final class MatrixFiles {
    private static final int MAX_BYTES = 100_000_000;

    private MatrixFiles() {}

    /**
     * Reads a file.
     *
     * @throws InputException naming the line, if it is not a matrix or is past the limits
     */
    public static Code read(Path file) {
        return parse(file.toString(), TextFile.read(file, MAX_BYTES));
    }

    static Code parse(String name, String text) {
        MatrixScanner lines = new MatrixScanner(name, text);
        String start = text.substring(0, Math.min(text.length(), 1000)).stripLeading();
        if (start.toLowerCase(Locale.ROOT).startsWith(MatrixMarket.BANNER)) {
            return MatrixMarket.read(lines, start.lines().findFirst().orElseThrow());
        }
        MatrixScanner peek = new MatrixScanner(name, text);
        if (!peek.advance()) {
            throw peek.error("there is no matrix in this file. Give an alist, .qc, Matrix Market or dense 0/1 file.");
        }
        List<String> words = new ArrayList<>();
        while (words.size() < 4 && peek.hasWord()) {
            words.add(peek.word());
        }
        if (hasExtension(name, ".qc") || hasExtension(name, ".qc.gz")) {
            return QuasiCyclic.read(lines);
        }
        if (words.size() == 1
                ? DenseText.isPacked(words.get(0))
                : words.size() == 4 || words.stream().map(peek::number).allMatch(n -> n == 0 || n == 1)) {
            return DenseText.read(lines);
        }
        if (words.size() == 3) {
            if (text.contains(" -1") || text.contains("\t-1")) {
                return QuasiCyclic.read(lines);
            }
            throw peek.error(
                    "a third number here, " + words.get(2) + ", is the size of a field. Non-binary codes are not"
                            + " supported. If this is a quasi-cyclic matrix, end the file's name with .qc.");
        }
        return Alist.read(lines);
    }

    /**
     * Returns the text of a code in the format that a file's name asks for.
     *
     * @throws InputException if the name asks for no format, or for one that cannot hold the code
     */
    public static String format(Code code, String name) {
        if (hasExtension(name, ".qc")) {
            return QuasiCyclic.write(code);
        }
        if (!hasExtension(name, ".alist")) {
            throw new InputException("'" + name + "' names no format. End it with .alist or .qc.");
        }
        return Alist.write(code.matrix());
    }

    static void appendLine(StringBuilder text, IntStream numbers) {
        text.append(numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ")))
                .append('\n');
    }

    private static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
