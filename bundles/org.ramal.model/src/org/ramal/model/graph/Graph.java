package org.ramal.model.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;
import org.ramal.model.scheme.Scheme;

/**
 * A system's nodes and links, numbered in the order of the model, with the links at each node. It does not follow later
 * edits. A link that lacks an end has -1 there, and is at no node.
 */
public final class Graph {
    private final Node[] nodes;
    private final Link[] links;
    private final Map<Node, Integer> nodeIndex;
    private final int[] starts;
    private final int[] ends;
    private final int[] firstIncident;
    private final int[] incident;
    private final Map<Class<?>, List<Element>> byClass = new IdentityHashMap<>();
    private final WaterSystem system;
    private final boolean simulated;
    private volatile Scheme scheme;
    private volatile Map<Link, Integer> linkIndex;

    public Graph(WaterSystem system) {
        nodes = system.getNodes().toArray(new Node[0]);
        links = system.getLinks().toArray(new Link[0]);
        nodeIndex = positions(nodes);
        this.system = system;
        simulated = system.isSimulated();
        classify(nodes);
        classify(links);
        starts = new int[links.length];
        ends = new int[links.length];
        firstIncident = new int[nodes.length + 1];
        for (int link = 0; link < links.length; link++) {
            starts[link] = indexOf(links[link].getFrom());
            ends[link] = indexOf(links[link].getTo());
            if (isWhole(link)) {
                firstIncident[starts[link] + 1]++;
                firstIncident[ends[link] + 1]++;
            }
        }
        Arrays.parallelPrefix(firstIncident, Integer::sum);
        incident = new int[firstIncident[nodes.length]];
        int[] next = firstIncident.clone();
        for (int link = 0; link < links.length; link++) {
            if (isWhole(link)) {
                incident[next[starts[link]]++] = link;
                incident[next[ends[link]]++] = link;
            }
        }
    }

    private void classify(Element[] elements) {
        Class<?> last = null;
        List<Element> alike = List.of();
        for (Element element : elements) {
            if (element.getClass() != last) {
                last = element.getClass();
                alike = byClass.computeIfAbsent(last, type -> new ArrayList<>());
            }
            alike.add(element);
        }
    }

    /** The nodes or links of a kind, in the order of the model. A concrete kind, such as the pumps, needs no search. */
    @SuppressWarnings("unchecked")
    public <T extends Element> List<T> all(Class<T> kind) {
        List<Class<?>> classes =
                byClass.keySet().stream().filter(kind::isAssignableFrom).toList();
        if (classes.size() > 1) {
            return Stream.<Element>concat(Stream.of(nodes), Stream.of(links))
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .toList();
        }
        return classes.isEmpty() ? List.of() : (List<T>) Collections.unmodifiableList(byClass.get(classes.get(0)));
    }

    private static <T> Map<T, Integer> positions(T[] elements) {
        Map<T, Integer> positions = new IdentityHashMap<>(elements.length);
        for (int index = 0; index < elements.length; index++) {
            positions.put(elements[index], index);
        }
        return positions;
    }

    /** Whether the system is only simulated, so that it has no rising mains and nothing in it is sized. */
    public boolean isSimulated() {
        return simulated;
    }

    public WaterSystem system() {
        return system;
    }

    /** What feeds what. It is derived once, when it is first asked for. */
    public Scheme scheme() {
        if (scheme == null) {
            synchronized (this) {
                if (scheme == null) {
                    scheme = new Scheme(this);
                }
            }
        }
        return scheme;
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int linkCount() {
        return links.length;
    }

    public Node node(int index) {
        return nodes[index];
    }

    public Link link(int index) {
        return links[index];
    }

    /** The node's number, or -1 when it is not of this system. */
    public int indexOf(Node node) {
        return nodeIndex.getOrDefault(node, -1);
    }

    /** The link's number, or -1 when it is not of this system. */
    public int indexOf(Link link) {
        if (linkIndex == null) {
            linkIndex = positions(links);
        }
        return linkIndex.getOrDefault(link, -1);
    }

    public int start(int link) {
        return starts[link];
    }

    public int end(int link) {
        return ends[link];
    }

    /** Whether both ends of the link are nodes of this system. */
    public boolean isWhole(int link) {
        return starts[link] >= 0 && ends[link] >= 0;
    }

    public int otherEnd(int link, int node) {
        return starts[link] == node ? ends[link] : starts[link];
    }

    public int degree(int node) {
        return firstIncident[node + 1] - firstIncident[node];
    }

    /** The n-th link at a node, for n below its degree. */
    public int linkAt(int node, int n) {
        return incident[firstIncident[node] + n];
    }
}
