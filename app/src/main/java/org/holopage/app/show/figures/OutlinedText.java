package org.holopage.app.show.figures;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * XChart paints each label by filling its outline, which nobody could edit in an SVG file. This knows the labels by
 * their outlines, so that a canvas can write them as text instead.
 */
final class OutlinedText {
    /** Axis titles may stand upright. */
    private static final List<AffineTransform> TURNS =
            List.of(new AffineTransform(), AffineTransform.getRotateInstance(-Math.PI / 2));

    private final Map<List<Integer>, Label> labels = new HashMap<>();
    private final Set<List<Object>> known = new HashSet<>();

    private record Label(String text, Font font, AffineTransform turn) {}

    /** Notes a label that may be painted, and returns it. */
    String add(String text, Font font) {
        if (!text.isEmpty() && known.add(List.of(text, font))) {
            for (boolean fractional : List.of(false, true)) {
                TextLayout layout = new TextLayout(text, font, new FontRenderContext(null, true, fractional));
                TURNS.forEach(turn -> labels.put(corners(layout.getOutline(turn)), new Label(text, font, turn)));
            }
        }
        return text;
    }

    /** Writes the label that a shape is the outline of, and tells whether there is one. */
    boolean write(Shape shape, Graphics2D canvas) {
        Label label = shape instanceof Path2D ? labels.get(corners(shape)) : null;
        if (label != null) {
            AffineTransform before = canvas.getTransform();
            canvas.transform(label.turn);
            canvas.setFont(label.font);
            canvas.drawString(label.text, 0, 0);
            canvas.setTransform(before);
        }
        return label != null;
    }

    /** Returns where each piece of an outline starts, in tenths of a pixel. */
    private static List<Integer> corners(Shape shape) {
        List<Integer> corners = new ArrayList<>();
        float[] points = new float[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(points) != PathIterator.SEG_CLOSE) {
                corners.addAll(List.of(Math.round(10 * points[0]), Math.round(10 * points[1])));
            }
        }
        return corners;
    }
}
