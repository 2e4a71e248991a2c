package org.ramal.core.internal.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.internal.drawing.MainStretches.Stretch;
import org.ramal.core.internal.drawing.SchemeStop.Drive;
import org.ramal.core.internal.drawing.SchemeStop.Symbol;
import org.ramal.core.result.SystemResults;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Intake;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;

/** Joins the stops of a scheme's diagram as the water goes, and puts them in a row from the sources down. */
final class SchemeRoute {
    private final Scheme scheme;
    private final Graph graph;
    private final SchemeFacts facts;
    private final List<SchemeStop> stops = new ArrayList<>();
    private final List<SchemeStop> fillingWays = new ArrayList<>();
    /** The stop that a node is, or is part of. The junctions of mains have none. */
    private final Map<Node, SchemeStop> stopAt = new HashMap<>();

    private final Map<Node, List<SchemeStop>> arriving = new LinkedHashMap<>();
    private final Map<Node, List<SchemeStop>> leaving = new LinkedHashMap<>();

    private SchemeRoute(Scheme scheme, SystemResults results) {
        this.scheme = scheme;
        graph = scheme.graph();
        facts = new SchemeFacts(results);
    }

    /** None where there is no pump, reservoir or main. */
    static List<SchemeStop> of(SystemResults results) {
        Scheme scheme = new Graph(results.system()).scheme();
        if (scheme.pumps().isEmpty()
                && scheme.storages().isEmpty()
                && scheme.mains().isEmpty()) {
            return List.of();
        }
        SchemeRoute route = new SchemeRoute(scheme, results);
        route.addStructures();
        scheme.zones().forEach(route::addZone);
        MainStretches.of(scheme).forEach(route::addMain);
        route.join();
        List<SchemeStop> row = route.inOrder();
        row.stream().filter(stop -> stop.symbol == Symbol.ZONE).forEach(SchemeRoute::slopeFromFeed);
        // Their ground is the zone's, which is drawn already.
        route.fillingWays.forEach(
                way -> way.ground = new double[] {way.previous.get(0).exitGround(), way.exitGround()});
        return row;
    }

    private SchemeStop add(SchemeStop stop) {
        stops.add(stop);
        return stop;
    }

    private static void note(Map<Node, List<SchemeStop>> ends, Node node, SchemeStop stop) {
        ends.computeIfAbsent(node, key -> new ArrayList<>()).add(stop);
    }

    private void addStructures() {
        graph.all(Well.class).forEach(well -> stopAt.put(well, add(facts.well(well, scheme.pumpsFrom(well)))));
        graph.all(Intake.class).forEach(intake -> stopAt.put(intake, add(facts.intake(intake))));
        graph.all(TreatmentPlant.class).forEach(plant -> stopAt.put(plant, add(facts.plant(plant))));
        graph.all(TappingPoint.class).forEach(point -> stopAt.put(point, add(facts.tappingPoint(point))));
        scheme.storages().stream().flatMap(storage -> storage.twins().stream()).forEach(twins -> {
            SchemeStop stop = add(facts.reservoirs(twins));
            twins.forEach(twin -> stopAt.put(twin, stop));
        });
        graph.all(BreakPressureTank.class).stream()
                .filter(tank -> !MainStretches.touchesNetwork(scheme, tank))
                .forEach(tank -> stopAt.put(tank, add(facts.breakPressureTank(tank))));
        for (Pump pump : scheme.pumps()) {
            if (pump.getFrom() instanceof Well) {
                note(arriving, pump.getTo(), stopAt.get(pump.getFrom()));
            } else {
                SchemeStop stop = add(facts.pump(pump));
                note(leaving, pump.getFrom(), stop);
                note(arriving, pump.getTo(), stop);
            }
        }
    }

    private void addZone(Zone zone) {
        List<Link> network = zone.links().stream()
                .filter(link -> scheme.role(graph.indexOf(link)) == LinkRole.NETWORK)
                .toList();
        if (network.isEmpty()) {
            return;
        }
        SchemeStop stop = add(facts.zone(zone, network));
        Set<Node> ends = new LinkedHashSet<>();
        network.forEach(link -> ends.addAll(List.of(link.getFrom(), link.getTo())));
        Optional<Stretch> filling = fillingWay(zone);
        for (Node end : ends) {
            SchemeStop structure = stopAt.get(end);
            if (end instanceof Junction || structure == null) {
                stopAt.put(end, stop);
            } else if (!zone.sources().contains(end)) {
                stop.leadTo(structure, Drive.NETWORK);
            } else if (filling.isEmpty() || stopAt.get(filling.get().end()) != structure) {
                structure.leadTo(stop, Drive.NETWORK);
            }
        }
        filling.ifPresent(way -> {
            SchemeStop main = add(facts.main("through-network", way));
            main.drive = Drive.PUMPED;
            fillingWays.add(main);
            stop.leadTo(main, Drive.PUMPED);
            main.leadTo(stopAt.get(way.end()), Drive.PUMPED);
        });
    }

