package org.ramal.core.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;

/**
 * Where a plan shows a pump or a valve, and which way it faces. A pump that stands at the place of its inlet is shown
 * some steps along its main, so that both can be seen and picked. Each medium has its own length for a step.
 *
 * @param dx with dy, the direction of the flow, of length 1
 */
public record DeviceSpot(double x, double y, double dx, double dy, int steps) {
    /** Two pumps whose directions are closer than this would cover each other. */
    private static final double CROWDED = Math.toRadians(50);

    private static final int DIRECTIONS = 8;

    /** Empty for a link that has no symbol on a plan. */
    public static Optional<DeviceSpot> of(Graph graph, PlanLayout layout, int link) {
        if (!ElementRole.DEVICE.includes(graph.link(link))
                || !graph.isWhole(link)
                || ElementKind.isHoused(graph.link(link))) {
            return Optional.empty();
        }
        double[] route = layout.route(link);
        if (Routes.length(route) > 0) {
            Routes.Spot middle = Routes.along(route, 0.5);
            return Optional.of(new DeviceSpot(middle.x(), middle.y(), middle.dx(), middle.dy(), 0));
        }
        if (graph.link(link) instanceof Pump) {
            return Optional.of(beside(graph, layout, link));
        }
        return Optional.of(facing(
                route, directions(graph, layout, graph.end(link)).findFirst().orElse(0), 0));
    }

    private static DeviceSpot facing(double[] route, double angle, int steps) {
        return new DeviceSpot(route[0], route[1], Math.cos(angle), Math.sin(angle), steps);
    }

    /** The pumps of one inlet take their places in the order of the model. One with no main yet takes the freest side. */
    private static DeviceSpot beside(Graph graph, PlanLayout layout, int link) {
        int inlet = graph.start(link);
        List<Integer> pumps = links(graph, inlet)
                .filter(each -> graph.link(each) instanceof Pump
                        && graph.start(each) == inlet
                        && Routes.length(layout.route(each)) == 0)
                .boxed()
                .toList();
        List<Double> used = new ArrayList<>();
        directions(graph, layout, inlet).forEach(used::add);
        pumps.forEach(pump -> directions(graph, layout, graph.end(pump)).forEach(used::add));
        List<Double> placed = new ArrayList<>();
        for (int pump : pumps.subList(0, pumps.indexOf(link) + 1)) {
            double angle =
                    directions(graph, layout, graph.end(pump)).findFirst().orElseGet(() -> freest(used));
            used.add(angle);
            placed.add(angle);
        }
        double own = placed.get(placed.size() - 1);
        int steps = (int)
                placed.stream().filter(other -> between(own, other) < CROWDED).count();
        return facing(layout.route(link), own, steps);
    }

    private static IntStream links(Graph graph, int node) {
        return IntStream.range(0, graph.degree(node)).map(n -> graph.linkAt(node, n));
    }

    /** The angles at which the links that have a length leave a node. */
    private static DoubleStream directions(Graph graph, PlanLayout layout, int node) {
        return links(graph, node)
                .filter(link -> Routes.length(layout.route(link)) > 0)
                .mapToDouble(link -> {
                    double[] route = layout.route(link);
                    int next = graph.start(link) == node ? 2 : route.length - 4;
                    return Math.atan2(route[next + 1] - layout.y(node), route[next] - layout.x(node));
                });
    }

    private static double freest(List<Double> used) {
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(index -> 2 * Math.PI * index / DIRECTIONS)
                .max(Comparator.comparingDouble(angle -> used.stream()
                        .mapToDouble(other -> between(angle, other))
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }

    private static double between(double angle, double other) {
        return Math.abs(Math.IEEEremainder(angle - other, 2 * Math.PI));
    }

    /** @param step in metres of the plan */
    public double x(double step) {
        return x + dx * steps * step;
    }

    public double y(double step) {
        return y + dy * steps * step;
    }
}
