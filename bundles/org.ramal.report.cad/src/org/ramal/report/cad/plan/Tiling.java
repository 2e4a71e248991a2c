package org.ramal.report.cad.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Covers some places with few sheets of one size. The places are cut into bands and each band into sheets, across and along, and
 * at several turns. The fewest sheets win, then those that are all well filled, and then those with north up.
 */
final class Tiling {
    /** A sheet that holds less than this share of the mean is nearly empty. */
    private static final double SPARSE = 0.3;
    /** Beyond this many sheets a turn saves little, and a square grid is easier to follow. */
    private static final int MOST_TURNED = 16;

    /** Where a cut goes, among the places at which it costs no further group. */
    private enum Lean {
        EVEN,
        LOW,
        HIGH
    }

    /** Places between two cuts. */
    private record Group(List<double[]> places, double from, double to) {}

    /** On the turned paper. */
    private record Cell(Extent content, Extent core, int load) {}

    private final PlanWindow frame;
    private final double[] room;
    private final List<double[]> nodes;
    /** By each axis. */
    private final List<List<double[]>> sorted;

    private Tiling(double[] places, double[] nodes, PlanWindow frame) {
        this.frame = frame;
        room = new double[] {frame.width() - 2 * Tile.OVERLAP, frame.height() - 2 * Tile.OVERLAP};
        this.nodes = pairs(frame.onPaper(nodes));
        List<double[]> all = pairs(frame.onPaper(places));
        sorted = IntStream.of(0, 1)
                .mapToObj(axis -> all.stream()
                        .sorted(Comparator.comparingDouble(place -> place[axis]))
                        .toList())
                .toList();
    }

    private static List<double[]> pairs(double[] points) {
        return IntStream.range(0, points.length / 2)
                .mapToObj(at -> new double[] {points[2 * at], points[2 * at + 1]})
                .toList();
    }

    /** In reading order. The places and the nodes are x, y pairs on the ground. */
    static List<Tile> cover(double[] places, double[] nodes, PlanWindow size, boolean mayTurn) {
        List<Tile> best = List.of();
        double least = Double.MAX_VALUE;
        int[] turns = IntStream.concat(
                        IntStream.of(0, 90),
                        IntStream.rangeClosed(1, 8).flatMap(step -> IntStream.of(10 * step, -10 * step)))
                .toArray();
        for (int at = 0;
                places.length > 0
                        && at < (mayTurn ? turns.length : 1)
                        && best.size() != 1
                        && (at < 2 || best.size() <= MOST_TURNED);
                at++) {
            Tiling tiling = new Tiling(
                    places,
                    nodes,
                    new PlanWindow(places[0], places[1], turns[at], size.scale(), size.width(), size.height()));
            for (int axis = 0; axis < 2; axis++) {
                for (Lean lean : Lean.values()) {
                    List<Cell> cells = tiling.cells(axis, lean);
                    double evenness = cells.stream().mapToInt(Cell::load).min().orElseThrow()
                            * 2.0
                            * cells.size()
                            / places.length;
                    double cost = cells.size() + (evenness < SPARSE ? 0.5 : 0) + (at > 0 ? 0.3 : 0) - 0.1 * evenness;
                    if (cost < least - 1e-9) {
                        least = cost;
                        best = cells.stream().map(tiling::tile).toList();
                    }
                }
            }
        }
        return best;
    }

    private Tile tile(Cell cell) {
        double[] middle =
                frame.onGround(cell.content().middleX(), cell.content().middleY());
        PlanWindow window =
                new PlanWindow(middle[0], middle[1], frame.degrees(), frame.scale(), frame.width(), frame.height());
        double right = frame.width() / 2 - cell.content().middleX();
        double up = frame.height() / 2 - cell.content().middleY();
        Extent core = cell.core();
        return new Tile(
                window,
                new Extent(core.left() + right, core.bottom() + up, core.right() + right, core.top() + up)
                        .within(window.paper().grown(-Tile.LEAST_OVERLAP)),
                false);
    }

    /** @param axis the one that is cut first */
    private List<Cell> cells(int axis, Lean lean) {
        List<Cell> cells = new ArrayList<>();
        List<Group> bands = split(sorted.get(axis), axis, lean, nodes);
        if (axis == 1) {
            Collections.reverse(bands);
        }
        for (Group band : bands) {
            Predicate<double[]> inBand = place -> place[axis] >= band.from() && place[axis] < band.to();
            List<Group> groups = split(
                    sorted.get(1 - axis).stream().filter(inBand).toList(),
                    1 - axis,
                    Lean.EVEN,
                    nodes.stream().filter(inBand).toList());
            if (axis == 0) {
                Collections.reverse(groups);
            }
            for (Group group : groups) {
                Group across = axis == 0 ? band : group;
                Group upward = axis == 0 ? group : band;
                cells.add(new Cell(
                        Extent.of(group.places().stream()
                                .flatMapToDouble(Arrays::stream)
                                .toArray()),
                        new Extent(across.from(), upward.from(), across.to(), upward.to()),
                        group.places().size()));
            }
        }
        return cells;
    }

    /** Into the fewest groups that fit along an axis. */
    private List<Group> split(List<double[]> places, int axis, Lean lean, List<double[]> avoided) {
        double[] values = places.stream().mapToDouble(place -> place[axis]).toArray();
        double[] marks = avoided.stream().mapToDouble(node -> node[axis]).toArray();
        // Filling from the far end tells how early each group may end.
        Deque<Integer> earliest = new ArrayDeque<>();
        for (int end = values.length; end > 0; ) {
            earliest.push(end);
            end = below(values, values[end - 1] - room[axis]);
        }
        List<Group> groups = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        for (int start = 0; !earliest.isEmpty() && start < values.length; ) {
            int even = start + (values.length - start) / earliest.size();
            int low = Math.max(start + 1, earliest.pop());
            int high = below(values, values[start] + room[axis] + 1e-6);
            int end = switch (lean) {
                case EVEN -> Math.max(low, Math.min(high, even));
                case LOW -> low;
                case HIGH -> high;
            };
            double to = end == values.length
                    ? Double.POSITIVE_INFINITY
                    : Tile.clearOf((values[end - 1] + values[end]) / 2, marks);
            if (below(values, to) > below(values, from)) {
                groups.add(new Group(places.subList(below(values, from), below(values, to)), from, to));
                from = to;
            }
            start = end;
        }
        return groups;
    }

    /** How many of some sorted values are less than a limit. */
    private static int below(double[] values, double limit) {
        int low = 0;
        for (int high = values.length; low < high; ) {
            int middle = low + high >>> 1;
            if (values[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
