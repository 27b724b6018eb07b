package org.holopage.api.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Named totals of batches. They are added exactly, so their order and grouping do not matter. */
public record Sums(SortedMap<String, BigDecimal> totals) {
    public static final Sums NONE = new Sums(new TreeMap<>());

    /** Every round counts its frames under this name. */
    public static final String FRAMES = "frames";

    /** Every round counts the frames that it decoded wrong under this name. */
    public static final String FAILURES = "failures";

    private static final MathContext DIGITS = new MathContext(9);

    /** Room for the square of any rate that matters. */
    private static final int DECIMALS = 80;

    public Sums {
        totals = Collections.unmodifiableSortedMap(new TreeMap<>(totals));
    }

    /** Rounds the totals of one batch. */
    public static Sums of(Map<String, Double> values) {
        SortedMap<String, BigDecimal> totals = new TreeMap<>();
        values.forEach((name, value) -> totals.put(
                name,
                new BigDecimal(value, DIGITS)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()));
        totals.values().removeIf(total -> total.signum() == 0);
        return new Sums(totals);
    }

    public Sums plus(Sums other) {
        if (other.totals.isEmpty()) {
            return this;
        }
        SortedMap<String, BigDecimal> sum = new TreeMap<>(totals);
        other.totals.forEach((name, value) -> sum.merge(name, value, BigDecimal::add));
        return new Sums(sum);
    }

    /** Returns a total, which is 0 if nothing was added to it. */
    public double get(String name) {
        return totals.getOrDefault(name, BigDecimal.ZERO).stripTrailingZeros().doubleValue();
    }
}
