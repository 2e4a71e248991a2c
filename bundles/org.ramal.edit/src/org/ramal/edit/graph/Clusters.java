package org.ramal.edit.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;

/**
 * The two ends of a pump or a valve are two nodes at one place, so they are moved, levelled and copied together. A well
 * or a valve covers both its nodes with one symbol. Any other pump is shown beside its inlet, and stands for its outlet.
 */
public final class Clusters {
    private Clusters() {}

    /** Whether a link's two ends are at one place. */
    static boolean isJoint(Link link) {
        if (!ElementRole.DEVICE.includes(link) || link.getFrom() == null || link.getTo() == null) {
            return false;
        }
        boolean samePlace = Objects.equals(link.getFrom().getX(), link.getTo().getX())
                && Objects.equals(link.getFrom().getY(), link.getTo().getY());
        return ElementKind.isHoused(link) || samePlace && Measures.isPlaced(link.getFrom());
    }

    private static boolean standsBeside(Link link) {
        return link instanceof Pump && !ElementKind.isHoused(link);
    }

    private static List<Link> joints(Graph graph, Node node) {
        List<Link> joints = new ArrayList<>(0);
        int index = graph.indexOf(node);
        for (int n = 0; index >= 0 && n < graph.degree(index); n++) {
            if (isJoint(graph.link(graph.linkAt(index, n)))) {
                joints.add(graph.link(graph.linkAt(index, n)));
            }
        }
        return joints;
    }

    /** The well's pump or the valve that joins a node to its twin under one symbol. */
    public static Optional<Link> joint(Graph graph, Node node) {
        return joints(graph, node).stream().filter(link -> !standsBeside(link)).findFirst();
    }

    /** The pump, shown beside its inlet, whose outlet a node is. */
    static Optional<Link> pumpInto(Graph graph, Node node) {
        return joints(graph, node).stream()
                .filter(link -> standsBeside(link) && link.getTo() == node && ElementRole.JUNCTION.includes(node))
                .findFirst();
    }

    /** Whether a node is a junction that is no part of a well, a valve or a pump, so that it can become something else. */
    public static boolean isBare(Graph graph, Node node) {
        return ElementRole.JUNCTION.includes(node) && face(graph, node) == node;
    }

    /** Where a pipe that is drawn to a node ends: at a valve that nothing feeds, on its upstream side. */
    public static Node inlet(Graph graph, Node node) {
        return joint(graph, node)
                .filter(link -> !ElementKind.isHoused(link) && graph.degree(graph.indexOf(link.getFrom())) == 1)
                .map(Link::getFrom)
                .orElse(node);
    }

    /** The element that stands for a node: its well, valve or pump, or else the node itself. */
    public static Element face(Graph graph, Node node) {
        return pumpInto(graph, node)
                .or(() -> joint(graph, node))
                .map(link -> ElementKind.isHoused(link) ? (Element) link.getFrom() : link)
                .orElse(node);
    }

    /** An element, and after it the pump inside it, which has no place of its own to click on. */
    public static List<Element> withHoused(Graph graph, Element element) {
        List<Element> all = new ArrayList<>(List.of(element));
        if (element instanceof Node node) {
            joints(graph, node).stream()
                    .filter(link -> link.getFrom() == node && ElementKind.isHoused(link))
                    .forEach(all::add);
        }
        return all;
    }

    /** The elements, with all the members of their clusters. */
    public static Set<Element> withMembers(Graph graph, Collection<? extends Element> elements) {
        Set<Element> all = new LinkedHashSet<>(elements);
        Deque<Element> open = new ArrayDeque<>(all);
        while (!open.isEmpty()) {
            Element element = open.remove();
            if (element instanceof Node node) {
                joints(graph, node).stream().filter(all::add).forEach(open::add);
            } else if (element instanceof Link link && isJoint(link)) {
                Stream.of(link.getFrom(), link.getTo()).filter(all::add).forEach(open::add);
            }
        }
        return all;
    }
}
