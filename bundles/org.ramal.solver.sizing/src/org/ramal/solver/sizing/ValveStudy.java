package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeSet;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Valve;
import org.ramal.model.field.Fields;
import org.ramal.model.internal.common.GroundLine;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.NetworkView;
import org.ramal.solver.sizing.search.BreakTanks;
import org.ramal.solver.sizing.search.Reducers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Where reducing valves or break-pressure tanks should stand in a branched network, and the valves' settings. */
final class ValveStudy {
    /** A valve may stand wherever the ground has changed by this much, and this far from a node. */
    private static final double STEP = 1;

    private record Spot(int at, double distance, double ground) {}

    private final NetworkView network;
    private final double limit;
    private final double least;
    private final List<Spot> spots = new ArrayList<>();
    private final List<Reducers.Point> points = new ArrayList<>();
    /** The points that are stations of a profile. */
    private final BitSet stations = new BitSet();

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
            stations.set(points.size() - 1, ground.containsKey(distance));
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

    void publish(SolverContext context) throws InputException {
        Map<Integer, Double> tanks = tanks();
        if (context.get(SizingParameters.TANKS)) {
            if (!tanks.isEmpty()) {
                context.add(table(SizingKeys.TANKS, tanks, false));
                warnOfHouses(context, tanks);
            }
            return;
        }
        Map<Integer, Double> valves = Reducers.place(points);
        if (!valves.isEmpty()) {
            context.add(table(SizingKeys.REDUCERS, valves, true));
            if (!tanks.isEmpty()) {
                context.add(new Paragraph(
                        MESSAGES.text(
                                "tanks.offered",
                                Text.listing(tanks.keySet().stream()
                                        .map(point ->
                                                network.link(place(point).at()).getId())
                                        .distinct()
                                        .toList()),
                                Unit.COUNT.show(tanks.size())),
                        Paragraph.Style.NOTE));
            }
        }
    }

    private Map<Integer, Double> tanks() throws InputException {
        double[] needed = new double[spots.size()];
        for (int point = 0; point < needed.length; point++) {
            Spot spot = spots.get(point);
            if (spot.distance() == network.length(spot.at())) {
                needed[point] = points.get(point).needed();
            } else {
                // As the ordinary check has it: the least pressure at a profile's stations, and a full pipe elsewhere.
                needed[point] = spot.ground() + (stations.get(point) ? network.minPressureAlong(spot.at()) : 0);
            }
        }
        return BreakTanks.place(points, spots.stream().mapToDouble(Spot::ground).toArray(), needed);
    }

    /** The water leaves a tank with no pressure, and no node stands there for the ordinary check to see it. */
    private void warnOfHouses(SolverContext context, Map<Integer, Double> tanks) {
        tanks.forEach((point, level) -> {
            int at = place(point).at();
            if (network.supplies(at)) {
                context.report(Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        "sizing-tank-among-houses",
                        Fields.name(network.link(at)),
                        Unit.METRE.show(level),
                        Unit.METRE.show(level - least)));
            }
        });
    }

    private Spot place(int point) {
        return spots.get(points.get(point).parent());
    }

    private Table table(TableKey key, Map<Integer, Double> devices, boolean withSettings) {
        List<Spot> places = devices.keySet().stream().map(this::place).toList();
        List<Double> levels = List.copyOf(devices.values());
        Rows rows = new Rows(MESSAGES, key.name(), places.size(), row -> "row=" + row);
        List<Column> columns = new ArrayList<>(List.of(
                rows.names("id", row -> network.link(places.get(row).at()).getId()),
                rows.names(
                        "from",
                        row -> network.node(network.parent(places.get(row).at()))
                                .getId()),
                rows.numbers("distance_m", Unit.METRE, row -> places.get(row).distance()),
                rows.numbers("ground_m", Unit.METRE, row -> places.get(row).ground())));
        if (withSettings) {
            columns.add(rows.numbers(
                    "setting_m",
                    Unit.METRE_OF_WATER,
                    row -> Math.floor((levels.get(row) - places.get(row).ground()) * 100 + 1e-7) / 100));
        }
        return rows.table(columns);
    }
}
