package org.ramal.core.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.model.Node;
import org.ramal.model.Point;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.model.internal.kind.ElementKind;

/** A place on the plan for every node: its own coordinates, or else one in a tidy tree. North is up, in metres. */
public final class PlanLayout {
    private static final double COLUMN = 100;
    private static final double ROW = 80;

    private final Graph graph;
    private final double[] x;
    private final double[] y;
    private int invented;
    private boolean sketched;

    public PlanLayout(Graph graph) {
        this.graph = graph;
        x = new double[graph.nodeCount()];
        y = new double[graph.nodeCount()];
        for (int node = 0; node < x.length; node++) {
            if (Measures.isPlaced(graph.node(node))) {
                x[node] = graph.node(node).getX();
                y[node] = graph.node(node).getY();
                sketched |= graph.node(node).isSketched();
            } else {
                invented++;
            }
        }
        if (invented > 0) {
            invent();
        }
    }

    public double x(int node) {
        return x[node];
    }

    public double y(int node) {
        return y[node];
    }

    /** Whether some node has no real coordinates, so that distances on the plan mean nothing. */
    public boolean isSchematic() {
        return invented > 0 || sketched;
    }

    /** A whole link's route, as x, y pairs. */
    public double[] route(int link) {
        List<Point> vertices = Measures.vertices(graph.link(link));
        double[] route = new double[2 * vertices.size() + 4];
        route[0] = x[graph.start(link)];
        route[1] = y[graph.start(link)];
        int next = 2;
        for (Point vertex : vertices) {
            if (Double.isFinite(vertex.getX()) && Double.isFinite(vertex.getY())) {
                route[next++] = vertex.getX();
                route[next++] = vertex.getY();
            }
        }
        route[next++] = x[graph.end(link)];
        route[next++] = y[graph.end(link)];
        return next == route.length ? route : Arrays.copyOf(route, next);
    }

    private void invent() {
        int[] parent = new int[x.length];
        int[] order = spanningOrder(parent);
        int[] column = new int[x.length];
        int[] row = new int[x.length];
        arrange(order, parent, column, row);
        int anchor = order[0];
        for (int node : order) {
            if (!Measures.isPlaced(graph.node(node))) {
                int from = parent[node] < 0 ? anchor : parent[node];
                // A pump joins a well to the start of its main, which is the same place.
                boolean samePlace = parent[node] >= 0
                        && Measures.isPlaced(graph.node(from))
                        && ElementKind.of(graph.node(from)).housesPump();
                x[node] = x[from] + (samePlace ? 0 : (column[node] - column[from]) * COLUMN);
                y[node] = y[from] - (samePlace ? 0 : (row[node] - row[from]) * ROW);
            }
        }
    }

    /** Breadth first from the placed nodes and the sources, so that a parent always comes before its children. */
    private int[] spanningOrder(int[] parent) {
        int[] order = new int[x.length];
        boolean[] seen = new boolean[x.length];
        int size = 0;
        int[] roots = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingInt(this::rootRank))
                .mapToInt(node -> node)
                .toArray();
        for (int root : roots) {
            if (seen[root]) {
                continue;
            }
            seen[root] = true;
            parent[root] = -1;
            int next = size;
            for (order[size++] = root; next < size; next++) {
                for (int n = 0; n < graph.degree(order[next]); n++) {
                    int other = graph.otherEnd(graph.linkAt(order[next], n), order[next]);
                    if (!seen[other]) {
                        seen[other] = true;
                        parent[other] = order[next];
                        order[size++] = other;
                    }
                }
            }
        }
        return order;
    }

    private int rootRank(int node) {
        Node element = graph.node(node);
        return (Measures.isPlaced(element) ? 0 : 3)
                + (ElementKind.of(element).housesPump() ? 0 : Tree.isSource(element) ? 1 : 2);
    }

    /** The longest path from each branch runs straight, in the first row that is free along all its columns. */
    private static void arrange(int[] order, int[] parent, int[] column, int[] row) {
        int[] depthBelow = new int[order.length];
        int[] longest = new int[order.length];
        Arrays.fill(longest, -1);
        Map<Integer, List<Integer>> children = new HashMap<>();
        for (int index = order.length - 1; index >= 0; index--) {
            int node = order[index];
            int above = parent[node];
            children.computeIfAbsent(above, key -> new ArrayList<>()).add(node);
            if (above >= 0 && depthBelow[node] + 1 >= depthBelow[above]) {
                depthBelow[above] = depthBelow[node] + 1;
                longest[above] = node;
            }
        }
        int[] firstFreeRow = new int[order.length + 1];
        Deque<Integer> branches = new ArrayDeque<>();
        children.get(-1).forEach(branches::push);
        while (!branches.isEmpty()) {
            int start = branches.pop();
            int first = parent[start] < 0 ? 0 : column[parent[start]] + 1;
            int from = Math.max(0, first - 1);
            int to = first + depthBelow[start] + 1;
            int line = Arrays.stream(firstFreeRow, first, to).max().orElse(0);
            Arrays.fill(firstFreeRow, first, to, line + 1);
            firstFreeRow[from] = Math.max(firstFreeRow[from], line);
            for (int node = start, at = first; node >= 0; node = longest[node], at++) {
                column[node] = at;
                row[node] = line;
                for (int child : children.getOrDefault(node, List.of())) {
                    if (child != longest[node]) {
                        branches.push(child);
                    }
                }
            }
        }
    }
}
