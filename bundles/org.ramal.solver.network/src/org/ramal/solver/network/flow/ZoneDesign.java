package org.ramal.solver.network.flow;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.hydraulics.Ladder;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.solver.network.input.Feed;
import org.ramal.solver.network.input.ZoneInputs;
import org.ramal.solver.network.output.ReachTable;
import org.ramal.solver.network.output.RequiredLevel;

/**
 * Settles the sizes of a system's zones. The peak hour sets the diameters, and the heads of pumps with no reservoir. The other
 * states may then ask a pipe for a higher class or a greater flow, which changes the losses, so it goes round again.
 */
public final class ZoneDesign {
    /** With one source, flows do not depend on its level. This far above the ground, every reducing valve is working. */
    static final double AMPLE_HEAD = 1000;
    /** Classes and sizes only rise, and a catalogue has few. */
    private static final int MOST_ROUNDS = 20;

    private final ZoneInputs inputs;
    private final SolverContext context;

    public ZoneDesign(ZoneInputs inputs) {
        this.inputs = inputs;
        context = inputs.context();
    }

    public static Solved of(SolverContext context) throws InputException {
        return new ZoneDesign(ZoneInputs.read(context, true)).settle(Feed.ofLevels(context));
    }

    /** With other levels than the sources have. */
    public static Solved of(SolverContext context, Map<Node, Feed> levels) throws InputException {
        return new ZoneDesign(ZoneInputs.read(context, true)).settle(levels);
    }

    private Solved settle(Map<Node, Feed> levels) throws InputException {
        boolean enlarge = context.get(NetworkParameters.ENLARGE);
        for (int round = 1; ; round++) {
            Solved solved = solve(withPumps(levels), enlarge);
            solved.states = new PumpedStates(solved, true);
            if (round == MOST_ROUNDS || !raise(solved, at -> true)) {
                return solved;
            }
        }
    }

    public Solved solve(Map<Node, Feed> feeds, boolean enlarge) throws InputException {
        Map<Node, Double> heads = new HashMap<>();
        feeds.forEach((source, feed) -> heads.put(source, feed.head().value()));
        Network network = new Network(inputs, heads, enlarge);
        BranchedSolution solution = new BranchedSolution(network.data);
        if (enlarge) {
            solution.enlargeUntilHeadsHold();
        }
        context.checkCancelled();
        return new Solved(network, solution, feeds);
    }

    /** The feeds, with a level far above the ground for each source that has none. */
    public Map<Node, Feed> withAmpleHeads(Map<Node, Feed> known) throws InputException {
        Map<Node, Feed> feeds = new LinkedHashMap<>();
        for (Node source : Network.sources(context.tree())) {
            // Twins get one level, so that no water runs between them.
            Node place = source instanceof Reservoir reservoir
                    ? context.scheme().storageOf(reservoir).twinsOf(reservoir).get(0)
                    : source;
            feeds.put(
                    source,
                    known.containsKey(source)
                            ? known.get(source)
                            : Feed.at(Network.ground(context, place) + AMPLE_HEAD));
        }
        return feeds;
    }

    /** Adds the outlet of each pump that has no reservoir after it, at the head that its zone's critical node needs. */
    private Map<Node, Feed> withPumps(Map<Node, Feed> levels) throws InputException {
        List<Zone> zones = context.scheme().zones().stream()
                .filter(zone -> zone.supply() == Zone.Supply.DIRECT)
                .toList();
        if (zones.isEmpty()) {
            return levels;
        }
        Map<Node, Feed> feeds = withAmpleHeads(levels);
        Solved trial = solve(new LinkedHashMap<>(feeds), false);
        Supplier<ReachTable> reaches = trial::reaches;
        List<Node> sources = List.copyOf(feeds.keySet());
        for (Zone zone : zones) {
            Map<Node, Integer> outlets = new LinkedHashMap<>();
            zone.pumps()
                    .forEach(pump -> outlets.put(
                            pump.getTo(),
                            trial.network.walk.position(context.graph().indexOf(pump.getTo()))));
            Figure needed = null;
            double shift = Double.NEGATIVE_INFINITY;
            int critical = -1;
            for (int at : outlets.values()) {
                Figure level = new RequiredLevel(trial, reaches).ofPump("network.pump_level_m", at);
                if (level.value() - trial.solution.head(at) > shift) {
                    shift = level.value() - trial.solution.head(at);
                    needed = level;
                    critical = at;
                }
            }
            double top = outlets.values().stream()
                            .mapToDouble(trial.solution::head)
                            .max()
                            .orElseThrow()
                    - trial.solution.head(critical);
            for (Map.Entry<Node, Integer> outlet : outlets.entrySet()) {
                feeds.put(
                        outlet.getKey(),
                        Feed.ofPump(
                                outlet.getKey(),
                                sources,
                                needed,
                                trial.solution.head(outlet.getValue()) - trial.solution.head(critical),
                                top));
            }
        }
        return feeds;
    }

    /** Asks each automatic pipe among these positions for what its states need, and says whether that changes any. */
    public boolean raise(Solved solved, IntPredicate among) throws InputException {
        boolean raised = false;
        for (int at : solved.pipes) {
            if (among.test(at) && PipeLaw.isAutomatic(solved.pipe(at))) {
                Ladder ladder = solved.network.data.ladder[at];
                double flow = solved.states.fillingFlow(at);
                raised |= inputs.sizing().requireRating(solved.pipe(at), solved.type(at), solved.highestPressure(at));
                raised |= flow > 0
                        && inputs.sizing().requireFlow(solved.pipe(at), ladder.sizes()[solved.solution.step(at)], flow);
            }
        }
        return raised;
    }
}
