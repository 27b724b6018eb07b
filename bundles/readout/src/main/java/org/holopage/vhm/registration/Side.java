package org.holopage.vhm.registration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.holopage.vhm.registration.Capture.Box;

/**
 * One side of a page in a capture, as a straight line.
 *
 * @param offset its distance from the capture's left or top edge, where it meets the other of the two
 * @param seen false if no step to a border was found there, so that the line is only the side of a box
 */
record Side(double offset, double slope, boolean seen) {
    private static final int STRIPS = 12;
    private static final int FEWEST_AGREEING = 5;

    /** A side that is turned by 5° and in perspective lies up to this share of the page's size inside its box. */
    private static final double DEEPEST = 0.14;

    private static final double STEEPEST = 0.13;

    /** Radial distortion bends a side from its line by up to this share of its length. */
    private static final double BEND = 0.005;

    /** On the scale of a {@link LevelRange}. It hides steps within a border that is all but blank. */
    private static final double LEAST_VARIANCE = 2e-4;

    /** The gain in log-likelihood for each pixel that makes a step, in nats. */
    private static final double LEAST_STEP = 0.02;

    /** The levels of a capture, or of its transpose. */
    interface Levels {
        float at(int across, int along);
    }

    /**
     * Looks for a box's left or right side in levels of a width.
     *
     * @param left whether the border lies to the left
     */
    static Side find(Levels levels, int width, Box box, boolean left) {
        int edge = left ? box.left() : box.right();
        int depth = (int) (DEEPEST * Math.max(box.width(), box.height())) + 16;
        int from = Math.max(0, edge - (left ? depth / 2 : depth));
        int to = Math.min(width, edge + (left ? depth : depth / 2));
        int strip = Math.min(32, box.height() / STRIPS);
        List<Point> steps = new ArrayList<>();
        for (int i = 0; i < STRIPS; i++) {
            int top = box.top() + (box.height() - strip) * (i + 1) / (STRIPS + 1);
            step(levels, new Box(from, top, to, top + strip), depth / 4, left)
                    .ifPresent(x -> steps.add(new Point(x, top + strip / 2.0)));
        }
        List<Point> agreeing = agreeing(steps, 1.5 + BEND * box.height());
        if (agreeing.size() < FEWEST_AGREEING) {
            return new Side(edge, 0, false);
        }
        SimpleRegression line = new SimpleRegression();
        agreeing.forEach(point -> line.addData(point.y(), point.x()));
        return new Side(line.getIntercept(), line.getSlope(), true);
    }

    /**
     * Returns the column at which the mean and variance of a strip change most, by the ratio of Gaussian likelihoods.
     */
    private static OptionalInt step(Levels levels, Box strip, int reach, boolean left) {
        double[] sums = new double[strip.width() + 1];
        double[] squares = new double[sums.length];
        for (int x = 0; x < strip.width(); x++) {
            sums[x + 1] = sums[x];
            squares[x + 1] = squares[x];
            for (int y = strip.top(); y < strip.bottom(); y++) {
                double level = levels.at(strip.left() + x, y);
                sums[x + 1] += level / strip.height();
                squares[x + 1] += level * level / strip.height();
            }
        }
        OptionalInt best = OptionalInt.empty();
        double most = LEAST_STEP * 2 * reach;
        for (int x = 1; x < strip.width(); x++) {
            int from = Math.max(0, x - reach);
            int to = Math.min(strip.width(), x + reach);
            double before = logVariance(sums, squares, from, x);
            double after = logVariance(sums, squares, x, to);
            double gain = (to - from) * logVariance(sums, squares, from, to) - (x - from) * before - (to - x) * after;
            // A border is never much busier than the page, but a bright spot's rim is.
            if (gain / 2 > most && (left ? before - after : after - before) < 0.5) {
                most = gain / 2;
                best = OptionalInt.of(strip.left() + x);
            }
        }
        return best;
    }

    private static double logVariance(double[] sums, double[] squares, int from, int to) {
        double mean = (sums[to] - sums[from]) / (to - from);
        return StrictMath.log((squares[to] - squares[from]) / (to - from) - mean * mean + LEAST_VARIANCE);
    }

    /** Returns the most points that lie near a line through two of them. */
    private static List<Point> agreeing(List<Point> points, double tolerance) {
        List<Point> most = List.of();
        for (int i = 0; i < points.size(); i++) {
            for (Point other : points.subList(0, i)) {
                Point step = points.get(i).minus(other);
                double slope = step.x() / step.y();
                List<Point> near = points.stream()
                        .filter(point -> Math.abs(point.x() - other.x() - slope * (point.y() - other.y())) <= tolerance)
                        .toList();
                most = Math.abs(slope) <= STEEPEST && near.size() > most.size() ? near : most;
            }
        }
        return most;
    }

    /** Returns where this left or right side meets a top or bottom one. */
    Point meets(Side level) {
        double x = (offset + slope * level.offset) / (1 - slope * level.slope);
        return new Point(x, level.offset + level.slope * x);
    }

    /** Returns the side opposite to this one, at a distance that is negative if it lies to the left or above. */
    Side opposite(double distance) {
        return new Side(offset + distance, slope, false);
    }
}
