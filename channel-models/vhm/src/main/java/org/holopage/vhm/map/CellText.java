package org.holopage.vhm.map;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the cells of a text map look like. */
final class CellText {
    /** What stands for a missing number, and so is no title or label. */
    private static final Pattern MISSING = Pattern.compile("(?i)[+-]?(nan|inf(inity)?|n/?a|null|none|#.*|-+)");

    private static final Pattern WHOLE = Pattern.compile("-?\\d++");

    private CellText() {}

    static boolean isNumber(String cell) {
        return Dialect.number(cell).isPresent();
    }

    /** Tells whether a cell is a number, or stands for a missing one. */
    static boolean isValue(String cell) {
        return isNumber(cell) || MISSING.matcher(cell).matches();
    }

    static boolean areWhole(List<String> cells) {
        return cells.stream().allMatch(cell -> WHOLE.matcher(cell).matches());
    }

    static boolean areDistinct(List<String> cells) {
        return cells.stream().distinct().count() == cells.size();
    }

    /** Tells whether names differ only in their digits, as V1, V2 and V3 do. */
    static boolean areSeries(List<String> names) {
        return names.size() > 1
                && areDistinct(names)
                && names.stream()
                                .map(name -> name.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
    }

    /** Tells whether cells are 0, 1, 2... or 1, 2, 3... */
    static boolean count(List<String> cells) {
        int start = cells.get(0).equals("1") ? 1 : 0;
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
    }

    /** Tells whether cells rise evenly. Any two do, so two must also count from 0 or 1. */
    static boolean riseEvenly(List<String> cells) {
        return (cells.size() > 2 || (cells.size() == 2 && count(cells))) && haveEvenSteps(numbers(cells), 1);
    }

    /** Tells whether cells rise or fall evenly, as the places of rows do, whose axis may point up. */
    static boolean areEvenlySpaced(List<String> cells) {
        return riseEvenly(cells) || (cells.size() > 2 && haveEvenSteps(numbers(cells), -1));
    }

    private static boolean haveEvenSteps(double[] places, int sign) {
        double step = places[1] - places[0];
        return IntStream.range(1, places.length)
                .allMatch(i -> Math.abs(places[i] - places[i - 1] - step) < 0.01 * sign * step);
    }

    private static double[] numbers(List<String> cells) {
        return cells.stream()
                .mapToDouble(cell -> Dialect.number(cell).orElse(Double.NaN))
                .toArray();
    }
}
