package org.ramal.solver.materials;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Chooses the straight grades of a pipe under a line of ground. They break only at its points, and the cheapest row of them is
 * found by dynamic programming. Costs are in square metres of profile that are dug beyond the least cover.
 */
final class Grades {
    /** What stands at a point, so that the pipe may turn there from rising to falling, or the other way. */
    enum Vent {
        NONE,
        AIR_VALVE,
        WASHOUT
    }

    /** @param ceiling the highest level that leaves the pipe its cover */
    record Point(double distance, double ceiling, Vent vent) {}

    /** @param lacking the valve that a high or a low point here would need and does not have */
    record Vertex(double distance, double level, Vent lacking) {}

    private static final double BREAK_COST = 3;
    private static final double SHORED_METRE_COST = 4;
    /** Of a high point that traps air, or a low one that does not drain. */
    private static final double POCKET_COST = 100;

    private static final int DEPTH_STEPS = 8;
    /** The most points that one grade is tried over. Longer ones come out as several in line. */
    private static final int REACH = 60;

    private static final int RISING = 0;
    private static final int FALLING = 1;
    private static final double SAME = 1e-9;

    private final double[] distance;
    private final double[] ceiling;
    private final double[] areaUnderCeiling;
    private final List<Point> points;
    private final double deepest;
    private final double unshored;
    private final int depths;
    /** By state, which is a point, a depth, and the way of the grade that arrives. */
    private final double[] cost;

    private final int[] previous;

    /**
     * @param points two or more, in rising distance
     * @param deepest how far under its ceiling the pipe may lie
     * @param unshored how far under it the trench begins to need shoring
     */
    Grades(List<Point> points, double deepest, double unshored) {
        this.points = points;
        this.deepest = deepest;
        this.unshored = unshored;
        distance = points.stream().mapToDouble(Point::distance).toArray();
        ceiling = points.stream().mapToDouble(Point::ceiling).toArray();
        areaUnderCeiling = new double[distance.length];
        for (int at = 1; at < distance.length; at++) {
            areaUnderCeiling[at] =
                    areaUnderCeiling[at - 1] + (distance[at] - distance[at - 1]) * (ceiling[at] + ceiling[at - 1]) / 2;
        }
        depths = deepest > 0 ? DEPTH_STEPS + 1 : 1;
        cost = new double[2 * depths * distance.length];
        previous = new int[cost.length];
    }

    /** Both ends lie at the least cover, where other pipes and the structures meet them. */
    List<Vertex> lay() {
        Arrays.fill(cost, 2, cost.length, Double.POSITIVE_INFINITY);
        int last = distance.length - 1;
        for (int from = 0; from < last; from++) {
            for (int depth = 0; depth < (from == 0 ? 1 : depths); depth++) {
                leave(from, depth);
            }
        }
        int end = state(last, 0, RISING);
        Deque<Vertex> vertices = new ArrayDeque<>();
        int state = cost[end] <= cost[end + FALLING] ? end : end + FALLING;
        for (int onward = state % 2; state >= 0; state = state < 2 ? -1 : previous[state]) {
            int point = state / 2 / depths;
            vertices.push(
                    new Vertex(distance[point], level(point, state / 2 % depths), lacking(point, state % 2, onward)));
            onward = state % 2;
        }
        return List.copyOf(vertices);
    }

    private int state(int point, int depth, int way) {
        return 2 * (point * depths + depth) + way;
    }

    private double level(int point, int depth) {
        return ceiling[point] - deepest * depth / DEPTH_STEPS;
    }

    private Vent lacking(int point, int arriving, int leaving) {
        Vent needed = arriving == RISING ? Vent.AIR_VALVE : Vent.WASHOUT;
        return arriving == leaving || point == 0 || points.get(point).vent() == needed ? Vent.NONE : needed;
    }

    /** Tries every grade from a vertex. Each point that is passed narrows the slopes that keep the pipe within its depths. */
    private void leave(int from, int depth) {
        int[] origin = new int[2];
        double[] before = new double[2];
        for (int way = RISING; way <= FALLING; way++) {
            double onward = cost[state(from, depth, way)];
            double turning =
                    cost[state(from, depth, 1 - way)] + (lacking(from, 1 - way, way) == Vent.NONE ? 0 : POCKET_COST);
            origin[way] = state(from, depth, onward <= turning ? way : 1 - way);
            before[way] = Math.min(onward, turning) + BREAK_COST;
        }
        double start = level(from, depth);
        double steepest = Double.POSITIVE_INFINITY;
        double lowest = Double.NEGATIVE_INFINITY;
        double lowestUnshored = ceiling[from] - start > unshored ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int to = from + 1; to < Math.min(distance.length, from + REACH) && lowest <= steepest + SAME; to++) {
            double run = distance[to] - distance[from];
            steepest = Math.min(steepest, (ceiling[to] - start) / run);
            lowest = Math.max(lowest, (ceiling[to] - deepest - start) / run);
            lowestUnshored = Math.max(lowestUnshored, (ceiling[to] - unshored - start) / run);
            for (int endDepth = 0; endDepth < depths; endDepth++) {
                double slope = (level(to, endDepth) - start) / run;
                double dug = areaUnderCeiling[to] - areaUnderCeiling[from] - run * (start + slope * run / 2);
                for (int way = RISING; way <= FALLING && slope <= steepest + SAME && slope >= lowest - SAME; way++) {
                    int state = state(to, endDepth, way);
                    double total = before[way] + dug;
                    if ((way == RISING ? slope : -slope) >= -SAME && total < cost[state] - SAME) {
                        total += slope < lowestUnshored ? SHORED_METRE_COST * shored(from, to, start, slope) : 0;
                        if (total < cost[state] - SAME) {
                            cost[state] = total;
                            previous[state] = origin[way];
                        }
                    }
                }
            }
        }
    }

    private double shored(int from, int to, double start, double slope) {
        double length = 0;
        double before = ceiling[from] - start;
        for (int at = from + 1; at <= to; at++) {
            double depth = ceiling[at] - start - slope * (distance[at] - distance[from]);
            length += (distance[at] - distance[at - 1]) * shareOver(before, depth, unshored);
            before = depth;
        }
        return length;
    }

    /** The share of a stretch, whose depth changes evenly, that is deeper than a limit. */
    static double shareOver(double one, double other, double limit) {
        double most = Math.max(one, other);
        if (most <= limit + SAME) {
            return 0;
        }
        return Math.min(one, other) >= limit ? 1 : (most - limit) / Math.abs(one - other);
    }
}
