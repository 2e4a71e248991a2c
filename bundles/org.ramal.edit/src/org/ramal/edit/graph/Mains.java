package org.ramal.edit.graph;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Main;

/** The pipes that only carry water from one part of a scheme to another, whether pumped or by gravity. */
public final class Mains {
    private Mains() {}

    /** In the order of the model. Those that lie in a zone, and those after a pump that lead nowhere yet, count too. */
    public static List<Pipe> pipes(Graph graph) {
        return graph.all(Pipe.class).stream()
                .filter(pipe -> {
                    LinkRole role = graph.scheme().role(graph.indexOf(pipe));
                    return role == LinkRole.RISING_MAIN || role == LinkRole.GRAVITY_MAIN;
                })
                .toList();
    }

    /** The junctions that are in no zone, and the structures at the ends of their pipes. */
    public static Set<Node> nodes(Graph graph) {
        Set<Node> nodes = new HashSet<>();
        graph.all(Junction.class).stream()
                .filter(graph.scheme()::isOutsideZones)
                .forEach(nodes::add);
        graph.scheme().mains().stream()
                .flatMap(main -> main.links().stream())
                .forEach(link -> nodes.addAll(List.of(link.getFrom(), link.getTo())));
        return nodes;
    }

    /** Whether water runs from the link's end to its start. Unknown counts as no. */
    public static boolean isBackward(Graph graph, Link link) {
        return graph.scheme()
                .mainOf(graph.indexOf(link))
                .flatMap(main -> upstreamEnd(graph, main, link))
                .map(end -> end == link.getTo())
                .orElseGet(() -> FlowDirection.isBackward(graph, link));
    }

    /** Empty where water both enters and leaves the main on each side of the link, since then the flows decide. */
    static Optional<Node> upstreamEnd(Graph graph, Main main, Link link) {
        List<Node> entries = Stream.concat(
                        main.source().stream(), main.pumps().stream().map(Pump::getTo))
                .toList();
        List<Node> exits = Stream.<Node>concat(
                        main.inlets().stream().map(Inlet::reservoir),
                        main.boosters().stream().map(Pump::getFrom))
                .toList();
        Set<Node> before = side(graph, main, link);
        if (before.containsAll(entries) || Collections.disjoint(before, exits)) {
            return Optional.of(link.getFrom());
        }
        return before.containsAll(exits) || Collections.disjoint(before, entries)
                ? Optional.of(link.getTo())
                : Optional.empty();
    }

    /** The nodes of a main that stay with a link's start when the link is taken out. */
    private static Set<Node> side(Graph graph, Main main, Link cut) {
        Set<Link> left = new HashSet<>(main.links());
        left.remove(cut);
        Set<Node> side = new HashSet<>(Set.of(cut.getFrom()));
        for (Deque<Node> open = new ArrayDeque<>(side); !open.isEmpty(); ) {
            int node = graph.indexOf(open.remove());
            for (int n = 0; n < graph.degree(node); n++) {
                int link = graph.linkAt(node, n);
                if (left.remove(graph.link(link))) {
                    Node next = graph.node(graph.otherEnd(link, node));
                    side.add(next);
                    open.add(next);
                }
            }
        }
        return side;
    }
}
