package org.ramal.core.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.ramal.core.result.Drawing;

/** Collects the shapes of a drawing. */
final class Canvas {
    static final int INK = 0x222222;
    static final int WHITE = 0xFFFFFF;

    private final List<Drawing.Shape> shapes = new ArrayList<>();

    /** A little more than a text takes in any sans-serif face, since the renderer chooses the font. */
    static double width(String text, double size) {
        return text.length() * size * 0.56;
    }

    void line(int colour, double width, double... points) {
        shapes.add(new Drawing.Line(points, colour, width, false, Drawing.NO_COLOUR));
    }

    void polygon(int stroke, int fill, double... points) {
        shapes.add(new Drawing.Line(points, stroke, 0.7, false, fill));
    }

    void text(String text, double x, double baseline, double size, double anchor) {
        shapes.add(new Drawing.Label(text, x, baseline, size, INK, anchor, 0));
    }

    void add(Drawing.Shape shape) {
        shapes.add(shape);
    }

    List<Drawing.Shape> shapes() {
        return shapes;
    }

    /** A regular polygon with a corner at the top; many corners make a circle. */
    void regular(int stroke, int fill, double x, double y, double radius, int corners) {
        double[] points = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            points[2 * corner] = x + radius * Math.sin(2 * Math.PI * corner / corners);
            points[2 * corner + 1] = y - radius * Math.cos(2 * Math.PI * corner / corners);
        }
        polygon(stroke, fill, points);
    }
}
