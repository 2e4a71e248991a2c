package org.ramal.solver.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.Valve;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.PumpedStates;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.ZoneDesign;
import org.ramal.solver.network.input.Feed;
import org.ramal.solver.network.input.Topology;
import org.ramal.solver.network.input.ZoneInputs;
import org.ramal.solver.network.output.RequiredLevel;
import org.ramal.text.Messages;

/**
 * The level that the network asks of a reservoir whose shaft is open, with the diameters of the sizing rule. It runs
 * before the reservoir's solver, and so breaks the circle between shaft and pressures.
 */
public final class SupplySolver implements Solver {
    /** The water's depth is not known yet. Classes are chosen for this much, so that a heavier wall does not leave the shaft short. */
    private static final double ANY_DEPTH = 10;

    @Override
    public Messages messages() {
        return NetworkParameters.MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return !context.graph().isSimulated()
                && context.graph().all(Reservoir.class).stream().anyMatch(SupplySolver::hasOpenShaft)
                && Network.sources(context.tree()).stream().anyMatch(SupplySolver::hasOpenShaft);
    }

    private static boolean hasOpenShaft(Node node) {
        return node instanceof Reservoir reservoir && reservoir.getShaft() == null;
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        ZoneDesign design = new ZoneDesign(ZoneInputs.read(context, false));
        requireLevelFree(context);
        Map<Node, Feed> feeds = design.withAmpleHeads(Map.of());
        Solved solved = design.solve(feeds, false);
        if (raise(context, design, solved)) {
            solved = design.solve(feeds, false);
        }
        Network network = solved.network;
        RequiredLevel levels = new RequiredLevel(solved, solved::reaches);
        for (int at = 0; at < network.walk.size(); at++) {
            if (solved.parent(at) < 0 && !network.feedsNothing(at) && hasOpenShaft(network.node(at))) {
                context.beginSection(network.node(at));
                levels.of("supply.required_level_m", at).ifPresent(context::add);
            } else if (network.walk.isInlet(at)) {
                context.beginSection(network.link(at));
                levels.lossesTo("supply.inlet_loss_m", at)
                        .ifPresent(loss -> context.publish(loss.named("supply.inlet_loss_m", loss.label())));
            }
        }
    }

    /** Gives the pipes of the open shafts the classes and the flows that they will need at about the level that they ask for. */
    private static boolean raise(SolverContext context, ZoneDesign design, Solved trial) throws InputException {
        Map<Node, Feed> feeds = new LinkedHashMap<>(trial.feeds);
        Map<Zone, Double> levels = new HashMap<>();
        for (int source : trial.network.sources()) {
            Node node = trial.network.node(source);
            if (hasOpenShaft(node)) {
                double level = new RequiredLevel(trial, trial::reaches)
                        .of("supply.required_level_m", source)
                        .map(Figure::value)
                        .orElse(Double.NEGATIVE_INFINITY);
                levels.merge(
                        context.scheme().zoneAt(node).orElseThrow(), Math.max(level, Measures.ground(node)), Math::max);
            }
        }
        feeds.replaceAll((node, feed) -> context.scheme()
                .zoneAt(node)
                .map(levels::get)
                .map(level -> Feed.between(feed.head().value(), level + ANY_DEPTH))
                .orElse(feed));
        Solved guessed = new Solved(trial.network, trial.solution, feeds);
        guessed.states = new PumpedStates(guessed, false);
        return design.raise(guessed, at -> levels.containsKey(guessed.zone(at)));
    }

    /** A shaft cannot be sized from flows that depend on it: those shared with a source other than a twin, of an emitter or of a control valve. */
    private static void requireLevelFree(SolverContext context) throws InputException {
        Tree tree = context.tree();
        Graph graph = tree.graph();
        if (!Topology.needsBalancing(tree)) {
            return;
        }
        Map<Zone, List<Node>> rivals = new HashMap<>();
        List<Node> sources = Network.sources(tree);
        Stream.of(
                        sources.stream(),
                        graph.all(Junction.class).stream().filter(Topology::emits),
                        graph.all(Valve.class).stream()
                                .filter(valve -> !Topology.isSimple(valve) && valve.getTo() != null)
                                .map(Valve::getTo))
                .<Node>flatMap(each -> each)
                .forEach(node -> context.scheme()
                        .zoneAt(node)
                        .ifPresent(zone -> rivals.computeIfAbsent(zone, key -> new ArrayList<>())
                                .add(node)));
        for (Node source : sources) {
            if (source instanceof Reservoir reservoir && hasOpenShaft(source)) {
                List<Reservoir> twins = context.scheme().storageOf(reservoir).twinsOf(reservoir);
                Optional<Node> rival = context.scheme().zoneAt(source).map(rivals::get).orElse(List.of()).stream()
                        .filter(other -> !(other instanceof Reservoir twin && twins.contains(twin)))
                        .findFirst();
                if (rival.isPresent()) {
                    throw new InputException(Finding.input(
                                    NetworkParameters.MESSAGES,
                                    "shaft-needed",
                                    Fields.name(source),
                                    Fields.name(rival.get()))
                            .at(source));
                }
            }
        }
    }
}
