package org.ramal.solver.network.output;

import static org.ramal.model.RamalPackage.Literals.BREAK_PRESSURE_TANK__WATER_HEIGHT;
import static org.ramal.model.RamalPackage.Literals.VALVE__BORE;
import static org.ramal.model.RamalPackage.Literals.VALVE__MINOR_LOSS;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;
import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.hydraulics.Water;
import org.ramal.model.Junction;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Givens;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.Walk;
import org.ramal.solver.network.input.Moment;
import org.ramal.solver.network.input.Topology;
import org.ramal.text.Unit;

/** The derivations that lead from one reach to another, through the nodes and the valves between them. All go by position. */
final class NodeFigures {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;

    private final Solved solved;
    private final Network network;
    private final Walk walk;
    private final BiFunction<Integer, String, Optional<Figure>> cells;
    /** Made at the first need: the positions that each one feeds, and the cuts that end at it. */
    private Map<Integer, List<Integer>> neighbours;
    /** Made at the first need: the source, valve or tank that sets each position's static level. */
    private int[] zones;

    /** @param cells a column's cell in the row of the pipe that feeds a position; empty where no pipe does */
    NodeFigures(Solved solved, BiFunction<Integer, String, Optional<Figure>> cells) {
        this.solved = solved;
        this.cells = cells;
        network = solved.network;
        walk = network.walk;
    }

    private synchronized void index() {
        if (zones == null) {
            neighbours = new HashMap<>();
            zones = new int[walk.size()];
            for (int at = 0; at < zones.length; at++) {
                zones[at] = walk.parent(at) < 0 || solved.isControl(at) ? at : zones[walk.parent(at)];
                neighbours
                        .computeIfAbsent(walk.parent(at), each -> new ArrayList<>())
                        .add(at);
                if (walk.isCut(at) && !network.sectioned) {
                    neighbours
                            .computeIfAbsent(walk.real(at), each -> new ArrayList<>())
                            .add(~at);
                }
            }
        }
    }

    private String key(int at, String name) {
        return (walk.isCut(at) || walk.isInlet(at)
                        ? "network.cuts[id=" + network.link(at).getId()
                        : "network.nodes[id=" + network.node(at).getId())
                + "]." + name;
    }

    private Figure plain(int at, String name, String symbol, double si, Unit unit) {
        return Figure.of(key(at, name), MESSAGES.text("column." + name), symbol, unit.fromSi(si), unit);
    }

    private Figure derive(int at, String name, String equation, Unit unit, Figure... inputs) {
        return Figure.derive(key(at, name), MESSAGES.text("column." + name), equation, unit, inputs);
    }

    int lots(int at) {
        return !walk.isCut(at) && network.node(at) instanceof Junction junction ? junction.getLots() : 0;
    }

    /** What is consumed at a node. */
    Figure drawn(int at) {
        if (network.drawn[at] == 0) {
            return plain(at, "demand_lps", "Q_no", 0, FLOW);
        }
        Junction junction = (Junction) network.node(at);
        double emitted = network.loops == null ? 0 : network.loops.emitted(junction);
        Moment moment = network.demands.moment();
        String sum = Stream.of(
                        lots(at) > 0 ? "q_e * N_n" : "",
                        Measures.demand(junction) > 0 ? (moment.share().isPresent() ? "f_h * Q_p" : "Q_p") : "",
                        moment.fires().containsKey(junction) ? "Q_i" : "",
                        emitted > 0 ? "Q_e" : "")
                .filter(term -> !term.isEmpty())
                .collect(Collectors.joining(" + "));
        return derive(
                at,
                "demand_lps",
                "Q_no = " + sum,
                FLOW,
                network.demands.perLot(),
                Givens.lots(junction),
                Givens.flow(junction),
                moment.share().orElse(plain(at, "demand_lps", "f_h", 1, Unit.NONE)),
                moment.fires().getOrDefault(junction, plain(at, "demand_lps", "Q_i", 0, FLOW)),
                plain(at, "emitted", "Q_e", emitted, FLOW));
    }

