package org.ramal.report.general.place;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.result.Drawing;

/** A box on a drawing that shows a part of the ground, with north up. */
final class MapFrame {
    static final int INK = 0x222222;
    static final int GREY = 0x777777;
    static final int WHITE = 0xFFFFFF;
    static final int MARK = 0xC62828;
    private static final int GRID = 0xD5DAE0;
    private static final double MARGIN = 26;

    private final List<Drawing.Shape> shapes;
    private final Rectangle2D box;
    private final Rectangle2D ground;
    private final double across;
    private final double up;

    /** @param narrowing the length of a unit eastward, as a share of one northward */
    MapFrame(List<Drawing.Shape> shapes, Rectangle2D box, Rectangle2D ground, double narrowing) {
        this.shapes = shapes;
        this.box = box;
        this.ground = ground;
        up = Math.min(
                (box.getWidth() - 2 * MARGIN) / (ground.getWidth() * narrowing),
                (box.getHeight() - 2 * MARGIN) / ground.getHeight());
        across = up * narrowing;
    }

    double pageX(double east) {
        return box.getCenterX() + (east - ground.getCenterX()) * across;
    }

    double pageY(double north) {
        return box.getCenterY() - (north - ground.getCenterY()) * up;
    }

    /** Through points of the ground. */
    void trace(double[] points, int stroke, double width, int fill) {
        double[] page = new double[points.length];
        Arrays.setAll(page, at -> at % 2 == 0 ? pageX(points[at]) : pageY(points[at]));
        shapes.add(new Drawing.Line(page, stroke, width, false, fill));
    }

    private void line(int colour, double width, int fill, double... points) {
        shapes.add(new Drawing.Line(points, colour, width, false, fill));
    }

    void text(String words, double x, double baseline, double size, double anchor) {
        shapes.add(new Drawing.Label(words, x, baseline, size, INK, anchor, 0));
    }

    void dot(double east, double north, double radius) {
        double[] points = new double[32];
        Arrays.setAll(
                points,
                at -> at % 2 == 0
                        ? pageX(east) + radius * Math.cos(at * Math.PI / 16)
                        : pageY(north) + radius * Math.sin((at - 1) * Math.PI / 16));
        line(WHITE, 0.7, MARK, points);
    }

    /** Lines at round coordinates, whose values stand below the box and to its left, and the box itself. */
    void grid(DoubleFunction<String> eastings, DoubleFunction<String> northings) {
        double step = Scales.roundStep(Math.min(box.getWidth(), box.getHeight()) / 6 / up);
        double halfWidth = (box.getWidth() / 2 - 16) / across;
        double halfHeight = (box.getHeight() / 2 - 16) / up;
        for (double at = Math.ceil((ground.getCenterX() - halfWidth) / step);
                at * step < ground.getCenterX() + halfWidth;
                at++) {
            double x = pageX(at * step);
            line(GRID, 0.4, Drawing.NO_COLOUR, x, box.getMinY(), x, box.getMaxY());
            shapes.add(new Drawing.Label(eastings.apply(at * step), x, box.getMaxY() + 8, 6.5, GREY, 0.5, 0));
        }
        for (double at = Math.ceil((ground.getCenterY() - halfHeight) / step);
                at * step < ground.getCenterY() + halfHeight;
                at++) {
            double y = pageY(at * step);
            line(GRID, 0.4, Drawing.NO_COLOUR, box.getMinX(), y, box.getMaxX(), y);
            shapes.add(new Drawing.Label(northings.apply(at * step), box.getMinX() - 3, y, 6.5, GREY, 0.5, 90));
        }
        line(
                GREY,
                0.6,
                Drawing.NO_COLOUR,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                box.getMinX(),
                box.getMaxY(),
                box.getMinX(),
                box.getMinY());
    }

    void northArrow() {
        double x = box.getMaxX() - 12;
        double y = box.getMinY() + 14;
        line(INK, 0.5, INK, x, y, x - 4, y + 18, x, y + 14);
        line(INK, 0.5, WHITE, x, y, x + 4, y + 18, x, y + 14);
        text("N", x, y - 3, 8, 0.5);
    }

    /** @param lengthOfUnit how long a unit of the ground is northward, in the unit that is printed */
    void scaleBar(double lengthOfUnit, DoubleFunction<String> words) {
        double length = Scales.roundStep(40 / up * lengthOfUnit);
        double left = box.getMinX() + 8;
        double right = left + length / lengthOfUnit * up;
        double y = box.getMaxY() - 6;
        line(INK, 0.8, Drawing.NO_COLOUR, left, y - 3, left, y, right, y, right, y - 3);
        text(words.apply(length), (left + right) / 2, y - 3, 6.5, 0.5);
    }
}
