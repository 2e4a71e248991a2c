package org.ramal.solver.network.flow;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.ramal.model.Link;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;

/**
 * A network as trees, depth first from its sources. Each position is a node with the link that feeds it. A link that closes
 * a loop is cut at its downstream end, and so ends at a position of its own: a twin of that node, which feeds nothing.
 */
public final class Walk {
    final Graph graph;

    private final int[] nodes;
    private final int[] links;
    private final int[] parents;
    private final int[] positions;
    private final BitSet cuts = new BitSet();
    private final Map<Link, Integer> inlets = new HashMap<>();
    private final BitSet atInlets = new BitSet();
    private int size;

    private Walk(Graph graph, int room) {
        this.graph = graph;
        nodes = new int[room];
        links = new int[room];
        parents = new int[room];
        positions = new int[graph.nodeCount()];
    }

    /** Of a network without loops. */
    static Walk of(Tree tree) {
        Walk walk = new Walk(tree.graph(), tree.size());
        for (int at = 0; at < tree.size(); at++) {
            if (tree.isInlet(at)) {
                walk.addInlet(tree.node(at), tree.link(at), tree.parent(at));
            } else {
                walk.add(tree.node(at), tree.link(at), tree.parent(at), false);
            }
        }
        return walk;
    }

    /** Along the flow. Each node is fed by the link that brings it most, so the cuts fall where two streams meet. */
    static Walk of(Tree tree, Loops loops) {
        Graph graph = tree.graph();
        Walk walk = new Walk(graph, tree.size() + tree.chords().size());
        int[] feeders = loops.feeders();
        BitSet seen = new BitSet();
        BitSet used = new BitSet();
        // The node, its link, the parent's position, and 1 for a cut.
        Deque<int[]> open = new ArrayDeque<>();
        for (int at = tree.size() - 1; at >= 0; at--) {
            if (tree.parent(at) < 0) {
                seen.set(tree.node(at));
                open.push(new int[] {tree.node(at), -1, -1, 0});
            }
        }
        while (!open.isEmpty()) {
            int[] step = open.pop();
            if (step[1] >= 0 && tree.fills(step[1], step[0])) {
                walk.addInlet(step[0], step[1], step[2]);
                continue;
            }
            int at = walk.add(step[0], step[1], step[2], step[3] == 1);
            for (int n = graph.degree(step[0]) - 1; n >= 0 && step[3] == 0; n--) {
                int link = graph.linkAt(step[0], n);
                int next = graph.otherEnd(link, step[0]);
                if (!used.get(link) && !tree.fills(link, step[0]) && loops.canLeave(link, step[0])) {
                    boolean feeds =
                            !seen.get(next) && loops.isOpen(link) && (feeders[next] == link || feeders[next] < 0);
                    used.set(link);
                    seen.set(next, feeds || seen.get(next));
                    open.push(new int[] {next, link, at, feeds ? 0 : 1});
                }
            }
        }
        return walk;
    }

    private int add(int node, int link, int parent, boolean cut) {
        nodes[size] = node;
        links[size] = link;
        parents[size] = parent;
        if (cut) {
            cuts.set(size);
        } else {
            positions[node] = size;
        }
        return size++;
    }

    private void addInlet(int reservoir, int link, int parent) {
        nodes[size] = reservoir;
        links[size] = link;
        parents[size] = parent;
        atInlets.set(size);
        inlets.put(graph.link(link), size++);
    }

    /** Whether a position is where a zone fills a reservoir from above. That reservoir has its own position too, as a source. */
    public boolean isInlet(int at) {
        return atInlets.get(at);
    }

    /** The position at which a link fills a reservoir. */
    public int inlet(Link link) {
        return inlets.get(link);
    }

    /** The position of a node of the graph that the walk reaches. */
    int position(int node) {
        return positions[node];
    }

    public int size() {
        return size;
    }

    /** The graph's number of the node. */
    public int node(int at) {
        return nodes[at];
    }

    /** The graph's number of the link, or -1 at a source. */
    public int link(int at) {
        return links[at];
    }

    public int parent(int at) {
        return parents[at];
    }

    public boolean isCut(int at) {
        return cuts.get(at);
    }

    public int[] cuts() {
        return cuts.stream().toArray();
    }

    /** The position of the node itself, which is another one only at a cut. */
    public int real(int at) {
        return isInlet(at) ? at : positions[nodes[at]];
    }

    /** The position after the last one that is downstream of this one. */
    public int endOfBranch(int at) {
        int end = at + 1;
        while (end < size && parents[end] >= at) {
            end++;
        }
        return end;
    }
}
