package org.holopage.vhm.registration;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holopage.vhm.registration.Capture.Box;

/** The four sides of what may be a page, as the capture has them. */
record Outline(Side left, Side top, Side right, Side bottom) {
    static final Comparator<Outline> LIKELIEST_FIRST = Comparator.comparingLong(Outline::sidesSeen)
            .thenComparingDouble(Outline::width)
            .reversed();

    /** Returns the outlines that a page of a width over height may have in a box. */
    static Stream<Outline> around(Capture capture, Box box, LevelRange range, double aspect) {
        Side.Levels upright = (x, y) -> range.scale(capture.at(x, y));
        Side.Levels transposed = (y, x) -> range.scale(capture.at(x, y));
        Outline found = new Outline(
                Side.find(upright, capture.width(), box, true),
                Side.find(transposed, capture.height(), box.transposed(), true),
                Side.find(upright, capture.width(), box, false),
                Side.find(transposed, capture.height(), box.transposed(), false));
        Outline plain = new Outline(
                new Side(box.left(), 0, false),
                new Side(box.top(), 0, false),
                new Side(box.right(), 0, false),
                new Side(box.bottom(), 0, false));
        return Stream.concat(
                        Stream.of(found, plain),
                        DoubleStream.of(aspect, 1 / aspect).mapToObj(found::completed))
                .distinct();
    }

    /** Puts a side that was not seen where a page of a width over height would have it, as if it were cut off. */
    private Outline completed(double aspect) {
        double width = aspect * height();
        double height = width() / aspect;
        if (top.seen() && bottom.seen() && left.seen() != right.seen()) {
            return left.seen()
                    ? new Outline(left, top, left.opposite(width), bottom)
                    : new Outline(right.opposite(-width), top, right, bottom);
        }
        if (left.seen() && right.seen() && top.seen() != bottom.seen()) {
            return top.seen()
                    ? new Outline(left, top, right, top.opposite(height))
                    : new Outline(left, bottom.opposite(-height), right, bottom);
        }
        return this;
    }

    private long sidesSeen() {
        return Stream.of(left, top, right, bottom).filter(Side::seen).count();
    }

    /** Returns the corners clockwise, from the top left. */
    List<Point> corners() {
        return List.of(left.meets(top), right.meets(top), right.meets(bottom), left.meets(bottom));
    }

    double width() {
        List<Point> corners = corners();
        return (corners.get(1).minus(corners.get(0)).length()
                        + corners.get(2).minus(corners.get(3)).length())
                / 2;
    }

    double height() {
        List<Point> corners = corners();
        return (corners.get(3).minus(corners.get(0)).length()
                        + corners.get(2).minus(corners.get(1)).length())
                / 2;
    }

    /** Returns the box around it, with a margin that is a share of its size and some pixels more. */
    Box box(double share, int pixels) {
        double margin = share * Math.max(width(), height()) + pixels;
        DoubleSummaryStatistics xs = corners().stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = corners().stream().mapToDouble(Point::y).summaryStatistics();
        return new Box((int) (xs.getMin() - margin), (int) (ys.getMin() - margin), (int) (xs.getMax() + margin), (int)
                (ys.getMax() + margin));
    }
}
