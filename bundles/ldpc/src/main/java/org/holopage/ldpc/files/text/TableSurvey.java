package org.holopage.ldpc.files.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;

/** What the numbers of a file with no sizes at its top have in common. It holds none of them. */
final class TableSurvey {
    int lines;
    int firstWidth;
    boolean rectangular = true;
    int largest;

    /** Whether a cell is negative, a sum or a mark for no shift; and whether anything else follows such a cell. */
    boolean hasShiftMarks;

    boolean marksAreInside;
    Origin firstMark = Origin.UNKNOWN;

    /** Whether no line has a positive number twice; and whether those numbers ascend in each line. */
    boolean distinct = true;

    boolean ascending = true;

    /** Whether there is a 0; whether one starts a line or has a positive number after it; whether a line has two. */
    boolean hasZero;

    boolean zeroIsInside;
    boolean zeroRepeats;

    /** Lines with a third number other than 0 and 1. */
    int otherThirds;

    /** The numbers that occur: first in a line, second in a line, and anywhere. */
    final BitSet firsts = new BitSet();

    final BitSet seconds = new BitSet();
    final BitSet all = new BitSet();

    TableSurvey(MatrixScanner start) {
        MatrixScanner scanner = start.copy();
        while (scanner.advance()) {
            boolean hadMarks = hasShiftMarks;
            add(scanner.cells());
            firstMark = hadMarks ? firstMark : scanner.origin();
        }
    }

    private void add(int[] cells) {
        firstWidth = lines++ == 0 ? cells.length : firstWidth;
        rectangular &= cells.length == firstWidth;
        otherThirds += cells.length == 3 && cells[2] != 0 && cells[2] != 1 ? 1 : 0;
        int zeros = 0;
        int last = 0;
        boolean marked = false;
        for (int i = 0; i < cells.length; i++) {
            int cell = cells[i];
            marksAreInside |= cell < -1 || (marked ? cell >= 0 : cell < 0 && i == 0);
            marked |= cell < 0;
            zeroIsInside |= cell == 0 ? i == 0 : cell > 0 && zeros > 0;
            zeros += cell == 0 ? 1 : 0;
            ascending &= cell <= 0 || cell > last;
            last = Math.max(last, cell);
            if (cell >= 0 && cell <= Limits.MAX_NODES) {
                all.set(cell);
                if (i < 2) {
                    (i == 0 ? firsts : seconds).set(cell);
                }
            }
        }
        largest = Math.max(largest, last);
        hasShiftMarks |= marked;
        hasZero |= zeros > 0;
        zeroRepeats |= zeros > 1;
        distinct = distinct && (ascending || !hasRepeats(cells));
    }

    static boolean hasRepeats(int[] cells) {
        int[] sorted = cells.clone();
        Arrays.sort(sorted);
        return IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] > 0 && sorted[i] == sorted[i - 1]);
    }

    boolean hasWidth(int width) {
        return rectangular && firstWidth == width;
    }

    /** Tells whether each line could list the ones of a row or a column. */
    boolean mayBeLists() {
        return distinct && !marksAreInside && !(zeroIsInside && zeroRepeats);
    }

    /** Tells whether such lists would also leave no index unused. */
    boolean fitsLists() {
        return mayBeLists() && all.nextClearBit(1) > largest;
    }
}
