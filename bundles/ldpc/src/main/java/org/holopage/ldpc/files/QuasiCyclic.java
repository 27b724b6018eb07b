package org.holopage.ldpc.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;

/**
 * The .qc format: block columns, block rows and Z; a shift for each block, with -1 for a block of zeros; and perhaps a
 * last row with 0 for each punctured block column. Row i of a block has its one in column (i + shift) mod Z.
 */
public final class QuasiCyclic {
    private QuasiCyclic() {}

    /** Returns the matrix that has these shifts, which are given row by row. */
    public static ParityCheckMatrix expand(int[][] shifts, int size) {
        int[][] rows = new int[shifts.length * size][];
        for (int blockRow = 0; blockRow < shifts.length; blockRow++) {
            int[] row = shifts[blockRow];
            int[] blocks = IntStream.range(0, row.length)
                    .filter(block -> row[block] >= 0)
                    .toArray();
            for (int i = 0; i < size; i++) {
                int offset = i;
                rows[blockRow * size + i] = Arrays.stream(blocks)
                        .map(block -> block * size + (row[block] % size + offset) % size)
                        .toArray();
            }
        }
        return new ParityCheckMatrix(shifts[0].length * size, rows);
    }

    static Code read(MatrixScanner lines) {
        int[] sizes = lines.next(3, "the block columns, the block rows and the block size");
        int size = Math.max(0, sizes[2]);
        lines.checkSize((long) sizes[0] * size, (long) sizes[1] * size, 0);
        int[][] shifts = new int[sizes[1]][];
        long edges = 0;
        boolean reduced = false;
        for (int row = 0; row < shifts.length; row++) {
            shifts[row] = lines.next(sizes[0], "the shifts of block row " + (row + 1));
            for (int shift : shifts[row]) {
                if (shift < -1) {
                    throw lines.error(
                            shift + " is not a shift. Give 0 to " + (size - 1) + ", or -1 for a block of zeros.");
                }
                edges += shift < 0 ? 0 : size;
                reduced |= shift >= size;
            }
            lines.checkSize(1, 1, edges);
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
        List<String> notes =
                reduced ? List.of("Shifts of " + size + " or more were taken modulo " + size + ".") : List.of();
        return new StoredCode(expand(shifts, size), punctured, notes);
    }

    static String write(Code code) {
        ParityCheckMatrix matrix = code.matrix();
        Bits punctured = code.punctured();
        int size = matrix.circulantSize();
        if (size == 1) {
            throw new InputException("this matrix is not quasi-cyclic, so it has no .qc form. Write it as .alist.");
        }
        if (IntStream.range(0, matrix.length()).anyMatch(i -> punctured.get(i) != punctured.get(i - i % size))) {
            throw new InputException("a .qc file can mark only whole blocks as punctured. Write it as .alist.");
        }
        int blocks = matrix.length() / size;
        StringBuilder text = new StringBuilder();
        MatrixFiles.appendLine(text, IntStream.of(blocks, matrix.checks() / size, size));
        text.append('\n');
        for (int check = 0; check < matrix.checks(); check += size) {
            int[] shifts = new int[blocks];
            Arrays.fill(shifts, -1);
            Arrays.stream(matrix.row(check)).forEach(column -> shifts[column / size] = column % size);
            MatrixFiles.appendLine(text, Arrays.stream(shifts));
        }
        if (punctured.weight() > 0) {
            text.append('\n');
            MatrixFiles.appendLine(text, IntStream.range(0, blocks).map(block -> punctured.get(block * size) ? 0 : 1));
        }
        return text.toString();
    }
}