    /** The network's part of the way from a zone's first pump to the nearest reservoir that it fills through the zone. */
    private Optional<Stretch> fillingWay(Zone zone) {
        if (zone.supply() != Zone.Supply.FILLED_THROUGH) {
            return Optional.empty();
        }
        int start = graph.indexOf(zone.pumps().get(0).getTo());
        Map<Integer, Integer> cameBy = new HashMap<>(Map.of(start, -1));
        for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            int node = open.poll();
            if (graph.node(node) instanceof Reservoir && zone.sources().contains(graph.node(node))) {
                return Optional.of(wayBack(node, cameBy))
                        .filter(way -> !way.links().isEmpty());
            }
            for (int n = 0; n < graph.degree(node); n++) {
                int link = graph.linkAt(node, n);
                if (scheme.zoneOf(link).orElse(null) == zone
                        && cameBy.putIfAbsent(graph.otherEnd(link, node), link) == null) {
                    open.add(graph.otherEnd(link, node));
                }
            }
        }
        return Optional.empty();
    }

    private Stretch wayBack(int end, Map<Integer, Integer> cameBy) {
        Stretch way = new Stretch(LinkRole.NETWORK, new ArrayList<>(List.of(graph.node(end))), new ArrayList<>());
        for (int node = end; cameBy.get(node) >= 0 && scheme.role(cameBy.get(node)) == LinkRole.NETWORK; ) {
            way.links().add(graph.link(cameBy.get(node)));
            node = graph.otherEnd(cameBy.get(node), node);
            way.nodes().add(graph.node(node));
        }
        way.reverse();
        return way;
    }

    private void addMain(Stretch stretch) {
        SchemeStop stop = add(facts.main(stretch.role().key(), stretch));
        stop.drive = stretch.role() == LinkRole.RISING_MAIN ? Drive.PUMPED : Drive.GRAVITY;
        note(leaving, stretch.start(), stop);
        note(arriving, stretch.end(), stop);
    }

    private void join() {
        arriving.forEach((node, senders) -> {
            List<SchemeStop> receivers =
                    stopAt.containsKey(node) ? List.of(stopAt.get(node)) : leaving.getOrDefault(node, List.of());
            senders.forEach(sender -> receivers.forEach(receiver -> sender.leadTo(receiver, sender.drive)));
        });
        leaving.forEach((node, receivers) -> {
            SchemeStop sender = stopAt.get(node);
            if (sender != null) {
                receivers.forEach(receiver ->
                        sender.leadTo(receiver, receiver.symbol == Symbol.MAIN ? receiver.drive : sender.drive));
            }
        });
    }

    /** Each stop comes after all that feed it. A reservoir's own zone and a trunk's side branch come first, to stay near. */
    private List<SchemeStop> inOrder() {
        Comparator<SchemeStop> nearestLast = Comparator.<SchemeStop, Boolean>comparing(
                        stop -> stop.symbol == Symbol.ZONE)
                .thenComparing(stop -> stop.next.keySet().stream().noneMatch(next -> next.symbol == Symbol.MAIN));
        Set<SchemeStop> row = new LinkedHashSet<>();
        Set<SchemeStop> walked = new HashSet<>();
        Set<SchemeStop> entered = new HashSet<>();
        for (Deque<SchemeStop> open = new ArrayDeque<>(stops); !open.isEmpty(); ) {
            SchemeStop stop = open.pop();
            if (walked.add(stop)) {
                placeAfterFeeders(stop, entered, row);
                List<SchemeStop> next = new ArrayList<>(stop.next.keySet());
                Collections.reverse(next);
                next.stream().sorted(nearestLast).forEach(open::push);
            }
        }
        return List.copyOf(row);
    }

    private static void placeAfterFeeders(SchemeStop stop, Set<SchemeStop> entered, Set<SchemeStop> row) {
        if (entered.add(stop)) {
            stop.previous.forEach(feeder -> placeAfterFeeders(feeder, entered, row));
            row.add(stop);
        }
    }

    /** A zone that is fed from below climbs from left to right. */
    private static void slopeFromFeed(SchemeStop zone) {
        double middle = (zone.entryGround() + zone.exitGround()) / 2;
        if (!zone.previous.isEmpty() && zone.previous.get(0).exitGround() < middle) {
            zone.ground = new double[] {zone.exitGround(), zone.entryGround()};
        }
    }
}
