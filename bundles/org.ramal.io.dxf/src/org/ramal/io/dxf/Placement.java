package org.ramal.io.dxf;

import java.util.Arrays;

/** An affine map of space, as three rows of four. */
record Placement(double[] rows) {
    static final Placement SAME = new Placement(new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0});

    static Placement shift(double x, double y, double z) {
        return new Placement(new double[] {1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z});
    }

    static Placement scale(double x, double y, double z) {
        return new Placement(new double[] {x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0});
    }

    static Placement turn(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Placement(new double[] {cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0});
    }

    /** From an entity's own plane to the world, by the format's "arbitrary axis" rule. A mirrored arc has such a plane. */
    static Placement planeOf(Entity entity) {
        double[] normal = unit(new double[] {entity.get(210, 0), entity.get(220, 0), entity.get(230, 1)});
        if (!(normal[2] < 1)) {
            return SAME;
        }
        boolean nearPole = Math.abs(normal[0]) < 1.0 / 64 && Math.abs(normal[1]) < 1.0 / 64;
        double[] x = unit(cross(nearPole ? new double[] {0, 1, 0} : new double[] {0, 0, 1}, normal));
        double[] y = cross(normal, x);
        return new Placement(
                new double[] {x[0], y[0], normal[0], 0, x[1], y[1], normal[1], 0, x[2], y[2], normal[2], 0});
    }

    static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
        return new double[] {vector[0] / length, vector[1] / length, vector[2] / length};
    }

    /** The larger of its scales in plan. */
    double enlargement() {
        return Math.max(Math.hypot(rows[0], rows[4]), Math.hypot(rows[1], rows[5]));
    }

    /** This, applied after another. */
    Placement after(Placement first) {
        double[] product = new double[12];
        Arrays.setAll(product, cell -> {
            int row = cell / 4 * 4;
            int column = cell % 4;
            return rows[row] * first.rows[column]
                    + rows[row + 1] * first.rows[4 + column]
                    + rows[row + 2] * first.rows[8 + column]
                    + (column == 3 ? rows[row + 3] : 0);
        });
        return new Placement(product);
    }

    /** Maps x, y, z triples in place. */
    double[] apply(double[] points) {
        for (int at = 0; at < points.length; at += 3) {
            double x = points[at];
            double y = points[at + 1];
            double z = points[at + 2];
            for (int axis = 0; axis < 3; axis++) {
                points[at + axis] =
                        rows[4 * axis] * x + rows[4 * axis + 1] * y + rows[4 * axis + 2] * z + rows[4 * axis + 3];
            }
        }
        return points;
    }
}
