package org.holopage.app.show.figures;

import java.util.Comparator;
import java.util.List;
import org.holopage.app.messages.Numbers;

/**
 * One line of a plot. Those of one name share an entry of the legend, and hide together.
 *
 * @param shape of its marks
 */
public record Trace(String name, String colour, List<MarkerShape.Corner> shape, Style style, List<Dot> dots) {
    /** The colours of Okabe and Ito, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final String GREY = "#6b737c";

    public Trace {
        dots = dots.stream().sorted(Comparator.comparingDouble(Dot::x)).toList();
    }

    boolean isVertical() {
        return style == Style.THRESHOLD || style == Style.LIMIT;
    }

    /** How it is drawn, which tells how it is known. */
    public enum Style {
        /** A solid line through filled marks. */
        MEASURED,
        /** Arrowheads alone, where no error was seen. */
        BOUND,
        /** A dotted line through open marks. */
        ESTIMATED,
        /** A dashed line. */
        EXTRAPOLATED,
        /** A thin solid line. */
        ANALYTIC,
        /** A line of dots and dashes through open marks. */
        COMPARED,
        /** A thin dotted line. */
        HORIZONTAL,
        /** A dashed vertical line at its one dot. */
        THRESHOLD,
        /** A solid vertical line at its one dot. */
        LIMIT
    }

    /** A point with its interval, and the words shown when the pointer is on it. */
    public record Dot(double x, double y, double low, double high, String tip) {
        public static Dot at(double x, double y, String tip) {
            return new Dot(x, y, y, y, tip);
        }

        /** Returns an error rate above 0. An interval that reaches 0 has no lower bar, as the axis is logarithmic. */
        public static Dot rate(String name, double x, double value, double low, double high, String remark) {
            String interval = low < high ? " (" + Numbers.rate(low) + " to " + Numbers.rate(high) + ")" : "";
            String tip = name + " at " + (float) x + ": " + Numbers.rate(value) + interval + "; " + remark;
            return new Dot(x, value, low > 0 ? low : value, high, tip);
        }
    }

    /** Returns a trace with the colour and the shape of the index-th curve. */
    public static Trace of(String name, int index, Style style, List<Dot> dots) {
        return new Trace(name, COLOURS.get(index % COLOURS.size()), MarkerShape.shape(index), style, dots);
    }

    /** Returns a trace that belongs to no scheme. */
    public static Trace grey(String name, Style style, List<Dot> dots) {
        return new Trace(name, GREY, MarkerShape.shape(0), style, dots);
    }
}
