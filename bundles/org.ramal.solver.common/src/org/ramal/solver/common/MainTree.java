package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Reservoir;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Main;

/**
 * A main walked depth first from its source, or from its first pump. Each position is a node with the link that leads to it, and
 * comes after its parent. On a main of several pumps, water may run towards the root.
 */
public final class MainTree {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Integer> parents = new ArrayList<>();
    private final List<List<Integer>> children = new ArrayList<>();
    private final Map<Element, Integer> positions = new HashMap<>();

    public MainTree(Graph graph, Main main) {
        record Step(Node node, Link link, int parent) {}
        Set<Link> left = new HashSet<>(main.links());
        Node root = main.source().orElseGet(() -> main.pumps().get(0).getTo());
        for (Deque<Step> open = new ArrayDeque<>(List.of(new Step(root, null, -1))); !open.isEmpty(); ) {
            Step step = open.pop();
            int at = nodes.size();
            nodes.add(step.node());
            links.add(step.link());
            parents.add(step.parent());
            children.add(new ArrayList<>());
            positions.put(step.node(), at);
            if (at > 0) {
                positions.put(step.link(), at);
                children.get(step.parent()).add(at);
            }
            int node = graph.indexOf(step.node());
            for (int n = at > 0 && step.node() instanceof Reservoir ? -1 : graph.degree(node) - 1; n >= 0; n--) {
                int link = graph.linkAt(node, n);
                if (left.remove(graph.link(link))) {
                    open.push(new Step(graph.node(graph.otherEnd(link, node)), graph.link(link), at));
                }
            }
        }
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int at) {
        return nodes.get(at);
    }

    /** Null at the root. */
    public Link link(int at) {
        return links.get(at);
    }

    /** -1 at the root. */
    public int parent(int at) {
        return parents.get(at);
    }

    public List<Integer> children(int at) {
        return children.get(at);
    }

    /** The position of a junction, or the one that a link leads to. */
    public int position(Element element) {
        return positions.get(element);
    }

    /** The positions that pipes lead to. */
    public int[] pipes() {
        return IntStream.range(1, size()).filter(at -> link(at) instanceof Pipe).toArray();
    }

    /** The positions from the one after the root down to this one. */
    public List<Integer> pathTo(int at) {
        List<Integer> path = new ArrayList<>(
                IntStream.iterate(at, each -> each > 0, this::parent).boxed().toList());
        Collections.reverse(path);
        return path;
    }

    /** The position after the last one that is beyond this one. */
    public int endOfBranch(int at) {
        int end = at + 1;
        while (end < size() && parent(end) >= at) {
            end++;
        }
        return end;
    }

    /** @param outward whether the water runs away from the root */
    public Leg leg(int at, boolean outward) {
        Pipe pipe = (Pipe) link(at);
        return outward ? new Leg(pipe, node(parent(at)), node(at)) : new Leg(pipe, node(at), node(parent(at)));
    }

    /** Stops at a value that is wrong or absent, and at a one-way link that faces the flow. */
    public void requireCalculable(SolverContext context, IntPredicate outward) throws InputException {
        for (int at = 1; at < size(); at++) {
            Link link = link(at);
            context.requireValid(link);
            if (link instanceof Pipe pipe && Double.isNaN(Measures.length(pipe))) {
                context.given(pipe, PIPE__LENGTH, "L");
            }
            boolean oneWay =
                    link instanceof Pipe pipe ? pipe.isCheckValve() : ((Valve) link).getKind() != ValveKind.ISOLATION;
            if (oneWay && link.getTo() == node(at) != outward.test(at)) {
                throw blocked(link);
            }
        }
    }

    public static InputException blocked(Link link) {
        return new InputException(Finding.input(Shared.MESSAGES, "main-blocked", Fields.name(link))
                .at(link));
    }

    /** Each pipe's K, by position. A valve's goes to the pipe beside it, scaled to that pipe's velocity. */
    public double[] minorCoefficients(SolverContext context, IntFunction<Conduit> conduits) throws InputException {
        double[] sums = new double[size()];
        for (int at = 1; at < size(); at++) {
            if (link(at) instanceof Pipe pipe) {
                sums[at] += Shared.minorLoss(context, pipe);
            } else if (link(at) instanceof Valve valve && valve.getMinorLoss() != null) {
                int beside = pipeBeside(at);
                double ratio =
                        valve.getBore() == null ? 1 : conduits.apply(beside).bore() / valve.getBore();
                sums[beside] += valve.getMinorLoss() * Math.pow(ratio, 4);
            }
        }
        return sums;
    }

    /** The position itself where a pipe leads to it, else the next pipe, or the one before where the main forks or ends. */
    public int pipeBeside(int at) {
        int next = at;
        while (!(link(next) instanceof Pipe) && children(next).size() == 1) {
            next = children(next).get(0);
        }
        for (int before = at; !(link(next) instanceof Pipe) && before > 0; before = parent(before)) {
            next = before;
        }
        return link(next) instanceof Pipe ? next : pipes()[0];
    }
}
