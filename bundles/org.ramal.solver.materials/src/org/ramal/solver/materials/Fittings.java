package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Piece;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Point;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Stage;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;

/** Counts the pieces at every node, bend and valve. */
final class Fittings {

    private final SolverContext context;
    private final Layout layout;
    private final Graph graph;
    private final Takeoff takeoff;

    /** A straight part of a pipe. */
    private record Leg(double bearing, double length) {}

    /** For each link, its legs from its start on; none where it is no drawn pipe. */
    private final List<List<Leg>> legs;

    Fittings(SolverContext context, Layout layout, Takeoff takeoff) {
        this.context = context;
        this.layout = layout;
        this.takeoff = takeoff;
        graph = layout.graph;
        legs = IntStream.range(0, graph.linkCount())
                .mapToObj(link -> legs(graph.link(link)))
                .toList();
    }

    private static List<Leg> legs(Link link) {
        if (!(link instanceof Pipe && Measures.drawnLength(link) > 0)) {
            return List.of();
        }
        List<Point> vertices = Measures.vertices(link);
        List<Leg> legs = new ArrayList<>(vertices.size() + 1);
        double x = link.getFrom().getX();
        double y = link.getFrom().getY();
        for (int at = 0; at <= vertices.size(); at++) {
            double east = (at < vertices.size()
                            ? vertices.get(at).getX()
                            : link.getTo().getX())
                    - x;
            double north = (at < vertices.size()
                            ? vertices.get(at).getY()
                            : link.getTo().getY())
                    - y;
            // A step of a few centimetres is a flaw of the drawing, and has no direction.
            if (Math.hypot(east, north) > 0.2) {
                legs.add(new Leg(Math.toDegrees(Math.atan2(north, east)), Math.hypot(east, north)));
                x += east;
                y += north;
            }
        }
        return legs;
    }

    void count() throws InputException {
        for (int node = 0; node < graph.nodeCount(); node++) {
            context.checkCancelled();
            Stage stage = layout.linksAt(node)
                    .filter(layout::isNew)
                    .mapToObj(layout::stage)
                    .findFirst()
                    .orElse(null);
            if (stage != null && !graph.node(node).isOwnPieces()) {
                join(node, stage);
            }
            typed(graph.node(node), Objects.requireNonNullElse(stage, Stage.NETWORK));
        }
        List<String> undrawn = new ArrayList<>();
        for (int link = 0; link < graph.linkCount(); link++) {
            if (graph.link(link) instanceof Valve valve) {
                valve(valve, link);
            } else if (layout.isNew(link) && layout.type(link) != null) {
                along(link);
                if (!(Measures.drawnLength(graph.link(link)) > 0)) {
                    undrawn.add(graph.link(link).getId());
                }
            }
        }
        if (!undrawn.isEmpty()) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "bends-uncounted", Text.listing(undrawn)));
        }
    }

    private static double turn(List<Leg> own, int at) {
        return Math.IEEEremainder(own.get(at).bearing() - own.get(at - 1).bearing(), 360);
    }

    private void along(int link) {
        Size size = Size.of(layout.type(link));
        List<Leg> own = legs.get(link);
        double turned = 0;
        double covered = 0;
        // A typed length stretches the drawn one.
        double stretch = own.size() < 2
                ? 1
                : Measures.length((Pipe) graph.link(link))
                        / own.stream().mapToDouble(Leg::length).sum();
        for (int at = 1; at < own.size(); at++) {
            covered += stretch * own.get(at - 1).length();
            turned += turn(own, at);
            // A curve too tight for the joints is one bend, however many chords it is drawn with.
            double next = at + 1 < own.size() ? turn(own, at + 1) : 0;
            if (!takeoff.joints.isOneCurve(turn(own, at), next, own.get(at).length())) {
                takeoff.place(
                        layout.stage(link),
                        Site.along(graph.link(link), covered),
                        takeoff.joints.bends(size, Math.abs(turned)));
                turned = 0;
            }
        }
        if (((Pipe) graph.link(link)).isCheckValve()) {
            takeoff.place(layout.stage(link), graph.link(link), takeoff.joints.single("check-valve", size));
        }
    }

    private void valve(Valve valve, int link) {
        Optional<PipeType> type = bodyOf(link, graph.start(link));
        if (type.isEmpty()) {
            takeoff.lack(MESSAGES.text("lack.pipe"), List.of(valve));
        } else if (IntStream.of(graph.start(link), graph.end(link))
                .flatMap(layout::linksAt)
                .anyMatch(layout::isNew)) {
            String kind = valve.getKind() == ValveKind.ISOLATION
                    ? "gate-valve"
                    : valve.getKind() == ValveKind.PRESSURE_REDUCING
                            ? "reducing-valve"
                            : valve.getKind().getLiteral();
            takeoff.place(layout.stage(link), valve, takeoff.joints.single(kind, Size.of(type.get())));
        }
    }

    /** The size of a link at a node. A valve has that of the pipe before it, and a pump that of the pipe that it is joined to. */
    private Optional<PipeType> bodyOf(int link, int node) {
        if (graph.link(link) instanceof Pipe) {
            return Optional.ofNullable(layout.type(link));
        }
        boolean valve = graph.link(link) instanceof Valve && graph.isWhole(link);
        return (valve ? layout.widest(graph.start(link)).or(() -> layout.widest(graph.end(link))) : layout.widest(node))
                .map(layout::type);
    }

    private void join(int node, Stage stage) {
        Node place = graph.node(node);
        List<Joints.End> ends = new ArrayList<>();
        for (int link : layout.linksAt(node).toArray()) {
            Optional<PipeType> type = bodyOf(link, node);
            if (type.isEmpty()) {
                takeoff.lack(MESSAGES.text("lack.pipe"), List.of(place));
                return;
            }
            Size size = Size.of(type.get());
            // A structure takes each pipe by itself, and a pump's header is one more end.
            if (place instanceof Junction ? graph.link(link) instanceof Pump : layout.isNew(link)) {
                takeoff.place(
                        place instanceof Junction ? stage : layout.stage(link),
                        new Site(place, Double.NaN, Site.Plane.PLAN, place instanceof Junction ? 0 : link + 1),
                        takeoff.joints.single("connection", size));
            }
            List<Leg> own = legs.get(link);
            double bearing = own.isEmpty()
                    ? Double.NaN
                    : graph.start(link) == node
                            ? own.get(0).bearing()
                            : own.get(own.size() - 1).bearing() + 180;
            ends.add(new Joints.End(size, Measures.bore(type.get()), bearing));
        }
        if (place instanceof Junction) {
            takeoff.place(stage, place, takeoff.joints.join(ends));
        }
    }

    private void typed(Node node, Stage stage) throws InputException {
        if (!Measures.has(node, RamalPackage.NODE__PIECES)) {
            return;
        }
        context.requireValid(node);
        for (Piece piece : node.getPieces()) {
            takeoff.place(new Takeoff.Placed(
                    stage,
                    Site.of(node),
                    takeoff.articles
                            .find(piece.getItem())
                            .orElseThrow(() -> new InputException(Finding.input(
                                            MESSAGES,
                                            "piece-unknown",
                                            Fields.name(node),
                                            Objects.toString(piece.getItem(), ""))
                                    .at(node))),
                    piece.getCount(),
                    new Joints.Seat(Joints.Arm.TYPED, 0)));
        }
    }
}
