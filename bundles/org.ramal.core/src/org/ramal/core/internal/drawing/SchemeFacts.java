package org.ramal.core.internal.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.core.internal.drawing.SchemeStop.Symbol;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.Well;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;

/** Makes each stop of a diagram with its levels and its words, from the results or else the model. What is unknown is left out. */
final class SchemeFacts {
    private static final Messages MESSAGES = Messages.beside(SchemeFacts.class);
    private static final int GROUND_STEPS = 24;

    private record Place(String key, ElementId element) {}

    private record Row(Table table, int index) {}

    private final Map<Place, Double> figures = new HashMap<>();
    private final Map<String, Row> pipes = new HashMap<>();
    private final Map<String, Row> zones = new HashMap<>();

    SchemeFacts(SystemResults results) {
        Map<String, Map<String, Row>> tables = Map.of(SchemeKeys.PIPES.name(), pipes, SchemeKeys.ZONES.name(), zones);
        for (Section section : results.sections()) {
            section.subject()
                    .ifPresent(subject -> section.figures()
                            .forEach(figure -> figures.put(new Place(figure.key(), subject), figure.value())));
            for (Table table : section.tables()) {
                for (int row = 0; tables.containsKey(table.key()) && row < table.rows(); row++) {
                    tables.get(table.key()).put(table.column(Columns.ID).text(row, Locale.ROOT), new Row(table, row));
                }
            }
        }
    }

    private double figure(FigureKey key, Element element, double otherwise) {
        return figures.getOrDefault(new Place(key.name(), ElementId.of(element)), otherwise);
    }

    private static double cell(Row row, ColumnKey column, double otherwise) {
        return Optional.ofNullable(row)
                .flatMap(found -> found.table().findColumn(column))
                .filter(Column::isNumeric)
                .map(found -> found.number(row.index()))
                .filter(Double::isFinite)
                .orElse(otherwise);
    }

    private static String name(Element element) {
        return Objects.toString(element.getId(), "");
    }

    private static void say(SchemeStop stop, String key, double value, int decimals) {
        if (Double.isFinite(value)) {
            stop.lines.add(MESSAGES.text("scheme." + key, (Text) locale -> Numbers.fixed(value, decimals, locale)));
        }
    }

    private static SchemeStop structure(Symbol symbol, String kind, String name, Node node) {
        SchemeStop stop = new SchemeStop(symbol, name, Measures.ground(node));
        stop.lines.add(MESSAGES.text("scheme." + kind));
        say(stop, "ground", stop.entryGround(), 2);
        return stop;
    }

    /** With the pumps that hang in it. */
    SchemeStop well(Well well, List<Pump> pumps) {
        String name = Stream.<Element>concat(Stream.of(well), pumps.stream())
                .map(SchemeFacts::name)
                .collect(Collectors.joining(" + "));
        SchemeStop stop = structure(Symbol.WELL, "well", name, well);
        stop.low = stop.entryGround() - Measures.orNaN(well.getDynamicLevel());
        stop.count = pumps.size();
        say(stop, "dynamic-level", stop.low, 2);
        pumps.stream().limit(1).forEach(pump -> sayDuty(stop, pump));
        return stop;
    }

    SchemeStop pump(Pump pump) {
        SchemeStop stop = structure(Symbol.PUMP, "pump", name(pump), pump.getTo());
        sayDuty(stop, pump);
        return stop;
    }

    private void sayDuty(SchemeStop stop, Pump pump) {
        stop.drive = SchemeStop.Drive.PUMPED;
        say(stop, "flow", figure(PumpingKeys.FLOW, pump, 1000 * Measures.orNaN(pump.getFlow())), 3);
        say(stop, "head", figure(PumpingKeys.HEAD, pump, Double.NaN), 2);
        double motor = figure(PumpingKeys.MOTOR, pump, Measures.orNaN(pump.getMotorCv()));
        if (Double.isFinite(motor)) {
            stop.lines.add(MESSAGES.text("scheme.motor", brief(motor)));
        }
    }

