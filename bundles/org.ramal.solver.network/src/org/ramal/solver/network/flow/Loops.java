package org.ramal.solver.network.flow;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Ladder;
import org.ramal.hydraulics.looped.GradientSolver;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.hydraulics.looped.PipeNetwork.Kind;
import org.ramal.hydraulics.looped.PipeNetwork.State;
import org.ramal.hydraulics.looped.Unbalanced;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Valve;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Valves;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.solver.network.input.Sizing;
import org.ramal.solver.network.input.Topology;
import org.ramal.solver.network.input.Transfers;
import org.ramal.solver.network.input.ZoneInputs;
import org.ramal.text.Text;

/** A network with loops, balanced by the gradient method. Nodes and links go by their numbers in the graph. */
public final class Loops {
    /** A flow below this, in m³/s, has no direction. */
    private static final double STILL = 1e-9;

    private static final int MOST_TURNS = 30;

    final PipeNetwork network;
    /** By link of the kernel: the graph's link, or -1 for the inlet of a break-pressure tank. */
    final int[] links;
    /** By link of the kernel, and null where it is no pipe. */
    final Sizing.Choice[] choices;
    /** By node of the kernel; minus infinity for none. */
    public final double[] requiredHead;

    public final GradientSolver solver;

    private final Tree tree;
    private final Graph graph;
    private final boolean meanFlow;
    private final int[] indexOf;
    private final int[] steps;
    /** By node of the kernel: what is consumed, and what is passed on less what pumps bring. */
    private final double[] atNodes;

    private final double[] transferred;
    /** By link of the graph, the kernel's node at which it fills a reservoir. */
    private final Map<Integer, Integer> inlets = new HashMap<>();

    private final ZoneInputs inputs;
    private final double[] along;
    /** The share of the flow drawn along a pipe that is put at its start. */
    private final double[] startShare;

    private final BitSet enlarged = new BitSet();

    /** @param sourceHeads by node */
    Loops(ZoneInputs inputs, IntToDoubleFunction sourceHeads) throws InputException {
        this.inputs = inputs;
        SolverContext context = inputs.context();
        tree = context.tree();
        graph = tree.graph();
        meanFlow = NetworkParameters.usesMeanFlow(context);
        int[] tanks = graph.all(BreakPressureTank.class).stream()
                .mapToInt(graph::indexOf)
                .filter(node -> tree.position(node) >= 0)
                .toArray();
        links = IntStream.concat(
                        IntStream.range(0, graph.linkCount())
                                .filter(link -> tree.carriesWater(link)
                                        && graph.isWhole(link)
                                        && tree.position(graph.start(link)) >= 0),
                        Arrays.stream(tanks).map(tank -> -1))
                .toArray();
        IntStream.range(0, tree.size())
                .filter(tree::isInlet)
                .forEach(at -> inlets.put(tree.link(at), graph.nodeCount() + tanks.length + inlets.size()));
        network = new PipeNetwork(graph.nodeCount() + tanks.length + inlets.size(), links.length);
        network.conduits = new Conduit[links.length];
        indexOf = new int[graph.linkCount()];
        Arrays.fill(indexOf, -1);
        choices = new Sizing.Choice[links.length];
        steps = new int[links.length];
        along = new double[links.length];
        startShare = new double[links.length];
        atNodes = new double[network.demand.length];
        transferred = new double[atNodes.length];
        requiredHead = new double[atNodes.length];
        Arrays.fill(requiredHead, Double.NEGATIVE_INFINITY);
        readNodes(sourceHeads);
        for (int index = 0; index < links.length - tanks.length; index++) {
            indexOf[links[index]] = index;
            network.from[index] = kernelNode(links[index], graph.start(links[index]));
            network.to[index] = kernelNode(links[index], graph.end(links[index]));
        }
        for (int tank = 0; tank < tanks.length; tank++) {
            addInlet(tanks[tank], graph.nodeCount() + tank, links.length - tanks.length + tank);
        }
        Valves valves = new Valves(network);
        for (int index = 0; index < links.length - tanks.length; index++) {
            if (graph.link(links[index]) instanceof Pipe pipe) {
                readPipe(index, pipe);
            } else {
                valves.add((Valve) graph.link(links[index]), index);
            }
        }
        solver = new GradientSolver(network);
    }

    private int kernelNode(int link, int node) {
        return link >= 0 && tree.fills(link, node) ? inlets.get(link) : node;
    }

