package org.ramal.io.dxf;

import java.util.Arrays;
import java.util.Map;
import org.ramal.io.Feature;

/** Collects a line of straight pieces and arcs. Arcs become short chords, each with its true length. */
final class Trace {
    /** How far a chord may lie from its arc, in drawing units: well within any tolerance for a branch that meets it. */
    private static final double SAGITTA = 0.01;

    private static final double FINEST_STEP = Math.toRadians(0.5);
    private static final double COARSEST_STEP = Math.toRadians(15);

    private final double scale;
    private double[] points = new double[12];
    private double[] stretch = new double[4];
    private int size;
    private boolean curved;

    /** @param scale how much the blocks around the line enlarge it */
    Trace(double scale) {
        this.scale = scale;
    }

    void to(double x, double y, double z) {
        to(x, y, z, 1);
    }

    private void to(double x, double y, double z, double trueOverChord) {
        if (size == stretch.length) {
            points = Arrays.copyOf(points, 6 * size);
            stretch = Arrays.copyOf(stretch, 2 * size);
        }
        points[3 * size] = x;
        points[3 * size + 1] = y;
        points[3 * size + 2] = z;
        stretch[size++] = trueOverChord;
    }

    /** From the last point, where the bulge is the tangent of a quarter of the arc's angle, positive anticlockwise. */
    void bulgeTo(double x, double y, double z, double bulge) {
        double dx = size == 0 ? 0 : x - points[3 * size - 3];
        double dy = size == 0 ? 0 : y - points[3 * size - 2];
        if (Math.abs(bulge) < 1e-7 || dx == 0 && dy == 0) {
            to(x, y, z);
            return;
        }
        double offset = (1 - bulge * bulge) / (4 * bulge);
        double centreX = x - dx / 2 - dy * offset;
        double centreY = y - dy / 2 + dx * offset;
        arc(
                centreX,
                centreY,
                z,
                Math.hypot(x - centreX, y - centreY),
                Math.atan2(y - dy - centreY, x - dx - centreX),
                4 * Math.atan(bulge));
        points[3 * size - 3] = x;
        points[3 * size - 2] = y;
    }

    /** Goes on along an arc whose start is the last point, or starts there. Angles are in radians. */
    void arc(double centreX, double centreY, double z, double radius, double start, double sweep) {
        double widest = Math.max(
                FINEST_STEP, Math.min(COARSEST_STEP, 2 * Math.acos(Math.max(0, 1 - SAGITTA / (radius * scale)))));
        int steps = (int) Math.max(1, Math.ceil(Math.abs(sweep) / widest));
        double half = Math.abs(sweep) / steps / 2;
        for (int step = size == 0 ? 0 : 1; step <= steps; step++) {
            double angle = start + sweep * step / steps;
            to(
                    centreX + radius * Math.cos(angle),
                    centreY + radius * Math.sin(angle),
                    z,
                    half == 0 ? 1 : half / Math.sin(half));
        }
        curved = true;
    }

    int size() {
        return size;
    }

    Feature feature(Feature.Kind kind, Placement placement) {
        return new Feature(
                kind,
                placement.apply(Arrays.copyOf(points, 3 * size)),
                curved ? Arrays.copyOfRange(stretch, 1, size) : null,
                "",
                0,
                Map.of());
    }
}
