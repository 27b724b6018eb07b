package org.holopage.vhm.registration;

/** A place, or the step from one place to another, in pixels. */
public record Point(double x, double y) {
    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(factor * x, factor * y);
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }
}
