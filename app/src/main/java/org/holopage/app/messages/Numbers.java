package org.holopage.app.messages;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes numbers for people, the same under any locale. */
public final class Numbers {
    private Numbers() {}

    /** Returns the shortest decimal that reads back as the value: 0.3, 1000 or 0.0001. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Returns an error rate to three digits, such as 1.25e-03. */
    public static String rate(double value) {
        return String.format(Locale.ROOT, "%.2e", value);
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String percent(double share) {
        return fixed(100 * share, 1) + "%";
    }
}
