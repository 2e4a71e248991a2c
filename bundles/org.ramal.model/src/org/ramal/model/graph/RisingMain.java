package org.ramal.model.graph;

import java.util.ArrayList;
import java.util.List;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.scheme.Scheme;

/**
 * The links from a pump to the reservoir that it fills.
 *
 * @param links the pipes and valves in the direction of flow
 * @param nodes the nodes along the way, one more than the links, starting at the pump's outlet
 * @param reservoir where the main ends, or null when it ends nowhere or branches; the last node is then where it does
 */
public record RisingMain(Pump pump, List<Link> links, List<Node> nodes, Reservoir reservoir) {
    public RisingMain {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
    }

    /**
     * The main of each pump that has both its ends, in the order of the model. A simulated system has none, and neither has a pump
     * that delivers into a zone. {@link Scheme} shows those, and the whole of a branched main.
     */
    public static List<RisingMain> all(Graph graph) {
        List<RisingMain> mains = new ArrayList<>();
        for (Pump pump : graph.all(Pump.class)) {
            int link = graph.indexOf(pump);
            if (graph.isWhole(link)
                    && !graph.isSimulated()
                    && graph.scheme().zoneOf(pump).isEmpty()) {
                mains.add(follow(graph, pump, link));
            }
        }
        return mains;
    }

    private static RisingMain follow(Graph graph, Pump pump, int pumpIndex) {
        List<Link> links = new ArrayList<>();
        int arrivedBy = pumpIndex;
        int node = graph.end(pumpIndex);
        List<Node> nodes = new ArrayList<>(List.of(graph.node(node)));
        while ((graph.node(node) instanceof Junction || graph.node(node) instanceof TreatmentPlant)
                && graph.degree(node) == 2) {
            int next = graph.linkAt(node, graph.linkAt(node, 0) == arrivedBy ? 1 : 0);
            if (graph.link(next) instanceof Pump) {
                break;
            }
            arrivedBy = next;
            node = graph.otherEnd(next, node);
            links.add(graph.link(next));
            nodes.add(graph.node(node));
        }
        return new RisingMain(pump, links, nodes, graph.node(node) instanceof Reservoir end ? end : null);
    }

    public List<Pipe> pipes() {
        return links.stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
    }
}
