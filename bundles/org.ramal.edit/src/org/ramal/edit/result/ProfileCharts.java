package org.ramal.edit.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Chart;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.NumberParameter;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The profiles through the network of the shown system. */
public final class ProfileCharts {
    private ProfileCharts() {}

    /**
     * The profile from the source to the selected node or pipe, or else to the node with the lowest pressure: of the zone
     * whose reservoir or pump is selected, or of them all.
     */
    public static Optional<Chart> toSelection(Session session) {
        Tree tree = session.scene().tree();
        Graph graph = tree.graph();
        ElementResults results = session.elementResults();
        int[] selected = session.selection().stream()
                .flatMap(element ->
                        element instanceof Link link ? Stream.of(link.getFrom(), link.getTo()) : Stream.of(element))
                .mapToInt(element -> element instanceof Node node && graph.indexOf(node) >= 0
                        ? tree.position(graph.indexOf(node))
                        : -1)
                .filter(at -> at >= 0)
                .toArray();
        // A booster's outlet is the root of its zone, which matters more than the way to its inlet.
        boolean boosting = session.selection().stream()
                .anyMatch(element ->
                        element instanceof Pump pump && graph.scheme().isDirect(pump));
        int end = Arrays.stream(selected)
                .filter(at -> !boosting && tree.parent(at) >= 0)
                .max()
                .orElseGet(() -> Arrays.stream(selected)
                        .filter(at -> tree.parent(at) < 0)
                        .map(root -> lowest(tree, results, root, tree.endOfBranch(root)))
                        .filter(at -> at >= 0)
                        .findFirst()
                        .orElseGet(() -> lowest(tree, results, 0, tree.size())));
        return end < 0 ? Optional.empty() : chart(session, tree, end);
    }

    private static int lowest(Tree tree, ElementResults results, int from, int to) {
        int lowest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int at = from; at < to; at++) {
            double pressure = tree.parent(at) >= 0 && tree.graph().node(tree.node(at)) instanceof Junction node
                    ? results.number(node, Columns.PRESSURE)
                    : Double.NaN;
            if (pressure < least) {
                least = pressure;
                lowest = at;
            }
        }
        return lowest;
    }

    private static Optional<Chart> chart(Session session, Tree tree, int end) {
        Graph graph = tree.graph();
        ElementResults results = session.elementResults();
        Deque<Integer> path = new ArrayDeque<>();
        for (int at = end; at >= 0; at = tree.parent(at)) {
            path.push(at);
        }
        // Distance, ground, head and static level. A tank has two rows, since the head drops at it.
        List<double[]> rows = new ArrayList<>();
        double distance = 0;
        for (int at : path) {
            Node node = graph.node(tree.node(at));
            double ground = results.number(node, Columns.GROUND);
            if (tree.link(at) >= 0 && graph.link(tree.link(at)) instanceof Pipe pipe) {
                distance += results.number(pipe, Columns.LENGTH);
                // In a loop the path may run against the flow, and then the pipe's row is about its other end.
                Element source = node.getId().equals(results.name(pipe, Columns.TO)) ? pipe : node;
                double[] arrival = {
                    distance, ground, results.number(source, Columns.HEAD), results.number(source, Columns.STATIC_HEAD)
                };
                addStations(rows, pipe, pipe.getTo() == node, arrival);
                rows.add(arrival);
            }
            rows.add(new double[] {
                distance, ground, results.number(node, Columns.HEAD), results.number(node, Columns.STATIC_HEAD)
            });
        }
        if (!rows.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        List<Chart.Series> series = new ArrayList<>(List.of(
                series("ground", Chart.Look.GROUND, rows, row -> row[1]),
                series("grade", Chart.Look.SOLID, rows, row -> row[2]),
                series("static", Chart.Look.SOLID, rows, row -> row[3])));
        limit(session, Criteria.MIN_PRESSURE)
                .ifPresent(limit -> series.add(series("min", Chart.Look.DASHED, rows, row -> row[1] + limit)));
        limit(session, Criteria.MAX_STATIC_PRESSURE)
                .ifPresent(limit -> series.add(series("max", Chart.Look.DASHED, rows, row -> row[1] + limit)));
        Text title = Words.MESSAGES.text(
                "profile",
                graph.node(tree.node(path.peek())).getId(),
                graph.node(tree.node(end)).getId());
        return Optional.of(of(title, series));
    }

    static Chart of(Text title, List<Chart.Series> series) {
        return new Chart(title, axis("distance"), axis("level"), series);
    }

    /** The ground between a pipe's ends, under a grade line that is straight between them. */
    private static void addStations(List<double[]> rows, Pipe pipe, boolean forward, double[] end) {
        double[] start = rows.get(rows.size() - 1);
        double length = end[0] - start[0];
        pipe.getProfile().stream()
                .map(station -> {
                    double along = forward ? station.getDistance() : length - station.getDistance();
                    return new double[] {
                        start[0] + along, station.getGround(), start[2] + (end[2] - start[2]) * along / length, end[3]
                    };
                })
                .filter(row -> row[0] > start[0] && row[0] < end[0] && Double.isFinite(row[1]))
                .sorted(Comparator.comparingDouble(row -> row[0]))
                .forEach(rows::add);
    }

    private static Chart.Axis axis(String name) {
        return new Chart.Axis(Words.MESSAGES.text("profile." + name), Unit.METRE);
    }

    static Chart.Series series(String name, Chart.Look look, List<double[]> rows, ToDoubleFunction<double[]> level) {
        return new Chart.Series(
                Words.MESSAGES.text("profile." + name),
                look,
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                rows.stream().mapToDouble(level).toArray());
    }

    private static Optional<Double> limit(Session session, NumberParameter parameter) {
        try {
            return Optional.of(parameter.parse(new ParameterValues(session.system(), Map.of())
                    .find(parameter)
                    .text()));
        } catch (UserException none) {
            return Optional.empty();
        }
    }
}
