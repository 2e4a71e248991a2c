package org.ramal.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a SPLINE by short chords. */
final class Splines {
    private static final int HIGHEST_DEGREE = 11;

    /** Keeps the length within about 0.01 %. */
    private static final int FINE_STEPS = 32;

    /** Contours come as splines of hundreds of short spans, which need few steps each. */
    private static final int COARSE_STEPS = 4;

    private Splines() {}

    /** Empty when the spline is not well formed. */
    static Trace trace(Entity spline) {
        Trace trace = new Trace(1);
        double[][] controls = points(spline, 10);
        double[] knots = spline.all(40);
        int degree = (int) spline.get(71, 3);
        if (controls.length == 0) {
            throughFitPoints(points(spline, 11), spline.flag(1), trace);
        } else if (degree >= 1
                && degree <= HIGHEST_DEGREE
                && controls.length > degree
                && knots.length == controls.length + degree + 1
                && IntStream.range(1, knots.length).allMatch(index -> knots[index] >= knots[index - 1])) {
            double[] weights = spline.all(41);
            int steps = degree == 1 ? 1 : controls.length > 40 ? COARSE_STEPS : FINE_STEPS;
            for (int span = degree; span < controls.length; span++) {
                for (int step = trace.size() == 0 ? 0 : 1; step <= steps && knots[span + 1] > knots[span]; step++) {
                    double[] point = deBoor(
                            controls,
                            weights,
                            knots,
                            degree,
                            span,
                            knots[span] + (knots[span + 1] - knots[span]) * step / steps);
                    trace.to(point[0] / point[3], point[1] / point[3], point[2] / point[3]);
                }
            }
        }
        return trace;
    }

    private static double[][] points(Entity spline, int code) {
        double[] x = spline.all(code);
        double[] y = spline.all(code + 10);
        double[] z = spline.all(code + 20);
        return IntStream.range(0, Math.min(x.length, y.length))
                .mapToObj(index -> new double[] {x[index], y[index], index < z.length ? z[index] : 0})
                .toArray(double[][]::new);
    }

    private static double[] deBoor(
            double[][] controls, double[] weights, double[] knots, int degree, int span, double at) {
        double[][] blend = new double[degree + 1][];
        for (int index = 0; index <= degree; index++) {
            double[] control = controls[span - degree + index];
            double weight = weights.length == controls.length ? weights[span - degree + index] : 1;
            blend[index] = new double[] {control[0] * weight, control[1] * weight, control[2] * weight, weight};
        }
        for (int round = 1; round <= degree; round++) {
            for (int index = degree; index >= round; index--) {
                double low = knots[span - degree + index];
                double share = (at - low) / (knots[span + 1 + index - round] - low);
                for (int axis = 0; axis < 4; axis++) {
                    blend[index][axis] = (1 - share) * blend[index - 1][axis] + share * blend[index][axis];
                }
            }
        }
        return blend[degree];
    }

    /** With no control points the file leaves the curve to the reader: this is the natural cubic by chord length, as in CAD. */
    private static void throughFitPoints(double[][] given, boolean closed, Trace trace) {
        List<double[]> fit = new ArrayList<>();
        Stream.concat(Stream.of(given), Stream.of(given).limit(closed ? 1 : 0))
                .filter(point -> fit.isEmpty() || chord(fit.get(fit.size() - 1), point) > 0)
                .forEachOrdered(fit::add);
        if (fit.size() < 2) {
            return;
        }
        double[] chords = IntStream.range(1, fit.size())
                .mapToDouble(index -> chord(fit.get(index - 1), fit.get(index)))
                .toArray();
        double[][] bending = IntStream.range(0, 3)
                .mapToObj(axis -> secondDerivatives(fit, chords, axis))
                .toArray(double[][]::new);
        int steps = fit.size() > 40 ? COARSE_STEPS : FINE_STEPS;
        for (int span = 0; span < chords.length; span++) {
            for (int step = span == 0 ? 0 : 1; step <= steps; step++) {
                double after = (double) step / steps;
                double before = 1 - after;
                double[] point = new double[3];
                for (int axis = 0; axis < 3; axis++) {
                    double curve = (before * before * before - before) * bending[axis][span]
                            + (after * after * after - after) * bending[axis][span + 1];
                    point[axis] = before * fit.get(span)[axis]
                            + after * fit.get(span + 1)[axis]
                            + curve * chords[span] * chords[span] / 6;
                }
                trace.to(point[0], point[1], point[2]);
            }
        }
    }

    private static double chord(double[] from, double[] to) {
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }

    private static double[] secondDerivatives(List<double[]> fit, double[] chords, int axis) {
        double[] upper = new double[fit.size()];
        double[] bending = new double[fit.size()];
        for (int at = 1; at < chords.length; at++) {
            double turn = (fit.get(at + 1)[axis] - fit.get(at)[axis]) / chords[at]
                    - (fit.get(at)[axis] - fit.get(at - 1)[axis]) / chords[at - 1];
            double pivot = 2 * (chords[at - 1] + chords[at]) - chords[at - 1] * upper[at - 1];
            upper[at] = chords[at] / pivot;
            bending[at] = (6 * turn - chords[at - 1] * bending[at - 1]) / pivot;
        }
        for (int at = chords.length - 1; at > 0; at--) {
            bending[at] -= upper[at] * bending[at + 1];
        }
        return bending;
    }
}
