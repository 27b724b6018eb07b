package org.holopage.app.show.figures;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.function.Consumer;

/**
 * A figure that is laid out for print, and can be painted on any canvas.
 *
 * @param outlined the words that the painter fills as shapes
 */
record Drawing(int width, int height, Consumer<Graphics2D> painter, OutlinedText outlined) {
    static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    }

    /** Cuts from the middle, because the names of a scheme's variants differ at their ends. */
    static String shortened(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        int head = length / 3;
        return text.substring(0, text.offsetByCodePoints(0, head)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), head + 1 - length));
    }
}
