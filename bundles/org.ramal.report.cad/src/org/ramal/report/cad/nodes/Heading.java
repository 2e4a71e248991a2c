package org.ramal.report.cad.nodes;

import java.util.Arrays;

/** A place on the paper and a direction, in degrees, from which a piece is drawn along and across. */
record Heading(double x, double y, double degrees) {
    Heading moved(double along, double across) {
        double[] place = points(along, across);
        return new Heading(place[0], place[1], degrees);
    }

    Heading turned(double angle) {
        return new Heading(x, y, degrees + angle);
    }

    double dx() {
        return Math.cos(Math.toRadians(degrees));
    }

    double dy() {
        return Math.sin(Math.toRadians(degrees));
    }

    /** Of pairs along and across. */
    double[] points(double... local) {
        double[] points = new double[local.length];
        Arrays.setAll(
                points,
                at -> at % 2 == 0
                        ? x + local[at] * dx() - local[at + 1] * dy()
                        : y + local[at - 1] * dy() + local[at] * dx());
        return points;
    }
}