    /** Of several pumps with no reservoir, the first holds the head and the others bring their flows. */
    private void readNodes(IntToDoubleFunction sourceHeads) throws InputException {
        Transfers transfers = inputs.transfers();
        for (int at = 0; at < tree.size(); at++) {
            Node own = graph.node(tree.node(at));
            int node = kernelNode(tree.link(at), tree.node(at));
            if (tree.parent(at) < 0 && !transfers.injected().containsKey(own)) {
                network.fixedHead[node] = sourceHeads.applyAsDouble(node);
                continue;
            }
            network.elevation[node] = Network.ground(inputs.context(), own);
            if (tree.isInlet(at)) {
                transferred[node] =
                        transfers.inletFlow(graph.link(tree.link(at))).si();
                requiredHead[node] = transfers
                        .inletLevel(graph.link(tree.link(at)))
                        .map(Figure::value)
                        .orElse(Double.NEGATIVE_INFINITY);
            } else if (own instanceof Junction junction) {
                atNodes[node] = inputs.demands().at(junction);
                transferred[node] =
                        transfers.flowDrawnAt(junction) - transfers.injected().getOrDefault(junction, 0.0);
                requiredHead[node] = network.elevation[node] + inputs.limits().least(node);
                if (Topology.emits(junction)) {
                    network.outlets.add(new PipeNetwork.Outlet(node, junction.getEmitter(), 0.5, false));
                }
            }
        }
    }

    /** A break-pressure tank is a reducing valve, from a node of its own at which its feeding link ends. */
    private void addInlet(int tank, int inlet, int valve) {
        int feeder = indexOf[tree.link(tree.position(tank))];
        (network.to[feeder] == tank ? network.to : network.from)[feeder] = inlet;
        network.elevation[inlet] = network.elevation[tank];
        network.from[valve] = inlet;
        network.to[valve] = tank;
        network.kind[valve] = Kind.PRV;
        network.state[valve] = State.ACTIVE;
        network.bore[valve] = 0.1;
        network.setting[valve] =
                Objects.requireNonNullElse(((BreakPressureTank) graph.node(tank)).getWaterHeight(), 0.0);
        requiredHead[inlet] = network.elevation[tank] + network.setting[valve];
    }

    private void readPipe(int index, Pipe pipe) throws InputException {
        choices[index] = inputs.sizing().choice(pipe);
        network.kind[index] = pipe.isCheckValve() ? Kind.CHECK_VALVE : Kind.PIPE;
        network.length[index] = Measures.length(pipe);
        network.minorLoss[index] = Shared.minorLoss(inputs.context(), pipe);
        along[index] = inputs.demands().along(links[index], pipe, network.length[index]);
        setStep(index, 0);
    }

    void setStep(int index, int step) {
        steps[index] = step;
        network.conduits[index] = choices[index].ladder().sizes()[step];
        network.bore[index] = network.conduits[index].bore();
    }

    public void setSection(int link, Conduit section) {
        network.conduits[indexOf[link]] = section;
        network.bore[indexOf[link]] = section.bore();
    }

    /**
     * Turns the peak hour's flows into those of the minimum hour, with nothing passed on.
     *
     * @param share of the peak hour's consumption
     * @param filling by their outlets, the flows of the pumps that fill reservoirs through a zone
     */
    void loadMinimumHour(double share, Map<Node, Double> filling) {
        Arrays.setAll(atNodes, node -> atNodes[node] * share);
        Arrays.setAll(along, index -> along[index] * share);
        Arrays.fill(transferred, 0);
        inputs.transfers().injected().forEach((node, flow) -> transferred[graph.indexOf(node)] -= flow * share);
        filling.forEach((node, flow) -> transferred[graph.indexOf(node)] -= flow);
    }

    /** The head at a position of a walk. */
    public double head(Walk walk, int at) {
        return solver.head(kernelNode(walk.link(at), walk.node(at)));
    }

    int step(int index) {
        return steps[index];
    }

    void markEnlarged(int index) {
        enlarged.set(index);
    }

    /**
     * Solves with the present sizes. The flow drawn along a pipe goes half to each end, which gives the pipe its mean flow, or
     * all to its downstream end, which gives it its upstream flow. Which end that is comes from the solution before.
     */
    public void balance() throws InputException {
        solver.resized();
        Arrays.fill(startShare, 0.5);
        solve();
        for (int turn = 0; !meanFlow && turn < MOST_TURNS && turnPipes(turn == 0); turn++) {
            solve();
        }
    }

    private boolean turnPipes(boolean first) {
        boolean turned = false;
        for (int index = 0; index < links.length; index++) {
            double flow = solver.flow(index);
            if (along[index] > 0 && (first || Math.abs(flow) > STILL)) {
                double share = flow < 0 ? 1 : 0;
                turned |= share != startShare[index];
                startShare[index] = share;
            }
        }
        return turned;
    }

