package org.holopage.ldpc.files.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.ldpc.stored.StoredCode;

/** The alist format: sizes, largest degrees, all degrees, then the ones of each column and of each row, from 1. */
public final class Alist {
    private Alist() {}

    static StoredCode read(MatrixScanner lines) {
        int[] sizes = lines.next(2, "the numbers of columns and rows");
        boolean rowsFirst = sizes[0] < sizes[1];
        String first = rowsFirst ? "row" : "column";
        String second = rowsFirst ? "column" : "row";
        lines.checkSize(Math.max(sizes[0], sizes[1]), Math.min(sizes[0], sizes[1]), 0);
        int[] largest = lines.next(2, "the largest degrees");
        int[] firstDegrees = degrees(lines, sizes[0], Math.min(largest[0], sizes[1]), first);
        int[] secondDegrees = degrees(lines, sizes[1], Math.min(largest[1], sizes[0]), second);
        int[][] firstLists = new int[sizes[0]][];
        int[] firstLines = new int[sizes[0]];
        for (int i = 0; i < sizes[0]; i++) {
            firstLists[i] = list(lines, firstDegrees[i], sizes[1], first, i);
            firstLines[i] = lines.origin().line();
        }
        ParityCheckMatrix listed = new ParityCheckMatrix(sizes[1], firstLists);
        int[][] secondLists = new int[sizes[1]][];
        for (int i = 0; i < sizes[1]; i++) {
            secondLists[i] = list(lines, secondDegrees[i], sizes[0], second, i);
            int odd = firstDifference(secondLists[i], listed.column(i));
            if (odd >= 0) {
                throw lines.error(
                        second + " " + (i + 1) + " and " + first + " " + (odd + 1) + " (line " + firstLines[odd]
                                + ") disagree: only one lists the other. Both halves must describe the same matrix.");
            }
        }
        while (lines.advance()) {
            if (Arrays.stream(lines.numbers()).anyMatch(number -> number != 0)) {
                throw lines.error("the matrix is complete before this line. Remove the rest, or correct the sizes.");
            }
        }
        return rowsFirst
                ? new StoredCode(
                        listed,
                        "The file lists its rows first, so it was read as " + sizes[0] + " checks on " + sizes[1]
                                + " bits.")
                : new StoredCode(new ParityCheckMatrix(sizes[0], secondLists));
    }

    /** Reads a list of degrees, which may run over several lines. */
    private static int[] degrees(MatrixScanner lines, int count, int largest, String node) {
        int[] degrees = new int[count];
        long edges = 0;
        for (int filled = 0; filled < count; ) {
            lines.require("the degree of " + node + " " + (filled + 1));
            for (int degree : lines.numbers()) {
                if (filled == count) {
                    throw lines.error("the " + count + " " + node
                            + " degrees do not end with this line. Give one for each " + node + ".");
                }
                if (degree < 0 || degree > largest) {
                    throw lines.error(
                            node + " " + (filled + 1) + " has degree " + degree + ", but the sizes and largest"
                                    + " degrees above allow 0 to " + largest + ". Correct one of them.");
                }
                degrees[filled++] = degree;
                edges += degree;
            }
        }
        lines.checkSize(1, 1, edges);
        return degrees;
    }

    /**
     * Reads one node's ones, ascending and from 0. An empty node has a blank line or one of zeros; both are skipped.
     */
    private static int[] list(MatrixScanner lines, int degree, int bound, String node, int index) {
        int[] ones = new int[0];
        while (degree > 0 && ones.length == 0) {
            lines.require("the list of " + node + " " + (index + 1));
            ones = Arrays.stream(lines.numbers())
                    .filter(number -> number != 0)
                    .sorted()
                    .toArray();
        }
        if (ones.length != degree) {
            throw lines.error(node + " " + (index + 1) + " has degree " + degree + " but lists " + ones.length
                    + " positions. Correct one of them; positions count from 1, and 0 is padding.");
        }
        for (int i = 0; i < degree; i++) {
            if (ones[i] < 1 || ones[i] > bound || (i > 0 && ones[i] == ones[i - 1])) {
                throw lines.error(node + " " + (index + 1) + " cannot list " + ones[i] + ". Give positions from 1 to "
                        + bound + ", each once.");
            }
        }
        return Arrays.stream(ones).map(one -> one - 1).toArray();
    }

    /** Returns the lowest number that only one of two ascending lists has, or -1. */
    private static int firstDifference(int[] a, int[] b) {
        int at = Arrays.mismatch(a, b);
        if (at < 0) {
            return -1;
        }
        return Math.min(at < a.length ? a[at] : Integer.MAX_VALUE, at < b.length ? b[at] : Integer.MAX_VALUE);
    }

    public static String write(ParityCheckMatrix matrix) {
        int[][] columns =
                IntStream.range(0, matrix.length()).mapToObj(matrix::column).toArray(int[][]::new);
        int[][] rows = IntStream.range(0, matrix.checks()).mapToObj(matrix::row).toArray(int[][]::new);
        StringBuilder text = new StringBuilder();
        NumberLines.append(text, IntStream.of(columns.length, rows.length));
        NumberLines.append(text, IntStream.of(longest(columns), longest(rows)));
        for (int[][] lists : List.of(columns, rows)) {
            NumberLines.append(text, Arrays.stream(lists).mapToInt(list -> list.length));
        }
        for (int[][] lists : List.of(columns, rows)) {
            int width = longest(lists);
            for (int[] list : lists) {
                NumberLines.append(text, IntStream.range(0, width).map(i -> i < list.length ? list[i] + 1 : 0));
            }
        }
        return text.toString();
    }

    private static int longest(int[][] lists) {
        return Arrays.stream(lists).mapToInt(list -> list.length).max().orElse(0);
    }
}
