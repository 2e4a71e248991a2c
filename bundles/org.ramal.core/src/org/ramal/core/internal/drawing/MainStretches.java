package org.ramal.core.internal.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Scheme;

/** Cuts the mains and suction pipes into unbranched stretches, and turns each the way that its water goes. */
final class MainStretches {
    /** Links in a row, with the nodes before, between and after them. */
    record Stretch(LinkRole role, List<Node> nodes, List<Link> links) {
        Node start() {
            return nodes.get(0);
        }

        Node end() {
            return nodes.get(nodes.size() - 1);
        }

        void reverse() {
            Collections.reverse(nodes);
            Collections.reverse(links);
        }
    }

    private final Scheme scheme;
    private final Graph graph;
    private final List<Stretch> stretches = new ArrayList<>();
    private final Set<Inlet> inlets = new HashSet<>();
    /** The stretches at each node whose direction is not yet known, by their numbers. */
    private final Map<Node, List<Integer>> undecided = new HashMap<>();

    private final Set<Node> withOutlet = new HashSet<>();
    private final Deque<Node> reached = new ArrayDeque<>();

    private MainStretches(Scheme scheme) {
        this.scheme = scheme;
        graph = scheme.graph();
        scheme.mains().forEach(main -> inlets.addAll(main.inlets()));
        scheme.zones().forEach(zone -> inlets.addAll(zone.inlets()));
    }

    static List<Stretch> of(Scheme scheme) {
        MainStretches mains = new MainStretches(scheme);
        mains.cut();
        mains.turn();
        return mains.stretches;
    }

    private static IntStream linksAt(Graph graph, int node) {
        return IntStream.range(0, graph.degree(node)).map(n -> graph.linkAt(node, n));
    }

    /** Whether a pipe or a valve of a zone's network ends at a node. */
    static boolean touchesNetwork(Scheme scheme, Node node) {
        return linksAt(scheme.graph(), scheme.graph().indexOf(node))
                .anyMatch(link -> scheme.role(link) == LinkRole.NETWORK
                        && scheme.zoneOf(link).isPresent());
    }

    private boolean isMain(int link) {
        return scheme.role(link) != LinkRole.NETWORK && scheme.role(link) != LinkRole.TIE;
    }

    private boolean isOnTheWay(int node) {
        return graph.node(node) instanceof Junction
                && graph.degree(node) == 2
                && linksAt(graph, node).allMatch(this::isMain);
    }

    private void cut() {
        BitSet taken = new BitSet();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int n = 0; n < graph.degree(node); n++) {
                int link = graph.linkAt(node, n);
                if (isMain(link) && !taken.get(link) && !isOnTheWay(node)) {
                    stretches.add(follow(node, link, taken));
                }
            }
        }
    }

    private Stretch follow(int start, int first, BitSet taken) {
        Stretch stretch =
                new Stretch(scheme.role(first), new ArrayList<>(List.of(graph.node(start))), new ArrayList<>());
        int node = start;
        int link = first;
        while (true) {
            taken.set(link);
            node = graph.otherEnd(link, node);
            stretch.links().add(graph.link(link));
            stretch.nodes().add(graph.node(node));
            if (!isOnTheWay(node)) {
                return stretch;
            }
            link = graph.linkAt(node, graph.linkAt(node, 0) == link ? 1 : 0);
        }
    }

    private void turn() {
        for (int at = 0; at < stretches.size(); at++) {
            Stretch stretch = stretches.get(at);
            for (Node end : List.of(stretch.start(), stretch.end())) {
                undecided.computeIfAbsent(end, node -> new ArrayList<>()).add(at);
            }
        }
        IntStream.range(0, stretches.size()).forEach(this::decideByEnds);
        scheme.pumps().stream().map(Pump::getTo).forEach(reached::add);
        // First where water has only one way on, so that the pipes of several wells run together and not into each
        // other.
        List<Node> forks = new ArrayList<>();
        while (!reached.isEmpty()) {
            Node node = reached.poll();
            List<Integer> open = undecided.getOrDefault(node, List.of());
            if (open.size() == 1
                    && !withOutlet.contains(node)
                    && scheme.pumpsFrom(node).isEmpty()) {
                leave(open.get(0), node);
            } else {
                forks.add(node);
            }
        }
        reached.addAll(forks);
        while (!reached.isEmpty()) {
            Node node = reached.poll();
            List.copyOf(undecided.getOrDefault(node, List.of())).forEach(at -> leave(at, node));
        }
    }

    /** A reservoir, a tapping point or a network at either end settles the direction. */
    private void decideByEnds(int at) {
        Stretch stretch = stretches.get(at);
        for (int side = 0; side < 2; side++) {
            Node end = stretch.end();
            if (Tree.isSource(end) || touchesNetwork(scheme, end)) {
                Link last = stretch.links().get(stretch.links().size() - 1);
                boolean receives = stretch.role() == LinkRole.RISING_MAIN
                        || end instanceof Reservoir reservoir && inlets.contains(new Inlet(last, reservoir));
                leave(at, receives ? stretch.start() : end);
                return;
            }
            stretch.reverse();
        }
    }

    private void leave(int at, Node from) {
        Stretch stretch = stretches.get(at);
        if (stretch.start() != from) {
            stretch.reverse();
        }
        undecided.get(stretch.start()).remove(Integer.valueOf(at));
        undecided.get(stretch.end()).remove(Integer.valueOf(at));
        withOutlet.add(from);
        reached.add(stretch.end());
    }
}
