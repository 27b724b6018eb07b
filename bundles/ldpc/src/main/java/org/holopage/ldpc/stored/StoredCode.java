package org.holopage.ldpc.stored;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;

/** A code that is given in full, as by a file. */
public record StoredCode(ParityCheckMatrix matrix, Bits punctured, List<String> notes) implements Code {
    /** A code that sends all its columns. */
    public StoredCode(ParityCheckMatrix matrix, String... notes) {
        this(matrix, new Bits(matrix.length()), List.of(notes));
    }

    @Override
    public OptionalInt lifting() {
        return IntStream.of(matrix.blockSize()).filter(size -> size > 1).findAny();
    }

    /** Returns this code with a note before its own. */
    public StoredCode withNote(String note) {
        return new StoredCode(
                matrix,
                punctured,
                Stream.concat(Stream.of(note), notes.stream()).toList());
    }

    /** Returns this code with more columns punctured. */
    public StoredCode puncturing(Bits columns) {
        Bits all = new Bits(matrix.length());
        Arrays.setAll(all.words(), word -> punctured.words()[word] | columns.words()[word]);
        return new StoredCode(matrix, all, notes);
    }

    /** Returns this code with some bits fixed at 0, which takes their columns out of the matrix. */
    public StoredCode shortening(Bits columns) {
        int[] kept = IntStream.range(0, matrix.length())
                .filter(column -> !columns.get(column))
                .toArray();
        int[][] rows = IntStream.range(0, matrix.checks())
                .mapToObj(check -> IntStream.of(matrix.row(check))
                        .map(column -> Arrays.binarySearch(kept, column))
                        .filter(column -> column >= 0)
                        .toArray())
                .toArray(int[][]::new);
        Bits left = new Bits(kept.length);
        IntStream.range(0, kept.length)
                .filter(column -> punctured.get(kept[column]))
                .forEach(left::flip);
        return new StoredCode(new ParityCheckMatrix(kept.length, rows), left, notes);
    }
}
