package org.ramal.io.epanet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;
import org.ramal.text.UserException;

/** A system's nodes and links by id, while a file or a rule is read. */
final class Names {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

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

    /** Those whose ids are in the range of a line's first two words: as numbers if both are, and else as text. */
    List<Link> linksBetween(InpLine line) throws UserException {
        String first = line.word(0);
        String last = line.word(1);
        Comparator<String> order = leadingNumber(first) > 0 && leadingNumber(last) > 0
                ? Comparator.comparingLong(Names::leadingNumber)
                : Comparator.naturalOrder();
        List<Link> between = system.getLinks().stream()
                .filter(link -> order.compare(first, link.getId()) <= 0 && order.compare(link.getId(), last) <= 0)
                .toList();
        if (between.isEmpty()) {
            throw line.error("range-empty", first, last);
        }
        return between;
    }

    /** Zero for an id that starts with no digit. */
    private static long leadingNumber(String id) {
        Matcher digits = DIGITS.matcher(id);
        return digits.lookingAt() ? Long.parseLong(digits.group()) : 0;
    }

    Link link(InpLine line, int index) throws UserException {
        if (!links.containsKey(line.word(index))) {
            throw line.error("link-unknown", line.word(index));
        }
        return links.get(line.word(index));
    }
}
