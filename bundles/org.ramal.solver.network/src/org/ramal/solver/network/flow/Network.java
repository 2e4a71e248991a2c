package org.ramal.solver.network.flow;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.VALVE__BORE;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;
import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.BranchedNetwork;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Ladder;
import org.ramal.hydraulics.LossFormula;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Intake;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Valve;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.LinkRole;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.Shared;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.solver.network.input.Demands;
import org.ramal.solver.network.input.Sizing;
import org.ramal.solver.network.input.Topology;
import org.ramal.solver.network.input.ZoneInputs;

/**
 * A system's network read into the arrays of the branched kernel, by position in its walk. Loops are balanced first and then
 * cut, with the flow that crosses each cut as given, so one kernel makes the sheets of every network.
 */
public final class Network {
    public final Walk walk;
    public final Demands demands;
    public final Sizing sizing;
    public final BranchedNetwork data;
    /** Null for a network that needs no balancing. */
    public final Loops loops;
    /** Whether no water is taken to cross the cuts, as in the seccionamento fictício. */
    public final boolean sectioned;

    public final double[] ground;
    /** The minimum pressure at each node; NaN where none applies. */
    public final double[] minPressure;
    /** What is consumed at each node. */
    public final double[] drawn;

    public final SolverContext context;
    public final ZoneInputs inputs;

    private final Sizing.Choice[] choices;
    private final BitSet idle = new BitSet();
    private final int[] sources;

    /**
     * @param sourceHeads by node of the graph, asked only for those that feed something
     * @param enlarge whether loops are enlarged for pressure
     */
    Network(ZoneInputs inputs, Map<Node, Double> sourceHeads, boolean enlarge) throws InputException {
        this.inputs = inputs;
        context = inputs.context();
        demands = inputs.demands();
        sizing = inputs.sizing();
        Tree tree = context.tree();
        loops = Topology.needsBalancing(tree) ? balance(sourceHeads, enlarge) : null;
        walk = loops == null ? Walk.of(tree) : Walk.of(tree, loops);
        sectioned = loops != null
                && walk.cuts().length > 0
                && context.get(NetworkParameters.LOOP_METHOD) == NetworkParameters.LoopMethod.SECTIONING;
        data = new BranchedNetwork(walk.size(), NetworkParameters.usesMeanFlow(context));
        ground = new double[walk.size()];
        minPressure = new double[walk.size()];
        drawn = new double[walk.size()];
        choices = new Sizing.Choice[walk.size()];
        double leastPressure = context.get(Criteria.MIN_PRESSURE);
        for (int at = 0; at < walk.size(); at++) {
            data.parent[at] = walk.parent(at);
            if (walk.parent(at) < 0 && !sourceHeads.containsKey(node(at))) {
                idle.set(at);
                continue;
            }
            readNode(at, leastPressure);
            if (link(at) instanceof Pipe pipe) {
                readPipe(at, pipe);
            } else if (link(at) instanceof Valve valve) {
                readValve(at, valve);
            } else {
                data.ceiling[at] = inputs.transfers().injected().containsKey(node(at))
                        ? loops.head(walk, at)
                        : sourceHeads.get(node(at));
            }
        }
        sources = IntStream.range(0, walk.size())
                .filter(at -> walk.parent(at) < 0 && !idle.get(at))
                .toArray();
        if (!sectioned) {
            Arrays.stream(walk.cuts()).forEach(this::passOn);
        }
    }

    /** The reservoirs, tapping points and pumps' outlets that feed a zone, unlike a tank between two pumps. */
    public static List<Node> sources(Tree tree) {
        Graph graph = tree.graph();
        return IntStream.range(0, tree.size())
                .filter(at -> tree.parent(at) < 0)
                .map(tree::node)
                .filter(node -> IntStream.range(0, graph.degree(node))
                        .anyMatch(n ->
                                tree.carriesWater(graph.linkAt(node, n)) && !tree.fills(graph.linkAt(node, n), node)))
                .mapToObj(graph::node)
                .toList();
    }

    private Loops balance(Map<Node, Double> sourceHeads, boolean enlarge) throws InputException {
        Loops balanced = new Loops(
                inputs, node -> sourceHeads.getOrDefault(context.graph().node(node), 0.0));
        LoopSizing sizes = new LoopSizing(context, balanced);
        sizes.applyRule();
        if (enlarge) {
            sizes.enlargeUntilHeadsHold();
        }
        balanced.requireSound();
        return balanced;
    }

    /** What leaves a pipe at a cut reaches the node on the other side. */
    private void passOn(int cut) {
        double design = loops.flowFrom(walk.link(cut), walk.node(walk.parent(cut)));
        data.flowAtNode[cut] = design - data.flowAlong[cut] / (data.meanFlow ? 2 : 1);
        data.flowAtNode[walk.real(cut)] -= data.flowAtNode[cut];
    }

    /** Whether this is a source with no network. */
    public boolean feedsNothing(int at) {
        return idle.get(at);
    }

    /** The positions of the sources that have a network. */
    public int[] sources() {
        return sources;
    }

