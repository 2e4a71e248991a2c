package org.ramal.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ramal.io.Sketch;

/** The geometry of the entities that are lines. */
final class Shapes {
    private static final int CLOSED = 1;
    private static final int THREE_DIMENSIONAL = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;
    private static final int ELLIPSE_STEPS = 256;

    private Shapes() {}

    /** Whether the entity's points are in its own plane, and not in the world. */
    static boolean isPlanar(Entity entity) {
        return Set.of("LWPOLYLINE", "ARC", "CIRCLE").contains(entity.type)
                || "POLYLINE".equals(entity.type) && !entity.flag(THREE_DIMENSIONAL);
    }

    /** A trace of fewer than two points means that the entity is no line that can be read. */
    static Trace trace(Entity entity, double scale) {
        Trace trace = new Trace(scale);
        switch (entity.type) {
            case "LINE" -> corners(entity, trace, 10, 11);
            case "3DFACE" -> corners(entity, trace, 10, 11, 12, 13, 10);
            case "LWPOLYLINE" -> polyline(lightVertices(entity), entity.flag(CLOSED), trace);
            case "POLYLINE" ->
                polyline(entity.flag(MESH) ? List.of() : heavyVertices(entity), entity.flag(CLOSED), trace);
            case "ARC", "CIRCLE" -> arc(entity, trace);
            case "ELLIPSE" -> ellipse(entity, trace);
            default -> {
                return "SPLINE".equals(entity.type) ? Splines.trace(entity) : trace;
            }
        }
        return trace;
    }

    /** As {@link #trace}, and also the outlines of solids and the lines of leaders. */
    static Trace plotted(Entity entity, double scale) {
        Trace trace = trace(entity, scale);
        if ("SOLID".equals(entity.type)) {
            corners(entity, trace, 10, 11, entity.all(13).length > 0 ? 13 : 12, 12, 10);
        } else if ("LEADER".equals(entity.type)) {
            polyline(lightVertices(entity), false, trace);
        }
        return trace;
    }

    private static void corners(Entity entity, Trace trace, int... codes) {
        Arrays.stream(codes).mapToObj(entity::point).forEach(point -> trace.to(point[0], point[1], point[2]));
    }

    /** Each as x, y, z and the bulge of the segment that starts there. */
    private static List<double[]> lightVertices(Entity entity) {
        List<double[]> vertices = new ArrayList<>();
        double level = entity.get(38, entity.get(30, 0));
        for (int index = 0; index < entity.size; index++) {
            int code = entity.codes[index];
            if (code == 10) {
                vertices.add(new double[] {entity.values[index], 0, level, 0});
            } else if ((code == 20 || code == 42) && !vertices.isEmpty()) {
                vertices.get(vertices.size() - 1)[code == 20 ? 1 : 3] = entity.values[index];
            }
        }
        return vertices;
    }

    private static List<double[]> heavyVertices(Entity entity) {
        double level = entity.get(30, 0) != 0 ? entity.get(30, 0) : entity.get(38, 0);
        return entity.parts.stream()
                .filter(vertex -> !vertex.flag(SPLINE_FRAME))
                .map(vertex -> new double[] {
                    vertex.get(10, 0),
                    vertex.get(20, 0),
                    entity.flag(THREE_DIMENSIONAL) || level == 0 ? vertex.get(30, 0) : level,
                    vertex.get(42, 0)
                })
                .toList();
    }

    private static void polyline(List<double[]> vertices, boolean closed, Trace trace) {
        for (int index = 0;
                index < vertices.size() + (closed && vertices.size() > 1 ? 1 : 0) && trace.size() <= Sketch.MOST_POINTS;
                index++) {
            double[] vertex = vertices.get(index % vertices.size());
            trace.bulgeTo(vertex[0], vertex[1], vertex[2], index == 0 ? 0 : vertices.get(index - 1)[3]);
        }
    }

    private static void arc(Entity entity, Trace trace) {
        double start = entity.get(50, 0);
        double sweep = ((entity.get(51, start) - start) % 360 + 360) % 360;
        if (entity.get(40, 0) > 0) {
            trace.arc(
                    entity.get(10, 0),
                    entity.get(20, 0),
                    entity.get(30, 0),
                    entity.get(40, 0),
                    Math.toRadians(start),
                    Math.toRadians(sweep == 0 ? 360 : sweep));
        }
    }

    private static void ellipse(Entity entity, Trace trace) {
        double[] centre = entity.point(10);
        double[] major = entity.point(11);
        double[] minor =
                Placement.cross(new double[] {entity.get(210, 0), entity.get(220, 0), entity.get(230, 1)}, major);
        double start = entity.get(41, 0);
        double sweep = entity.get(42, 2 * Math.PI) - start;
        for (int step = 0; step <= ELLIPSE_STEPS; step++) {
            double angle = start + (sweep > 0 ? sweep : sweep + 2 * Math.PI) * step / ELLIPSE_STEPS;
            double along = Math.cos(angle);
            double across = Math.sin(angle) * entity.get(40, 1);
            trace.to(
                    centre[0] + along * major[0] + across * minor[0],
                    centre[1] + along * major[1] + across * minor[1],
                    centre[2] + along * major[2] + across * minor[2]);
        }
    }
}
