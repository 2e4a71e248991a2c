package org.ramal.solver.network.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.network.input.Feed;
import org.ramal.solver.network.output.ReachTable;

/** A calculated network: what the sheets and the checks read, by position in the walk. */
public final class Solved {
    public final Network network;
    public final BranchedSolution solution;

    /** The positions that a pipe feeds, and those of all nodes that have a pressure. */
    public final int[] pipes;

    public final int[] nodes;

    public final Map<Node, Feed> feeds;

    /** Set once the peak hour is solved, since they follow from it. */
    public PumpedStates states;

    private final double[] staticHead;
    private final Zone[] zones;
    private final BitSet capped = new BitSet();
    private Map<Zone, List<Integer>> byZone;
    private ReachTable reaches;

    /** @param feeds far above the ground while a source's level is not known, and then no head of its zone means anything */
    public Solved(Network network, BranchedSolution solution, Map<Node, Feed> feeds) {
        this.network = network;
        this.solution = solution;
        this.feeds = feeds;
        Walk walk = network.walk;
        IntToDoubleFunction ofSource = node -> Optional.ofNullable(feeds.get(walk.graph.node(node)))
                .map(feed -> feed.still().value())
                .orElse(0.0);
        double[] inLoops = network.loops == null ? null : network.loops.staticHeads(ofSource);
        staticHead = new double[walk.size()];
        zones = new Zone[walk.size()];
        for (int at = 0; at < staticHead.length; at++) {
            int parent = parent(at);
            zones[at] =
                    parent < 0 ? walk.graph.scheme().zoneAt(network.node(at)).orElse(null) : zones[parent];
            capped.set(at, parent >= 0 && (capped.get(parent) || isControl(at)));
            staticHead[at] = inLoops != null && !walk.isInlet(at)
                    ? inLoops[walk.node(at)]
                    : parent(at) < 0
                            ? ofSource.applyAsDouble(walk.node(at))
                            : Math.min(staticHead[parent(at)], network.data.ceiling[at]);
        }
        pipes = IntStream.range(0, staticHead.length)
                .filter(at -> network.data.length[at] > 0)
                .toArray();
        nodes = IntStream.range(0, staticHead.length)
                .filter(at -> !network.feedsNothing(at) && !walk.isCut(at) && !walk.isInlet(at))
                .toArray();
    }

    /** Made at the first need. */
    public synchronized ReachTable reaches() {
        if (reaches == null) {
            reaches = new ReachTable(this);
        }
        return reaches;
    }

    /** Null at a source that feeds none. */
    public Zone zone(int at) {
        return zones[at];
    }

    private IntStream positionsOf(Zone zone) {
        if (byZone == null) {
            byZone = IntStream.range(0, zones.length)
                    .filter(at -> zones[at] != null)
                    .boxed()
                    .collect(Collectors.groupingBy(at -> zones[at]));
        }
        return byZone.getOrDefault(zone, List.of()).stream().mapToInt(at -> at);
    }

    public int[] pipesOf(Zone zone) {
        return positionsOf(zone).filter(at -> network.data.length[at] > 0).toArray();
    }

    public int[] nodesOf(Zone zone) {
        return positionsOf(zone)
                .filter(at -> Arrays.binarySearch(nodes, at) >= 0)
                .toArray();
    }

    /** Whether a reducing valve or a tank stands at a position or before it. */
    boolean isCapped(int at) {
        return capped.get(at);
    }

    /** The highest pressure that the pipe to a position has in any state, at its lowest ground. */
    public double highestPressure(int at) throws InputException {
        double lowest = Math.min(network.ground[at], network.ground[parent(at)]);
        for (double ground : network.stations(at).values()) {
            lowest = Math.min(lowest, ground);
        }
        return states.highestHead(at) - lowest;
    }

    /** What the zones consume, in m³/s. Their sources give what they pass on besides. */
    public double consumed() {
        return Arrays.stream(network.sources())
                        .mapToDouble(solution::downstreamFlow)
                        .sum()
                - network.inputs.transfers().all().stream()
                        .mapToDouble(Figure::si)
                        .sum();
    }

    /** Whether a pipe is larger than its rule asks, for the sake of pressure. */
    public boolean isEnlarged(int at) {
        return network.loops == null || network.sectioned
                ? solution.isEnlarged(at)
                : network.loops.isEnlarged(network.walk.link(at));
    }

    public int parent(int at) {
        return network.data.parent[at];
    }

    /** The head with no flow, as it leaves the node. */
    public double staticHead(int at) {
        return staticHead[at];
    }

    /** The pressure as it leaves the node. */
    public double pressure(int at) {
        return solution.head(at) - network.ground[at];
    }

    public double staticPressure(int at) {
        return staticHead[at] - network.ground[at];
    }

    /** The static pressure at the end of the reach, before a valve or tank there brings it down. */
    public double arrivingStaticPressure(int at) {
        return staticHead[parent(at)] - network.ground[at];
    }

    /** The static pressure that is held against the limit: at a tank, that of its inlet. */
    public double highestStaticPressure(int at) {
        return isControl(at) && network.node(at) instanceof BreakPressureTank
                ? arrivingStaticPressure(at)
                : staticPressure(at);
    }

    /** Whether the pressure limits apply here, as they do everywhere but at a reservoir and where water only passes. */
    public boolean isPressurised(int at) {
        return !(network.node(at) instanceof Reservoir)
                && !network.inputs.limits().isPassed(network.walk.node(at));
    }

    /** Whether a reducing valve or a tank caps the head at this position. */
    public boolean isControl(int at) {
        return parent(at) >= 0 && Double.isFinite(network.data.ceiling[at]);
    }

    public Pipe pipe(int at) {
        return (Pipe) network.link(at);
    }

    public PipeType type(int at) {
        return network.type(at, solution);
    }
}
