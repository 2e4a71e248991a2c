package org.ramal.report.cad.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Valve;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.report.cad.Alignment;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Shown;

/** A main by its stations: its ground and heads from its own solver, and its pipe as the budget measured it. */
final class MainLine {
    /** A pipe, whose own distances run with the stations or against them. */
    record Leg(Pipe pipe, boolean forward, double start, double end) {
        double station(double own) {
            return forward ? start + own : end - own;
        }
    }

    /** A length of one slope, or of one type of pipe. */
    record Stretch<T>(double start, double end, T value) {}

    static final Board.Pen PIPE = new Board.Pen("PERFIL_TUBO", Scales.category(0), 0.3);
    private static final double SAME_SLOPE = 1e-6;

    final Alignment main;
    final double length;
    final Curve ground;
    /** The ground, the grade line and the envelopes. */
    final List<Curve> heads = new ArrayList<>();

    final List<Leg> legs = new ArrayList<>();
    /** The nodes and valves on the main, with their stations. */
    final Map<Element, Double> places = new LinkedHashMap<>();

    final List<Levels> crowns = new ArrayList<>();
    final List<Levels> inverts = new ArrayList<>();
    final List<Stretch<Double>> grades = new ArrayList<>();
    final List<Stretch<String>> types = new ArrayList<>();

    private final Shown system;

    MainLine(Shown system, Alignment main) {
        this.system = system;
        this.main = main;
        Table stations = main.stations();
        ground = new Curve("ground", new Board.Pen("PERFIL_TERRENO", 0x7A5C32, 0.4), column(Columns.GROUND));
        length = ground.levels().end();
        heads.add(ground);
        addHeads(stations, "working", "PIEZOMETRICA", Columns.WORKING_PRESSURE, Scales.category(0), false);
        addHeads(stations, "static", "ESTATICO", Columns.STATIC_PRESSURE, Board.GREY, true);
        addHeads(
                stations,
                main.hasEnvelopes() ? "max" : "highest",
                "ENVOLTORIAS",
                Columns.MAX_PRESSURE,
                Scales.category(1),
                false);
        if (main.hasEnvelopes()) {
            addHeads(stations, "min", "ENVOLTORIAS", Columns.MIN_PRESSURE, Scales.category(2), false);
        }
        addHeads(stations, "rating", "CLASSES", Columns.RATING, Scales.category(3), true);
        system.results().table(TransientKeys.STATIONS, main.subject()).ifPresent(simulated -> {
            addHeads(simulated, "simulated-max", "TRANSIENTE", Columns.MAX_PRESSURE, Scales.category(1), true);
            addHeads(simulated, "simulated-min", "TRANSIENTE", Columns.MIN_PRESSURE, Scales.category(2), true);
        });
        addInlet();
        walk();
        system.results().table(MaterialsKeys.PROFILE, null).ifPresent(this::addPipe);
    }

    private static double[] numbers(Table table, ColumnKey key) {
        return IntStream.range(0, table.rows())
                .mapToDouble(table.column(key)::number)
                .toArray();
    }

    Levels column(ColumnKey key) {
        return new Levels(numbers(main.stations(), Columns.DISTANCE), numbers(main.stations(), key));
    }

