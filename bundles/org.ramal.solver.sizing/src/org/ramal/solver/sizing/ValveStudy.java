package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeSet;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Valve;
import org.ramal.model.internal.common.GroundLine;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.NetworkView;
import org.ramal.solver.sizing.search.Reducers;
import org.ramal.text.Unit;

/** Where reducing valves should stand in a branched network, and their settings. */
final class ValveStudy {
    /** A valve may stand wherever the ground has changed by this much, and this far from a node. */
    private static final double STEP = 1;

    private record Spot(int at, double distance, double ground) {}

    private final NetworkView network;
    private final double limit;
    private final double least;
    private final List<Spot> spots = new ArrayList<>();
    private final List<Reducers.Point> points = new ArrayList<>();

    ValveStudy(SolverContext context, NetworkView network) throws InputException {
        this.network = network;
        limit = Limits.upper(context, Criteria.MAX_STATIC_PRESSURE);
        least = context.get(Criteria.MIN_PRESSURE);
        int[] ends = new int[network.size()];
        for (int at = 0; at < ends.length; at++) {
            int parent = network.parent(at);
            if (parent < 0) {
                add(
                        new Spot(at, 0, network.ground(at)),
                        new Reducers.Point(
                                -1,
                                Double.NEGATIVE_INFINITY,
                                0,
                                Double.POSITIVE_INFINITY,
                                network.staticHead(at),
                                false));
            } else {
                walk(at, ends[parent]);
            }
            ends[at] = points.size() - 1;
        }
    }

    private void add(Spot spot, Reducers.Point point) {
        spots.add(spot);
        points.add(point);
    }

    private void walk(int at, int start) throws InputException {
        double length = network.length(at);
        GroundLine line =
                new GroundLine(network.ground(network.parent(at)), network.stations(at), length, network.ground(at));
        NavigableMap<Double, Double> ground = line.levels();
        TreeSet<Double> distances = new TreeSet<>(length > 4 * STEP ? List.of(STEP, length - STEP) : List.of());
        for (Map.Entry<Double, Double> to : ground.tailMap(0.0, false).entrySet()) {
            Map.Entry<Double, Double> from = ground.lowerEntry(to.getKey());
            int steps = (int) Math.min(500, Math.ceil(Math.abs(to.getValue() - from.getValue()) / STEP));
            for (int step = 1; step < steps; step++) {
                distances.add(from.getKey() + (to.getKey() - from.getKey()) * step / steps);
            }
            distances.add(to.getKey());
        }
        int before = start;
        double done = 0;
        boolean open = false;
        for (double distance : distances.headSet(length)) {
            double level = line.at(distance);
            // A pipe that supplies nobody crosses a valley by its class alone.
            boolean valley = !network.supplies(at) && level < network.ground(at);
            // Any other spot may become a valve's node, which must have the pressures of a node.
            add(
                    new Spot(at, distance, level),
                    new Reducers.Point(
                            before,
                            level + least,
                            network.loss(at) * (distance - done) / length,
                            (valley ? network.ground(at) : level) + limit,
                            Double.POSITIVE_INFINITY,
                            open));
            open = !valley;
            before = points.size() - 1;
            done = distance;
        }
        boolean reduced = network.link(at) instanceof Valve && network.ceiling(at) <= network.ground(at) + limit;
        add(
                new Spot(at, length, network.ground(at)),
                new Reducers.Point(
                        before,
                        network.requiredHead(at),
                        network.loss(at) * (length == 0 ? 1 : 1 - done / length),
                        reduced ? Double.POSITIVE_INFINITY : network.ground(at) + limit,
                        network.ceiling(at),
                        open));
    }

    void publish(SolverContext context) {
        Map<Integer, Double> valves = Reducers.place(points);
        if (valves.isEmpty()) {
            return;
        }
        List<Spot> places = valves.keySet().stream()
                .map(point -> spots.get(points.get(point).parent()))
                .toList();
        List<Double> levels = List.copyOf(valves.values());
        Rows rows = new Rows(MESSAGES, "sizing.reducers", places.size(), row -> "row=" + row);
        context.add(rows.table(List.of(
                rows.names("id", row -> network.link(places.get(row).at()).getId()),
                rows.names(
                        "from",
                        row -> network.node(network.parent(places.get(row).at()))
                                .getId()),
                rows.numbers("distance_m", Unit.METRE, row -> places.get(row).distance()),
                rows.numbers("ground_m", Unit.METRE, row -> places.get(row).ground()),
                rows.numbers(
                        "setting_m",
                        Unit.METRE_OF_WATER,
                        row -> Math.floor((levels.get(row) - places.get(row).ground()) * 100 + 1e-7) / 100))));
    }
}
