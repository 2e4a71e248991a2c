package org.ramal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Ids;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/** Makes a line a main: the pipes from a well's pump, or from another source, to a reservoir, or a branch of such a main. */
final class MainImport {
    private MainImport() {}

    /** @param onMains the nodes of the mains that were there before, where an end of the line stays a tee */
    static void equip(WaterSystem system, Set<Pipe> pipes, Set<Node> onMains, List<Finding> findings) {
        Map<Node, Long> degrees = pipes.stream()
                .flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .collect(Collectors.groupingBy(node -> node, LinkedHashMap::new, Collectors.counting()));
        List<Node> ends = new ArrayList<>(
                degrees.keySet().stream().filter(node -> degrees.get(node) == 1).toList());
        if (ends.size() != 2 || degrees.size() != pipes.size() + 1) {
            findings.add(Imports.warning("main-not-a-line"));
            return;
        }
        Graph graph = new Graph(system);
        Set<Node> tees = ends.stream()
                .filter(node ->
                        node instanceof Junction && onMains.contains(node) && graph.degree(graph.indexOf(node)) > 2)
                .collect(Collectors.toSet());
        // The reservoir is where one stands already, else where the network begins, else at the higher end.
        ends.sort(Comparator.<Node>comparingInt(node -> node instanceof Reservoir
                        ? 3
                        : isEquipped(graph, node)
                                ? 0
                                : graph.degree(graph.indexOf(node)) > 1 && !tees.contains(node) ? 2 : 1)
                .thenComparingDouble(node -> Double.isNaN(Measures.ground(node)) ? 0 : Measures.ground(node)));
        Ids ids = new Ids(system.getLinks());
        Node upstream = ends.get(0);
        for (Set<Pipe> left = new HashSet<>(pipes); !left.isEmpty(); ) {
            int at = graph.indexOf(upstream);
            Optional<Link> next = IntStream.range(0, graph.degree(at))
                    .mapToObj(n -> graph.link(graph.linkAt(at, n)))
                    .filter(left::remove)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            // So that stations count from the pump.
            if (next.get().getFrom() != upstream) {
                Geometry.reverse(next.get());
            }
            if (next.get().getId().matches("T\\d+")) {
                next.get().setId(ids.next("AD"));
            }
            upstream = next.get().getTo();
        }
        Elements elements = new Elements(system);
        boolean bare =
                ends.get(0) instanceof Junction && !isEquipped(graph, ends.get(0)) && !tees.contains(ends.get(0));
        Node start = bare ? elements.convert(ends.get(0), RamalPackage.Literals.WELL, true) : ends.get(0);
        Node end = ends.get(1) instanceof Junction && !tees.contains(ends.get(1))
                ? elements.convert(ends.get(1), RamalPackage.Literals.RESERVOIR, true)
                : ends.get(1);
        findings.add(Imports.note("main-equipped", start.getId(), end.getId()));
    }

    /** Whether a node is part of a well or a valve, or the outlet of a pump. */
    private static boolean isEquipped(Graph graph, Node node) {
        return Clusters.joint(graph, node).isPresent() || Clusters.face(graph, node) != node;
    }
}
