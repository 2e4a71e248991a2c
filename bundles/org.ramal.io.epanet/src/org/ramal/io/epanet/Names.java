package org.ramal.io.epanet;

import java.util.HashMap;
import java.util.Map;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;
import org.ramal.text.UserException;

/** A system's nodes and links by id, while a file or a rule is read. */
final class Names {
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();
    private final WaterSystem system;

    Names(WaterSystem system) {
        this.system = system;
        system.getNodes().forEach(node -> nodes.put(node.getId(), node));
        system.getLinks().forEach(link -> links.put(link.getId(), link));
    }

    /** Gives an element the id and the comment of its line, and puts it in the system. */
    <E extends Element> E add(E element, InpLine line) throws UserException {
        element.setId(line.word(0));
        element.setDescription(line.comment().isEmpty() ? null : line.comment());
        if (element instanceof Node node
                ? nodes.putIfAbsent(node.getId(), node) != null
                : links.putIfAbsent(element.getId(), (Link) element) != null) {
            throw line.error("id-twice", element.getId());
        }
        if (element instanceof Node node) {
            system.getNodes().add(node);
        } else {
            system.getLinks().add((Link) element);
        }
        return element;
    }

    /** Null when there is none. */
    Node findNode(String id) {
        return nodes.get(id);
    }

    Link findLink(String id) {
        return links.get(id);
    }

    Node node(InpLine line, int index) throws UserException {
        if (!nodes.containsKey(line.word(index))) {
            throw line.error("node-unknown", line.word(index));
        }
        return nodes.get(line.word(index));
    }

    Link link(InpLine line, int index) throws UserException {
        if (!links.containsKey(line.word(index))) {
            throw line.error("link-unknown", line.word(index));
        }
        return links.get(line.word(index));
    }
}
