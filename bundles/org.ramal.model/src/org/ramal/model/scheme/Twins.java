package org.ramal.model.scheme;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Reservoir;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/** Finds the reservoirs that are joined at one level. Levels are not calculated yet, so it goes by what is typed. */
final class Twins {
    /** Floors that differ by no more than this are one level. */
    private static final double SAME_FLOOR = 0.5;
    /** An automatic shaft is made to match that of a reservoir within this length of pipe and this difference of ground. */
    private static final double SAME_SITE = 100;

    private static final double SAME_GROUND = 3;

    private final Sectors sectors;
    private final Map<Reservoir, List<Reservoir>> sets = new HashMap<>();

    /** Settles the sectors that are ties. Those of rising mains, whose inlets are above the water, must be settled already. */
    Twins(Sectors sectors) {
        this.sectors = sectors;
        Map<Reservoir, Set<Reservoir>> joined = new HashMap<>();
        for (Sector sector : sectors.all) {
            List<Reservoir> reservoirs = sector.reservoirs();
            if (reservoirs.size() < 2 || sector.use != Sector.Use.UNFED) {
                continue;
            }
            boolean tie = isTie(sector, reservoirs);
            if (tie) {
                sector.settle(Sector.Use.TIE, reservoir -> false);
            }
            for (Reservoir one : reservoirs) {
                joined.computeIfAbsent(one, key -> new HashSet<>()).addAll(tie ? reservoirs : beside(one, sector));
            }
        }
        for (List<Reservoir> set :
                Sectors.components(sectors.graph.all(Reservoir.class), one -> joined.getOrDefault(one, Set.of()))) {
            set.forEach(reservoir -> sets.put(reservoir, List.copyOf(set)));
        }
    }

    /** A reservoir and its twins, in the order of the model. */
    List<Reservoir> of(Reservoir reservoir) {
        return sets.get(reservoir);
    }

    /** The level of the floor, with an automatic shaft as none; zero where the ground is not known. */
    static double floor(Reservoir reservoir) {
        double floor = Measures.ground(reservoir) + Objects.requireNonNullElse(reservoir.getShaft(), 0.0);
        return Double.isNaN(floor) ? 0 : floor;
    }

    /** @param near whether they stand on one site */
    static boolean isOneLevel(Reservoir one, Reservoir other, boolean near) {
        if (one.getShaft() != null && other.getShaft() != null) {
            return Math.abs(floor(one) - floor(other)) <= SAME_FLOOR;
        }
        return near && !(Math.abs(Measures.ground(one) - Measures.ground(other)) > SAME_GROUND);
    }

    private static boolean isTie(Sector sector, List<Reservoir> reservoirs) {
        boolean near = !(sector.links.stream().mapToDouble(Twins::length).sum() > SAME_SITE);
        return !sector.hasConsumers()
                && sector.delivering.isEmpty()
                && sector.drawing.isEmpty()
                && reservoirs.size() == sector.structures().size()
                && sector.nodes.stream().allMatch(Junction.class::isInstance)
                && sector.links.stream().allMatch(Twins::isTwoWay)
                && reservoirs.stream().allMatch(other -> isOneLevel(reservoirs.get(0), other, near));
    }

    private static double length(Link link) {
        return link instanceof Pipe pipe ? Measures.length(pipe) : 0;
    }

    private static boolean isTwoWay(Link link) {
        return link instanceof Pipe pipe ? !pipe.isCheckValve() : ((Valve) link).getKind() == ValveKind.ISOLATION;
    }

    /** The reservoirs at its level that a short way through a sector reaches, as a common outlet does. */
    private List<Reservoir> beside(Reservoir reservoir, Sector sector) {
        Graph graph = sectors.graph;
        Map<Integer, Double> distances = new HashMap<>(Map.of(graph.indexOf(reservoir), 0.0));
        for (Deque<Integer> open = new ArrayDeque<>(distances.keySet()); !open.isEmpty(); ) {
            int node = open.poll();
            for (int link : sectors.linksAt(node).toArray()) {
                int next = graph.otherEnd(link, node);
                double distance = distances.get(node) + Math.max(0, length(graph.link(link)));
                if (sectors.ofLink[link] == sector
                        && isTwoWay(graph.link(link))
                        && distance <= SAME_SITE
                        && distance < distances.getOrDefault(next, Double.POSITIVE_INFINITY)) {
                    distances.put(next, distance);
                    if (graph.node(next) instanceof Junction) {
                        open.add(next);
                    }
                }
            }
        }
        return sector.reservoirs().stream()
                .filter(other -> distances.containsKey(graph.indexOf(other)) && isOneLevel(reservoir, other, true))
                .toList();
    }
}
