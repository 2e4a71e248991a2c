package org.ramal.solver.sizing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The fewest reducing valves that keep static pressures within their limit, on a tree of points that each come after their parent.
 * A valve stands at the start of the step into a point.
 *
 * <p>A branch can be held down by one valve at its start, so above the head that it needs, its count of valves rises only once: at
 * its threshold. That makes one pass from the leaves exact.
 */
public final class Reducers {
    /**
     * @param parent -1 at a source
     * @param needed the least head at the point with water running, and {@code loss} that of the step into it
     * @param allowed the highest static level at the point
     * @param ceiling a source's static level, or that of a valve or tank which is already there
     * @param open whether a valve may stand on the step into it
     */
    public record Point(int parent, double needed, double loss, double allowed, double ceiling, boolean open) {}

    private Reducers() {}

    /** By point, the highest level that the valve before it may be set to. Points that no valve can help are left as they are. */
    public static Map<Integer, Double> place(List<Point> points) {
        int count = points.size();
        double[] need = points.stream().mapToDouble(Point::needed).toArray();
        double[] atStart = new double[count];
        double[] threshold = new double[count];
        List<List<Integer>> children =
                Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        for (int at = count - 1; at >= 0; at--) {
            Point point = points.get(at);
            if (point.parent() >= 0) {
                children.get(point.parent()).add(at);
                atStart[at] = Math.max(points.get(point.parent()).needed(), need[at] + point.loss());
                need[point.parent()] = Math.max(need[point.parent()], atStart[at]);
                double least = atStart[at];
                threshold[at] = DoubleStream.concat(
                                DoubleStream.of(point.allowed()),
                                children.get(at).stream()
                                        .mapToDouble(child -> threshold[child])
                                        .filter(level -> level < point.ceiling()))
                        .filter(level -> level >= least)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
            }
        }
        Map<Integer, Double> valves = new TreeMap<>();
        double[] levels = points.stream().mapToDouble(Point::ceiling).toArray();
        for (int at = 0; at < count; at++) {
            Point point = points.get(at);
            if (point.parent() < 0) {
                continue;
            }
            double level = levels[point.parent()];
            if (level > threshold[at] + 1e-9
                    && point.open()
                    && !canWait(points, children, threshold, atStart, at, level)) {
                valves.put(at, threshold[at]);
            }
            levels[at] = Math.min(levels[at], valves.getOrDefault(at, level));
        }
        return valves;
    }

    /**
     * Whether one valve further downstream still does, which leaves most head for the pipes above it and for their other branches.
     * Steps where none may stand, such as the first of each pipe, are looked through.
     */
    private static boolean canWait(
            List<Point> points,
            List<List<Integer>> children,
            double[] threshold,
            double[] atStart,
            int start,
            double arriving) {
        int at = start;
        double level = arriving;
        while (level <= points.get(at).allowed() + 1e-9 || points.get(at).allowed() < atStart[at]) {
            double least = atStart[at];
            double leaving = Math.min(level, points.get(at).ceiling());
            List<Integer> needing = children.get(at).stream()
                    .filter(child -> threshold[child] >= least && threshold[child] + 1e-9 < leaving)
                    .toList();
            if (needing.size() != 1) {
                return needing.isEmpty();
            }
            at = needing.get(0);
            if (points.get(at).open()) {
                return true;
            }
            level = leaving;
        }
        return false;
    }
}
