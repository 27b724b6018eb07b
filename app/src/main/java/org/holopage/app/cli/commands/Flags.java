package org.holopage.app.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueType;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.storage.ImageSize;
import org.holopage.app.messages.Numbers;
import org.holopage.app.study.yaml.YamlReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads and checks the values of flags. */
public final class Flags {
    private static final int MAX_THREADS = 4096;

    private Flags() {}

    /** Makes a command line read numbers as a study does, so that {@code 1e4} and {@code 10_000} will do. */
    public static CommandLine withNumbers(CommandLine line) {
        ValueType<Integer> integer = ValueTypes.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        ValueType<Long> count = ValueTypes.count(Long.MIN_VALUE, Long.MAX_VALUE);
        ValueType<Double> number = ValueTypes.number(-Double.MAX_VALUE, Double.MAX_VALUE);
        String whole = "a whole number";
        String decimal = "a number, with a point as its decimal mark";
        return line.registerConverter(int.class, converter(integer, whole))
                .registerConverter(Long.class, converter(count, whole))
                .registerConverter(double.class, converter(number, decimal))
                .registerConverter(Double.class, converter(number, decimal));
    }

    private static <V> CommandLine.ITypeConverter<V> converter(ValueType<V> type, String description) {
        return text -> {
            try {
                return type.read(Setting.of(text));
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException("'" + text + "' does not fit. Give " + description + ".");
            }
        };
    }

    /** Returns a flag's value as a setting, so that a fault in it is reported at the flag. */
    public static Optional<Setting> typed(String flag, @Nullable String value) {
        return Optional.ofNullable(value).map(text -> new Setting.Scalar(text, new Origin(flag + " " + text, 0)));
    }

    /** Reads the value of a flag that names a part, as a name or a YAML map. */
    public static Setting part(String flag, String text) {
        return YamlReader.read(text, line -> new Origin(flag + " " + text, 0));
    }

    public static void checkRange(String flag, double value, double min, double max) {
        if (value < min || value > max) {
            throw new InputException(flag + " " + Numbers.plain(value) + " does not fit. Give a number from "
                    + Numbers.plain(min) + " to " + Numbers.plain(max) + ".");
        }
    }

    /** Reads the value of {@code --frame}. */
    public static ImageSize frame(String text) {
        Matcher sides = Pattern.compile("\\s*([1-9]\\d{0,3})\\s*[xX×]\\s*([1-9]\\d{0,3})\\s*")
                .matcher(text);
        return Optional.of(sides)
                .filter(Matcher::matches)
                .map(match -> new ImageSize(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
                .filter(size -> Math.max(size.width(), size.height()) <= ImageSize.MAX_SIDE)
                .orElseThrow(() ->
                        new InputException("--frame '" + text + "' does not fit. Give a width and a height of up to "
                                + ImageSize.MAX_SIDE + ", such as 1920x1080."));
    }

    public static void checkThreads(int threads) {
        checkRange("--threads", threads, 1, MAX_THREADS);
    }

    /** Refuses an {@code --out} that would take the place of an input. */
    public static void checkNoInput(Path out, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(out) && Files.isSameFile(input, out)) {
                throw new InputException(
                        new Origin(out.toString(), 0),
                        "is an input of this command, and is left as it is. Give --out another file.");
            }
        }
    }

    public static InputException unwritable(Path out) {
        return new InputException(
                new Origin(out.toString(), 0),
                "cannot be written. Give --out a file in a folder that you may write to.");
    }
}
