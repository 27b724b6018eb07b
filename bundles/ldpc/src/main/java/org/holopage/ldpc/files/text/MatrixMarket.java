package org.holopage.ldpc.files.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.MatrixHints;

/** The Matrix Market format, for a general or symmetric matrix of zeros and ones, as coordinates or as an array. */
public final class MatrixMarket {
    static final String BANNER = "%%matrixmarket";

    /** Stands on the line of the sizes, from where each pass over the entries starts. */
    private final MatrixScanner start;

    private final boolean array;
    private final boolean symmetric;
    private final boolean pattern;
    private final int[] sizes;

    private MatrixMarket(MatrixScanner lines, List<String> banner) {
        array = banner.contains("array");
        symmetric = banner.contains("symmetric");
        pattern = banner.contains("pattern");
        if (!(symmetric || banner.contains("general"))
                || banner.contains("complex")
                || !(array || banner.contains("coordinate"))) {
            throw lines.error("only general and symmetric Matrix Market matrices of zeros and ones are read. Save it"
                    + " as 'matrix coordinate pattern general'.");
        }
        sizes = lines.next(array ? 2 : 3, "the matrix's sizes");
        lines.checkSize(sizes[1], sizes[0], array ? 0 : sizes[2]);
        if (symmetric && sizes[0] != sizes[1]) {
            throw lines.error("a symmetric matrix is square. Correct the sizes, or write 'general' in the first line.");
        }
        start = lines;
    }

    static Entries read(MatrixScanner lines, String banner, MatrixHints hints) {
        MatrixMarket file = new MatrixMarket(
                lines, List.of(banner.toLowerCase(Locale.ROOT).strip().split("[\\s\\h,;\"]+")));
        if (!file.array) {
            hints.checkNoLifting("a sparse matrix", lines.origin());
        }
        return new Entries(file.sizes[0], file.sizes[1], lines.origin(), file::forEach);
    }

    /** A symmetric file holds the lower triangle alone. */
    private void forEach(Entries.Visitor visitor) {
        MatrixScanner lines = start.copy();
        Entries.Visitor mirrored = (row, column, value) -> {
            lines.visit(visitor, row, column, value);
            if (symmetric && row != column) {
                long mirrorRow = column;
                long mirrorColumn = row;
                lines.visit(visitor, mirrorRow, mirrorColumn, value);
            }
        };
        for (int column = 0; array && column < sizes[1]; column++) {
            for (int row = symmetric ? column : 0; row < sizes[0]; row++) {
                mirrored.visit(row, column, lines.next(1, "an entry")[0]);
            }
        }
        String what = array ? "" : "one of the " + sizes[2] + " entries";
        for (int i = 0; !array && i < sizes[2]; i++) {
            int[] entry = lines.next(pattern ? 2 : 3, what);
            mirrored.visit(entry[0] - 1L, entry[1] - 1L, pattern ? 1 : entry[2]);
        }
        lines.requireEnd();
    }

    public static String write(ParityCheckMatrix matrix) {
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate integer general\n");
        NumberLines.append(text, IntStream.of(matrix.checks(), matrix.length(), matrix.edges()));
        for (int check = 0; check < matrix.checks(); check++) {
            for (int column : matrix.row(check)) {
                text.append(check + 1).append(' ').append(column + 1).append(" 1\n");
            }
        }
        return text.toString();
    }
}
