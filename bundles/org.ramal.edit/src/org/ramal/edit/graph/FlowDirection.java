package org.ramal.edit.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.graph.Graph;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.scheme.Main;

/** Which way the water runs in a pipe, from the layout alone, so that it is known before anything is calculated. */
final class FlowDirection {
    private FlowDirection() {}

    /**
     * Whether water runs from the link's end to its start. A main runs away from its pump or tapping point, and a
     * network away from its reservoir. Unknown counts as no.
     */
    static boolean isBackward(Graph graph, Link link) {
        int own = graph.indexOf(link);
        if (own < 0 || !graph.isWhole(own)) {
            return false;
        }
        // Where wells share a main, the one nearer to a pipe may be the one that does not feed it.
        Optional<Node> upstream =
                graph.scheme().mainOf(own).filter(Main::isPumped).flatMap(main -> Mains.upstreamEnd(graph, main, link));
        if (upstream.isPresent()) {
            return upstream.get() == link.getTo();
        }
        int[] steps = stepsFromSources(graph, own);
        return steps[graph.end(own)] < steps[graph.start(own)];
    }

    /** Walks down from where water enters, and then from any structure that this did not reach, but never through one link. */
    private static int[] stepsFromSources(Graph graph, int avoided) {
        int[] steps = new int[graph.nodeCount()];
        Arrays.fill(steps, Integer.MAX_VALUE);
        List<Node> entries = new ArrayList<>(graph.all(TappingPoint.class));
        entries.addAll(graph.all(Intake.class));
        graph.all(Node.class).stream()
                .filter(node -> ElementKind.of(node).housesPump())
                .forEach(entries::add);
        walk(graph, entries, avoided, steps, 0);
        walk(graph, graph.all(Reservoir.class), avoided, steps, graph.nodeCount());
        return steps;
    }

    private static void walk(Graph graph, List<? extends Node> roots, int avoided, int[] steps, int first) {
        Deque<Integer> open = new ArrayDeque<>();
        roots.stream()
                .map(graph::indexOf)
                .filter(root -> steps[root] == Integer.MAX_VALUE)
                .forEach(root -> {
                    steps[root] = first;
                    open.add(root);
                });
        while (!open.isEmpty()) {
            int node = open.remove();
            for (int n = 0; n < graph.degree(node); n++) {
                int link = graph.linkAt(node, n);
                int next = graph.otherEnd(link, node);
                boolean passes = link != avoided
                        && graph.link(link).getStatus() != LinkStatus.CLOSED
                        && !(graph.link(link) instanceof Pump && graph.end(link) == node);
                if (passes && steps[next] == Integer.MAX_VALUE) {
                    steps[next] = steps[node] + 1;
                    open.add(next);
                }
            }
        }
    }
}
