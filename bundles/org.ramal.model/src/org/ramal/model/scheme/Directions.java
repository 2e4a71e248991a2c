package org.ramal.model.scheme;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Graph;

/** Decides what each sector is for, and which of its reservoirs feed it and which it fills. */
final class Directions {
    final Twins twins;

    private final Sectors sectors;
    private final Map<Sector, Boolean> risingMains = new HashMap<>();
    private final Set<Node> supplied = new HashSet<>();
    /** The sources whose sectors are yet to be decided: tapping points, and then reservoirs from the highest down. */
    private final PriorityQueue<Node> waiting;

    Directions(Sectors sectors) {
        this.sectors = sectors;
        Graph graph = sectors.graph;
        Comparator<Node> highestFirst =
                Comparator.comparingDouble(Directions::level).reversed().thenComparingInt(graph::indexOf);
        waiting = new PriorityQueue<>(highestFirst);
        sectors.all.stream()
                .filter(this::isRisingMain)
                .forEach(sector -> sector.settle(Sector.Use.RISING_MAIN, reservoir -> true));
        twins = new Twins(sectors);
        boolean anyLots = sectors.all.stream().anyMatch(sector -> sector.hasLots && !sector.links.isEmpty());
        for (Sector sector : sectors.all) {
            if (!sector.delivering.isEmpty()) {
                if (sector.use == Sector.Use.UNFED) {
                    settlePumped(sector, anyLots);
                }
                sector.reservoirs().forEach(this::supply);
            }
        }
        graph.all(TappingPoint.class).forEach(this::supply);
        graph.all(Intake.class).forEach(this::supply);
        spread(true);
        // A study of a network alone starts at a reservoir that nothing fills.
        for (Reservoir reservoir :
                graph.all(Reservoir.class).stream().sorted(highestFirst).toList()) {
            supply(reservoir);
            spread(false);
        }
    }

    private static double level(Node source) {
        return source instanceof Reservoir reservoir ? Twins.floor(reservoir) : Double.MAX_VALUE;
    }

    private void supply(Node source) {
        for (Node each : source instanceof Reservoir reservoir ? twins.of(reservoir) : List.of(source)) {
            if (supplied.add(each)) {
                waiting.add(each);
            }
        }
    }

    /** A pump that holds a zone's pressure draws at all hours, so to the pipes before it, it is a consumer. */
    private boolean isRisingMain(Sector sector) {
        Boolean known = risingMains.putIfAbsent(sector, false);
        if (known != null) {
            return known;
        }
        boolean rising = !sector.delivering.isEmpty()
                && !sector.hasConsumers()
                && sector.links.stream().anyMatch(Pipe.class::isInstance)
                && sector.reservoirs().size() + sector.drawing.size() > 0
                && sector.drawing.stream().allMatch(this::fills);
        risingMains.put(sector, rising);
        return rising;
    }

    private boolean fills(Pump pump) {
        return sectors.at(pump.getTo())
                .filter(next -> !next.reservoirs().isEmpty() || isRisingMain(next))
                .isPresent();
    }

    /** The highest reservoir floats on the pipes. A lower one that has outlets of its own is filled from them. */
    private void settlePumped(Sector sector, boolean anyLots) {
        Optional<Reservoir> top = sector.reservoirs().stream().max(Comparator.comparingDouble(Twins::floor));
        boolean unbranched =
                sector.nodes.stream().allMatch(node -> sectors.graph.degree(sectors.graph.indexOf(node)) <= 2);
        boolean aimless = top.isEmpty() && !sector.hasLots && sector.drawing.isEmpty();
        if (sector.links.stream().noneMatch(Pipe.class::isInstance)
                || aimless
                        && (unbranched && (anyLots || isAnyReservoirStranded())
                                || blocker(sector).isPresent())) {
            sector.use = Sector.Use.DANGLING;
        } else {
            sector.settle(
                    Sector.Use.ZONE,
                    reservoir -> !isLevelWith(top.orElseThrow(), reservoir) && hasOtherOutlets(reservoir, sector));
        }
    }

