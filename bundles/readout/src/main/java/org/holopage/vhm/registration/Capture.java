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
}
