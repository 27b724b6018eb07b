package org.holopage.api.channel;

import java.util.List;

/**
 * The fields that a pixel can send. The host adds the noise and works out the LLRs.
 *
 * @param points by their label, whose most significant bit is the pixel's first. Their number is a power of 2
 */
public record Constellation(List<Field> points) {
    public static final int MAX_POINTS = 256;

    /** A complex amplitude. That of a lit on-off pixel is √2. */
    public record Field(double inPhase, double quadrature) {
        public double power() {
            return inPhase * inPhase + quadrature * quadrature;
        }
    }

    public Constellation {
        points = List.copyOf(points);
        if (points.size() < 2 || points.size() > MAX_POINTS || Integer.bitCount(points.size()) != 1) {
            throw new IllegalArgumentException(
                    "a constellation has 2, 4, 8 and so on to " + MAX_POINTS + " points, not " + points.size());
        }
        if (!points.stream().allMatch(point -> Double.isFinite(point.power()))) {
            throw new IllegalArgumentException("a constellation's points must be finite: " + points);
        }
    }

    /** Returns the bits of a label. */
    public int bits() {
        return Integer.numberOfTrailingZeros(points.size());
    }

    public double meanPower() {
        return points.stream().mapToDouble(Field::power).average().orElseThrow();
    }

    public double peakPower() {
        return points.stream().mapToDouble(Field::power).max().orElseThrow();
    }

    /** Returns it scaled to the mean power of on-off pixels, 1. */
    public Constellation atMeanPower() {
        return times(Math.sqrt(1 / meanPower()));
    }

    /** Returns it scaled to the peak power of on-off pixels, 2. */
    public Constellation atPeakPower() {
        return times(Math.sqrt(2 / peakPower()));
    }

    private Constellation times(double factor) {
        return new Constellation(points.stream()
                .map(point -> new Field(factor * point.inPhase, factor * point.quadrature))
                .toList());
    }
}
