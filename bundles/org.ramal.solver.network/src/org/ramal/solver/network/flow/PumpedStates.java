package org.ramal.solver.network.flow;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Suction;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * What pumps do to the zones that they feed or draw from, besides the peak hour: the minimum hour, at which a reservoir is filled
 * through its zone; a pump's head against no flow; and the surge when a pump stops. All go by position.
 */
public final class PumpedStates {
    /** A pump's surge, with the positions of the pipes that must hold it. */
    public record Surge(Pump pump, Figure rise, int[] pipes) {}

    public final List<Surge> surges = new ArrayList<>();
    /** The pumps on whose way a pipe has no known wall. */
    public final List<Pump> unchecked = new ArrayList<>();

    private final Solved solved;
    private final Network network;
    private final SolverContext context;
    private final Scheme scheme;
    private final Map<Zone, Figure> shutOffs = new HashMap<>();
    /** Null where no pump delivers into a zone. */
    private Loops minimumHour;
    /** Null where no pump touches a zone. */
    private double[] surgeAt;

    /** @param levelsKnown false while the reservoirs are yet to be sized, when no pump's head can be */
    public PumpedStates(Solved solved, boolean levelsKnown) throws InputException {
        this.solved = solved;
        network = solved.network;
        context = network.context;
        scheme = context.scheme();
        if (scheme.zones().stream().anyMatch(zone -> !zone.pumps().isEmpty())) {
            solveMinimumHour();
        }
        for (Zone zone : scheme.zones()) {
            addSurges(zone);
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
        minimumHour = new Loops(
                network.inputs,
                node -> Optional.ofNullable(solved.feeds.get(context.graph().node(node)))
                        .map(feed -> feed.still().value())
                        .orElse(0.0));
        for (int at : solved.pipes) {
            minimumHour.setSection(network.walk.link(at), solved.solution.conduit(at));
        }
        minimumHour.loadMinimumHour(share, filling);
        minimumHour.balance();
        for (Pump pump : scheme.pumps()) {
            if (filling.containsKey(pump.getTo())) {
                requireOpenWay(pump);
            }
        }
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

    /**
     * A pump's way to what holds its zone's head.
     *
     * @param carrying the pipes that are taken to carry all of its flow
     * @param reached the pipes that its wave reaches
     */
    private record Stop(Pump pump, Figure flow, int[] carrying, int[] reached) {}

    private Stop stop(Pump pump, int at, Figure flow) {
        boolean atSource = solved.parent(at) < 0;
        int[] reached = atSource
                ? solved.pipesOf(solved.zone(at))
                : Arrays.stream(way(at))
                        .filter(each -> network.link(each) instanceof Pipe)
                        .toArray();
        return new Stop(pump, flow, atSource ? firstPipes(at, reached) : reached, reached);
    }

    /** A power cut stops all of a zone's pumps at once, so a pipe loses the flows of all those that it serves. */
    private void addSurges(Zone zone) throws InputException {
        List<Stop> stops = new ArrayList<>();
        for (Pump pump : zone.pumps()) {
            stops.add(stop(
                    pump, position(pump.getTo()), network.inputs.transfers().pumped(pump)));
        }
        for (Pump pump : zone.boosters()) {
            stops.add(stop(
                    pump,
                    position(pump.getFrom()),
                    context.figure(BalanceKeys.DRAWN, pump).orElseThrow()));
        }
        Map<Integer, List<Figure>> flows = new HashMap<>();
        stops.forEach(stop -> Arrays.stream(stop.carrying())
                .forEach(pipe ->
                        flows.computeIfAbsent(pipe, key -> new ArrayList<>()).add(stop.flow())));
        stops.forEach(stop -> addSurge(stop, flows));
    }

    /** Joukowsky's, in the worst pipe on the pump's way. */
    private void addSurge(Stop stop, Map<Integer, List<Figure>> flows) {
        Pump pump = stop.pump();
        int[] reached = stop.reached();
        Figure worst = null;
        for (int pipe : stop.carrying()) {
            List<Figure> stopped = flows.get(pipe);
            Figure flow = stopped.size() == 1
                    ? stopped.get(0)
                    : Shared.total(
                            "network.surges[id=" + pump.getId() + "].flow_lps",
                            MESSAGES.text("stopped-flow", network.link(pipe).getId()),
                            "Q",
                            Unit.LITRE_PER_SECOND,
                            stopped);
            LossSteps steps = new LossSteps(
                    "network.surges[id=" + pump.getId() + "].",
                    "network.reaches[id=" + network.link(pipe).getId() + "].",
                    solved.solution.conduit(pipe),
                    flow);
            Optional<Figure> celerity = Shared.celerity("network.celerity_ms", solved.type(pipe), steps.bore());
            if (celerity.isEmpty()) {
                unchecked.add(pump);
                return;
            }
            Figure rise = Figure.derive(
                    "network.surge_m",
                    MESSAGES.text("surge-of", pump.getId(), network.link(pipe).getId()),
                    Shared.JOUKOWSKY,
                    Unit.METRE_OF_WATER,
                    celerity.get(),
                    steps.velocity());
            worst = worst == null || rise.value() > worst.value() ? rise : worst;
        }
        if (worst != null) {
            surgeAt = surgeAt == null ? new double[network.walk.size()] : surgeAt;
            surges.add(new Surge(pump, worst, reached));
            for (int pipe : reached) {
                surgeAt[pipe] = Math.max(surgeAt[pipe], worst.value());
            }
        }
    }

    /** The pipes that a source's water enters first, or all of its zone's where it joins another's stream. */
    private int[] firstPipes(int source, int[] pipes) {
        int[] first = Arrays.stream(pipes)
                .filter(pipe -> solved.parent(pipe) == source
                        || solved.parent(solved.parent(pipe)) == source
                                && !(network.link(solved.parent(pipe)) instanceof Pipe))
                .toArray();
        return first.length > 0 ? first : pipes;
    }

    /** The level that the pumps of a zone with no reservoir reach if their pressure control fails at no flow. */
    public Figure shutOff(Zone zone) throws InputException {
        if (!shutOffs.containsKey(zone)) {
            List<Figure> levels = new ArrayList<>();
            for (Pump pump : zone.pumps()) {
                Suction suction = pump.getFrom() instanceof Junction node
                        ? Suction.fromPipes(
                                Figure.of("suction", Text.EMPTY, "H", solved.solution.head(position(node)), Unit.METRE),
                                highestAt(position(node)))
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
        double head = Math.max(solved.staticHead(parent) + (surgeAt == null ? 0 : surgeAt[at]), shutOffHead(parent));
        return isPumped(at) ? Math.max(head, Math.max(minimumHourHead(parent), minimumHourHead(at))) : head;
    }
}
