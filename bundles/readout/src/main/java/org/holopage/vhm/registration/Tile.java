package org.holopage.vhm.registration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.holopage.vhm.readout.Pilots;
import org.holopage.vhm.registration.Capture.Box;

/** The known pixels in a square of the page, to be found in a capture by their correlation with it. Immutable. */
final class Tile {
    /** In page pixels. The correlation's peak is about one wide. */
    private static final double COARSE_STEP = 0.6;

    private static final double FINE_STEP = 0.4;

    private final Point centre;

    /** For each known pixel: the terms of a warp, and +1 if lit or −1 if dark, less their mean. */
    private final double[][] pixelTerms;

    private final float[] signs;
    private final double[] meanTerms = new double[Warp.TERMS];

    /**
     * Where a tile is in a capture.
     *
     * @param place of the mean of its known pixels
     * @param score the correlation in standard deviations of that of noise; negative if lit pixels are the darker
     */
    record Match(Point place, double score) {
        /** Returns the standard deviation of its place, in page pixels. */
        double deviation() {
            return 0.7 / Math.abs(score);
        }
    }

    Tile(Pilots known, Box square) {
        centre = new Point(square.left() + square.right(), square.top() + square.bottom()).times(0.5);
        int[] members = IntStream.range(square.top(), square.bottom())
                .flatMap(y -> IntStream.range(
                        known.countBefore(y * known.width() + square.left()),
                        known.countBefore(y * known.width() + square.right())))
                .toArray();
        double litShare = Arrays.stream(members).filter(known::isLit).count() / (double) members.length;
        Warp page = Warp.none(known.width(), known.height());
        pixelTerms = new double[members.length][];
        signs = new float[members.length];
        for (int i = 0; i < members.length; i++) {
            int pixel = known.pixel(members[i]);
            int y = pixel / known.width();
            pixelTerms[i] = page.terms(pixel % known.width() + 0.5, y + 0.5);
            signs[i] = (float) (2 * ((known.isLit(members[i]) ? 1 : 0) - litShare));
            for (int term = 0; term < Warp.TERMS; term++) {
                meanTerms[term] += pixelTerms[i][term] / members.length;
            }
        }
    }

    Point centre() {
        return centre;
    }

    /** Returns the mean of a warp's terms over the known pixels. */
    double[] terms() {
        return meanTerms;
    }

    /** Tells whether it has enough of both lit and dark pixels to be found. */
    boolean hasDetail() {
        return energy() >= 32;
    }

    private double energy() {
        return IntStream.range(0, signs.length)
                .mapToDouble(i -> signs[i] * signs[i])
                .sum();
    }

    /** Returns the strongest match up to so many page pixels from where a warp puts the tile. */
    Match find(Crop crop, Warp warp, double reach) {
        Correlation correlation = new Correlation(crop, warp);
        int steps = (int) Math.round(reach / COARSE_STEP);
        Point best = new Point(0, 0);
        double peak = 0;
        for (int y = -steps; y <= steps; y++) {
            for (int x = -steps; x <= steps; x++) {
                double score = correlation.at(x * COARSE_STEP, y * COARSE_STEP);
                if (Math.abs(score) > Math.abs(peak)) {
                    peak = score;
                    best = new Point(x, y).times(COARSE_STEP);
                }
            }
        }
        for (int round = 0; round < 2; round++) {
            best = best.plus(new Point(
                    vertex(
                            correlation.at(best.x() - FINE_STEP, best.y()) / peak,
                            correlation.at(best.x() + FINE_STEP, best.y()) / peak),
                    vertex(
                            correlation.at(best.x(), best.y() - FINE_STEP) / peak,
                            correlation.at(best.x(), best.y() + FINE_STEP) / peak)));
            peak = correlation.at(best.x(), best.y());
        }
        return new Match(warp.at(meanTerms).plus(inCapture(warp, best.x(), best.y())), peak);
    }

    /** Returns the top of a parabola through a value of 1 and its two neighbours, but no further than these. */
    private static double vertex(double before, double after) {
        double curvature = 2 - before - after;
        return curvature > 0 ? FINE_STEP * Math.max(-1, Math.min(1, (after - before) / curvature / 2)) : 0;
    }

    private static Point inCapture(Warp warp, double x, double y) {
        return warp.alongRow().times(x).plus(warp.alongColumn().times(y));
    }

    private final class Correlation {
        private final Crop crop;
        private final Warp warp;
        private final float[] columns = new float[signs.length];
        private final float[] rows = new float[signs.length];
        private final double ofNoise;

        Correlation(Crop crop, Warp warp) {
            this.crop = crop;
            this.warp = warp;
            double[] levels = new double[signs.length];
            for (int i = 0; i < signs.length; i++) {
                Point place = warp.at(pixelTerms[i]);
                columns[i] = (float) crop.column(place.x());
                rows[i] = (float) crop.row(place.y());
                levels[i] = crop.at(columns[i], rows[i]);
            }
            ofNoise = Math.sqrt(energy() * (StatUtils.variance(levels) + 1e-6));
        }

        /** Returns the score at a shift in page pixels. */
        double at(double x, double y) {
            Point step = crop.step(inCapture(warp, x, y));
            float right = (float) step.x();
            float down = (float) step.y();
            float sum = 0;
            for (int i = 0; i < signs.length; i++) {
                sum += signs[i] * crop.at(columns[i] + right, rows[i] + down);
            }
            return sum / ofNoise;
        }
    }
}
