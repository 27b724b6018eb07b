package org.holopage.vhm.registration;

import java.util.Arrays;
import org.holopage.vhm.registration.Capture.Box;

/** The part of a capture around a page, on a scale from 0 to 1, with hot pixels mended and fine pixels binned. */
final class Crop {
    /** Binning leaves at least so many pixels for a page pixel. */
    private static final double FINEST = 1.7;

    final int width;
    final int height;
    final float[] levels;
    private final Box box;
    private final int binX;
    private final int binY;

    /** Takes the capture's pixels for a page pixel, along its rows and its columns. */
    Crop(Capture capture, Box box, LevelRange range, Point scale) {
        this.box = box;
        binX = (int) Math.max(1, scale.x() / FINEST);
        binY = (int) Math.max(1, scale.y() / FINEST);
        width = box.width() / binX;
        height = box.height() / binY;
        levels = new float[width * height];
        float[] row = new float[width * binX];
        float share = 1f / (binX * binY);
        for (int y = 0; y < height * binY; y++) {
            read(capture, box.top() + y, range, row);
            for (int x = 0, at = y / binY * width; x < row.length; at++) {
                for (int end = x + binX; x < end; x++) {
                    levels[at] += share * row[x];
                }
            }
        }
    }

    /** Beyond the capture, the level is midway between dark and lit. */
    private void read(Capture capture, int y, LevelRange range, float[] row) {
        Arrays.fill(row, 0.5f);
        if (y < 0 || y >= capture.height()) {
            return;
        }
        for (int x = Math.max(0, -box.left()); x < Math.min(row.length, capture.width() - box.left()); x++) {
            row[x] = range.scale(capture.at(box.left() + x, y));
        }
        for (int x = 1; x < row.length - 1; x++) {
            if (row[x] == 0 || row[x] == 1) {
                row[x] = (row[x - 1] + row[x + 1]) / 2;
            }
        }
    }

    /** Returns a place in the capture as a column here, which is whole at the centre of a pixel. */
    double column(double x) {
        return (x - box.left()) / binX - 0.5;
    }

    double row(double y) {
        return (y - box.top()) / binY - 0.5;
    }

    /** Returns a step in the capture in columns and rows. */
    Point step(Point step) {
        return new Point(step.x() / binX, step.y() / binY);
    }

    /** Interpolates bilinearly. */
    float at(float column, float row) {
        if (!(column >= 0 && row >= 0 && column < width - 1 && row < height - 1)) {
            return 0.5f;
        }
        int x = (int) column;
        int y = (int) row;
        int at = y * width + x;
        float above = levels[at] + (column - x) * (levels[at + 1] - levels[at]);
        float below = levels[at + width] + (column - x) * (levels[at + width + 1] - levels[at + width]);
        return above + (row - y) * (below - above);
    }
}
