package org.holopage.vhm.registration;

/** A camera's grey levels, row by row. */
@SuppressWarnings("ArrayRecordComponent")
public record Capture(int width, int height, float[] levels) {
    float at(int x, int y) {
        return levels[y * width + x];
    }

    boolean holds(Point point) {
        return point.x() >= 0 && point.x() <= width && point.y() >= 0 && point.y() <= height;
    }

    /** An upright rectangle of a capture's pixels. The right column and the bottom row lie just outside it. */
    record Box(int left, int top, int right, int bottom) {
        int width() {
            return right - left;
        }

        int height() {
            return bottom - top;
        }

        Box transposed() {
            return new Box(top, left, bottom, right);
        }
    }
}
