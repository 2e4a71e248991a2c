package org.ramal.model.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;

/** Finds what keeps a scheme from being designed. */
final class Obstacles {
    /** Water going from one part of a scheme to another. */
    private record Transfer(Object from, Object to, Link by) {}

    private final Scheme scheme;
    private final Sectors sectors;
    private final Graph graph;
    private final List<Obstacle> found = new ArrayList<>();

    private Obstacles(Scheme scheme, Sectors sectors) {
        this.scheme = scheme;
        this.sectors = sectors;
        graph = sectors.graph;
    }

    static List<Obstacle> of(Scheme scheme, Sectors sectors, Directions directions) {
        Obstacles obstacles = new Obstacles(scheme, sectors);
        sectors.graph.all(Well.class).forEach(obstacles::checkWell);
        sectors.pumps.forEach(pump -> obstacles.checkPump(pump, directions));
        obstacles.found.addAll(RawWaterObstacles.of(scheme, sectors));
        scheme.mains().stream().filter(Main::isPumped).forEach(obstacles::checkRisingMain);
        obstacles.checkCircles();
        return List.copyOf(obstacles.found);
    }

    private void add(Obstacle.Cause cause, Element element, Element other) {
        found.add(new Obstacle(cause, element, other));
    }

    private void checkWell(Well well) {
        List<Pump> pumps = scheme.pumpsFrom(well);
        if (pumps.isEmpty()) {
            add(Obstacle.Cause.WELL_WITHOUT_PUMP, well, well);
        } else if (pumps.size() > 1) {
            add(Obstacle.Cause.TWO_PUMPS_IN_WELL, pumps.get(1), well);
        }
    }

    private void checkPump(Pump pump, Directions directions) {
        Sector after = sectors.at(pump.getTo()).orElse(null);
        Node source = pump.getFrom();
        if (pump.getStatus() == LinkStatus.CLOSED) {
            add(Obstacle.Cause.PUMP_CLOSED, pump, pump);
        } else if (after == null) {
            add(Obstacle.Cause.MAIN_WITHOUT_RESERVOIR, pump.getTo(), pump);
        } else if (after.use == Sector.Use.DANGLING) {
            directions
                    .blocker(after)
                    .ifPresentOrElse(
                            link -> add(Obstacle.Cause.MAIN_BLOCKED, link, pump),
                            () -> add(
                                    Obstacle.Cause.MAIN_WITHOUT_RESERVOIR,
                                    after.nodes.stream()
                                            .filter(node ->
                                                    node != pump.getTo() && graph.degree(graph.indexOf(node)) == 1)
                                            .findFirst()
                                            .orElse(pump.getTo()),
                                    pump));
        } else if (source instanceof BreakPressureTank
                || source instanceof Junction && sectors.at(source).orElseThrow().use == Sector.Use.UNFED) {
            add(Obstacle.Cause.PUMP_WITHOUT_SOURCE, pump, source);
        } else {
            after.structures().stream()
                    .filter(TappingPoint.class::isInstance)
                    .findFirst()
                    .ifPresent(point -> add(Obstacle.Cause.PUMP_INTO_TAPPING_POINT, pump, point));
        }
    }

    private void checkRisingMain(Main main) {
        for (Link link : main.links()) {
            Stream.of(link, link.getFrom(), link.getTo())
                    .filter(element -> element instanceof BreakPressureTank
                            || element instanceof Valve valve && valve.getKind() != ValveKind.ISOLATION)
                    .forEach(element -> add(
                            Obstacle.Cause.CONTROL_ON_RISING_MAIN,
                            element,
                            main.pumps().get(0)));
        }
    }

    /** A zone and its reservoirs are one part. */
    private Object partAt(Node node) {
        if (node instanceof Reservoir reservoir) {
            return scheme.storageOf(reservoir);
        }
        if (Tree.isSource(node)) {
            return node;
        }
        return scheme.zoneAt(node)
                .map(this::partOf)
                .or(() -> scheme.mainAt(node))
                .orElse(node);
    }

    private Object partOf(Zone zone) {
        return scheme.storageOf(zone).map(Object.class::cast).orElse(zone);
    }

    /** Strips the transfers that nothing leads to, or that lead to nothing, until only circles are left. */
    private void checkCircles() {
        Set<Main> internal = scheme.storages().stream()
                .flatMap(storage -> storage.internalMains.stream())
                .collect(Collectors.toSet());
        List<Transfer> transfers = new ArrayList<>();
        sectors.pumps.forEach(pump -> transfers.add(new Transfer(partAt(pump.getFrom()), partAt(pump.getTo()), pump)));
        for (Main main : scheme.mains()) {
            main.source()
                    .ifPresent(source -> transfers.add(
                            new Transfer(partAt(source), main, main.links().get(0))));
            if (!internal.contains(main)) {
                main.inlets()
                        .forEach(inlet -> transfers.add(new Transfer(main, partAt(inlet.reservoir()), inlet.link())));
            }
        }
        for (Zone zone : scheme.zones()) {
            zone.inlets()
                    .forEach(inlet ->
                            transfers.add(new Transfer(partOf(zone), partAt(inlet.reservoir()), inlet.link())));
        }
        for (boolean stripped = true; stripped; ) {
            Set<Object> giving = transfers.stream().map(Transfer::from).collect(Collectors.toSet());
            Set<Object> getting = transfers.stream().map(Transfer::to).collect(Collectors.toSet());
            stripped = transfers.removeIf(
                    transfer -> !getting.contains(transfer.from()) || !giving.contains(transfer.to()));
        }
        if (!transfers.isEmpty()) {
            add(
                    Obstacle.Cause.SUPPLY_CIRCULAR,
                    transfers.get(0).by(),
                    transfers.get(0).by());
        }
    }
}