    private void solve() throws InputException {
        Arrays.setAll(network.demand, node -> atNodes[node] + transferred[node]);
        for (int index = 0; index < links.length; index++) {
            network.demand[network.from[index]] += along[index] * startShare[index];
            network.demand[network.to[index]] += along[index] * (1 - startShare[index]);
        }
        try {
            solver.solve(GradientSolver.TIGHT);
        } catch (Unbalanced failure) {
            int link = links[failure.link()] >= 0
                    ? links[failure.link()]
                    : tree.link(tree.position(network.to[failure.link()]));
            throw Valves.unbalanced(failure, graph.link(link), Text.EMPTY);
        }
    }

    /** Throws where a valve keeps water from nodes, or a break-pressure tank is filled through its outlet. */
    void requireSound() throws InputException {
        List<Node> dry = IntStream.range(0, tree.size())
                .map(tree::node)
                .filter(node -> Double.isNaN(solver.head(node)))
                .mapToObj(graph::node)
                .toList();
        if (!dry.isEmpty()) {
            throw new InputException(Finding.input(
                            MESSAGES,
                            "held-back",
                            Text.listing(dry.stream().map(Node::getId).toList()))
                    .at(dry.get(0)));
        }
        for (int index = 0; index < links.length; index++) {
            int end = solver.flow(index) > 0 ? network.to[index] : network.from[index];
            if (links[index] >= 0
                    && Math.abs(solver.flow(index)) > STILL
                    && end < graph.nodeCount()
                    && graph.node(end) instanceof BreakPressureTank tank) {
                throw new InputException(Finding.input(
                                MESSAGES,
                                "tank-in-loop",
                                Fields.name(tank),
                                graph.link(links[index]).getId())
                        .at(tank));
            }
        }
    }

    public boolean isOpen(int link) {
        return solver.status(indexOf[link]) != State.CLOSED;
    }

    /** The link's design flow, away from one of its ends. */
    public double flowFrom(int link, int node) {
        return (graph.start(link) == node ? 1 : -1) * solver.flow(indexOf[link]);
    }

    /** Whether a link can be walked from this end: with the flow, or either way when there is none. */
    boolean canLeave(int link, int node) {
        int index = indexOf[link];
        if (index < 0) {
            return false;
        }
        boolean atStart = graph.start(link) == node;
        if (along[index] > 0 && !meanFlow) {
            return atStart == (startShare[index] == 0);
        }
        return Topology.isOneWay(graph.link(link)) ? atStart : flowFrom(link, node) >= -STILL;
    }

    /** By node, the link that brings it most, or -1 where no water arrives. */
    int[] feeders() {
        int[] feeders = new int[graph.nodeCount()];
        Arrays.fill(feeders, -1);
        double[] most = new double[feeders.length];
        for (int index = 0; index < links.length && links[index] >= 0; index++) {
            double flow = Math.abs(solver.flow(index));
            int end = solver.flow(index) > 0 ? graph.end(links[index]) : graph.start(links[index]);
            if (flow > Math.max(STILL, most[end])) {
                most[end] = flow;
                feeders[end] = links[index];
            }
        }
        return feeders;
    }

    /** The size that a pipe was given, as a choice of one. */
    Sizing.Choice chosen(int link) {
        int index = indexOf[link];
        return new Sizing.Choice(
                Ladder.fixed(network.conduits[index]),
                Collections.singletonList(choices[index].types().get(steps[index])));
    }

    boolean isEnlarged(int link) {
        return enlarged.get(indexOf[link]);
    }

    /** The flow of a junction's emitter. */
    public double emitted(Junction junction) {
        int node = graph.indexOf(junction);
        return Topology.emits(junction)
                ? junction.getEmitter() * Math.sqrt(Math.max(0, solver.head(node) - network.elevation[node]))
                : 0;
    }

    /** By node, the highest level that water can reach it from when nobody draws any. */
    double[] staticHeads(IntToDoubleFunction ofSource) {
        double[] heads = new double[network.demand.length];
        Arrays.fill(heads, Double.NEGATIVE_INFINITY);
        Arrays.setAll(heads, node -> network.isFixed(node) ? ofSource.applyAsDouble(node) : heads[node]);
        Deque<Integer> open = IntStream.range(0, graph.nodeCount())
                .filter(network::isFixed)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int node = open.poll();
            for (int n = 0; n < graph.degree(node); n++) {
                int link = graph.linkAt(node, n);
                int next = graph.otherEnd(link, node);
                boolean passes = indexOf[link] >= 0
                        && !network.isFixed(next)
                        && !tree.fills(link, node)
                        && (graph.start(link) == node || !Topology.isOneWay(graph.link(link)));
                double level = passes
                        ? Math.min(heads[node], Network.ceiling(graph.link(link), graph.node(next)))
                        : heads[next];
                if (level > heads[next]) {
                    heads[next] = level;
                    open.add(next);
                }
            }
        }
        return heads;
    }
}
