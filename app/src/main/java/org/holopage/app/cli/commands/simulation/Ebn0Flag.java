package org.holopage.app.cli.commands.simulation;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueTypes;

/** Reads {@code --ebn0} as the values of a sweep. */
final class Ebn0Flag {
    private static final String NUMBER = "\\s*[-+−.\\deE]+\\s*";

    private Ebn0Flag() {}

    static Setting read(String text, Consumer<String> warnings) {
        Origin origin = new Origin("--ebn0 " + text, 0);
        List<Setting> parts = Splitter.onPattern("[:,]")
                .trimResults()
                .splitToStream(text)
                .<Setting>map(part -> new Setting.Scalar(part, origin))
                .toList();
        if (text.matches(NUMBER + "(:" + NUMBER + "){2}")) {
            if (hasStepInTheMiddle(numbers(parts))) {
                warnings.accept("--ebn0 " + text + " has one point, since the step comes last. Did you mean "
                        + parts.get(0).show() + ":" + parts.get(2).show() + ":"
                        + parts.get(1).show() + "?");
            }
            return new Setting.Mapping(Map.of("from", parts.get(0), "to", parts.get(1), "step", parts.get(2)), origin);
        }
        if (parts.stream().allMatch(part -> part.show().matches(NUMBER))
                && !text.contains(":")
                && (text.contains(".") || !mayHaveDecimalCommas(numbers(parts)))) {
            return new Setting.Sequence(parts, origin);
        }
        throw new InputException(
                origin,
                "this does not fit. Give FROM:TO:STEP, such as 1:3:0.5,"
                        + " or a list with decimal points, such as 1.0,2.5.");
    }

    private static List<Double> numbers(List<Setting> parts) {
        return parts.stream().map(ValueTypes.number(-1e15, 1e15)::read).toList();
    }

    /** "1,5" could as well be 1.5, and "1,5,2,5" be 1.5 and 2.5. */
    private static boolean mayHaveDecimalCommas(List<Double> numbers) {
        return numbers.size() == 2 || !Comparators.isInStrictOrder(numbers, Double::compare);
    }

    /** MATLAB puts it there. Such a range ends after its first point. */
    private static boolean hasStepInTheMiddle(List<Double> numbers) {
        double from = numbers.get(0);
        double middle = numbers.get(1);
        double last = numbers.get(2);
        return middle > 0 && last > Math.abs(middle - from) && last >= from + 2 * middle;
    }
}
