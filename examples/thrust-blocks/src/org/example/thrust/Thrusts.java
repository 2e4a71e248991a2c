package org.example.thrust;

import static org.example.thrust.ThrustSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.PipeType;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.text.Unit;

/** Finds the places of a network where the water pushes on a fitting, and how hard. */
final class Thrusts {
    static final Unit KILOGRAM_FORCE = Unit.of("kgf", "force", 9.80665, 1);

    /** The joints take up a smaller angle than this, and no bend is laid. */
    private static final double LEAST_BEND_DEGREES = 3;

    private static final Unit DEGREE = Unit.of("°", "angle", Math.PI / 180, 1);

    /** A thrust at a node, or at a vertex of a pipe. */
    record Thrust(Element at, String piece, Figure force) {}

    /** A pipe seen from one of its ends. The heading is NaN without coordinates. */
    private record Leg(double diameter, double heading) {}

    private final Map<String, Double> pressures = new HashMap<>();
    private final Map<Node, List<Leg>> legs = new LinkedHashMap<>();
    private final List<Thrust> thrusts = new ArrayList<>();
    private final Graph graph;
    private boolean everyBendKnown = true;

    Thrusts(SolverContext context) throws InputException {
        graph = context.graph();
        Table reaches = context.table("network.reaches").orElseThrow();
        Map<String, Link> links =
                context.system().getLinks().stream().collect(Collectors.toMap(Link::getId, link -> link));
        Map<String, PipeType> types =
                context.project().getPipeTypes().stream().collect(Collectors.toMap(PipeType::getId, type -> type));
        for (int row = 0; row < reaches.rows(); row++) {
            Link pipe = links.get(reaches.column("id").text(row, Locale.ROOT));
            PipeType type = types.get(reaches.column("type").text(row, Locale.ROOT));
            if (type == null || type.getOuterDiameter() == null) {
                throw new InputException(Finding.input(MESSAGES, "thrust-diameter-unknown", Fields.name(pipe))
                        .at(pipe));
            }
            pressures.merge(
                    reaches.column("from").text(row, Locale.ROOT),
                    reaches.column("upstream_static_pressure_m").number(row),
                    Math::max);
            pressures.merge(
                    reaches.column("to").text(row, Locale.ROOT),
                    reaches.column("static_pressure_m").number(row),
                    Math::max);
            addPipe(pipe, type.getOuterDiameter());
        }
        legs.forEach(this::addNode);
    }

    List<Thrust> all() {
        return thrusts;
    }

    boolean isEveryBendKnown() {
        return everyBendKnown;
    }

    private void addPipe(Link pipe, double diameter) {
        List<double[]> route = new ArrayList<>();
        route.add(place(pipe.getFrom()));
        pipe.getVertices().forEach(vertex -> route.add(new double[] {vertex.getX(), vertex.getY()}));
        route.add(place(pipe.getTo()));
        int last = route.size() - 1;
        legs.computeIfAbsent(pipe.getFrom(), node -> new ArrayList<>())
                .add(new Leg(diameter, heading(route.get(0), route.get(1))));
        legs.computeIfAbsent(pipe.getTo(), node -> new ArrayList<>())
                .add(new Leg(diameter, heading(route.get(last), route.get(last - 1))));
        // A vertex has no level of its own, so it takes the higher pressure of the pipe's ends.
        double pressure = Math.max(
                pressures.get(pipe.getFrom().getId()),
                pressures.get(pipe.getTo().getId()));
        for (int at = 1; at < last; at++) {
            addBend(
                    pipe,
                    pressure,
                    new Leg(diameter, heading(route.get(at), route.get(at - 1))),
                    new Leg(diameter, heading(route.get(at), route.get(at + 1))));
        }
    }

    private static double[] place(Node node) {
        return Measures.isMeasurable(node)
                ? new double[] {node.getX(), node.getY()}
                : new double[] {Double.NaN, Double.NaN};
    }

    private static double heading(double[] from, double[] to) {
        return Math.atan2(to[1] - from[1], to[0] - from[0]);
    }

    /** How far the water turns between two legs, in degrees. */
    private static double deflection(Leg one, Leg other) {
        return 180 - Math.abs(Math.toDegrees(Math.IEEEremainder(one.heading() - other.heading(), 2 * Math.PI)));
    }

    private void addNode(Node node, List<Leg> meeting) {
        if (!(node instanceof Junction)) {
            return;
        }
        double pressure = pressures.get(node.getId());
        double widest = meeting.stream().mapToDouble(Leg::diameter).max().orElseThrow();
        if (meeting.size() == 1) {
            boolean atValve = graph.degree(graph.indexOf(node)) > 1;
            add(node, atValve ? "valve" : "cap", "E = 1000 * p * A", pressure(pressure), area("A", widest));
        } else if (meeting.size() == 2) {
            double narrowest =
                    Math.min(meeting.get(0).diameter(), meeting.get(1).diameter());
            if (narrowest < widest) {
                add(
                        node,
                        "reducer",
                        "E = 1000 * p * (A_1 - A_2)",
                        pressure(pressure),
                        area("A_1", widest),
                        area("A_2", narrowest));
            }
            addBend(node, pressure, meeting.get(0), meeting.get(1));
        } else {
            add(
                    node,
                    "tee",
                    "E = 1000 * p * A",
                    pressure(pressure),
                    area("A", branch(meeting).map(Leg::diameter).orElse(widest)));
        }
    }

    /** The leg of a tee that is not one of the two in line. Where that cannot be told, the caller takes the widest. */
    private static Optional<Leg> branch(List<Leg> meeting) {
        if (meeting.size() != 3 || meeting.stream().anyMatch(leg -> Double.isNaN(leg.heading()))) {
            return Optional.empty();
        }
        return IntStream.range(0, 3)
                .boxed()
                .min(Comparator.comparingDouble(
                        leg -> deflection(meeting.get((leg + 1) % 3), meeting.get((leg + 2) % 3))))
                .map(meeting::get);
    }

    private void addBend(Element at, double pressure, Leg one, Leg other) {
        double degrees = deflection(one, other);
        everyBendKnown &= !Double.isNaN(degrees);
        if (degrees >= LEAST_BEND_DEGREES) {
            add(
                    at,
                    "bend",
                    "E = 2 * 1000 * p * A * sin(α * pi / 360)",
                    pressure(pressure),
                    area("A", Math.max(one.diameter(), other.diameter())),
                    Figure.of("thrust.angle", MESSAGES.text("thrust.angle"), "α", degrees, DEGREE));
        }
    }

    private void add(Element at, String piece, String equation, Figure... inputs) {
        thrusts.add(new Thrust(
                at,
                piece,
                Figure.derive(
                        "thrust.force_kgf", MESSAGES.text("thrust.force_kgf"), equation, KILOGRAM_FORCE, inputs)));
    }

    private static Figure pressure(double metres) {
        return Figure.of(
                "thrust.pressure_m", MESSAGES.text("thrust.pressure_m"), "p", Math.max(0, metres), Unit.METRE_OF_WATER);
    }

    private static Figure area(String symbol, double diameter) {
        Figure outer =
                Figure.of("thrust.outer_m", MESSAGES.text("thrust.outer_m"), "D", diameter, Unit.METRE.withDecimals(3));
        return Figure.derive(
                "thrust.section_m2",
                MESSAGES.text("thrust.section_m2"),
                symbol + " = pi * D^2 / 4",
                Unit.SQUARE_METRE.withDecimals(5),
                outer);
    }
}
