package org.holopage.ldpc.stored;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueType;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Parameter;

/** Adjacent columns as a user names them, from 1 and with both ends. */
public record ColumnRange(int first, int last) {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:(?:[-–−:]|\\.\\.)\\s*(\\d{1,9})\\s*)?");

    /** A list of columns and ranges. Commas may also part them within one item, as in a flag. */
    public static final ValueType<List<ColumnRange>> LIST = new ValueType<>() {
        @Override
        public String description() {
            return "a list of columns from 1, or of ranges such as 2049-2560";
        }

        @Override
        public List<ColumnRange> read(Setting setting) {
            if (setting instanceof Setting.Sequence list
                    && list.items().stream().allMatch(Setting.Scalar.class::isInstance)) {
                return list.items().stream()
                        .flatMap(item -> read(item).stream())
                        .toList();
            }
            return Stream.of(setting.show().split(",", -1))
                    .map(text -> parse(text).orElseThrow(() -> refusal(setting)))
                    .toList();
        }
    };

    private static Optional<ColumnRange> parse(String text) {
        return Optional.of(RANGE.matcher(text))
                .filter(Matcher::matches)
                .map(match -> new ColumnRange(
                        Integer.parseInt(match.group(1)),
                        Integer.parseInt(match.group(match.group(2) == null ? 1 : 2))))
                .filter(range -> range.first >= 1 && range.last >= range.first);
    }

    /** Returns a one for each column that a parameter names, among so many. */
    public static Bits named(Arguments arguments, Parameter<List<ColumnRange>> parameter, int length) {
        Bits columns = new Bits(length);
        for (ColumnRange range : arguments.find(parameter).orElse(List.of())) {
            if (range.last > length) {
                throw arguments.refuse(
                        parameter, "names column " + range.last + ", but there are " + length + ". Count them from 1.");
            }
            IntStream.range(range.first - 1, range.last).forEach(column -> columns.set(column, true));
        }
        if (columns.weight() == length) {
            throw arguments.refuse(parameter, "names all " + length + " columns. Leave some to be sent.");
        }
        return columns;
    }
}