    private static Text brief(double value) {
        return locale -> Numbers.significant(value, value < 1 ? 2 : 4, locale);
    }

    SchemeStop intake(Intake intake) {
        SchemeStop stop = structure(Symbol.INTAKE, "intake", name(intake), intake);
        stop.low = Measures.orNaN(intake.getLowestLevel());
        stop.high = Measures.orNaN(intake.getHighestLevel());
        say(stop, "max-level", stop.high, 2);
        say(stop, "min-level", stop.low, 2);
        return stop;
    }

    SchemeStop plant(TreatmentPlant plant) {
        SchemeStop stop = structure(Symbol.PLANT, "plant", name(plant), plant);
        stop.high = figure(PlantKeys.DELIVERY_LEVEL, plant, Double.NaN);
        say(stop, "grade", stop.high, 2);
        say(stop, "filter-area", figure(PlantKeys.AREA, plant, Measures.orNaN(plant.getFilterArea())), 2);
        return stop;
    }

    SchemeStop tappingPoint(TappingPoint point) {
        SchemeStop stop = structure(Symbol.TAPPING_POINT, "tapping-point", name(point), point);
        stop.high =
                Objects.requireNonNullElse(point.getHead(), stop.entryGround() + Measures.orNaN(point.getPressure()));
        say(stop, "grade", stop.high, 2);
        return stop;
    }

    SchemeStop breakPressureTank(BreakPressureTank tank) {
        SchemeStop stop = structure(Symbol.BREAK_PRESSURE_TANK, "break-pressure-tank", name(tank), tank);
        stop.high = stop.entryGround() + Objects.requireNonNullElse(tank.getWaterHeight(), 0.0);
        say(stop, "level", stop.high, 2);
        return stop;
    }

    /** One reservoir, or twins. */
    SchemeStop reservoirs(List<Reservoir> twins) {
        Reservoir first = twins.get(0);
        String name = twins.stream().map(SchemeFacts::name).collect(Collectors.joining(" + "));
        SchemeStop stop = structure(Symbol.RESERVOIR, twins.size() > 1 ? "twins" : "reservoir", name, first);
        stop.count = twins.size();
        double shaft = figure(ReservoirKeys.SHAFT, first, Measures.orNaN(first.getShaft()));
        double floor = stop.entryGround() + shaft;
        stop.low = figure(ReservoirKeys.MIN_LEVEL, first, floor + Objects.requireNonNullElse(first.getMinDepth(), 0.0));
        stop.high = figure(ReservoirKeys.MAX_LEVEL, first, floor + Measures.orNaN(first.getMaxDepth()));
        double[] volumes = twins.stream()
                .mapToDouble(twin -> figure(ReservoirKeys.VOLUME, twin, Measures.orNaN(twin.getVolume())))
                .toArray();
        if (DoubleStream.of(volumes).allMatch(Double::isFinite)) {
            List<Text> each =
                    DoubleStream.of(volumes).mapToObj(SchemeFacts::brief).toList();
            stop.lines.add(MESSAGES.text("scheme.volume", Text.join(" + ", each)));
        }
        say(stop, "shaft", shaft > 0 ? shaft : Double.NaN, 2);
        if (!SchemeStop.isKnown(stop.high)) {
            say(stop, "inlet", Measures.orNaN(first.getInletLevel()), 2);
        }
        say(stop, "max-level", stop.high, 2);
        say(stop, "min-level", stop.low, 2);
        return stop;
    }

