package org.holopage.ldpc.files.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.ShiftTable;
import org.holopage.ldpc.stored.StoredCode;

/**
 * The .qc format: block columns, block rows and Z; a shift for each block, with -1 for a block of zeros and 3+7 for a
 * sum of circulants; and perhaps a last row with 0 for each punctured block column.
 */
public final class QuasiCyclic {
    private QuasiCyclic() {}

    static StoredCode read(MatrixScanner lines, MatrixHints hints) {
        int[] sizes = lines.next(3, "the block columns, the block rows and the block size");
        int size = Math.max(0, sizes[2]);
        lines.checkSize((long) sizes[0] * size, (long) sizes[1] * size, 0);
        if (hints.lifting().orElse(size) != size) {
            throw lines.error(
                    "the file gives its own lifting size, " + size + ". Leave yours out, or remove this line.");
        }
        ShiftTable table = new ShiftTable(sizes[1], sizes[0], size);
        Entries.Visitor adding = (row, column, shift) -> table.add((int) row, (int) column, shift);
        TableRows rows = new TableRows(lines);
        for (int row = 0; row < sizes[1]; row++) {
            String what = "the shifts of block row " + (row + 1);
            lines.require(what);
            int found = readRow(lines, rows, row, adding);
            if (found != sizes[0]) {
                throw lines.error("expected " + sizes[0] + " numbers for " + what + ", but found " + found
                        + ". Correct the line.");
            }
        }
        Bits punctured = new Bits(sizes[0] * size);
        if (lines.advance()) {
            int[] sent = lines.numbers();
            if (sent.length != sizes[0] || Arrays.stream(sent).anyMatch(flag -> flag != 0 && flag != 1)) {
                throw lines.error("a row after the " + sizes[1] + " block rows marks punctured columns. Give "
                        + sizes[0] + " numbers, 1 for sent and 0 for punctured, or correct the sizes.");
            }
            IntStream.range(0, punctured.length())
                    .filter(column -> sent[column / size] == 0)
                    .forEach(punctured::flip);
            lines.requireEnd();
        }
        return table.code().puncturing(punctured);
    }

    /** Returns the entries of a table with no line of sizes. */
    static Entries table(MatrixScanner start, int rows, int columns) {
        return new Entries(rows, columns, start.firstOrigin(), visitor -> {
            MatrixScanner lines = start.copy();
            TableRows table = new TableRows(lines);
            for (int row = 0; lines.advance(); row++) {
                int found = readRow(lines, table, row, (at, column, value) -> {
                    if (column < columns) {
                        visitor.visit(at, column, value);
                    }
                });
                if (found != columns) {
                    throw table.ragged(found, columns);
                }
            }
        });
    }

    private static int readRow(MatrixScanner lines, TableRows table, int row, Entries.Visitor visitor) {
        return table.read((word, column) -> {
            for (int shift : lines.shifts(word)) {
                lines.visit(visitor, row, column, shift);
            }
        });
    }

    public static String write(Code code) {
        ParityCheckMatrix matrix = code.matrix();
        Bits punctured = code.punctured();
        // Other programs read single circulants alone, so those come first.
        int size = matrix.circulantSize() > 1 ? matrix.circulantSize() : matrix.blockSize();
        if (size == 1) {
            throw new InputException("this matrix is not quasi-cyclic, so it has no .qc form. Write it as .alist.");
        }
        if (IntStream.range(0, matrix.length()).anyMatch(i -> punctured.get(i) != punctured.get(i - i % size))) {
            throw new InputException("a .qc file can mark only whole blocks as punctured. Write it as .alist.");
        }
        int blocks = matrix.length() / size;
        StringBuilder text = new StringBuilder();
        NumberLines.append(text, IntStream.of(blocks, matrix.checks() / size, size));
        text.append('\n');
        for (int check = 0; check < matrix.checks(); check += size) {
            Map<Integer, String> sums = new HashMap<>();
            for (int column : matrix.row(check)) {
                sums.merge(column / size, Integer.toString(column % size), (a, b) -> a + "+" + b);
            }
            text.append(IntStream.range(0, blocks)
                    .mapToObj(block -> sums.getOrDefault(block, "-1"))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        if (punctured.weight() > 0) {
            text.append('\n');
            NumberLines.append(text, IntStream.range(0, blocks).map(block -> punctured.get(block * size) ? 0 : 1));
        }
        return text.toString();
    }
}