    /** NaN where the pipe is not laid by this design. */
    double invert(double distance) {
        return inverts.stream()
                .mapToDouble(line -> line.at(distance))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private void addHeads(Table table, String name, String layer, ColumnKey pressure, int colour, boolean dashed) {
        double[] levels = numbers(table, Columns.GROUND);
        Arrays.setAll(levels, row -> levels[row] + table.column(pressure).number(row));
        add(name, new Board.Pen("PERFIL_" + layer, colour, 0.3, dashed), numbers(table, Columns.DISTANCE), levels);
    }

    /** A line that is not known throughout, such as the class of a pipe that is in no catalogue, is left out. */
    private void add(String name, Board.Pen pen, double[] distances, double[] levels) {
        if (levels.length > 1 && Arrays.stream(levels).allMatch(Double::isFinite)) {
            heads.add(new Curve(name, pen, new Levels(distances, levels)));
        }
    }

    /** Over the last stations, so that a grade line that ends below the inlet is seen to. */
    private void addInlet() {
        if (!main.hasEnvelopes() && main.subject() instanceof Link link) {
            double level = system.number(link, SchemeKeys.INLETS, Columns.INLET_LEVEL);
            add(
                    "inlet",
                    new Board.Pen("PERFIL_CHEGADA", Board.INK, 0.5),
                    new double[] {Math.max(0, length - 60), length},
                    new double[] {level, level});
        }
    }

    private void walk() {
        Node at = main.subject() instanceof Pump pump
                ? pump.getTo()
                : system.graph().all(Node.class).stream()
                        .filter(node -> main.from().equals(node.getId()))
                        .findFirst()
                        .orElse(main.pipes().get(0).getFrom());
        double start = 0;
        for (Pipe pipe : main.pipes()) {
            reach(at, start);
            boolean forward =
                    at != pipe.getTo() && (places.containsKey(pipe.getFrom()) || !places.containsKey(pipe.getTo()));
            Leg leg = new Leg(pipe, forward, start, start + Measures.length(pipe));
            legs.add(leg);
            extend(types, new Stretch<>(start, leg.end(), type(pipe)), String::equals);
            start = leg.end();
            at = forward ? pipe.getTo() : pipe.getFrom();
        }
        reach(at, start);
    }

    private String type(Pipe pipe) {
        return system.typeName(pipe).isEmpty() ? system.sizeWords(pipe) : system.typeName(pipe);
    }

    /** A valve has no length, so it and its other node have the station of the first. */
    private void reach(Node node, double station) {
        Graph graph = system.graph();
        int index = graph.indexOf(node);
        if (places.putIfAbsent(node, station) == null
                && (node instanceof Junction || station == 0 && graph.degree(index) == 1)) {
            for (int n = 0; n < graph.degree(index); n++) {
                int link = graph.linkAt(index, n);
                if (graph.link(link) instanceof Valve valve && graph.isWhole(link)) {
                    places.putIfAbsent(valve, station);
                    reach(graph.node(graph.otherEnd(link, index)), station);
                }
            }
        }
    }

    private static <T> void extend(List<Stretch<T>> row, Stretch<T> next, BiPredicate<T, T> same) {
        int last = row.size() - 1;
        if (last >= 0
                && Math.abs(row.get(last).end() - next.start()) < 0.01
                && same.test(row.get(last).value(), next.value())) {
            row.set(
                    last,
                    new Stretch<>(
                            row.get(last).start(), next.end(), row.get(last).value()));
        } else {
            row.add(next);
        }
    }

    private void addPipe(Table laid) {
        Map<String, List<Integer>> byPipe = IntStream.range(0, laid.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> laid.column(Columns.PIPE_ID).text(row, Locale.ROOT)));
        for (Leg leg : legs) {
            List<Integer> rows = new ArrayList<>(byPipe.getOrDefault(leg.pipe().getId(), List.of()));
            if (!leg.forward()) {
                Collections.reverse(rows);
            }
            Function<String, double[]> column =
                    key -> rows.stream().mapToDouble(laid.column(key)::number).toArray();
            double[] stations =
                    Arrays.stream(column.apply("distance_m")).map(leg::station).toArray();
            double[] crown = column.apply("crown_m");
            if (!rows.isEmpty()) {
                crowns.add(new Levels(stations, crown));
                inverts.add(new Levels(stations, column.apply("invert_m")));
            }
            for (int at = 1; at < stations.length; at++) {
                extend(
                        grades,
                        new Stretch<>(
                                stations[at - 1],
                                stations[at],
                                (crown[at] - crown[at - 1]) / (stations[at] - stations[at - 1])),
                        (one, other) -> Math.abs(one - other) < SAME_SLOPE);
            }
        }
    }

    /** The ground and the two sides of the pipe. */
    List<Curve> works() {
        return Stream.concat(
                        Stream.of(ground),
                        Stream.concat(crowns.stream(), inverts.stream()).map(line -> new Curve("pipe", PIPE, line)))
                .toList();
    }
}
