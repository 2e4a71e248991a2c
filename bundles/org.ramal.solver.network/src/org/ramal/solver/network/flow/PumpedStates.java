package org.ramal.solver.network.flow;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Suction;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * What pumps do to the zones that they feed or draw from, besides the peak hour: the minimum hour, at which a reservoir is filled
 * through its zone; a pump's head against no flow; and the surge when a pump stops. All go by position.
 */
public final class PumpedStates {

    public final ZoneSurges surges;

    private final Solved solved;
    private final Network network;
    private final SolverContext context;
    private final Scheme scheme;
    private final Map<Zone, Figure> shutOffs = new HashMap<>();
    /** Null where no pump delivers into a zone. */
    private Loops minimumHour;

    /** @param levelsKnown false while the reservoirs are yet to be sized, when no pump's head can be */
    public PumpedStates(Solved solved, boolean levelsKnown) throws InputException {
        this.solved = solved;
        network = solved.network;
        context = network.context;
        scheme = context.scheme();
        if (scheme.zones().stream().anyMatch(zone -> !zone.pumps().isEmpty())) {
            solveMinimumHour();
        }
        surges = new ZoneSurges(solved, this);
        for (Zone zone : scheme.zones()) {
            if (levelsKnown && zone.supply() == Zone.Supply.DIRECT) {
                shutOff(zone);
            }
        }
    }

    public int position(Node node) {
        return network.walk.position(context.graph().indexOf(node));
    }

    /** Nothing is passed on, which gives the highest heads. Without a population, nothing is consumed either. */
    private void solveMinimumHour() throws InputException {
        Optional<Figure> least =
                network.demands.peak().isPresent() ? context.figure(DemandKeys.MIN_HOUR) : Optional.empty();
        double share = least.isPresent()
                ? least.get().value() / network.demands.peak().orElseThrow().value()
                : 0;
        Map<Node, Double> filling = new HashMap<>();
        for (Pump pump : scheme.pumps()) {
            if (scheme.zoneOf(pump).isPresent() && !scheme.isDirect(pump)) {
                filling.merge(
                        pump.getTo(), network.inputs.transfers().pumped(pump).si(), Double::sum);
            }
        }
        minimumHour = balanced(share, filling);
        for (Pump pump : scheme.pumps()) {
            if (filling.containsKey(pump.getTo())) {
                requireOpenWay(pump);
            }
        }
    }

    /** The zones with a share of their peak consumption, and with flows brought in at some nodes. */
    Loops balanced(double share, Map<Node, Double> brought) throws InputException {
        Loops loops = new Loops(
                network.inputs,
                node -> Optional.ofNullable(solved.feeds.get(context.graph().node(node)))
                        .map(feed -> feed.still().value())
                        .orElse(0.0));
        for (int at : solved.pipes) {
            loops.setSection(network.walk.link(at), solved.solution.conduit(at));
        }
        loops.loadMinimumHour(share, brought);
        loops.balance();
        return loops;
    }

    /** The reservoir feeds the zone by the pipes that fill it, so nothing on them may be one-way. */
    private void requireOpenWay(Pump pump) throws InputException {
        for (int at : way(position(pump.getTo()))) {
            if (solved.isControl(at) || Double.isNaN(minimumHourHead(at))) {
                Element blocker = network.node(at) instanceof BreakPressureTank tank ? tank : network.link(at);
                throw new InputException(
                        Finding.input(MESSAGES, "filling-blocked", Fields.name(blocker), Fields.name(pump))
                                .at(blocker));
            }
        }
    }

    /** The positions from one up to its source, which is left out. */
    public int[] way(int at) {
        return IntStream.iterate(at, each -> solved.parent(each) >= 0, solved::parent)
                .toArray();
    }

    /** The level that the pumps of a zone with no reservoir reach if their pressure control fails at no flow. */
    public Figure shutOff(Zone zone) throws InputException {
        if (!shutOffs.containsKey(zone)) {
            List<Figure> levels = new ArrayList<>();
            for (Pump pump : zone.pumps()) {
                Suction suction = pump.getFrom() instanceof Junction node
                        ? Suction.fromPipes(
                                Figure.of("suction", Text.EMPTY, "H", solved.solution.head(position(node)), Unit.METRE),
                                highestSuction(position(node)))
                        : Suction.of(context, pump);
                levels.add(suction.shutOff(
                        context,
                        pump,
                        context.figure(BalanceKeys.FLOW, pump).orElseThrow().si(),
                        solved.feeds.get(pump.getTo()).head().value()));
            }
            shutOffs.put(zone, Collections.max(levels, Comparator.comparingDouble(Figure::value)));
        }
        return shutOffs.get(zone);
    }

    /** The highest head at a pump that draws from a zone, whose own pumps may be at no flow too. */
    public double highestSuction(int at) throws InputException {
        Zone zone = solved.zone(at);
        return zone != null && zone.supply() == Zone.Supply.DIRECT && !solved.isCapped(at)
                ? Math.max(highestAt(at), shutOff(zone).value())
                : highestAt(at);
    }

    /** The highest head that a node has while every control works. */
    public double highestAt(int at) {
        return Math.max(solved.staticHead(at), isPumped(at) ? minimumHourHead(at) : Double.NEGATIVE_INFINITY);
    }

    /** The head at a node with its zone's pumps at no flow; minus infinity where they cannot reach it so. */
    public double shutOffHead(int at) {
        Figure level = shutOffs.isEmpty() ? null : shutOffs.get(solved.zone(at));
        return level == null || solved.isCapped(at) ? Double.NEGATIVE_INFINITY : level.value();
    }

    boolean isPumped(int at) {
        return minimumHour != null
                && solved.zone(at) != null
                && !solved.zone(at).pumps().isEmpty();
    }

    public boolean isFilling(int at) {
        return isPumped(at) && solved.zone(at).supply() == Zone.Supply.FILLED_THROUGH;
    }

    public double minimumHourHead(int at) {
        return minimumHour.head(network.walk, at);
    }

    /** In m³/s, away from the position's source. */
    public double minimumHourFlow(int at) {
        return minimumHour.flowFrom(network.walk.link(at), network.walk.node(solved.parent(at)));
    }

    /** What a pipe carries either way while its zone's reservoir is filled; zero in other zones. */
    public double fillingFlow(int at) {
        return isFilling(at) ? Math.abs(minimumHourFlow(at)) : 0;
    }

    /** The head that the class of the pipe to a position must hold. */
    public double highestHead(int at) {
        int parent = solved.parent(at);
        double head = Math.max(solved.staticHead(parent) + surges.at(at), shutOffHead(parent));
        return isPumped(at) ? Math.max(head, Math.max(minimumHourHead(parent), minimumHourHead(at))) : head;
    }
}
