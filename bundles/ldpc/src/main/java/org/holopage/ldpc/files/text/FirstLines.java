package org.holopage.ldpc.files.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.stored.MatrixLayout;

/** The start of a text file, which shows the layouts that state their sizes, and a dense matrix. */
final class FirstLines {
    private static final int MOST_LINES = 64;
    private static final int MOST_CELLS = 200_000;

    /** The numbers of each line, with −1 for a word that is none. */
    private final List<int[]> lines = new ArrayList<>();

    private boolean onlyBits = true;

    FirstLines(MatrixScanner start) {
        MatrixScanner scanner = start.copy();
        for (int cells = 0; lines.size() < MOST_LINES && cells < MOST_CELLS && scanner.advance(); ) {
            IntStream.Builder line = IntStream.builder();
            for (; cells < MOST_CELLS && scanner.hasWord(); cells++) {
                line.add(read(scanner, scanner.word()));
            }
            lines.add(line.build().toArray());
        }
    }

    private int read(MatrixScanner scanner, String word) {
        try {
            int number = scanner.shifts(word)[0];
            onlyBits &= DenseText.isPacked(word) || (!word.matches("\\d+\\+.*") && (number == 0 || number == 1));
            return number;
        } catch (InputException notANumber) {
            // The layout's reader reports it in its turn.
            return -1;
        }
    }

    /** Returns the layout, unless the whole file must be seen to tell. */
    Optional<MatrixLayout> layout(boolean namedQc, boolean lifted) {
        int[] first = lines.get(0);
        if (first.length == 3 && hasQcSizes(namedQc, lifted)) {
            return Optional.of(MatrixLayout.QC);
        }
        boolean mayBeSizes =
                (first.length == 2 || first.length == 3) && IntStream.of(first).anyMatch(number -> number > 1);
        if (onlyBits && !lifted && !mayBeSizes) {
            return Optional.of(MatrixLayout.DENSE);
        }
        boolean hasDegrees = lines.stream().anyMatch(line -> line.length > 2 && TableSurvey.hasRepeats(line));
        return first.length == 2 && (lines.size() <= 2 ? !lifted : hasDegrees)
                ? Optional.of(MatrixLayout.ALIST)
                : Optional.empty();
    }

    private boolean hasQcSizes(boolean namedQc, boolean lifted) {
        int[] sizes = lines.get(0);
        int rows = lines.size() - 1;
        boolean fits = lines.stream().skip(1).allMatch(line -> line.length == sizes[0])
                && (rows == sizes[1] || rows == sizes[1] + 1 || (lines.size() == MOST_LINES && rows < sizes[1]));
        if (lines.stream().allMatch(line -> line.length == 3)) {
            return !lifted && (namedQc || (fits && hasNegative()));
        }
        return namedQc || fits || (hasNegative() && sizes[2] >= 0);
    }

    private boolean hasNegative() {
        return lines.stream().flatMapToInt(IntStream::of).anyMatch(number -> number < 0);
    }

    /** Tells whether the file starts as an alist over GF(q) does: with n, m and q, and then degrees. */
    boolean isNonBinaryAlist() {
        int[] sizes = lines.get(0);
        if (sizes.length != 3
                || sizes[1] < 1
                || sizes[0] <= sizes[1]
                || sizes[2] < 4
                || Integer.bitCount(sizes[2]) != 1) {
            return false;
        }
        return lines.size() == 1
                || lines.get(1).length == 2
                || (lines.size() > 2
                        && lines.get(1).length == sizes[0]
                        && lines.get(2).length == sizes[1]
                        && IntStream.of(lines.get(1)).sum()
                                == IntStream.of(lines.get(2)).sum());
    }
}
