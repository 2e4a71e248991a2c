package org.ramal.edit.graph;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Valve;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/**
 * A well and the start of its main, or the two sides of a valve, are two nodes at one place. The designer sees one
 * thing, so they are picked, moved, levelled, copied and deleted together.
 */
public final class Clusters {
    private Clusters() {}

    private static boolean isJoint(Link link) {
        if (link instanceof Pipe || link.getFrom() == null || link.getTo() == null) {
            return false;
        }
        boolean samePlace = Objects.equals(link.getFrom().getX(), link.getTo().getX())
                && Objects.equals(link.getFrom().getY(), link.getTo().getY());
        return link instanceof Pump && link.getFrom() instanceof Well || samePlace && Measures.isPlaced(link.getFrom());
    }

    /** The pump or valve that joins a node to its twin. */
    public static Optional<Link> joint(Graph graph, Node node) {
        int index = graph.indexOf(node);
        for (int n = 0; index >= 0 && n < graph.degree(index); n++) {
            if (isJoint(graph.link(graph.linkAt(index, n)))) {
                return Optional.of(graph.link(graph.linkAt(index, n)));
            }
        }
        return Optional.empty();
    }

    /** Where a pipe that is drawn to a node ends: at a valve that nothing feeds, on its upstream side. */
    public static Node inlet(Graph graph, Node node) {
        return joint(graph, node)
                .filter(link -> link instanceof Valve && graph.degree(graph.indexOf(link.getFrom())) == 1)
                .map(Link::getFrom)
                .orElse(node);
    }

    /** The element that stands for a node's cluster: the well or the valve, or else the node itself. */
    public static Element face(Graph graph, Node node) {
        return joint(graph, node)
                .map(link -> link instanceof Pump ? (Element) link.getFrom() : link)
                .orElse(node);
    }

    /** The elements, with all the members of their clusters. */
    public static Set<Element> withMembers(Graph graph, Collection<? extends Element> elements) {
        Set<Element> all = new LinkedHashSet<>(elements);
        for (Element element : elements) {
            Optional<Link> joint = element instanceof Node node
                    ? joint(graph, node)
                    : element instanceof Link link && isJoint(link) ? Optional.of(link) : Optional.empty();
            joint.ifPresent(link -> all.addAll(List.of(link, link.getFrom(), link.getTo())));
        }
        return all;
    }
}
