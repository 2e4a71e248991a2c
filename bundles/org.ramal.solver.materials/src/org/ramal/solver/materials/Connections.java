package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Stage;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Lots;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Counts a kit for each house: a saddle of its pipe's size, the service pipe with two adapters, a stand and a meter. */
final class Connections {
    static final NumberParameter SERVICE =
            MaterialsSolver.number("service_m", "L_r", Unit.METRE, "[0,200]").withDefault(10);

    private Connections() {}

    /** Gives the number of connections. */
    static double count(SolverContext context, Layout layout, Takeoff takeoff) throws InputException {
        Graph graph = layout.graph;
        double[] lots = Lots.alongLinks(context.system(), graph);
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (graph.node(node) instanceof Junction junction && junction.getLots() > 0) {
                layout.widest(node).ifPresent(link -> lots[link] += junction.getLots());
            }
        }
        Map<Size, List<Integer>> bySize = IntStream.range(0, lots.length)
                .filter(link -> layout.type(link) != null && layout.stage(link) == Stage.NETWORK && layout.isNew(link))
                .boxed()
                .collect(Collectors.groupingBy(
                        link -> Size.of(layout.type(link)), LinkedHashMap::new, Collectors.toList()));
        if (bySize.isEmpty()) {
            return 0;
        }
        // Houses on existing pipes have their connections already.
        double undrawn = Math.max(
                0,
                Math.ceil(context.figure(DemandKeys.CONNECTIONS)
                                        .map(Figure::value)
                                        .orElse(0.0)
                                - 1e-9)
                        - Arrays.stream(lots).sum());
        Size longest = Collections.max(
                bySize.keySet(),
                Comparator.comparingDouble(size -> bySize.get(size).stream()
                        .mapToDouble(link -> Measures.length((Pipe) graph.link(link)))
                        .sum()));
        List<Link> served = new ArrayList<>();
        double total = 0;
        for (Map.Entry<Size, List<Integer>> group : bySize.entrySet()) {
            double drawn =
                    group.getValue().stream().mapToDouble(link -> lots[link]).sum();
            double more = group.getKey().equals(longest) ? undrawn : 0;
            List<Link> pipes = group.getValue().stream()
                    .filter(link -> lots[link] > 0 || more > 0)
                    .map(graph::link)
                    .toList();
            if (drawn > 0) {
                takeoff.add(
                        Stage.CONNECTIONS,
                        "saddle",
                        group.getKey(),
                        Takeoff.count(drawn),
                        MESSAGES.text("sum.connections", Unit.COUNT.show(drawn)),
                        pipes);
            }
            if (more > 0) {
                takeoff.add(
                        Stage.CONNECTIONS,
                        "saddle",
                        group.getKey(),
                        Takeoff.count(more),
                        MESSAGES.text("sum.unplaced", Unit.COUNT.show(more)),
                        pipes);
            }
            served.addAll(pipes);
            total += drawn + more;
        }
        Text each = MESSAGES.text("sum.connections", Unit.COUNT.show(total));
        Figure service = context.given(SERVICE);
        Figure count = MaterialsSolver.connections(total);
        takeoff.add(
                Stage.CONNECTIONS,
                "service-pipe",
                MaterialsSolver.quantity("q = N * L_r", count, service),
                Text.join(" × ", List.of(each, service.shown())),
                served);
        takeoff.add(
                Stage.CONNECTIONS,
                "service-adapter",
                MaterialsSolver.quantity("q = 2 * N", count),
                Text.join(" × ", List.of(each, Text.of("2"))),
                served);
        takeoff.add(Stage.CONNECTIONS, "meter-stand", count, each, served);
        takeoff.add(Stage.CONNECTIONS, "meter", count, each, served);
        return total;
    }
}
