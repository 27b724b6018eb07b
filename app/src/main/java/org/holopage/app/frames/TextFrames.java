package org.holopage.app.frames;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.awt.Shape;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;
import org.holopage.app.store.FailedFramesFile;

/** A frame on each line: numbers, bits with no separator, or a JSON object. Blank lines and comments are skipped. */
final class TextFrames extends FrameReader {
    private static final CharMatcher SEPARATOR =
            CharMatcher.anyOf(" \t,;[]\"\f\u00a0\u001a\ufeff").precomputed();
    private static final Splitter WORDS = Splitter.on(SEPARATOR).omitEmptyStrings();
    private static final CharMatcher BIT = CharMatcher.anyOf("01");
    /** A spreadsheet's error, such as #DIV/0! or #N/A, starts none. */
    private static final Pattern COMMENT = Pattern.compile("(?s)(^%|(^|\\s)#(?!N/A|[A-Z/0]{3,6}[!?])).*");

    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
    private static final CharMatcher DECIMAL =
            CharMatcher.anyOf("0123456789+-.eE").precomputed();

    /** No way of writing a number takes more, so a longer line is refused before it fills the memory. */
    private static final int CHARACTERS_IN_VALUE = 64;

    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private int at;
    private int filled;
    private boolean afterReturn;
    private int line;
    private long skipped;
    private Optional<String> payload = Optional.empty();

    TextFrames(Reader in, Shape shape, String source) {
        super(shape, source);
        this.in = in;
    }

    @Override
    boolean read(double[] values) {
        try {
            for (Optional<String> next = nextLine(); next.isPresent(); next = nextLine()) {
                String text = SEPARATOR.trimFrom(next.get());
                payload = Optional.empty();
                Optional<String> numbers = text.startsWith("{")
                        ? replayed(text)
                        : Optional.of(COMMENT.matcher(text).replaceFirst(""));
                if (numbers.filter(content -> !content.isBlank()).isPresent()) {
                    parse(numbers.get(), values);
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw TextFile.unreadable(origin(), e);
        }
    }

    private void parse(String text, double[] values) {
        if (text.contains(";") && text.contains(",")) {
            throw new InputException(
                    origin(), "has both commas and semicolons. Use one separator, and a point as the decimal mark.");
        }
        int count = 0;
        for (String word : WORDS.split(text)) {
            boolean packed = shape.bits() && BIT.matchesAllOf(word);
            for (int i = 0; i < (packed ? word.length() : 1); i++, count++) {
                double value = packed ? word.charAt(i) - '0' : number(word.replace('−', '-'), count);
                if (count < values.length) {
                    values[count] = value;
                }
            }
        }
        if (count != values.length) {
            throw shape.wrongLength(origin(), count);
        }
    }

    private double number(String word, int index) {
        try {
            if (DECIMAL.matchesAllOf(word)) {
                return Double.parseDouble(word);
            }
        } catch (NumberFormatException e) {
            throw notANumber(word, index);
        }
        if (!INFINITY.matcher(word).matches()) {
            throw notANumber(word, index);
        }
        return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private InputException notANumber(String word, int index) {
        return new InputException(
                origin(),
                "value " + (index + 1) + ", '" + Ascii.truncate(word, 40, "…").replaceAll("\\p{Cntrl}", "?")
                        + "', is not a number. Correct it, or start a comment with #.");
    }

    /** Returns the values of a line that {@code replay --out} wrote, unless they are another scheme's. */
    private Optional<String> replayed(String text) {
        FailedFramesFile.Line frame = FailedFramesFile.read(text, origin());
        if (shape.otherSchemes().contains(frame.scheme())) {
            skipped++;
            return Optional.empty();
        }
        payload = Optional.of(frame.payload());
        return Optional.of(shape.bits() ? frame.payload() : frame.llrs());
    }

    private Optional<String> nextLine() throws IOException {
        StringBuilder text = new StringBuilder();
        line++;
        while (at < filled || fill()) {
            char next = buffer[at++];
            boolean endsPair = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                text.append(next);
            } else if (!endsPair) {
                return Optional.of(text.toString());
            }
            if (next == 0 || text.length() > (long) CHARACTERS_IN_VALUE * shape.length() + buffer.length) {
                throw new InputException(
                        origin(),
                        next == 0
                                ? "this is neither text nor a .npy file. Save the frames as one of these."
                                : "this line is far longer than a frame of " + shape.length()
                                        + " values. Give each frame a line of its own.");
            }
        }
        return Optional.of(text.toString()).filter(last -> !last.isEmpty());
    }

    private boolean fill() throws IOException {
        at = 0;
        filled = in.read(buffer);
        return filled > 0;
    }

    @Override
    public Origin origin() {
        return new Origin(source, line);
    }

    @Override
    public Optional<String> payload() {
        return payload;
    }

    @Override
    public long skipped() {
        return skipped;
    }
}
