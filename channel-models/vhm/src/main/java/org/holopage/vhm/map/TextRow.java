package org.holopage.vhm.map;

import java.util.List;

/**
 * A line of a text map.
 *
 * @param line counted from 1
 * @param text as it stands in the file, as its quotes and its alignment tell labels from values
 */
record TextRow(int line, String text, List<String> cells) {

    int width() {
        return cells.size();
    }

    String first() {
        return cells.get(0);
    }

    List<String> rest() {
        return cells.subList(1, cells.size());
    }

    TextRow withoutFirst() {
        return new TextRow(line, "", rest());
    }

    /** Tells whether only the first cell is in quotes, with no decimal comma to need them. R writes labels so. */
    boolean quotesOnlyFirst() {
        return text.stripLeading().startsWith("\"")
                && text.lastIndexOf('"') == text.indexOf('"', text.indexOf('"') + 1)
                && !first().contains(",");
    }

    /** Tells whether this line is printed over all of a row but its first cell, as R and pandas print a header. */
    boolean isAlignedOver(TextRow row) {
        int firstEnd = row.text.indexOf(row.first()) + row.first().length();
        return text.startsWith(" ".repeat(Math.max(0, firstEnd) + 1)) && endsWith(row);
    }

    /** Tells whether two lines end in the same column. */
    boolean endsWith(TextRow other) {
        return text.stripTrailing().length() == other.text.stripTrailing().length();
    }
}
