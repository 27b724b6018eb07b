package org.holopage.vhm.registration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Takes a place on the page to its place in the capture. Each coordinate is a polynomial of degree 5 in u and v, which
 * run from −1 to 1 over the page. That holds perspective, and radial distortion about any centre. Immutable.
 */
public final class Warp {
    static final int DEGREE = 5;

    /** They rise in degree, and within a degree in the power of v: 1, u, v, u², uv, v² and so on. */
    static final int TERMS = (DEGREE + 1) * (DEGREE + 2) / 2;

    private final int width;
    private final int height;
    private final double[] xs;
    private final double[] ys;

    private Warp(int width, int height, double[] xs, double[] ys) {
        this.width = width;
        this.height = height;
        this.xs = xs;
        this.ys = ys;
    }

    /** Returns the warp of a pixel-matched page. */
    public static Warp none(int width, int height) {
        return between(
                width,
                height,
                List.of(new Point(0, 0), new Point(width, 0), new Point(width, height), new Point(0, height)),
                1);
    }

    /**
     * Returns the bilinear warp that takes the page's corners, clockwise from its top left, to four points.
     *
     * @param stretch enlarges it about its centre
     */
    static Warp between(int width, int height, List<Point> corners, double stretch) {
        double[] xs = new double[TERMS];
        double[] ys = new double[TERMS];
        for (int i = 0; i < 4; i++) {
            int u = i == 1 || i == 2 ? 1 : -1;
            int v = i >= 2 ? 1 : -1;
            double[] shares = {1, stretch * u, stretch * v, 0, u * v};
            for (int term = 0; term < shares.length; term++) {
                xs[term] += shares[term] * corners.get(i).x() / 4;
                ys[term] += shares[term] * corners.get(i).y() / 4;
            }
        }
        return new Warp(width, height, xs, ys);
    }

    static int degreeOf(int term) {
        return (int) ((Math.sqrt(8 * term + 1) - 1) / 2);
    }

    /** Returns the value of each term at a place on the page. */
    double[] terms(double x, double y) {
        double u = 2 * x / width - 1;
        double v = 2 * y / height - 1;
        double[] terms = new double[TERMS];
        terms[0] = 1;
        for (int degree = 1, first = 1; degree <= DEGREE; first += ++degree) {
            for (int i = 0; i < degree; i++) {
                terms[first + i] = u * terms[first - degree + i];
            }
            terms[first + degree] = v * terms[first - 1];
        }
        return terms;
    }

    Point at(double[] terms) {
        double x = 0;
        double y = 0;
        for (int term = 0; term < TERMS; term++) {
            x += xs[term] * terms[term];
            y += ys[term] * terms[term];
        }
        return new Point(x, y);
    }

    public Point at(double x, double y) {
        return at(terms(x, y));
    }

    /** Returns points all around the page's edge, in order from its top left corner and along its top. */
    public List<Point> outline() {
        int steps = 16;
        return IntStream.range(0, 4 * steps)
                .mapToObj(i -> {
                    double share = (double) (i % steps) / steps;
                    return switch (i / steps) {
                        case 0 -> at(share * width, 0);
                        case 1 -> at(width, share * height);
                        case 2 -> at((1 - share) * width, height);
                        default -> at(0, (1 - share) * height);
                    };
                })
                .toList();
    }

    /** Fills in where the centres of a row's pixels lie. */
    void row(int y, double[] rowX, double[] rowY) {
        evaluate(xs, y, rowX);
        evaluate(ys, y, rowY);
    }

    private void evaluate(double[] coefficients, int y, double[] row) {
        double[] terms = terms(width, y + 0.5);
        double[] byPower = new double[DEGREE + 1];
        for (int degree = 0, term = 0; degree <= DEGREE; degree++) {
            for (int power = degree; power >= 0; power--, term++) {
                byPower[power] += coefficients[term] * terms[term];
            }
        }
        double step = 2.0 / width;
        for (int x = 0; x < width; x++) {
            double u = (x + 0.5) * step - 1;
            row[x] = byPower[0]
                    + u * (byPower[1] + u * (byPower[2] + u * (byPower[3] + u * (byPower[4] + u * byPower[5]))));
        }
    }

    Warp plus(double[] moreX, double[] moreY) {
        return new Warp(width, height, MathArrays.ebeAdd(xs, moreX), MathArrays.ebeAdd(ys, moreY));
    }

    /** Returns the step in the capture from one page pixel to the next in its row, at the page's centre. */
    Point alongRow() {
        return new Point(xs[1], ys[1]).times(2.0 / width);
    }

    Point alongColumn() {
        return new Point(xs[2], ys[2]).times(2.0 / height);
    }

    /** Returns the capture's pixels for a page pixel at the centre: the geometric mean of both directions. */
    public double scale() {
        return Math.sqrt(Math.abs(area()));
    }

    private double area() {
        return alongRow().x() * alongColumn().y()
                - alongRow().y() * alongColumn().x();
    }

    public boolean isMirrored() {
        return area() < 0;
    }

    /** Returns how far the page is turned anticlockwise after any mirroring of left and right, from −45° to 315°. */
    public double degrees() {
        Point right = alongRow().times((isMirrored() ? -1 : 1) / alongRow().length());
        Point down = alongColumn().times(1 / alongColumn().length());
        double degrees = Math.toDegrees(StrictMath.atan2(down.x() - right.y(), right.x() + down.y()));
        return degrees < -45 ? degrees + 360 : degrees;
    }

    /** Returns how far a place lies from where the centre's scale and turn alone would put it, in page pixels. */
    public Point residual(double x, double y) {
        double[] terms = terms(x, y);
        Arrays.fill(terms, 0, 3, 0);
        Point off = at(terms);
        return new Point(
                        off.x() * alongColumn().y() - off.y() * alongColumn().x(),
                        off.y() * alongRow().x() - off.x() * alongRow().y())
                .times(1 / area());
    }
}