    /** The flow that reaches a node by its own link: what it consumes and passes on, less what comes across cuts. */
    Figure arriving(int at) {
        if (walk.isInlet(at)) {
            return network.inputs.transfers().inletFlow(network.link(at)).as("Q_jus");
        }
        if (walk.isCut(at)) {
            return plain(at, "cut_lps", "Q_jus", network.data.flowAtNode[at], FLOW);
        }
        return plain(at, "downstream_lps", "Q_jus", solved.solution.downstreamFlow(at), FLOW)
                .summing(() -> {
                    index();
                    List<Figure> terms = new ArrayList<>(network.drawn[at] == 0 ? List.of() : List.of(drawn(at)));
                    terms.addAll(network.inputs.transfers().drawnAt(network.node(at)));
                    for (int next : neighbours.getOrDefault(at, List.of())) {
                        terms.add(
                                next < 0
                                        ? derive(~next, "cut_lps", "Q = -Q_jus", FLOW, arriving(~next))
                                        : cells.apply(next, "upstream_lps").orElseGet(() -> arriving(next)));
                    }
                    return terms;
                });
    }

    /** The loss of the link that feeds a node. */
    Figure loss(int at) {
        return cells.apply(at, "loss_m")
                .orElseGet(() -> network.data.ladder[at] == null
                        ? plain(at, "loss_m", "h", solved.solution.loss(at), Unit.METRE)
                        : derive(
                                at,
                                "loss_m",
                                "h = K * (4 * Q / (pi * D^2))^2 / (2 * " + Water.GRAVITY + ")",
                                Unit.METRE,
                                Givens.of(network.link(at), VALVE__MINOR_LOSS, "K", network.data.minorLoss[at]),
                                arriving(at).as("Q").in(Unit.CUBIC_METRE_PER_SECOND),
                                Givens.of(
                                                network.link(at),
                                                VALVE__BORE,
                                                "D",
                                                solved.solution.conduit(at).bore())
                                        .in(Unit.METRE)));
    }

    /** The head as it leaves a node. */
    Figure head(int at) {
        if (walk.parent(at) < 0) {
            return solved.feeds.get(network.node(at)).head();
        }
        Figure arriving = cells.apply(at, "head_m").orElseGet(() -> {
            Figure before = plain(at, "upstream_head_m", "H_mon", solved.solution.head(walk.parent(at)), Unit.METRE)
                    .summing(() -> List.of(head(walk.parent(at))));
            return solved.solution.loss(at) == 0
                    ? before
                    : derive(at, "head_m", "H_jus = H_mon - h", Unit.METRE, before, loss(at).as("h"));
        });
        return capped(at, "node_head", "H", arriving.as("H_jus"));
    }

    /** The level with no flow, as it leaves a node. */
    Figure staticHead(int at) {
        index();
        int zone = zones[at];
        Figure level = walk.parent(zone) < 0
                ? solved.feeds.get(network.node(zone)).still()
                : capped(
                        zone,
                        "static_head_m",
                        "H_e",
                        staticHead(walk.parent(zone)).as("H_mon"));
        // In a loop, a higher level may reach the node by another way.
        return Math.abs(level.value() - solved.staticHead(at)) < 1e-9
                ? level
                : plain(at, "static_head_m", "H_e", solved.staticHead(at), Unit.METRE);
    }

    private Figure capped(int at, String name, String symbol, Figure arriving) {
        if (!solved.isControl(at)) {
            return arriving;
        }
        double height = network.data.ceiling[at] - network.ground[at];
        Figure setting = Topology.reduces(network.link(at))
                ? Givens.of(network.link(at), VALVE__SETTING, "p", height)
                : Givens.of(network.node(at), BREAK_PRESSURE_TANK__WATER_HEIGHT, "p", height);
        return derive(
                at,
                name,
                symbol + " = min(" + arriving.symbol() + ", z + p)",
                Unit.METRE,
                arriving,
                Givens.ground(network.node(at)),
                setting);
    }
}