    /** One that nothing could fill shows that a pump's open-ended line is a main half drawn, and no street. */
    private boolean isAnyReservoirStranded() {
        return sectors.graph.all(Reservoir.class).stream()
                .anyMatch(reservoir -> sectors.around(reservoir).stream()
                        .allMatch(sector -> sector.delivering.isEmpty()
                                && sector.structures().size() == 1));
    }

    /** A closed link at which a sector stops. */
    Optional<Link> blocker(Sector sector) {
        return sector.nodes.stream()
                .flatMap(node -> sectors.linksAt(sectors.graph.indexOf(node)).mapToObj(sectors.graph::link))
                .filter(link -> !(link instanceof Pump) && link.getStatus() == LinkStatus.CLOSED)
                .findFirst();
    }

    private boolean isLevelWith(Node source, Reservoir reservoir) {
        return source instanceof Reservoir other
                && (twins.of(other).contains(reservoir) || Twins.isOneLevel(other, reservoir, false));
    }

    private boolean hasOtherOutlets(Reservoir reservoir, Sector but) {
        for (Reservoir twin : twins.of(reservoir)) {
            if (sectors.linksAt(sectors.graph.indexOf(twin))
                            .mapToObj(sectors.graph::link)
                            .anyMatch(link -> link instanceof Pump && link.getFrom() == twin)
                    || sectors.around(twin).stream()
                            .anyMatch(other -> other != but
                                    && other.delivering.isEmpty()
                                    && (other.use == Sector.Use.UNFED
                                            || other.use != Sector.Use.TIE && other.sources.contains(twin)))) {
                return true;
            }
        }
        return false;
    }

    /** @param fromRealSource whether the water is known to come from a well or a tapping point */
    private void spread(boolean fromRealSource) {
        while (!waiting.isEmpty()) {
            Node source = waiting.poll();
            // Mains first, so that a reservoir which one fills is not taken to be filled by a network as well.
            for (Sector sector : sectors.around(source).stream()
                    .sorted(Comparator.comparing(Sector::hasConsumers))
                    .toList()) {
                if (sector.use == Sector.Use.UNFED) {
                    Set<Reservoir> filled = sector.reservoirs().stream()
                            .filter(reservoir -> isFilled(reservoir, sector, source, fromRealSource))
                            .collect(Collectors.toSet());
                    boolean main = !filled.isEmpty()
                            && !sector.hasConsumers()
                            && sector.drawing.isEmpty()
                            && sector.ends.size() == filled.size() + 1
                            && sector.links.stream().anyMatch(Pipe.class::isInstance)
                            && sector.links.stream().allMatch(Directions::suitsGravityMain);
                    sector.settle(main ? Sector.Use.GRAVITY_MAIN : Sector.Use.ZONE, filled::contains);
                    sector.reservoirs().forEach(this::supply);
                }
            }
        }
    }

    /** Other valves make the flows depend on the heads, which the network's solver works out. */
    private static boolean suitsGravityMain(Link link) {
        return !(link instanceof Valve valve)
                || valve.getKind() == ValveKind.ISOLATION
                || valve.getKind() == ValveKind.PRESSURE_REDUCING;
    }

    private boolean isFilled(Reservoir reservoir, Sector sector, Node source, boolean fromRealSource) {
        if (source instanceof Reservoir feeder && twins.of(feeder).contains(reservoir)) {
            return false;
        }
        if (sector.hasConsumers()) {
            return fromRealSource
                    && !supplied.contains(reservoir)
                    && !isLevelWith(source, reservoir)
                    && hasOtherOutlets(reservoir, sector);
        }
        // Of two that have water of their own, the lower is filled, unless both only lead to a third or to a pump.
        boolean leadsFurther = !sector.drawing.isEmpty() || !supplied.containsAll(sector.reservoirs());
        return !supplied.contains(reservoir)
                || level(reservoir) <= level(source) && (!leadsFurther || !(source instanceof Reservoir));
    }
}
