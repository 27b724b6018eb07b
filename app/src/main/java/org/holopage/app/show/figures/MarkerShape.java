package org.holopage.app.show.figures;

import java.util.List;
import java.util.stream.IntStream;

/** The shapes that tell curves apart in grey print. Each is a path, in pixels from its point, with y downwards. */
final class MarkerShape {
    /** Stands for an upper bound, so no curve has it. */
    static final List<Corner> ARROWHEAD = List.of(new Corner(-5, 0), new Corner(5, 0), new Corner(0, 9));

    /** Their number has no factor in common with that of the colours, so that 56 curves differ. */
    private static final List<List<Corner>> SHAPES = List.of(
            polygon(24, 0, 4),
            polygon(4, 45, 5),
            polygon(4, 0, 5),
            polygon(3, 0, 5.5),
            polygon(10, 0, 6.5, 2.8),
            polygon(3, 90, 5.5),
            polygon(8, 45, 6.5, 2.2),
            polygon(3, 270, 5.5));

    record Corner(double x, double y) {}

    private MarkerShape() {}

    static List<Corner> shape(int curve) {
        return SHAPES.get(curve % SHAPES.size());
    }

    /** Takes the radii in turn, clockwise from the first corner's angle to the top. */
    private static List<Corner> polygon(int corners, double degrees, double... radii) {
        return IntStream.range(0, corners)
                .mapToObj(i -> {
                    double angle = Math.toRadians(degrees + 360.0 * i / corners);
                    double radius = radii[i % radii.length];
                    return new Corner(
                            Math.rint(10 * radius * Math.sin(angle)) / 10,
                            Math.rint(-10 * radius * Math.cos(angle)) / 10);
                })
                .toList();
    }
}
