package org.ramal.model.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.scheme.Inlet;

/**
 * The zones walked outward from their sources, depth first: from the reservoirs, the tapping points, and the outlets of the pumps
 * that have no reservoir after them. Mains, pumps and closed links are left out. Each node that is reached has a position, after
 * that of the node that feeds it, and all that lies downstream of a node follows it in one run. A reservoir that a zone fills
 * has a second position there, its {@link #isInlet inlet}.
 */
public final class Tree {
    private static final int UNREACHED = -1;

    private final Graph graph;
    private final BitSet outsideLinks = new BitSet();
    private final BitSet closedLinks = new BitSet();
    private final BitSet inletLinks = new BitSet();
    private final BitSet chords = new BitSet();
    private final int[] nodes;
    private final int[] links;
    private final int[] parents;
    private final int[] positions;
    private int size;

    public Tree(Graph graph) {
        this.graph = graph;
        graph.scheme()
                .zones()
                .forEach(zone -> zone.inlets().forEach(inlet -> inletLinks.set(graph.indexOf(inlet.link()))));
        nodes = new int[graph.nodeCount() + inletLinks.cardinality()];
        links = new int[nodes.length];
        parents = new int[nodes.length];
        positions = new int[graph.nodeCount()];
        Arrays.fill(positions, UNREACHED);
        for (int link = 0; link < graph.linkCount(); link++) {
            if (graph.scheme().isOutsideZones(link)
                    || graph.link(link) instanceof Pump && graph.isWhole(link) && !graph.isSimulated()) {
                outsideLinks.set(link);
            }
            if (graph.link(link).getStatus() == LinkStatus.CLOSED) {
                closedLinks.set(link);
            }
        }
        walk();
    }

    public static boolean isSource(Node node) {
        return node instanceof Reservoir || node instanceof TappingPoint || node instanceof Intake;
    }

    private int[] sources() {
        Stream<Node> outlets =
                graph.scheme().pumps().stream().filter(graph.scheme()::isDirect).map(Pump::getTo);
        return Stream.of(graph.all(Reservoir.class).stream(), graph.all(TappingPoint.class).stream(), outlets)
                .<Node>flatMap(each -> each)
                .mapToInt(graph::indexOf)
                .distinct()
                .sorted()
                .toArray();
    }

    private void walk() {
        // The nodes that wait for a position, each with the link that feeds it.
        int[] stack = new int[nodes.length];
        int[] feeders = new int[nodes.length];
        boolean[] seen = new boolean[graph.nodeCount()];
        int top = 0;
        int[] sources = sources();
        for (int index = sources.length - 1; index >= 0; index--) {
            seen[sources[index]] = true;
            feeders[top] = UNREACHED;
            stack[top++] = sources[index];
        }
        while (top > 0) {
            int node = stack[--top];
            int feeder = feeders[top];
            nodes[size] = node;
            links[size] = feeder;
            parents[size] = feeder < 0 ? UNREACHED : positions[graph.otherEnd(feeder, node)];
            if (isInlet(size++)) {
                continue;
            }
            positions[node] = size - 1;
            for (int n = graph.degree(node) - 1; n >= 0; n--) {
                int link = graph.linkAt(node, n);
                if (link == feeder || !carriesWater(link) || fills(link, node)) {
                    continue;
                }
                int next = graph.otherEnd(link, node);
                if (seen[next] && !inletLinks.get(link)) {
                    chords.set(link);
                } else {
                    seen[next] = true;
                    feeders[top] = link;
                    stack[top++] = next;
                }
            }
        }
    }

    /** Whether a link of a zone ends at this node, a reservoir that it fills from above. */
    public boolean fills(int link, int node) {
        return inletLinks.get(link)
                && graph.node(node) instanceof Reservoir reservoir
                && graph.scheme().storageOf(reservoir).inlets().contains(new Inlet(graph.link(link), reservoir));
    }

    /** Whether a position is the inlet of a reservoir that a zone fills. Nothing follows it. */
    public boolean isInlet(int position) {
        return links[position] >= 0 && fills(links[position], nodes[position]);
    }

    /** Whether a link of the graph belongs to the distribution network and is open. */
    public boolean carriesWater(int link) {
        return !outsideLinks.get(link) && !closedLinks.get(link);
    }

    public Graph graph() {
        return graph;
    }

    /** How many nodes are reached, sources included. */
    public int size() {
        return size;
    }

    /** The graph's number of the node at a position. */
    public int node(int position) {
        return nodes[position];
    }

    /** The graph's number of the link that feeds a position, or -1 at a source. */
    public int link(int position) {
        return links[position];
    }

    /** The position upstream, or -1 at a source. */
    public int parent(int position) {
        return parents[position];
    }

    /** The position of a node of the graph, or -1 when no source reaches it. */
    public int position(int node) {
        return positions[node];
    }

    /** The position after the last one that is downstream of this one. */
    public int endOfBranch(int position) {
        int end = position + 1;
        while (end < size && parents[end] >= position) {
            end++;
        }
        return end;
    }

    /** Whether a link of the graph belongs to the distribution network, and not to a main. */
    public boolean isNetworkLink(int link) {
        return !outsideLinks.get(link);
    }

    /** The links that close a loop or join two sources, and so are not in the tree. */
    public List<Link> chords() {
        return chords.stream().mapToObj(graph::link).toList();
    }

    /** The nodes of the distribution network that no source reaches. */
    public List<Node> cutOff() {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> positions[node] == UNREACHED)
                .mapToObj(graph::node)
                .filter(node -> !(node instanceof Well || node instanceof Intake)
                        && !graph.scheme().isOutsideZones(node))
                .toList();
    }
}
