package org.ramal.model.internal.kind;

import java.util.List;

/**
 * The sign of an element, which the window, the reports and the CAD sheets all draw. Its outlines lie within a unit
 * square around the origin, with y upward and the water running along x.
 *
 * @param radius its half width on a CAD sheet, in millimetres; other media scale it
 */
public record Symbol(double radius, List<Outline> outlines) {
    /** What an outline is filled with. A medium without colours may leave any but ink empty. */
    public enum Fill {
        PAPER(0xFFFFFF),
        WATER(0x56B4E9),
        INK(0x1F4E79);

        private final int colour;

        Fill(int colour) {
            this.colour = colour;
        }

        /** As 0xRRGGBB. */
        public int colour() {
            return colour;
        }
    }

    /** A closed polygon of x, y pairs. */
    public record Outline(Fill fill, double... corners) {
        /**
         * The corners around a point.
         *
         * @param dx with dy, where the unit x lands, which gives both the size and the turn
         * @param up 1 where y grows upward, and -1 where it grows downward
         */
        public double[] at(double x, double y, double dx, double dy, int up) {
            double[] points = new double[corners.length];
            for (int at = 0; at < points.length; at += 2) {
                points[at] = x + corners[at] * dx - corners[at + 1] * dy;
                points[at + 1] = y + up * (corners[at] * dy + corners[at + 1] * dx);
            }
            return points;
        }
    }

    private static final int CIRCLE_CORNERS = 16;

    static Symbol of(double radius, Outline... outlines) {
        return new Symbol(radius, List.of(outlines));
    }

    static Outline polygon(Fill fill, double... corners) {
        return new Outline(fill, corners);
    }

    static Outline square(Fill fill) {
        return polygon(fill, -0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9);
    }

    static Outline circle(Fill fill, double radius) {
        double[] corners = new double[2 * CIRCLE_CORNERS];
        for (int corner = 0; corner < CIRCLE_CORNERS; corner++) {
            corners[2 * corner] = radius * Math.cos(2 * Math.PI * corner / CIRCLE_CORNERS);
            corners[2 * corner + 1] = radius * Math.sin(2 * Math.PI * corner / CIRCLE_CORNERS);
        }
        return new Outline(fill, corners);
    }

    /** Two triangles that meet at their tips. */
    static Symbol bowTie(Fill fill) {
        return of(1.8, polygon(fill, -1, -0.7, 0, 0, -1, 0.7), polygon(fill, 1, -0.7, 0, 0, 1, 0.7));
    }
}
