package org.ramal.model.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;

/**
 * A distribution network walked outward from its sources, the reservoirs and tapping points, depth first. Rising mains,
 * pumps and closed links are left out. Each node that is reached has a position, after that of the node that feeds it,
 * and all that lies downstream of a node follows it in one run.
 */
public final class Tree {
    private static final int UNREACHED = -1;

    private final Graph graph;
    private final BitSet outsideLinks = new BitSet();
    private final BitSet closedLinks = new BitSet();
    private final BitSet mainNodes = new BitSet();
    private final BitSet chords = new BitSet();
    private final int[] nodes;
    private final int[] links;
    private final int[] parents;
    private final int[] positions;
    private int size;

    public Tree(Graph graph) {
        this.graph = graph;
        nodes = new int[graph.nodeCount()];
        links = new int[graph.nodeCount()];
        parents = new int[graph.nodeCount()];
        positions = new int[graph.nodeCount()];
        Arrays.fill(positions, UNREACHED);
        leaveOutMains();
        for (int link = 0; link < graph.linkCount(); link++) {
            if (graph.link(link).getStatus() == LinkStatus.CLOSED) {
                closedLinks.set(link);
            }
        }
        walk();
    }

    public static boolean isSource(Node node) {
        return node instanceof Reservoir || node instanceof TappingPoint;
    }

    private void leaveOutMains() {
        for (RisingMain main : RisingMain.all(graph)) {
            outsideLinks.set(graph.indexOf(main.pump()));
            main.links().forEach(link -> outsideLinks.set(graph.indexOf(link)));
            main.nodes().forEach(node -> mainNodes.set(graph.indexOf(node)));
        }
    }

    private void walk() {
        int count = graph.nodeCount();
        int[] stack = new int[count];
        int[] feeder = new int[count];
        boolean[] seen = new boolean[count];
        int top = 0;
        int[] sources = Stream.concat(graph.all(Reservoir.class).stream(), graph.all(TappingPoint.class).stream())
                .mapToInt(graph::indexOf)
                .sorted()
                .toArray();
        for (int index = sources.length - 1; index >= 0; index--) {
            int node = sources[index];
            seen[node] = true;
            feeder[node] = UNREACHED;
            stack[top++] = node;
        }
        while (top > 0) {
            int node = stack[--top];
            positions[node] = size;
            nodes[size] = node;
            links[size] = feeder[node];
            parents[size] = feeder[node] < 0 ? UNREACHED : positions[graph.otherEnd(feeder[node], node)];
            size++;
            for (int n = graph.degree(node) - 1; n >= 0; n--) {
                int link = graph.linkAt(node, n);
                if (link == feeder[node] || !carriesWater(link)) {
                    continue;
                }
                int next = graph.otherEnd(link, node);
                if (seen[next]) {
                    chords.set(link);
                } else {
                    seen[next] = true;
                    feeder[next] = link;
                    stack[top++] = next;
                }
            }
        }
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

    /** Whether a link of the graph belongs to the distribution network, and not to a pump's main. */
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
                .filter(node -> positions[node] == UNREACHED && !mainNodes.get(node))
                .mapToObj(graph::node)
                .filter(node -> !(node instanceof Well))
                .toList();
    }
}
