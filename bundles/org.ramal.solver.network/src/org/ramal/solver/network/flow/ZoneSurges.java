package org.ramal.solver.network.flow;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** An estimate of the surge in the zones when their pumps stop, by position. */
public final class ZoneSurges {
    /** A pump's surge, with the positions of the pipes that must hold it. */
    public record Surge(Pump pump, Figure rise, int[] pipes) {}

    public final List<Surge> all = new ArrayList<>();
    /** The pumps on whose way a pipe has no known wall. */
    public final List<Pump> unchecked = new ArrayList<>();

    private final Solved solved;
    private final Network network;
    private final PumpedStates states;
    private final SolverContext context;
    private final Map<Integer, Double> rises = new HashMap<>();
    /** The flows of the pumps that deliver, and of those that draw, with nothing consumed. Solved when a loop first asks. */
    private final List<Loops> splits = new ArrayList<>();

    ZoneSurges(Solved solved, PumpedStates states) throws InputException {
        this.solved = solved;
        this.states = states;
        network = solved.network;
        context = network.context;
        for (Zone zone : context.scheme().zones()) {
            if (!zone.pumps().isEmpty() || !zone.boosters().isEmpty()) {
                addSurges(zone);
            }
        }
    }

    /** Zero in a pipe that no wave is taken to reach. */
    double at(int pipe) {
        return rises.getOrDefault(pipe, 0.0);
    }

    /** Whether water has more than one way: by a loop, or to more than one source. */
    private boolean hasLoops(Zone zone) {
        long nodes = zone.links().stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .distinct()
                .count();
        return zone.links().size() > nodes - Math.max(1, zone.sources().size());
    }

    /** What the pumps' flows give a pipe where they divide among several ways. */
    private Figure splitFlow(int pipe, boolean leavesPump) throws InputException {
        if (splits.isEmpty()) {
            Map<Node, Double> delivered = new HashMap<>();
            Map<Node, Double> drawn = new HashMap<>();
            for (Zone zone : context.scheme().zones()) {
                for (Pump pump : zone.supply() == Zone.Supply.DIRECT ? List.<Pump>of() : zone.pumps()) {
                    delivered.merge(
                            pump.getTo(),
                            network.inputs.transfers().pumped(pump).si(),
                            Double::sum);
                }
                for (Pump pump : zone.boosters()) {
                    drawn.merge(
                            pump.getFrom(),
                            -context.figure(BalanceKeys.DRAWN, pump)
                                    .orElseThrow()
                                    .si(),
                            Double::sum);
                }
            }
            splits.addAll(List.of(states.balanced(0, delivered), states.balanced(0, drawn)));
        }
        double flow = splits.stream()
                .mapToDouble(split ->
                        Math.abs(split.flowFrom(network.walk.link(pipe), network.walk.node(solved.parent(pipe)))))
                .sum();
        return stopped(pipe, leavesPump ? Math.max(flow, solved.solution.upstreamFlow(pipe)) : flow);
    }

    private Figure stopped(int pipe, double flow) {
        String id = network.link(pipe).getId();
        return Figure.of(
                "network.surges[id=" + id + "].flow_lps",
                MESSAGES.text("stopped-flow", id),
                "Q",
                Unit.LITRE_PER_SECOND.fromSi(flow),
                Unit.LITRE_PER_SECOND);
    }

    /**
     * A pump's way to what holds its zone's head.
     *
     * @param carrying the pipes that its flow goes through
     * @param reached the pipes that its wave reaches
     */
    private record Stop(Pump pump, Figure flow, int[] carrying, int[] reached, boolean holdsHead) {}

    private Stop stop(Pump pump, int at, Figure flow, boolean looped) {
        boolean atSource = solved.parent(at) < 0;
        if (looped && !atSource) {
            int[] spine = Arrays.stream(solved.pipesOf(solved.zone(at)))
                    .filter(pipe -> context.scheme().isOnSpine(network.walk.link(pipe)))
                    .toArray();
            return new Stop(pump, flow, spine, spine, false);
        }
        int[] reached = atSource
                ? solved.pipesOf(solved.zone(at))
                : Arrays.stream(states.way(at))
                        .filter(each -> network.link(each) instanceof Pipe)
                        .toArray();
        return new Stop(pump, flow, atSource ? firstPipes(at, reached) : reached, reached, atSource);
    }

    /** A power cut stops all of a zone's pumps at once, so a pipe loses the flows of all those that it serves. */
    private void addSurges(Zone zone) throws InputException {
        boolean looped = hasLoops(zone);
        List<Stop> stops = new ArrayList<>();
        for (Pump pump : zone.pumps()) {
            stops.add(stop(
                    pump,
                    states.position(pump.getTo()),
                    network.inputs.transfers().pumped(pump),
                    looped));
        }
        for (Pump pump : zone.boosters()) {
            stops.add(stop(
                    pump,
                    states.position(pump.getFrom()),
                    context.figure(BalanceKeys.DRAWN, pump).orElseThrow(),
                    looped));
        }
        Map<Integer, List<Figure>> flows = new HashMap<>();
        stops.forEach(stop -> Arrays.stream(stop.carrying())
                .forEach(pipe ->
                        flows.computeIfAbsent(pipe, key -> new ArrayList<>()).add(stop.flow())));
        for (Stop stop : stops) {
            // A pump that holds its zone's head gives each of its first pipes what that pipe's houses take.
            boolean divides = looped || stop.holdsHead() && stop.carrying().length > 1;
            for (int pipe : divides ? stop.carrying() : new int[0]) {
                flows.put(
                        pipe,
                        List.of(
                                looped
                                        ? splitFlow(pipe, stop.holdsHead())
                                        : stopped(pipe, solved.solution.upstreamFlow(pipe))));
            }
            addSurge(stop, flows);
        }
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
            all.add(new Surge(pump, worst, reached));
            for (int pipe : reached) {
                rises.merge(pipe, worst.value(), Math::max);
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
}
