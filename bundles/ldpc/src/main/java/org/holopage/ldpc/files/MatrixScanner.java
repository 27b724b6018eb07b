package org.holopage.ldpc.files;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;

/** A cursor over the numbers of a matrix file. It skips blank lines and comments, and its errors name the line. */
final class MatrixScanner {
    private static final String SEPARATORS = " \t,;[]\"\f\u00a0\u001a\ufeff";
    private static final int MAX_WORD = 40;

    /** Such as #DIV/0! or #N/A, which would otherwise pass for a comment and hide the rest of its row. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])");

    private final String source;
    private final String text;
    private int at;
    private int line;
    private int lastFilledLine = 1;

    MatrixScanner(String source, String text) {
        this.source = source;
        this.text = text;
    }

    /** Returns a second cursor at the same place. */
    MatrixScanner copy() {
        MatrixScanner copy = new MatrixScanner(source, text);
        copy.at = at;
        copy.line = line;
        copy.lastFilledLine = lastFilledLine;
        return copy;
    }

    /** Moves to the next line that holds anything, and tells whether there is one. */
    boolean advance() {
        do {
            if (line > 0) {
                int end = text.indexOf('\n', at);
                if (end < 0) {
                    at = text.length();
                    return false;
                }
                at = end + 1;
            }
            line++;
        } while (!hasWord());
        lastFilledLine = line;
        return true;
    }

    /** Moves to the next line, which must be there. */
    void require(String what) {
        if (!advance()) {
            throw error("the file ends here, before " + what + ". It may be cut short: copy it again.");
        }
    }

    void requireEnd() {
        if (advance()) {
            throw error("the matrix is complete before this line. Remove the rest, or correct the sizes at the top.");
        }
    }

    /** Tells whether the line holds more. */
    boolean hasWord() {
        while (at < text.length() && isSeparator(text.charAt(at))) {
            at++;
        }
        if (text.startsWith("#", at)
                && SPREADSHEET_ERROR.matcher(text).region(at, text.length()).lookingAt()) {
            throw new InputException(
                    new Origin(source, line), "a cell holds a spreadsheet's error, not a number. Correct it.");
        }
        return at < text.length() && !endsLine(text.charAt(at));
    }

    /** Tells whether a character is among the separators that {@link #hasWord} has just passed. */
    boolean follows(char separator) {
        for (int i = at - 1; i >= 0 && isSeparator(text.charAt(i)); i--) {
            if (text.charAt(i) == separator) {
                return true;
            }
        }
        return false;
    }

    String word() {
        int start = at;
        while (at < text.length() && !isSeparator(text.charAt(at)) && !endsLine(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Reads the rest of the line as whole numbers. */
    int[] numbers() {
        IntStream.Builder numbers = IntStream.builder();
        for (int count = 0; hasWord(); count++) {
            if (count > Limits.MAX_NODES) {
                throw error("this line is past the limit of " + Limits.MAX_NODES + " numbers. Use a shorter code.");
            }
            numbers.add(number(word()));
        }
        return numbers.build().toArray();
    }

    /** Reads the next line, which must hold a given count of numbers. */
    int[] next(int count, String what) {
        require(what);
        int[] numbers = numbers();
        if (numbers.length != count) {
            throw error("expected " + count + " numbers for " + what + ", but found " + numbers.length
                    + ". Correct the line.");
        }
        return numbers;
    }

    /** Reads a whole number, also in the form 1.0e+00 that numerical programs write. */
    int number(String word) {
        try {
            if (word.length() <= MAX_WORD) {
                boolean plain =
                        word.length() < 10 && word.indexOf('.') < 0 && word.indexOf('e') < 0 && word.indexOf('E') < 0;
                return plain ? Integer.parseInt(word.replace('−', '-')) : new BigDecimal(word).intValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw notANumber(word);
        }
        throw notANumber(word.substring(0, MAX_WORD) + "…");
    }

    private InputException notANumber(String word) {
        return error("'" + word.replaceAll("\\p{Cntrl}", "?") + "' is not a whole number up to " + Integer.MAX_VALUE
                + ". Correct it, or start a comment with #.");
    }

    Origin origin() {
        return new Origin(source, lastFilledLine);
    }

    InputException error(String message) {
        return new InputException(origin(), message);
    }

    /** Refuses sizes that no matrix has, or that are past the limits. */
    void checkSize(long columns, long checks, long edges) {
        if (columns < 1 || checks < 1 || edges < 0) {
            throw error("a matrix needs at least one row and one column, and no size below 0. Correct the sizes.");
        }
        Limits.check(columns, checks, edges, origin());
    }

    private static boolean isSeparator(char c) {
        return c == ' ' || ((c < '0' || c > '9') && SEPARATORS.indexOf(c) >= 0);
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '#' || c == '%';
    }
}