    /** Its ground falls from left to right. */
    SchemeStop zone(Zone zone, List<Link> network) {
        DoubleSummaryStatistics ground = network.stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .filter(Junction.class::isInstance)
                .mapToDouble(Measures::ground)
                .filter(Double::isFinite)
                .summaryStatistics();
        SchemeStop stop = new SchemeStop(Symbol.ZONE, zone.id(), ground.getMax(), ground.getMin());
        stop.drive = SchemeStop.Drive.NETWORK;
        stop.lines.add(MESSAGES.text("scheme.zone"));
        say(stop, "highest-ground", ground.getMax(), 2);
        say(stop, "lowest-ground", ground.getMin(), 2);
        // Where only a population is typed, the connections are not known.
        double connections = cell(zones.get(zone.id()), Columns.CONNECTIONS, 0);
        say(stop, "connections", connections > 0 ? connections : Double.NaN, 0);
        say(stop, "peak-flow", cell(zones.get(zone.id()), Columns.MAX_HOUR, Double.NaN), 3);
        return stop;
    }

    /** @param kind the message that says what it is */
    SchemeStop main(String kind, MainStretches.Stretch stretch) {
        List<Pipe> own = stretch.links().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        List<? extends Link> named = own.isEmpty() ? stretch.links() : own;
        String name = name(named.get(0)) + (named.size() > 1 ? "…" + name(named.get(named.size() - 1)) : "");
        SchemeStop stop = new SchemeStop(Symbol.MAIN, name, ground(stretch));
        stop.lines.add(MESSAGES.text("scheme." + kind));
        DoubleSummaryStatistics sizes = own.stream()
                .mapToDouble(pipe -> cell(
                        pipes.get(pipe.getId()),
                        Columns.DN,
                        pipe.getType() == null ? Double.NaN : pipe.getType().getDn()))
                .summaryStatistics();
        if (Double.isFinite(sizes.getMax())) {
            String range = (int) sizes.getMin() + (sizes.getMax() > sizes.getMin() ? "–" + (int) sizes.getMax() : "");
            stop.lines.add(MESSAGES.text("scheme.dn", range));
        }
        say(
                stop,
                "length",
                own.isEmpty()
                        ? Double.NaN
                        : own.stream().mapToDouble(Measures::length).sum(),
                0);
        if (stretch.links().stream()
                .anyMatch(link -> link instanceof Valve valve && valve.getKind() == ValveKind.PRESSURE_REDUCING)) {
            stop.lines.add(MESSAGES.text("scheme.reducing-valve"));
        }
        return stop;
    }

    /** The ground along a stretch at even steps, through its nodes and its pipes' profiles. */
    private static double[] ground(MainStretches.Stretch stretch) {
        TreeMap<Double, Double> levels = new TreeMap<>();
        double run = 0;
        for (int at = 0; at < stretch.links().size(); at++) {
            Node from = stretch.nodes().get(at);
            levels.put(run, Measures.ground(from));
            if (stretch.links().get(at) instanceof Pipe pipe && Measures.length(pipe) > 0) {
                double start = run;
                double length = Measures.length(pipe);
                pipe.getProfile().stream()
                        .filter(station -> station.getDistance() > 0 && station.getDistance() < length)
                        .forEach(station -> levels.put(
                                start
                                        + (pipe.getFrom() == from
                                                ? station.getDistance()
                                                : length - station.getDistance()),
                                station.getGround()));
                run += length;
            }
        }
        levels.put(run, Measures.ground(stretch.end()));
        levels.values().removeIf(level -> !SchemeStop.isKnown(level));
        if (levels.size() < 2 || !Double.isFinite(run)) {
            return new double[] {Measures.ground(stretch.start()), Measures.ground(stretch.end())};
        }
        double first = levels.firstKey();
        double last = levels.lastKey();
        double[] ground = new double[GROUND_STEPS + 1];
        Arrays.setAll(ground, step -> {
            double distance = Math.min(last, first + (last - first) * step / GROUND_STEPS);
            Map.Entry<Double, Double> before = levels.floorEntry(distance);
            Map.Entry<Double, Double> after = levels.ceilingEntry(distance);
            double span = after.getKey() - before.getKey();
            double share = span > 0 ? (distance - before.getKey()) / span : 0;
            return before.getValue() + share * (after.getValue() - before.getValue());
        });
        return ground;
    }
}
