package org.holopage.ldpc.files.text;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the lines of a matrix file. */
final class NumberLines {
    private NumberLines() {}

    static void append(StringBuilder text, IntStream numbers) {
        text.append(numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ")))
                .append('\n');
    }
}
