package org.holopage.api.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The usual types of parameter. Numbers may be written as {@code 1e6}, {@code 1_000} or {@code 0x10}, in any locale.
 */
public final class ValueTypes {
    private ValueTypes() {}

    public static ValueType<Integer> integer(int min, int max) {
        return scalar(
                "a whole number from " + min + " to " + max,
                text -> whole(text, min, max).map(Long::intValue));
    }

    public static ValueType<Long> count(long min, long max) {
        return scalar("a whole number from " + min + " to " + max, text -> whole(text, min, max));
    }

    public static ValueType<Double> number(double min, double max) {
        return scalar(
                "a number from " + show(min) + " to " + show(max),
                text -> decimal(text).map(BigDecimal::doubleValue).filter(value -> value >= min && value <= max));
    }

    public static ValueType<Boolean> flag() {
        return scalar("true or false", text -> switch (Names.key(text)) {
            case "true" -> Optional.of(true);
            case "false" -> Optional.of(false);
            default -> Optional.empty();
        });
    }

    public static ValueType<String> text() {
        return scalar("text", Optional::of);
    }

    /** One of some words, in any letter case. The value is the word as it is spelt here. */
    public static ValueType<String> choice(String... words) {
        List<String> known = List.of(words);
        return scalar("one of " + String.join(", ", known), text -> Names.find(text, known));
    }

    /** A file. As a parameter of a part it is relative to the study, and its content identifies the counts. */
    public static ValueType<Path> path() {
        return scalar("a file's path", text -> {
            try {
                return text.isBlank() ? Optional.empty() : Optional.of(Path.of(text));
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        });
    }

    /** A list with at least one item. A lone item stands for a list of one. */
    public static <V> ValueType<List<V>> listOf(ValueType<V> item) {
        return new ValueType<>() {
            @Override
            public String description() {
                return "a list, each item " + item.description();
            }

            @Override
            public List<V> read(Setting setting) {
                List<Setting> items = setting instanceof Setting.Sequence list ? list.items() : List.of(setting);
                if (items.isEmpty()) {
                    throw refusal(setting);
                }
                return items.stream().map(item::read).toList();
            }
        };
    }

    /** A type whose settings are one word or number, which {@code parser} reads or leaves empty. */
    public static <V> ValueType<V> scalar(String description, Function<String, Optional<V>> parser) {
        return new ValueType<>() {
            @Override
            public String description() {
                return description;
            }

            @Override
            public V read(Setting setting) {
                Optional<V> value =
                        setting instanceof Setting.Scalar word ? parser.apply(word.text()) : Optional.empty();
                return value.orElseThrow(() -> refusal(setting));
            }
        };
    }

    private static Optional<Long> whole(String text, long min, long max) {
        return decimal(text)
                .filter(value -> value.compareTo(BigDecimal.valueOf(min)) >= 0)
                .filter(value -> value.compareTo(BigDecimal.valueOf(max)) <= 0)
                .filter(value -> value.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::longValue);
    }

    private static Optional<BigDecimal> decimal(String text) {
        // Text pasted from a paper has the typographic minus sign.
        String digits = text.strip().replace("_", "").replace('−', '-');
        try {
            return digits.length() > 100 ? Optional.empty() : Optional.of(parse(digits));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** YAML also has hexadecimal and octal whole numbers. */
    private static BigDecimal parse(String digits) {
        return digits.matches("0x\\p{XDigit}+|0o[0-7]+")
                ? new BigDecimal(new BigInteger(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 8))
                : new BigDecimal(digits);
    }

    private static String show(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 6 ? decimal.toString().toLowerCase(Locale.ROOT) : decimal.toPlainString();
    }
}