    static double ground(SolverContext context, Node node) throws InputException {
        context.requireValid(node);
        if (node instanceof Intake || node instanceof TreatmentPlant) {
            // The balance refuses these by name, and asking for it makes that the one finding.
            context.has(BalanceKeys.TOPIC);
        }
        if (node instanceof Well) {
            throw Shared.unsupported(node, MESSAGES.text("well-in-network"));
        }
        double level = Measures.ground(node);
        return Double.isNaN(level) ? context.given(node, NODE__GROUND, "z").value() : level;
    }

    /** The highest head that leaves a node which a link feeds: infinite but at a tank or after a reducing valve. */
    static double ceiling(Link link, Node node) {
        double height = node instanceof BreakPressureTank tank
                ? Objects.requireNonNullElse(tank.getWaterHeight(), 0.0)
                : Double.POSITIVE_INFINITY;
        return Measures.ground(node)
                + (Topology.reduces(link) ? Math.min(height, ((Valve) link).getSetting()) : height);
    }

    private void readNode(int at, double leastPressure) throws InputException {
        Node node = node(at);
        ground[at] = ground(context, node);
        minPressure[at] = Double.NaN;
        if (walk.isCut(at)) {
            return;
        }
        if (walk.isInlet(at)) {
            data.flowAtNode[at] = inputs.transfers().inletFlow(link(at)).si();
            data.requiredHead[at] =
                    inputs.transfers().inletLevel(link(at)).map(Figure::value).orElse(Double.NEGATIVE_INFINITY);
        } else if (node instanceof Junction junction) {
            drawn[at] = demands.at(junction) + (loops == null ? 0 : loops.emitted(junction));
            data.flowAtNode[at] = drawn[at] + inputs.transfers().flowDrawnAt(junction);
            minPressure[at] = inputs.limits().least(walk.node(at));
            data.requiredHead[at] = ground[at] + minPressure[at];
        } else if (node instanceof BreakPressureTank) {
            data.ceiling[at] = ceiling(null, node);
            data.requiredHead[at] = data.ceiling[at];
        } else if (node instanceof TappingPoint) {
            minPressure[at] = leastPressure;
        }
    }

    private void readPipe(int at, Pipe pipe) throws InputException {
        // A check valve after a pump that fills through the zone faces the reservoir, and has no house behind it.
        if (pipe.isCheckValve() && context.scheme().role(walk.link(at)) != LinkRole.RISING_MAIN) {
            requireWithFlow(at, pipe);
        }
        choices[at] = loops == null || sectioned ? sizing.choice(pipe) : loops.chosen(walk.link(at));
        data.ladder[at] = choices[at].ladder();
        data.length[at] = Measures.length(pipe);
        data.minorLoss[at] = Shared.minorLoss(context, pipe);
        data.flowAlong[at] = demands.along(walk.link(at), pipe, data.length[at]);
    }

    private void readValve(int at, Valve valve) throws InputException {
        if (Topology.reduces(valve)) {
            requireWithFlow(at, valve);
            if (valve.getSetting() == null) {
                context.given(valve, VALVE__SETTING, "p");
            }
            data.ceiling[at] = ceiling(valve, node(at));
        }
        if (!Topology.isSimple(valve)) {
            data.fixedLoss[at] = loops.head(walk, walk.parent(at)) - loops.head(walk, at);
        } else if (valve.getMinorLoss() != null && valve.getMinorLoss() > 0) {
            // A link of no length, so its formula never counts.
            data.ladder[at] = Ladder.fixed(new Conduit(
                    LossFormula.FLAMANT, context.given(valve, VALVE__BORE, "D").si(), Double.NaN, Double.NaN));
            data.minorLoss[at] = valve.getMinorLoss();
        }
    }

    private void requireWithFlow(int at, Link link) throws InputException {
        if (link.getTo() != node(at)) {
            throw new InputException(Finding.input(
                            MESSAGES,
                            "against-the-flow",
                            Fields.name(link),
                            node(walk.parent(at)).getId(),
                            node(at).getId())
                    .at(link));
        }
    }

    public Node node(int at) {
        return walk.graph.node(walk.node(at));
    }

    /** The link that feeds a position, or null at a source. */
    public Link link(int at) {
        return walk.link(at) < 0 ? null : walk.graph.link(walk.link(at));
    }

    /** The catalogue type of the pipe at a position, or null when it has none. */
    PipeType type(int at, BranchedSolution solution) {
        return choices[at].types().get(solution.step(at));
    }

    /** The ground between a pipe's nodes, by distance from its upstream end. Empty where it was not surveyed. */
    public SortedMap<Double, Double> stations(int at) throws InputException {
        return link(at) instanceof Pipe pipe && Measures.has(pipe, RamalPackage.PIPE__PROFILE)
                ? MainProfile.surveyed(pipe, data.length[at], pipe.getTo() != node(at))
                        .subMap(0.0, false, data.length[at], false)
                : Collections.emptySortedMap();
    }

    /** The least pressure between a pipe's nodes. One that supplies nobody need only stay full. */
    public double minPressureAlong(int at) throws InputException {
        return data.flowAlong[at] > 0 ? context.get(Criteria.MIN_PRESSURE) : minPressure[at] < 0 ? minPressure[at] : 0;
    }
}
