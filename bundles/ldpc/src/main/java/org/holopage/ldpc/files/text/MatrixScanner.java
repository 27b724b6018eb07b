package org.holopage.ldpc.files.text;

import java.math.BigDecimal;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.Entries;

/** A cursor over the numbers of a matrix file. It skips blank lines and comments, and its errors name the line. */
final class MatrixScanner {
    private static final String SEPARATORS = " \t,;[]\"\f\u00a0\u001a\ufeff";
    private static final int MAX_WORD = 40;

    /** Such as #DIV/0! or #N/A, which would otherwise pass for a comment and hide the rest of its row. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])");

    /** How standards and MATLAB print a block of zeros in a table of shifts. */
    private static final Pattern NO_SHIFT = Pattern.compile("(?i)[-–—−]+|nan|null");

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

    /** Counts a character among the separators that {@link #hasWord} has just passed. */
    int passed(char separator) {
        int count = 0;
        for (int i = at - 1; i >= 0 && isSeparator(text.charAt(i)); i--) {
            count += text.charAt(i) == separator ? 1 : 0;
        }
        return count;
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
        return line(this::number);
    }

    /** Reads the rest of the line as cells of a table. A mark for no shift gives −1, and a sum of shifts −2. */
    int[] cells() {
        return line(word -> {
            int[] shifts = shifts(word);
            return shifts.length == 1 ? shifts[0] : -2;
        });
    }

    private int[] line(ToIntFunction<String> reader) {
        IntStream.Builder numbers = IntStream.builder();
        for (int count = 0; hasWord(); count++) {
            if (count > Limits.MAX_NODES) {
                throw error("this line is past the limit of " + Limits.MAX_NODES + " numbers. Use a shorter code.");
            }
            numbers.add(reader.applyAsInt(word()));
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

    /** Reads a cell of a table of shifts: a number, a sum such as 3+7, or a mark for no shift, which gives −1. */
    int[] shifts(String word) {
        if (word.indexOf('+') > 0 && word.chars().allMatch(c -> c == '+' || Character.isDigit(c))) {
            return Stream.of(word.split("\\+", -1)).mapToInt(this::number).toArray();
        }
        boolean none = !Character.isDigit(word.charAt(word.length() - 1))
                && NO_SHIFT.matcher(word).matches();
        return new int[] {none ? -1 : number(word)};
    }

    /** Gives an entry to a visitor, whose refusal then names this line. */
    void visit(Entries.Visitor visitor, long row, long column, double value) {
        try {
            visitor.visit(row, column, value);
        } catch (InputException e) {
            throw e.orAt(origin());
        }
    }

    private InputException notANumber(String word) {
        return error("'" + word.replaceAll("\\p{Cntrl}", "?") + "' is not a whole number up to " + Integer.MAX_VALUE
                + ". Correct it, or start a comment with #.");
    }

    Origin origin() {
        return new Origin(source, lastFilledLine);
    }

    /** Returns the place of the next line that holds anything, for a fault of the file as a whole. */
    Origin firstOrigin() {
        MatrixScanner ahead = copy();
        ahead.advance();
        return ahead.origin();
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
